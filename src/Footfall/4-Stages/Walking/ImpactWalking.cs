using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Numerics;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Finds walking from the foot's impacts in the acceleration along the shank (Goubault 2024, 2.4).</summary>
internal sealed record ImpactWalking
{
    /// <summary>Equation 1's multiple of the device's noise.</summary>
    private const double NoiseSds = 30;

    [Description("The slow signal's size must exceed this. The paper takes it from a recording of the device on a table")]
    public double ThresholdG { get; init; } = 0.01;

    [Description("Order of each Butterworth filter")]
    [Range(1, 12)]
    public int FilterOrder { get; init; } = 2;

    [Description("Cut-off of the high-pass filter that removes gravity")]
    public double HighPassHz { get; init; } = 0.5;

    [Description("Cut-off of the low-pass filter that gives the slow signal")]
    public double SlowLowPassHz { get; init; } = 0.8;

    [Description("Cut-off of the low-pass filter that shows the impacts")]
    public double ImpactLowPassHz { get; init; } = 3;

    [Description("Stretches of activity, and then bouts, at most this far apart are joined")]
    public double MaxPauseS { get; init; } = 1;

    [Description("Shorter stretches of activity are dropped, after joining")]
    public double MinActiveS { get; init; } = 0.4;

    [Description("An impact's prominence must reach this share of its stretch's range")]
    public double MinImpactShare { get; init; } = 0.25;

    [Description("Impacts that a bout needs")]
    public int MinImpacts { get; init; } = 2;

    [Description("Peaks of the slow signal this far outside a stretch's impacts may still mark its ends")]
    public double EndReachS { get; init; } = 0.5;

    /// <summary>Equation 1: the figure for <see cref="ThresholdG"/>, from the device lying still. Null if it shows no noise.</summary>
    public double? ThresholdFrom(Signal3 onTableG)
    {
        var vertical = WithoutGravity(onTableG.Along(onTableG.MeanDuring(onTableG.Span).UnitOr(Vector3.UnitZ))).Values;
        return vertical.Mean() + NoiseSds * vertical.Sd() is > 0 and var thresholdG ? thresholdG : null;
    }

    public Intervals Detect(Signal alongShankG)
    {
        var moving = WithoutGravity(alongShankG);
        var slow = moving.Filter(Butterworth.LowPass(FilterOrder, SlowLowPassHz)).Abs();
        var sharp = moving.Filter(Butterworth.LowPass(FilterOrder, ImpactLowPassHz));
        var slowPeaksS = Array.ConvertAll(slow.FindPeaks(ThresholdG), peak => slow.TimeAt(peak));
        return slow.Where(value => value > ThresholdG).Bridging(MaxPauseS).WithoutShorterThan(MinActiveS)
            .Select(stretch => BetweenImpacts(sharp.Slice(stretch), slowPeaksS)).OfType<Interval>()
            .ToIntervals().Bridging(MaxPauseS);
    }

    private Signal WithoutGravity(Signal accG) => accG.Filter(Butterworth.HighPass(FilterOrder, HighPassHz));

    /// <summary>From the impact nearest the first slow peak to the one nearest the last.</summary>
    private Interval? BetweenImpacts(Signal sharp, double[] slowPeaksS)
    {
        var impactsS = Array.ConvertAll(sharp.FindPeaks(minProminence: MinImpactShare * sharp.Values.Range()), peak => sharp.TimeAt(peak));
        if (impactsS.Length < Math.Max(1, MinImpacts))
        {
            return null;
        }

        var first = slowPeaksS.PartitionPoint(timeS => timeS <= impactsS[0] - EndReachS);
        var last = slowPeaksS.PartitionPoint(timeS => timeS < impactsS[^1] + EndReachS) - 1;
        double Nearest(int slowPeak) => impactsS.MinBy(timeS => Math.Abs(timeS - slowPeaksS[slowPeak]));
        return first <= last ? new(Nearest(first), Nearest(last)) : null;
    }
}
