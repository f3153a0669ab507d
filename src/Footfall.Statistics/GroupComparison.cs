using Footfall.Statistics.Comparisons;

namespace Footfall.Statistics;

/// <summary>How groups differ in one outcome.</summary>
public sealed class GroupComparison
{
    internal GroupComparison(Comparison comparison)
    {
        var rows = comparison.Rows;
        var ofRanks = rows.First(row => row.Analysis == Statistic.KruskalWallis);
        Test = new(rows.FirstOrDefault(row => row.IsChosen) ?? ofRanks);
        Pairs = Grouping.Pairs(comparison.Groups!.Variable.Levels).ToDictionary(pair => pair, pair =>
        {
            var own = rows.Where(row => row.Contrast == Grouping.Versus(pair.First, pair.Second)).ToList();
            var shift = own.First(row => row.Analysis == Statistic.MannWhitney);
            var chosen = own.Find(row => row.IsChosen) ?? shift;

            // Dunn's own estimate is in ranks, which mean nothing to a caller.
            var difference = chosen.Analysis == Statistic.Dunn ? shift.Result : chosen.Result;
            return new StatisticResult(chosen.Analysis, difference with { P = chosen.PAdjusted, EffectSize = chosen.Result.EffectSize });
        });
    }

    /// <summary>Of two groups: Student's, Welch's or Mann-Whitney's test. Of more: ANOVA or Kruskal-Wallis.</summary>
    public StatisticResult Test { get; }

    /// <summary>
    /// The first group minus the second, with the names in ordinal order: the difference of the means, or the Hodges-Lehmann
    /// shift. Each p-value allows for the number of pairs.
    /// </summary>
    public IReadOnlyDictionary<(string First, string Second), StatisticResult> Pairs { get; }
}
