using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Studies;

/// <summary>Each outcome by cohort: figures for the headlines, and a table for all.</summary>
internal sealed class CohortFigures(Cohorts cohorts)
{
    public Section ToSection(IReadOnlyList<Series> all, bool withoutDoubted) => new(
        cohorts.AreGiven ? "Outcomes by cohort" : "Outcomes", Series.Stacked([.. all.Where(one => one.Observations.Count > 1)], Render))
    {
        Lead = "Sites, tests and methods are kept apart. A dot is a recording, with its repeated trials pooled, and a box runs from "
            + "quartile to quartile with a line at the median. "
            + (withoutDoubted
                ? "Unusable recordings and doubted values are left out. A hollow dot needs a look, and is counted. "
                : "Unusable recordings are left out. A hollow dot is doubted or needs a look, and is counted. ")
            + (cohorts.AreGiven
                ? "To test the differences, run footfall compare."
                : "Add a cohort column to the manifest to compare groups."),
    };

    private Html Render(Series series)
    {
        var byCohort = cohorts.Split(series.Observations, one => one.Row);
        var groups = series.Observations[0].Columns
            .Where(outcome => series.Observations.Any(one => one.Outcomes[outcome] is not null))
            .ToDictionary(outcome => outcome, outcome => cohorts.Values(byCohort, one => Dot(one, outcome)));
        var table = new Table(
            [new("Outcome"), .. byCohort.Select(cohort => new Column(cohort.Key, IsNumber: true) { Unit = "median (quartiles), n" })],
            groups.Select(entry => (IReadOnlyList<Cell>)[OutcomeText.WithUnit(entry.Key), .. entry.Value.Select(Summary)]));
        var isSampled = groups.Values.Any(split => split.Exists(group => group.Values.Count > BoxPlot.MaxDots));
        var visits = series.Observations.Select(one => one.Row.Visit).OfType<string>().Distinct().Count();
        return Html.Join(
            Parts.Grid(series.Headlines.Select(outcome => BoxPlot.Of(outcome.Label, outcome.Unit, groups[outcome]).ToFigure())),
            Html.If(visits > 1, Parts.Note("All visits are shown together, which hides any change between them.")),
            Html.If(isSampled, Parts.Note($"A large cohort gets {BoxPlot.MaxDots} dots, evenly spaced in rank. Its box counts them all.")),
            Parts.Appendix("Every outcome, as a table", table.ToHtml()));
    }

    private static (double? Value, string Name, string? Doubt) Dot(Observation one, Outcome outcome)
    {
        var name = StudyCorrections.IsCorrected(one.Row) ? $"{one.Name} (corrected)" : one.Name;
        return (one.Outcomes[outcome], name, one.Outcomes.WhyDoubted(outcome));
    }

    private static Cell Summary(BoxGroup group)
    {
        if (group.Values.Count == 0)
        {
            return Numbers.Missing;
        }

        var (lower, median, upper) = BoxPlot.Quartiles(group.Values);
        var doubted = group.IsDoubted!.Count(isDoubted => isDoubted);
        return new(Html.Text(Numbers.Text(median)))
        {
            Detail = $"({Numbers.Text(lower)} to {Numbers.Text(upper)}), {group.Values.Count}"
                + (doubted > 0 ? $", {doubted} doubted" : ""),
        };
    }
}
