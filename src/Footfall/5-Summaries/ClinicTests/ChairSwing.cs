using System.Numerics;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>
/// A change of tilt, read as a move out of a chair. A descent is a rise played backwards, so one reading times both. Angles are
/// from upright in the plane of the swing, and grow away from the seat.
/// </summary>
internal sealed class ChairSwing
{
    /// <summary>How far from its swing a move may begin or end.</summary>
    private const double ReachS = 8;

    /// <summary>The longest that the trunk moves in the chair while the thigh hardly tilts, as a share of the swing.</summary>
    private const double MaxStirShare = 0.6;

    private readonly BodyMotion motion;
    private readonly Signal tiltDeg;

    /// <summary>One sample further from the chair: later in a rise, and earlier in a descent.</summary>
    private readonly int away;

    /// <summary>Where the swing is halfway.</summary>
    private readonly int middle;

    public ChairSwing(BodyMotion motion, TiltChange change, Vector3 up, bool isRise)
    {
        var (seated, far) = isRise ? (change.Before, change.After) : (change.After, change.Before);
        var direction = (far.UnitOr(up) - seated.UnitOr(up)).LevelledAgainst(up);
        double Tilt(Vector3 gravity) => double.RadiansToDegrees(Math.Atan2(Vector3.Dot(gravity, direction), Vector3.Dot(gravity, up)));

        (this.motion, IsRise, Direction, away) = (motion, isRise, direction, isRise ? 1 : -1);
        (SeatedDeg, FarDeg, SeatedFromUpDeg) = (Tilt(seated), Tilt(far), seated.AngleDegTo(up));
        tiltDeg = motion.Gravity.Slice(change.Span.Widened(ReachS)).Select(Tilt);
        var farEnd = Math.Min(tiltDeg.IndexAt(isRise ? change.Span.EndS : change.Span.StartS), tiltDeg.Length - 1);
        middle = Follow(farEnd, -away, i => tiltDeg[i] <= (SeatedDeg + FarDeg) / 2);
    }

    public bool IsRise { get; }

    /// <summary>The level direction in which gravity moves on leaving the seat.</summary>
    public Vector3 Direction { get; }

    public double SeatedDeg { get; }

    /// <summary>The same in any plane, and without a sign.</summary>
    public double SeatedFromUpDeg { get; }

    public double FarDeg { get; }

    public double SizeDeg => FarDeg - SeatedDeg;

    public Interval Between(double seatedS, double uprightS) => IsRise ? new(seatedS, uprightS) : new(uprightS, seatedS);

    public double RangeDeg(Interval span) => tiltDeg.During(span).Range();

    /// <summary>Where the tilt levels out in the chair.</summary>
    public double SeatedEndS(double edgeShare) => tiltDeg.TimeAt(Foot(middle, -away, SeatedDeg + SizeDeg / 4, edgeShare));

    /// <summary>Where a trunk has come back from its lean, or the top of the swing if it hardly leans.</summary>
    public double StraightenedS(double edgeShare)
    {
        const double LeastLeanDeg = 5;
        var top = Follow(middle, away, i => tiltDeg[i] > FarDeg - SizeDeg / 4 && tiltDeg[i + away] - tiltDeg[i] < 0.01);
        var end = tiltDeg[top] < LeastLeanDeg ? top : Foot(top, away, tiltDeg[top] / 2, edgeShare);

        // Someone who walks off stooped never comes back, and has risen in no more than a few times the swing.
        var longest = 5 * Math.Abs(top - middle);
        return tiltDeg.TimeAt(top + away * Math.Min(Math.Abs(end - top), longest));
    }

    /// <summary>Where a thigh has come up to standing, or first leaves it for the chair. Null if it sinks back first.</summary>
    public double? UprightS()
    {
        var end = Follow(middle, away, i => tiltDeg[i] > SeatedDeg / 10 || tiltDeg[i] < SeatedDeg);
        var level = Follow(end, away, i => tiltDeg[i] > -SeatedDeg / 10 || tiltDeg[i + away] <= tiltDeg[i]);
        return tiltDeg[end] > SeatedDeg / 10 ? tiltDeg.TimeAt(IsRise ? level : end) : null;
    }

    /// <summary>Goes on into the sitting while the sensor stirs: less in a slow move, and more in a restless sitter.</summary>
    public double StirredS(double seatedEndS, double minGPerS)
    {
        const double SittingS = 4, BriskHalfSwingS = 0.6;
        var jerk = motion.JerkGPerS;
        var halfSwingS = Math.Abs(seatedEndS - tiltDeg.TimeAt(middle));
        var sitting = Between(seatedEndS - away * SittingS, seatedEndS).ClippedTo(motion.Span);
        var restless = sitting.DurationS < SittingS / 2 ? 0 : jerk.During(sitting).Percentile(10);
        var limit = Math.Max(minGPerS * Math.Min(1, BriskHalfSwingS / halfSwingS), 2.5 * restless);
        var (timeS, longestS) = (seatedEndS, MaxStirShare * 2 * halfSwingS);
        bool Stirs(int i) => i > 0 && i < jerk.Length - 1 && jerk[i] > limit;
        while (Math.Abs(timeS - seatedEndS) < longestS && Stirs(jerk.IndexAt(timeS)))
        {
            timeS -= away / jerk.RateHz;
        }

        return timeS;
    }

    /// <summary>Goes down a flank, past a level, to where it is no longer steep.</summary>
    private int Foot(int from, int step, double pastDeg, double edgeShare)
    {
        var steepest = 0f;
        return Follow(from, step, i =>
        {
            var fall = tiltDeg[i] - tiltDeg[i + step];
            steepest = Math.Max(steepest, fall);
            return fall < edgeShare * steepest && tiltDeg[i] < pastDeg;
        });
    }

    /// <summary>The first sample that passes the test, or else the last there is.</summary>
    private int Follow(int from, int step, Func<int, bool> isEnd)
    {
        while ((uint)(from + step) < tiltDeg.Length && !isEnd(from))
        {
            from += step;
        }

        return from;
    }
}
