using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Validation;

namespace Footfall.Reports.Statistics;

/// <summary>The plots of a validation's errors: for everyone, by subgroup and by person.</summary>
internal sealed class ValidationPlots(StudyValidation validation)
{
    private const int ShownOutcomes = 2;
    private const int MaxPeopleInBoxes = 30;

    private static readonly (string Suffix, string Name)[] Shares = [("f1", "F1"), ("sensitivity", "sensitivity"), ("ppv", "PPV")];

    private readonly PooledScores overall = validation.Overall;

    /// <summary>Too many subgroups to tell apart are drawn as one.</summary>
    private readonly IReadOnlyList<PooledScores> subgroups = validation.Subgroups.Count <= Ink.MaxMarks ? validation.Subgroups : [];

    public Html Errors() => Parts.Grid(overall.Timed.Select(pairs =>
    {
        var (unit, perS) = pairs.First().Grain == Grain.Episode ? ("s", 1) : ("ms", 1000);
        var groups = subgroups.DefaultIfEmpty(overall).Select(scores => new BoxGroup(
            scores == overall ? "All" : scores.Subgroup, [.. scores.PairsOf(pairs.Key).Select(entry => perS * entry.Pair.Error!.Value)]));
        return BoxPlot.Of($"{ValidatePage.Label(pairs.Key)}: error", unit, [.. groups]).ToFigure();
    }));

    /// <summary>Bland-Altman plots of single steps and strides, and each person's errors.</summary>
    public Html SingleCycles() => Html.Each(overall.Timed.Where(pairs => pairs.First().Grain == Grain.Cycle), cycles =>
    {
        var (label, pairs) = (ValidatePage.Label(cycles.Key), overall.PairsOf(cycles.Key));
        var people = pairs.GroupBy(entry => entry.Card.Subject, entry => 1000 * entry.Pair.Error!.Value)
            .Select(own => new BoxGroup(own.Key, [.. own], Ink: Ink.Blue)).ToList();
        var worst = people.OrderByDescending(person => person.Values.Average(Math.Abs)).Take(MaxPeopleInBoxes).ToList();
        var caption = "The greatest errors come first."
            + (worst.Count < people.Count ? $" These are {worst.Count} of {people.Count} people." : "");
        var byPerson = BoxPlot.Of($"{label}: error by person", "ms", worst).ToFigure(caption);
        return Html.Join(
            Parts.Grid(BlandAltman(label, "s", pairs)), Html.If(people.Count > 1, Parts.Folded($"{label}: each person", byPerson)));
    });

    /// <summary>The recordings' own figures for initial contacts, or else for the first kind of episode.</summary>
    public Html DetectionBySubgroup() => subgroups.Count > 1 && overall.Events is [var (outcome, _), ..]
        ? Parts.Grid(Shares.Select(share => BySubgroup($"{ValidatePage.Label(outcome)}: {share.Name}", $"{outcome}_{share.Suffix}")))
        : Html.Empty;

    public Html Totals()
    {
        var plots = overall.Totals.Where(paired => paired.Pairs.N > 2).Select(paired =>
        {
            var (label, unit) = (ValidatePage.Label(paired.Outcome), ValidatePage.Unit(paired.Outcome));
            var suffix = unit == "" ? "" : $" ({unit})";
            var equality = Plots.Equality(paired, label, $"Reference{suffix}", $"Footfall{suffix}");
            return Parts.Grid([equality, .. BlandAltman(label, unit, overall.PairsOf(paired.Outcome))]);
        }).ToList();
        return Html.Join([.. plots.Take(ShownOutcomes), Parts.Folded("The other outcomes' plots", Html.Join(plots.Skip(ShownOutcomes)))]);
    }

    private Html BySubgroup(string title, string figureName)
    {
        var groups = subgroups.Select(scores =>
        {
            var own = scores.Cards.SelectMany(card => card.Figures.Where(figure => figure.Name == figureName)
                .Select(figure => (card.Recording, figure.Value))).ToList();
            return new BoxGroup(scores.Subgroup, own.ConvertAll(each => each.Value), own.ConvertAll(each => each.Recording));
        });
        return BoxPlot.Of(title, "", [.. groups]).ToFigure("A dot is a recording.");
    }

    /// <summary>Coloured by subgroup if there are any, and by person if a few people have several pairs each.</summary>
    private IEnumerable<Html> BlandAltman(string label, string unit, IReadOnlyList<OwnedPair> entries)
    {
        var pairs = new Agreement(
            [.. entries.Select(entry => entry.Pair.Reference)], [.. entries.Select(entry => entry.Pair.Measured!.Value)]);
        var plot = new BlandAltmanPlot(pairs, [.. entries.Select(entry => entry.Name)], unit)
        {
            AreIndependent = entries[0].Pair.Grain > Grain.Cycle,
        };
        var people = entries.DistinctBy(entry => entry.Card.Subject).Count();
        var showsPeople = people is > 1 and <= Ink.MaxMarks && people < entries.Count;
        if (subgroups.Count > 1)
        {
            yield return plot.ByGroup(
                $"{label}: Bland–Altman by {validation.Options.By}",
                [.. entries.Select(entry => entry.Card.Subgroup)],
                subgroups.Select(scores => scores.Subgroup));
        }

        if (showsPeople || subgroups.Count <= 1)
        {
            yield return plot.Whole($"{label}: Bland–Altman", showsPeople ? [.. entries.Select(entry => entry.Card.Subject)] : null);
        }
    }
}
