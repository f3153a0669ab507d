using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>
/// Finds chair transitions in an accelerometer on the trunk. The trunk rises or drops by about a thigh's length, leans
/// as it does so, and takes no steps while it is seated.
/// </summary>
internal sealed record TrunkTransitions
{
    private const double RateHz = 10;
    private const double SettleS = 0.5;
    private const double LeanLeadS = 1;

    [Description("Vertical movement above this frequency is the bounce of steps")]
    public double SmoothingHz { get; init; } = 1;

    [Description("Vertical acceleration and speed are measured against their usual values over this long")]
    public double DriftS { get; init; } = 7;

    [Description("The least peak of vertical speed")]
    public double MinSpeedMps { get; init; } = 0.12;

    [Description("The least rise or drop")]
    public double MinHeightM { get; init; } = 0.125;

    [Description("The largest rise or drop")]
    public double MaxHeightM { get; init; } = 0.9;

    [Description("A movement of under this share of the height or speed of an opposite one right beside it is only that one's lean")]
    public double MaxLeanShare { get; init; } = 0.6;

    [Description("The trunk leans at least this far from its seated tilt")]
    public double MinLeanDeg { get; init; } = 20;

    [Description("A trunk that ends further than this from where it began has lain down")]
    public double MaxTiltDeg { get; init; } = 65;

    [Description("A lean that goes this far beyond both the seated and the standing tilt is no mere bending over")]
    public double MinOvershootDeg { get; init; } = 8;

    [Description("During steps the lean must go this far beyond both, or the change of height is a stair's")]
    public double MinSteppingOvershootDeg { get; init; } = 15;

    [Description("The time next to a transition in which the person must be seated")]
    public double SeatedS { get; init; } = 2;

    [Description("The same for a lean without that overshoot, as into a deep armchair")]
    public double ReclinedS { get; init; } = 6;

    [Description("A larger median bounce in that time is stepping")]
    public double MaxSeatedBounceG { get; init; } = 0.02;

    /// <param name="accG">In any axes.</param>
    /// <param name="stepping">When steps were found. They may reach into a transition that follows a walk at once.</param>
    public IReadOnlyList<Episode> Detect(Signal3 accG, Intervals stepping)
    {
        // A brief lean may lie across two seconds, and then shows as half its size in each.
        var leaning = TiltMovement.Parts(accG, MinLeanDeg / 2, withinS: 2, DriftS);
        return OneForEachMovement(leaning.SelectMany(part => Candidates(part.Coarsen(RateHz), stepping)));
    }

    /// <summary>The vertical speed, from the smoothed size of acceleration and what that size is at rest.</summary>
    public Signal SpeedMps(Signal liftG, Signal restingG)
    {
        var driftingMps = liftG.Minus(restingG).Integrate().Times(StandardGravity.Mps2);
        return driftingMps.Minus(driftingMps.MovingMedian(DriftS));
    }

    /// <summary>How far a sensor rose in a span at whose ends it had no vertical speed.</summary>
    public static double RiseM(Signal speedMps, Interval span) =>
        speedMps.During(span) is [var first, .., var last] inside ? (inside.Mean() - (first + last) / 2) * span.DurationS : 0;

    private IEnumerable<(Episode Transition, double HeightM)> Candidates(Signal3 accG, Intervals stepping)
    {
        var sizeG = accG.Norm();
        var liftG = sizeG.Smooth(SmoothingHz);
        var (speedMps, bounceG) = (SpeedMps(liftG, RestingSize.Of(accG.Smooth(SmoothingHz), liftG, DriftS)), sizeG.Minus(liftG).Abs());
        var moves = Array.ConvertAll(speedMps.Abs().FindPeaks(MinSpeedMps), peak => Move.At(speedMps, peak));
        foreach (var move in moves.Where(move => move.HeightM >= MinHeightM && move.HeightM <= MaxHeightM))
        {
            var opposite = Array.FindAll(moves, other => other.IsRise != move.IsRise && other.HeightM >= MinHeightM);
            var isStepping = stepping.OverlapS(move.Span) >= move.Span.DurationS / 2;
            if (opposite.Any(other => IsOnlyTheLeanOf(move, other)) || WithLean(accG, move.Span, move.IsRise, isStepping) is not { } span)
            {
                continue;
            }

            // A brief sit ends with the next movement, which is no sign of steps.
            var seated = opposite.Select(other => other.Span.Widened(SettleS)).ToIntervals()
                .MissingFrom(SeatedSide(span, move.IsRise, SeatedS));
            float[] seatedBounceG = [.. seated.SelectMany(part => bounceG.During(part).ToArray())];
            if (seatedBounceG.Length < SettleS * RateHz ? !isStepping : seatedBounceG.Median() <= MaxSeatedBounceG)
            {
                yield return (new(move.IsRise ? EventKind.SitToStand : EventKind.StandToSit, span), move.HeightM);
            }
        }
    }

    /// <summary>The chest dips as it leans into a rise, and comes up again as it straightens in the chair.</summary>
    private bool IsOnlyTheLeanOf(Move move, Move opposite) =>
        Math.Min(move.HeightM / opposite.HeightM, move.PeakMps / opposite.PeakMps) < MaxLeanShare
        && move.Span.Widened(SettleS).OverlapS(opposite.Span) > 0;

    private static Interval SeatedSide(Interval moving, bool isRise, double durationS) => isRise
        ? new(moving.StartS - SettleS - durationS, moving.StartS - SettleS)
        : new(moving.EndS + SettleS, moving.EndS + SettleS + durationS);

    /// <summary>A halting rise has several peaks of speed, and one lean serves one transition. The largest wins.</summary>
    private static List<Episode> OneForEachMovement(IEnumerable<(Episode Transition, double HeightM)> found)
    {
        static bool AreOne(Episode a, Episode b) => a.Kind == b.Kind
            ? a.Span.Widened(LeanLeadS).OverlapS(b.Span) > 0
            : a.Span.OverlapS(b.Span) > Math.Min(a.Span.DurationS, b.Span.DurationS) / 2;

        var kept = new List<Episode>();
        foreach (var (transition, _) in found.OrderByDescending(one => one.HeightM))
        {
            if (!kept.Exists(larger => AreOne(larger, transition)))
            {
                kept.Add(transition);
            }
        }

        return [.. kept.OrderBy(transition => transition.Span.StartS)];
    }

    /// <summary>
    /// The movement together with the lean that leads into it or follows it in the chair. Null if the trunk does not lean so.
    /// </summary>
    private Interval? WithLean(Signal3 accG, Interval moving, bool isRise, bool isStepping)
    {
        var span = new Interval(moving.StartS - (isRise ? LeanLeadS : SettleS), moving.EndS + (isRise ? SettleS : LeanLeadS));
        var gravity = accG.Slice(span).Smooth(SmoothingHz);
        var (seated, standing) = isRise ? (gravity[0], gravity[^1]) : (gravity[^1], gravity[0]);
        var (leanDeg, changeDeg) = (gravity.Select(now => now.AngleDegTo(seated)), seated.AngleDegTo(standing));
        var peak = leanDeg.Values.IndexOfMax();
        var overshootDeg = gravity.Select(now => now.AngleDegTo(seated) + now.AngleDegTo(standing) - changeDeg).Values.Maximum() / 2;
        if (leanDeg[peak] < MinLeanDeg || changeDeg > MaxTiltDeg || (isStepping && overshootDeg < MinSteppingOvershootDeg)
            || (overshootDeg < MinOvershootDeg && !Stays(accG, SeatedSide(moving, isRise, ReclinedS), seated)))
        {
            return null;
        }

        var (left, right) = leanDeg.Values.FlanksAt(peak, 0.05 * leanDeg[peak]);
        return isRise
            ? moving with { StartS = Math.Min(moving.StartS, leanDeg.TimeAt(left)) }
            : moving with { EndS = Math.Max(moving.EndS, leanDeg.TimeAt(right)) };
    }

    private bool Stays(Signal3 accG, Interval span, Vector3 tilt) =>
        span.ClippedTo(accG.Span).Windows(1, 1).All(second => accG.MeanDuring(second).AngleDegTo(tilt) < MinLeanDeg);

    /// <summary>One movement up or down, which lasts while the speed keeps a tenth of its peak.</summary>
    private readonly record struct Move(Interval Span, bool IsRise, double HeightM, double PeakMps)
    {
        public static Move At(Signal speedMps, int peak)
        {
            int Edge(int i, int step)
            {
                while ((uint)(i + step) < speedMps.Length && speedMps[i] / speedMps[peak] > 0.1)
                {
                    i += step;
                }

                return i;
            }

            var (span, isRise) = (new Interval(speedMps.TimeAt(Edge(peak, -1)), speedMps.TimeAt(Edge(peak, 1))), speedMps[peak] > 0);
            return new(span, isRise, (isRise ? 1 : -1) * RiseM(speedMps, span.Widened(SettleS / 2)), Math.Abs(speedMps[peak]));
        }
    }
}
