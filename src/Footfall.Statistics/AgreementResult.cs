using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics;

/// <summary>How well two sets of measurements agree. Differences are measured minus reference.</summary>
public sealed class AgreementResult
{
    internal AgreementResult(Agreement pairs)
    {
        Icc = new(Statistic.Icc_2_1, pairs.IccSingle());
        BlandAltman = new(Statistic.BlandAltman, pairs.BlandAltman());
        MeanAbsoluteErrorPct = new(Statistic.Mape, pairs.Mape());
        MinimalDetectableChange = new(Statistic.Mdc, pairs.MinimalDetectableChange());
    }

    /// <summary>ICC(2,1): two-way random effects, absolute agreement, one measurement.</summary>
    public StatisticResult Icc { get; }

    /// <summary>The bias, with the limits of agreement as its interval.</summary>
    public StatisticResult BlandAltman { get; }

    /// <summary>In per cent of the references other than 0.</summary>
    public StatisticResult MeanAbsoluteErrorPct { get; }

    /// <summary>1.96 × √2 times the root of the mean square within pairs.</summary>
    public StatisticResult MinimalDetectableChange { get; }
}
