using System.Numerics;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>One body frame for a whole segment, as the published methods assume.</summary>
internal static class Orientation
{
    /// <summary>Further than this from the direction of gravity in walking, a stated axis is not up.</summary>
    public const double MaxStatedErrorDeg = 60;

    private const double PieceS = 2;
    private const double MinWalkingSdG = 0.04;

    /// <summary>The stated axes, unless the walking shows that the sensor is another way up. What is not stated is found.</summary>
    public static BodyFrame FrameOf(Segment segment)
    {
        var pieces = ActivePieces(segment.AccG);
        var foundUp = Up(segment.AccG, pieces);
        var (statedUp, statedForward) = (segment.Placement.Up, segment.Placement.Forward);
        if (statedUp is { } stated && pieces.Count > 1 && !segment.Site.IsArm() && stated.AngleDegTo(foundUp) > MaxStatedErrorDeg)
        {
            (statedUp, statedForward) = (null, null);
        }

        var up = statedUp ?? foundUp;
        return new(up, (statedForward ?? Forward(segment, pieces)).LevelledAgainst(up));
    }

    /// <summary>The frame that the signal alone gives.</summary>
    public static BodyFrame Find(Segment segment) => FrameOf(segment with { Placement = new(segment.Site) });

    /// <summary>Pieces that shake like walking. A change of posture hardly shows in the norm.</summary>
    private static List<Interval> ActivePieces(Signal3 accG)
    {
        var norm = accG.Norm();
        return [.. norm.Windows(PieceS, PieceS).Where(piece => norm.During(piece).Sd() > MinWalkingSdG)];
    }

    /// <summary>The mean over the pieces, taken again without those that lie far from it, such as fidgeting in a chair.</summary>
    private static Vector3 Up(Signal3 accG, List<Interval> pieces)
    {
        var means = pieces.Select(piece => accG.MeanDuring(piece).UnitOr(default)).ToList();
        var rough = means.Aggregate(Vector3.Zero, Vector3.Add).UnitOr(accG.MeanDuring(accG.Span).UnitOr(Vector3.UnitX));
        return means.Where(mean => mean.AngleDegTo(rough) < 35).Aggregate(Vector3.Zero, Vector3.Add).UnitOr(rough);
    }

    /// <summary>Each run of active pieces votes for its own forward, by its length.</summary>
    private static Vector3 Forward(Segment segment, List<Interval> pieces)
    {
        var sum = Vector3.Zero;
        foreach (var run in segment.Site.IsArm() ? Intervals.Empty : pieces.ToIntervals())
        {
            var accG = segment.AccG.Slice(run);
            var forward = new LocalFrame(accG.Resample(2 * LocalFrame.RateHz), segment.Site).Mean().Forward;
            sum += forward * (float)run.DurationS * (segment.Site.IsLeg() && JoltsAlong(accG.Along(forward)) ? -1 : 1);
        }

        return sum.UnitOr(Vector3.UnitZ);
    }

    /// <summary>Whether the sharpest peaks are positive. A leg's landings jolt it backwards.</summary>
    private static bool JoltsAlong(Signal swing) =>
        swing.Windows(PieceS, PieceS).Sum(piece => swing.During(piece) is var s ? s.Maximum() + s.Minimum() - 2 * s.Mean() : 0) > 0;
}
