using System.ComponentModel;
using System.Numerics;
using Footfall.Postures;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>A movement that may be a rise from the chair or a descent onto it. Clear evidence is 2.</summary>
internal readonly record struct ChairMove(Interval Span, bool IsRise, double Evidence);

/// <summary>
/// Finds the movements that may begin or end a Timed Up and Go. Since a chair is known to be there, it asks for less than the
/// rules for daily living do, and so also finds very slow rises and those that run straight into walking.
/// </summary>
internal sealed record ChairMoves
{
    private const double Clear = 2;
    private const double ClearLeanDeg = 30;
    private const double ClearRiseM = 0.3;
    private const double SeatedS = 1.5;

    /// <summary>A tilt that is held near its top for longer is a posture, such as leaning back in the chair.</summary>
    private const double MaxHeldShare = 0.7;

    public ThighPostures Thigh { get; init; } = new();

    [Description("The trunk's lean is the direction of acceleration below this frequency")]
    public double LeanHz { get; init; } = 1.5;

    [Description("The least lean of the trunk")]
    public double MinLeanDeg { get; init; } = 10;

    [Description("A lean begins and ends at this share of its peak rate")]
    public double EdgeShare { get; init; } = 0.1;

    [Description("Below the knee, a larger SD of acceleration in half a second is movement")]
    public double MinShankMovementG { get; init; } = 0.01;

    [Description("Below the knee, a larger SD of the acceleration's size is a step")]
    public double MinShankStepG { get; init; } = 0.04;

    [Description("Below the knee, the least movement before the first step and after the last")]
    public double MinShankMoveS { get; init; } = 0.8;

    [Description("Longer movement there is a restless leg, which hides the test's ends")]
    public double MaxShankMoveS { get; init; } = 8;

    /// <param name="whole">The recording, at about 25 Hz.</param>
    /// <param name="up">Gravity in walking.</param>
    /// <param name="isStill">Whether the sensor shakes clearly less in a span than in walking.</param>
    public IReadOnlyList<ChairMove> Find(Segment whole, Vector3 up, Func<Interval, bool> isStill) => whole.Site.Part() switch
    {
        BodyPart.Thigh =>
            [.. Thigh.Crossings(Thigh.Changes.Detect(whole.AccG), up)
                .Select(e => new ChairMove(e.Span, e.Kind == EventKind.SitToStand, Clear))],
        BodyPart.LowerLeg => [.. AroundSteps(whole.AccG)],
        BodyPart.Trunk => [.. OfTheTrunk(whole.AccG, up).Where(move => isStill(SeatedSide(move)))],
        BodyPart.Arm => [],
    };

    private static Interval SeatedSide(ChairMove move) =>
        move.IsRise ? new(move.Span.StartS - SeatedS, move.Span.StartS) : new(move.Span.EndS, move.Span.EndS + SeatedS);

    /// <summary>Leans forward and back and, apart from those, plain tilts out of a reclined seat or into one.</summary>
    private IEnumerable<ChairMove> OfTheTrunk(Signal3 accG, Vector3 up)
    {
        var trunk = new TrunkTransitions();
        var speedMps = trunk.SpeedMps(accG.Norm().Smooth(trunk.SmoothingHz));
        double Rise(Interval span) => Math.Clamp(TrunkTransitions.RiseM(speedMps, span.Widened(0.3)) / ClearRiseM, -1, 1);

        // Each lean may be either move. The height gained or lost speaks for one of them.
        var leans = Leans(accG.Smooth(LeanHz), up).ToList();
        var tilts = new TiltChanges().Detect(accG)
            .Where(change => leans.TrueForAll(lean => lean.Span.OverlapS(change.Span) == 0))
            .Select(change => (change.Span, TowardsUpDeg: change.Before.AngleDegTo(up) - change.After.AngleDegTo(up)))
            .Where(tilt => Math.Abs(tilt.TowardsUpDeg) >= MinLeanDeg);
        return leans
            .SelectMany(lean => new ChairMove[]
            {
                new(lean.Span, IsRise: true, lean.Clarity + Rise(lean.Span)),
                new(lean.Span, IsRise: false, lean.Clarity - Rise(lean.Span)),
            })
            .Concat(tilts.Select(tilt =>
                new ChairMove(tilt.Span, tilt.TowardsUpDeg > 0, 0.5 + Math.Sign(tilt.TowardsUpDeg) * Rise(tilt.Span))));
    }

    /// <summary>A clear lean has a clarity of 1.</summary>
    private IEnumerable<(Interval Span, double Clarity)> Leans(Signal3 gravity, Vector3 up)
    {
        foreach (var peak in gravity.Select(now => now.AngleDegTo(up)).FindPeaks(MinLeanDeg, minProminence: MinLeanDeg))
        {
            var forward = gravity[peak].LevelledAgainst(up);
            var near = gravity.Slice(new Interval(gravity.X.TimeAt(peak), gravity.X.TimeAt(peak)).Widened(8));
            var leanDeg = near.Select(now => double.RadiansToDegrees(Math.Atan2(Vector3.Dot(now, forward), Vector3.Dot(now, up))));
            var top = leanDeg.IndexAt(gravity.X.TimeAt(peak));
            var (first, last) = (Foot(leanDeg, top, -1), Foot(leanDeg, top, 1));
            var span = new Interval(leanDeg.TimeAt(first), leanDeg.TimeAt(last));
            var heightDeg = leanDeg[top] - Math.Max(leanDeg[first], leanDeg[last]);
            if (leanDeg.Slice(span).Where(now => now > leanDeg[top] - heightDeg / 4).DurationS <= MaxHeldShare * span.DurationS)
            {
                yield return (span, Math.Min(1, heightDeg / ClearLeanDeg));
            }
        }
    }

    /// <summary>Goes down a lean's flank, past half of its fall within reach, to where it levels out.</summary>
    private int Foot(Signal leanDeg, int top, int step)
    {
        var floorDeg = Math.Max(0, leanDeg.Values.AsSpan(step < 0 ? ..(top + 1) : top..).Minimum());
        var (halfDeg, steepest, i) = ((leanDeg[top] + floorDeg) / 2, 0f, top);
        for (; (uint)(i + step) < leanDeg.Length; i += step)
        {
            var fall = leanDeg[i] - leanDeg[i + step];
            steepest = Math.Max(steepest, fall);
            if (fall < EdgeShare * steepest && leanDeg[i] < halfDeg)
            {
                break;
            }
        }

        return i;
    }

    /// <summary>The shank tilts over a foot that stays put, before the first step and after the last.</summary>
    private IEnumerable<ChairMove> AroundSteps(Signal3 accG)
    {
        const double WindowS = 0.5, MaxHaltS = 2;
        bool IsChairMove(double durationS) => durationS >= MinShankMoveS && durationS <= MaxShankMoveS;
        var steps = accG.Norm().MovingSd(WindowS).Where(sd => sd > MinShankStepG);
        var moving = accG.Smooth(2 * LeanHz).Map(axis => axis.MovingSd(WindowS)).Norm().Where(sd => sd > MinShankMovementG);
        foreach (var spell in moving.Bridging(MaxHaltS))
        {
            if (steps.Within(spell).ToList() is [var first, ..] all)
            {
                Interval[] ends = [spell with { EndS = first.StartS + WindowS / 2 }, spell with { StartS = all[^1].EndS - WindowS / 2 }];
                foreach (var (index, end) in ends.Index().Where(end => IsChairMove(end.Item.DurationS - WindowS / 2)))
                {
                    yield return new(end, IsRise: index == 0, Clear / 2);
                }
            }
        }
    }
}
