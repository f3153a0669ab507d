using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics;

/// <summary>One test or estimate. A figure that cannot be had is null, and <see cref="Note"/> says why.</summary>
public sealed class StatisticResult
{
    private readonly Inference result;

    internal StatisticResult(StatisticRow row)
        : this(row.Analysis, row.Result)
    {
    }

    internal StatisticResult(Statistic analysis, Inference result) => (Name, this.result) = (analysis.Snake(), result);

    /// <summary>The analysis as statistics.csv names it, such as "welch_test" or "spearman".</summary>
    public string Name { get; }

    /// <summary>The values or pairs that went into it.</summary>
    public int N => result.N;

    /// <summary>The difference, coefficient or other figure.</summary>
    public double? Estimate => result.Estimate;

    /// <summary>The lower end of the estimate's interval.</summary>
    public double? Low => result.Low;

    /// <summary>The upper end of the estimate's interval.</summary>
    public double? High => result.High;

    /// <summary>The two-sided p-value.</summary>
    public double? P => result.P;

    /// <summary>Of a comparison of groups: Cohen's d, η², ε² or r, as suits the test.</summary>
    public double? EffectSize => result.EffectSize;

    /// <summary>Why figures are missing, or what to bear in mind about them.</summary>
    public string? Note => result.Note;
}
