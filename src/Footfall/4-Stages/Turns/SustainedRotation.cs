using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Turns;

/// <summary>
/// Finds turns in a gyroscope on a leg or the trunk: rotation about the vertical that keeps its direction for longer than a stride.
/// </summary>
internal sealed record SustainedRotation
{
    /// <summary>A turn still this near its peak rate where the signal ends was cut off, so its angle and duration are unknown.</summary>
    private const double CutOffShare = 0.75;

    public YawRate Yaw { get; init; } = new();

    [Description("Rotation above this frequency is the swing of each stride")]
    public double SmoothingHz { get; init; } = 0.4;

    [Description("A turn lasts while the smoothed rate stays above this")]
    public double MinRateDps { get; init; } = 15;

    [Description("The smallest turn")]
    [Range(0.0, 720)]
    public double MinAngleDeg { get; init; } = 45;

    [Description("A turn goes on through a slowing of up to this long")]
    public double MaxHesitationS { get; init; } = 0.5;

    [Description("On the trunk, a turn's ends and peak come from the rate below this frequency")]
    public double TrunkDetailHz { get; init; } = 1.5;

    [Description("On a leg, which turns in bursts, they come from the rate below this frequency")]
    public double LegDetailHz { get; init; } = 0.6;

    [Description("A turn's ends are moved in to where the rate has reached this share of its peak")]
    public double EdgeShare { get; init; } = 0.1;

    [Description("A turn that is slower than this throughout counts only during stepping, since vehicles turn too")]
    public double MaxVehicleRateDps { get; init; } = 40;

    /// <summary>None without a gyroscope, or at the wrist.</summary>
    public IEnumerable<Episode> Detect(Segment segment, Intervals stepping) =>
        (segment.Site.IsArm() ? [] : Yaw.WhereFasterThan(MinRateDps, segment))
        .SelectMany(yawDps => Find(yawDps, segment.Site))
        .Where(turn => turn.PeakRateDps > MaxVehicleRateDps || stepping.OverlapS(turn.Span) > 0);

    public IReadOnlyList<Episode> Find(Signal yawDps, Site site)
    {
        var smoothDps = yawDps.Smooth(SmoothingHz);
        var detailDps = yawDps.Smooth(site.IsLeg() ? LegDetailHz : TrunkDetailHz);
        return [.. Towards(1, smoothDps, detailDps).Concat(Towards(-1, smoothDps, detailDps)).OrderBy(turn => turn.Span.StartS)];
    }

    private IEnumerable<Episode> Towards(int sign, Signal smoothDps, Signal detailDps)
    {
        (smoothDps, detailDps) = (smoothDps.Times(sign), detailDps.Times(sign));
        foreach (var run in smoothDps.Where(rate => rate > MinRateDps).Bridging(MaxHesitationS))
        {
            if (smoothDps.During(run).Total() / smoothDps.RateHz < MinAngleDeg || IsCutOff(smoothDps, run))
            {
                continue;
            }

            var inside = detailDps.Slice(run);
            var peakDps = inside.Values.Maximum();
            if (inside.Where(rate => rate >= EdgeShare * peakDps) is [var first, ..] core)
            {
                // A sample stands for the time either side of it.
                var halfS = 0.5 / inside.RateHz;
                var span = new Interval(Math.Max(inside.StartS, first.StartS - halfS), core[^1].EndS - halfS);
                yield return new(EventKind.Turning, span) { AngleDeg = sign * Angle(smoothDps, detailDps, run), PeakRateDps = peakDps };
            }
        }
    }

    /// <summary>Includes the slow start and finish, for as long as the rate keeps falling towards zero.</summary>
    private static double Angle(Signal smoothDps, Signal detailDps, Interval run)
    {
        int Follow(int i, int step)
        {
            while ((uint)(i + step) < smoothDps.Length && smoothDps[i + step] > 0 && smoothDps[i + step] < 0.95 * smoothDps[i])
            {
                i += step;
            }

            return i;
        }

        var (first, last) = (Follow(smoothDps.IndexAt(run.StartS), -1), Follow(smoothDps.IndexAt(run.EndS) - 1, 1));
        return detailDps.Values.AsSpan(first..(last + 1)).Total() / detailDps.RateHz;
    }

    private static bool IsCutOff(Signal smoothDps, Interval run)
    {
        var levelDps = CutOffShare * smoothDps.During(run).Maximum();
        return (smoothDps.IndexAt(run.StartS) == 0 && smoothDps[0] > levelDps)
            || (smoothDps.IndexAt(run.EndS) == smoothDps.Length && smoothDps.Values[^1] > levelDps);
    }
}
