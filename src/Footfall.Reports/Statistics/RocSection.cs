using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;

namespace Footfall.Reports.Statistics;

/// <summary>How well each outcome tells the groups apart: each from the controls if there are any, else each from the rest.</summary>
internal static class RocSection
{
    private const int ShownPlots = 6;
    private const int MaxPlots = 24;

    public static Section Of(Comparison comparison)
    {
        var names = comparison.Groups?.All.Select(group => group.Name).ToList() ?? [];
        var control = comparison.Groups?.Control;
        var pairs = names.Count > 2 && control is null
            ? names.Select(name => (First: name, Second: Grouping.Rest))
            : Grouping.Pairs(names).Where(pair => control is null || pair.First == control || pair.Second == control);
        var contrasts = pairs.Select(pair => Grouping.Versus(pair.First, pair.Second)).ToHashSet();
        var outcomes = comparison.Rows.Where(row => row.Roc?.Best is not null && contrasts.Contains(row.Contrast))
            .GroupBy(row => row.Outcome)
            .OrderByDescending(rows => rows.Max(row => row.Result.Estimate))
            .ToList();
        Column[] columns =
        [
            new("Outcome"), new("Groups"), Journal.Figure("n"), Journal.Figure("Area", "95 % CI"), new("Best threshold"),
            Journal.Figure("Sensitivity", "%"), Journal.Figure("Specificity", "%"),
        ];
        var rows = outcomes.SelectMany(rows => rows).Select(Row).ToList();
        var table = Journal.Table(
            "Areas under the ROC curve", columns, rows, "Thresholds were chosen on these same people, and will do less well on others.");
        var figures = outcomes.Take(MaxPlots).Select(rows =>
            Plots.RocCurves(rows.Key, rows.Select(row => (row, Ink.Series(names.IndexOf(row.Cases!))))));
        var details = Parts.Folded("Areas and thresholds", table, isOpen: rows.Count <= 12);
        return new("Telling groups apart", $"{Plots.Gallery([.. figures], ShownPlots)}{details}")
        {
            Lead = "The greatest areas come first. A dot marks the threshold with the greatest sum of sensitivity and specificity."
                + (comparison.IsAdjusted ? " The curves are not adjusted for the covariates." : ""),
        };
    }

    private static Cell[] Row(StatisticRow row)
    {
        var best = row.Roc!.Best!.Value;
        return
        [
            Journal.Name(row.Outcome), row.Contrast, Cell.Number(row.Result.N), Journal.Estimate(row.Result, 2),
            $"{row.Cases} if {(row.Roc.CasesAreHigher ? "above" : "below")} {Journal.Number(best.Threshold)}",
            Cell.Number(100 * best.Sensitivity, 0), Cell.Number(100 * best.Specificity, 0),
        ];
    }
}
