using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Reports.Statistics;

/// <summary>For each score, its correlations with the outcomes: over everyone, and within each group.</summary>
internal static class CorrelationSection
{
    private const int ShownPlots = 3;
    private const int MaxPlots = 24;

    public static Section Of(Comparison comparison)
    {
        var covariates = string.Join(" and ", comparison.Covariates.Select(covariate => covariate.Name));
        return new("Correlations", Html.Each(comparison.Correlates, other => With(comparison, other)))
        {
            Lead = (covariates == "" ? "" : $"Partial correlations, adjusted for {covariates}; the plots show the values as they are. ")
                + "The coefficient in bold is the one that the normality check selects, and the p-values are its own."
                + (comparison.Groups is null ? "" : " A correlation over several groups may only reflect that the groups differ."),
        };
    }

    private static Html With(Comparison comparison, Variable other)
    {
        var label = Journal.Label(other.Name);
        var overall = Both(comparison, other, Statistic.Pearson, Statistic.Spearman);
        var within = Both(comparison, other, Statistic.PearsonInGroup, Statistic.SpearmanInGroup).FindAll(pair => pair.Chosen.Result.N > 0);
        var figures = overall.Where(pair => !pair.Chosen.Result.IsEmpty)
            .OrderBy(pair => pair.Chosen.Result.P)
            .Take(MaxPlots)
            .Select(pair => Plots.Scatter(comparison, comparison.Table.Require(pair.Chosen.Outcome), other, Caption(pair.Chosen)));
        return Html.Join(
            Table($"Correlations with {label}", overall),
            Plots.Gallery([.. figures], ShownPlots),
            Parts.Folded("Within each group", Table($"Correlations with {label} within each group", within), isOpen: within.Count <= 12));
    }

    private static List<Pair> Both(Comparison comparison, Variable other, Statistic pearson, Statistic spearman)
    {
        var rows = comparison.Rows.Where(row => row.Contrast == Grouping.Within(other.Name, row.Subgroup)).ToLookup(row => row.Analysis);
        return [.. rows[pearson].Zip(rows[spearman], (first, second) => new Pair(first, second))];
    }

    private static Html Table(string title, List<Pair> pairs)
    {
        var hasGroups = pairs.Exists(pair => pair.Chosen.Subgroup != "");
        Column[] columns =
        [
            new("Outcome"), .. Journal.If(hasGroups, new Column("Group")), Journal.Figure("n"), Journal.Figure("Pearson's r", "95 % CI"),
            Journal.Figure("Spearman's ρ", "95 % CI"), Journal.Figure("p"), Journal.CorrectedP, new("Note"),
        ];
        return Journal.Table(title, columns, pairs.Select(pair => (Cell[])
        [
            Journal.Name(pair.Chosen.Outcome), .. Journal.If<Cell>(hasGroups, pair.Chosen.Subgroup), Cell.Number(pair.Chosen.Result.N),
            Journal.Estimate(pair.Pearson.Result, 2, pair.Pearson.IsChosen),
            Journal.Estimate(pair.Spearman.Result, 2, pair.Spearman.IsChosen),
            Journal.PCell(pair.Chosen.Result.P, marksSignificance: false), Journal.PCell(pair.Chosen.PAdjusted),
            Html.Of($"<small>{pair.Chosen.Result.Note ?? Journal.NameOf(pair.Chosen.Result.Form)}</small>"),
        ]));
    }

    private static string Caption(StatisticRow row) =>
        $"{(row.Analysis == Statistic.Pearson ? "r" : "ρ")} = {Journal.Number(row.Result.Estimate, 2)}, "
        + $"{Journal.PEquals(row.Result.P)}, n = {row.Result.N}";

    private sealed record Pair(StatisticRow Pearson, StatisticRow Spearman)
    {
        public StatisticRow Chosen => Pearson.IsChosen ? Pearson : Spearman;
    }
}
