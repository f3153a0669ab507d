using System.ComponentModel;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>A bout's usual stride time, from the autocorrelation of its windows (Lozano-García 2024, II.F step 4).</summary>
internal sealed record StrideTimeEstimate
{
    [Description("Length of the windows; a shorter bout is one window")]
    public double WindowS { get; init; } = 6;

    [Description("Time from one window to the next")]
    public double WindowStepS { get; init; } = 3;

    [Description("Shortest lag of an autocorrelation peak")]
    public double MinLagS { get; init; } = 0.5;

    [Description("Longest lag of an autocorrelation peak")]
    public double MaxLagS { get; init; } = 3;

    [Description("One lag counts as twice another within this share")]
    public double DoubleTolerance { get; init; } = 0.1;

    [Description("Of two peaks at a lag and its double, the stride is the first above this")]
    public double MinStrideS { get; init; } = 0.75;

    [Description("Width of the bins of the histogram of the windows' stride times")]
    public double BinS { get; init; } = 0.1;

    public double? Of(Signal forward) => forward.Span.Windows(WindowS, WindowStepS).DefaultIfEmpty(forward.Span)
        .Select(window => InWindow(forward, window)).Known()
        .GroupBy(strideS => Math.Floor(strideS / BinS + 1e-9))
        .OrderByDescending(bin => bin.Count()).ThenBy(bin => bin.Key)
        .FirstOrDefault()?.Median();

    private double? InWindow(Signal forward, Interval window)
    {
        var likeness = forward.During(window).Autocorrelate(forward.SamplesIn(MaxLagS) + 1);
        double[] lagsS =
        [
            .. likeness.FindPeaks().Where(lag => lag >= MinLagS * forward.RateHz)
                .OrderByDescending(lag => likeness[lag]).Take(2).Select(lag => lag / forward.RateHz)
        ];
        if (lagsS.Length == 2 && Math.Abs(lagsS.Max() / lagsS.Min() - 2) <= 2 * DoubleTolerance)
        {
            return lagsS.Min() > MinStrideS ? lagsS.Min() : lagsS.Max();
        }

        return lagsS.Length > 0 ? lagsS[0] : null;
    }
}
