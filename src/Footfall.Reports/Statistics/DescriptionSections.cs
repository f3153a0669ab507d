using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Reports.Statistics;

/// <summary>What each outcome is like in each group: its range, and whether it is normal.</summary>
internal sealed class DescriptionSections(Comparison comparison)
{
    private readonly ILookup<string, StatisticRow> rowsOf = comparison.Rows.ToLookup(row => row.Outcome);

    public Section Descriptives()
    {
        var rows = comparison.NumericOutcomes.SelectMany(outcome => comparison.Subsets.Select(group =>
        {
            var decimals = Journal.DecimalsOfSpread(outcome.SampleAt(comparison.Table.Rows), isNormal: true);
            string Text(Statistic figure) => Journal.Number(Find(outcome, figure, group).Estimate, decimals);

            return new Cell[]
            {
                Journal.Name(outcome.Name), group.Title, Cell.Number(Find(outcome, Statistic.Mean, group).N),
                $"{Text(Statistic.Mean)} ± {Text(Statistic.Sd)}",
                $"{Text(Statistic.Median)} [{Text(Statistic.LowerQuartile)}, {Text(Statistic.UpperQuartile)}]",
                Text(Statistic.Minimum), Text(Statistic.Maximum),
            };
        })).ToList();
        Column[] columns =
        [
            new("Outcome"), new("Group"), Journal.Figure("n"), Journal.Figure("Mean ± SD"), Journal.Figure("Median", "quartiles"),
            Journal.Figure("Minimum"), Journal.Figure("Maximum"),
        ];
        var table = Journal.Table("Descriptive figures", columns, rows);
        return new("Ranges", Parts.Folded("Show every figure", table, isOpen: comparison.Subsets.Count == 1));
    }

    public Section NormalityChecks()
    {
        var rows = comparison.NumericOutcomes.SelectMany(outcome => comparison.Subsets.Select(group =>
        {
            var (shapiro, lilliefors) = (Find(outcome, Statistic.ShapiroWilk, group), Find(outcome, Statistic.Lilliefors, group));
            return new Cell[]
            {
                Journal.Name(outcome.Name), group.Title, Cell.Number(shapiro.N), Cell.Number(shapiro.Statistic, 3),
                Journal.PCell(shapiro.P),
                Cell.Number(lilliefors.Statistic, 3), Journal.PCell(lilliefors.P), shapiro.Note,
            };
        }));
        Column[] columns =
        [
            new("Outcome"), new("Group"), Journal.Figure("n"), Journal.Figure("Shapiro–Wilk W"), Journal.Figure("p"),
            Journal.Figure("Lilliefors D"), Journal.Figure("p"), new("Note"),
        ];
        return new("Normality", Parts.Folded("Show the checks", Journal.Table("Normality checks", columns, rows)))
        {
            Lead = "An outcome counts as normal if Shapiro–Wilk's p is 0.05 or more in every group. Small groups pass easily: "
                + "look at the plots too.",
        };
    }

    private Inference Find(Variable outcome, Statistic analysis, Subset group) =>
        rowsOf[outcome.Name].First(row => row.Analysis == analysis && row.Contrast == group.Name).Result;
}
