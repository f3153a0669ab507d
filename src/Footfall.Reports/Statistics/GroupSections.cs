using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Reports.Statistics;

/// <summary>Each outcome in each group, with the tests between them.</summary>
internal sealed class GroupSections(Comparison comparison)
{
    private const int ShownPlots = 9;
    private const int MaxPlots = 48;

    /// <summary>For all the plots together, so that a large table makes no larger page.</summary>
    private const int MaxDots = 12_000;

    private static readonly Statistic[] PairTests =
        [Statistic.TTest, Statistic.WelchTest, Statistic.MannWhitney, Statistic.Tukey, Statistic.Dunn];
    private static readonly Statistic[] GroupTests = [Statistic.Anova, Statistic.KruskalWallis, Statistic.ChiSquare, .. PairTests];

    private readonly IReadOnlyList<Subset> groups = comparison.Subsets;
    private readonly ILookup<string, StatisticRow> rowsOf = comparison.Rows.ToLookup(row => row.Outcome);

    private bool HasTests => groups.Count > 1;

    public Section Summary()
    {
        Column[] columns =
        [
            new("Outcome"),
            .. groups.Select(group => Journal.Figure(group.Title, $"n = {group.Rows.Length}")),
            .. comparison.IsAdjusted ? AdjustedColumns()
                : Journal.If(HasTests, new("Test"), Journal.Figure("p"), Journal.CorrectedP, Journal.Figure("Effect size")),
        ];
        var covariates = Phrases.Listed([.. comparison.Covariates.Select(covariate => covariate.Name)]);
        var note = "Mean ± SD where every group passes the normality check, otherwise median [quartiles]."
            + " Where values are missing, n is given."
            + (comparison.IsAdjusted ? $" The test is ANCOVA, adjusted for {covariates}; the groups' own figures are not adjusted." : "")
            + (HasTests ? " Corrected p allows for the number of outcomes, and is bold under 0.05." : "")
            + (groups.Count == 2 ? $" Effects are {groups[0].Name} minus {groups[1].Name}." : "");
        var title = HasTests ? $"Outcomes by {comparison.Groups!.Variable.Name}" : "Outcomes";
        var summary = Journal.Table(title, columns, comparison.Outcomes.Select(SummaryRow), note);
        return new(HasTests ? "Groups" : "Description", $"{summary}{Pairs()}");
    }

    public Section Boxes()
    {
        var outcomes = comparison.NumericOutcomes.Where(outcome => outcome.Levels.Count > 1).ToList();
        var areSorted = HasTests && outcomes.Count > ShownPlots;
        var dotsEach = groups.Sum(group => Math.Min(BoxPlot.MaxDots, group.Rows.Length));
        var most = Math.Clamp(MaxDots / dotsEach, ShownPlots, MaxPlots);
        var figures = outcomes.OrderBy(outcome => areSorted ? LeadingTest(outcome)?.Result.P ?? 1 : 0).Take(most).Select(Box).ToList();
        return new("Distributions", Plots.Gallery(figures, ShownPlots))
        {
            Lead = "Boxes run from quartile to quartile, with a line at the median."
                + (areSorted ? " The smallest p-values come first." : "")
                + (outcomes.Count > most ? $" {most} outcomes are drawn: choose others with --outcomes." : "")
                + (groups.Any(group => group.Rows.Length > BoxPlot.MaxDots) ? $" A large group gets {BoxPlot.MaxDots} dots." : ""),
        };
    }

    private static Cell Effect(StatisticRow row)
    {
        var symbol = row.Analysis switch
        {
            Statistic.Anova => "η²",
            Statistic.KruskalWallis => "ε²",
            Statistic.ChiSquare => "V",
            Statistic.MannWhitney or Statistic.Dunn => "r",
            _ => "d",
        };
        return row.Result.EffectSize is { } size
            ? new Cell(Html.Text($"{symbol} = {Journal.Number(size, 2)}"), Math.Abs(size))
            : Numbers.Missing;
    }

    /// <summary>The chosen test of all the groups or, if none could be done, the one that says why.</summary>
    private StatisticRow? MainTest(Variable outcome) =>
        rowsOf[outcome.Name].FirstOrDefault(row => row.IsChosen && GroupTests.Contains(row.Analysis))
        ?? rowsOf[outcome.Name].FirstOrDefault(row => row.Analysis is Statistic.KruskalWallis or Statistic.ChiSquare);

    private StatisticRow? AncovaOf(Variable outcome) =>
        comparison.IsAdjusted ? rowsOf[outcome.Name].FirstOrDefault(row => row.Analysis == Statistic.Ancova) : null;

    private StatisticRow? LeadingTest(Variable outcome) => AncovaOf(outcome) ?? MainTest(outcome);

    private Column[] AdjustedColumns() =>
    [
        groups.Count == 2 ? Journal.Figure("Adjusted difference", "95 % CI") : Journal.Figure("Effect size", "partial η²"),
        Journal.Figure("p", "with covariates"), Journal.CorrectedP, Journal.Figure("p", "without covariates"), new("Note"),
    ];

    /// <summary>Categories have no ANCOVA, and so only the p without covariates.</summary>
    private Cell[] AdjustedCells(StatisticRow? ancova, StatisticRow plain) =>
    [
        groups.Count == 2 ? Journal.Estimate(ancova?.Result ?? new(0)) : Cell.Number(ancova?.Result.EffectSize, 2),
        Journal.PCell(ancova?.Result.P, marksSignificance: false), Journal.PCell(ancova?.PAdjusted),
        Journal.PCell(plain.Result.P, marksSignificance: false),
        Journal.Remark(ancova is null ? "categories are not adjusted" : ancova.Result.Note),
    ];

    private Cell[] SummaryRow(Variable outcome)
    {
        var described = outcome.IsText ? groups.Select(group => Counts(outcome, group)) : Described(outcome);
        if (!HasTests || MainTest(outcome) is not { } test)
        {
            return [Journal.Name(outcome.Name), .. described];
        }

        if (comparison.IsAdjusted)
        {
            return [Journal.Name(outcome.Name), .. described, .. AdjustedCells(AncovaOf(outcome), test)];
        }

        var named = outcome.Fault is null ? Journal.Test(test) : Html.Of($"Not tested <small>a cell is no number: see above</small>");
        return
        [
            Journal.Name(outcome.Name), .. described, new Cell($"{named.Content}{Caution(outcome, test)}"),
            Journal.PCell(test.Result.P, marksSignificance: false), Journal.PCell(test.PAdjusted), Effect(test),
        ];
    }

    private Html Caution(Variable outcome, StatisticRow test)
    {
        var fisher = rowsOf[outcome.Name].FirstOrDefault(row => row.Analysis == Statistic.FisherExact)?.Result;
        var variancesDiffer = rowsOf[outcome.Name].Any(row => row is { Analysis: Statistic.Levene, Result.P: < Tails.Alpha });
        var text = test switch
        {
            { Analysis: Statistic.Anova } when variancesDiffer => "unequal variances",
            { Analysis: Statistic.ChiSquare, Result: { IsEmpty: false, Note: not null } } =>
                fisher is null ? "small counts" : $"small counts; Fisher's {Journal.PEquals(fisher.P)}",
            _ => null,
        };
        return Html.If(text is not null, $" <small>{text}</small>");
    }

    private IEnumerable<Cell> Described(Variable outcome)
    {
        var samples = groups.Select(group => outcome.SampleAt(group.Rows)).ToList();
        var isNormal = samples.Where(sample => sample.N > 0).All(Normality.Passes);
        var decimals = Journal.DecimalsOfSpread(outcome.SampleAt(comparison.Table.Rows), isNormal);
        return samples.Zip(groups, (sample, group) =>
        {
            var middle = isNormal ? sample.Mean : sample.Median;
            var spread = sample.N < 2
                ? ""
                : isNormal ? $"± {Text(sample.Sd)}" : $"[{Text(sample.Quantile(0.25))}, {Text(sample.Quantile(0.75))}]";
            var count = Html.If(sample.N > 0 && sample.N < group.Rows.Length, $" <small>n = {sample.N}</small>");

            // Many groups fit across a page only with the spread on a line of its own.
            return new Cell(
                $"{Text(middle)} {(groups.Count > 3 ? Html.Of($"<small>{spread}</small>") : Html.Text(spread))}{count}", middle);
        });

        string Text(double value) => Journal.Number(value, decimals);
    }

    private static Cell Counts(Variable outcome, Subset group)
    {
        var labels = outcome.At(group.Rows).Labels.OfType<string>().Order(StringComparer.Ordinal).ToList();
        return Html.Each(labels.CountBy(label => label), count =>
            $"""<div class="count">{count.Key}: {count.Value}&nbsp;({100.0 * count.Value / labels.Count:0}&nbsp;%) </div>""");
    }

    private Html Pairs()
    {
        var rows = comparison.NumericOutcomes.SelectMany(outcome => rowsOf[outcome.Name]
            .Where(row =>
                comparison.IsAdjusted ? row.Analysis == Statistic.AdjustedDifference : row.IsChosen && PairTests.Contains(row.Analysis))
            .Select(row => new Cell[]
            {
                Journal.Name(outcome.Name), row.Contrast, Cell.Number(row.Result.N), Journal.Estimate(Difference(row)), Journal.Test(row),
                Journal.PCell(row.PAdjusted), Effect(row),
            })).ToList();
        Column[] columns =
        [
            new("Outcome"), new("Groups"), Journal.Figure("n"), Journal.Figure("First minus second", "95 % CI"), new("Test"),
            Journal.CorrectedP, Journal.Figure("Effect size"),
        ];
        var note = (comparison.IsAdjusted
                ? "The difference of the means at equal covariates; d is that over the residual SD."
                : "The difference of the means for t and Tukey's tests, and the Hodges–Lehmann shift for tests of ranks.")
            + (groups.Count > 2 ? " Here p is corrected for the pairs of each outcome; of the intervals, only Tukey's are." : "");
        return Parts.Folded(
            "Differences between pairs of groups", Journal.Table("Pairs of groups", columns, rows, note), isOpen: rows.Count <= 12);

        // Dunn's own estimate is in ranks, which mean nothing to a reader.
        Inference Difference(StatisticRow row) => row.Analysis == Statistic.Dunn
            ? rowsOf[row.Outcome].First(other => other.Analysis == Statistic.MannWhitney && other.Contrast == row.Contrast).Result
            : row.Result;
    }

    private Html Box(Variable outcome)
    {
        var boxes = groups.Select(group => (Name: group.Title, Rows: Variable.Complete(group.Rows, outcome))).Select(group => new BoxGroup(
            group.Name,
            outcome.ValuesAt(group.Rows),
            [.. group.Rows.Select(row => $"{comparison.Table.NameOf(row)} {Journal.Number(outcome.Numbers[row])}".TrimStart())])
        {
            IsDoubted = outcome.At(group.Rows).Doubted,
        });
        var caption = HasTests && LeadingTest(outcome) is { Result.IsEmpty: false } test
            ? $"{Journal.NameOf(test.Analysis)}, {Journal.PEquals(test.Result.P)}"
            : null;
        return BoxPlot.Of(Journal.Label(outcome.Name), Journal.Unit(outcome.Name), [.. boxes]).ToFigure(caption);
    }
}
