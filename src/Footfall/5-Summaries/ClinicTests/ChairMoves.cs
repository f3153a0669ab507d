using System.ComponentModel;
using Footfall.Postures;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>
/// Finds the movements that may begin or end a Timed Up and Go. Since a chair is known to be there, it asks for less than the
/// rules for daily living do, and leaves it to the whole sequence to tell which are real.
/// </summary>
internal sealed record ChairMoves
{
    private const double ClearSwingDeg = 30;
    private const double ClearRiseM = 0.3;
    private const double SureHeightS = 3;
    private const double MinEvidence = 0.3;

    /// <summary>The time next to a move that shows whether the person is seated.</summary>
    private const double SeatedS = 1;

    /// <summary>A trunk further than this from upright is lying, or the sensor is in someone's hand.</summary>
    private const double MaxReclineDeg = 55;

    /// <summary>No step holds the thigh this far from upright, so it is seated however restless it is.</summary>
    private const double SurelySeatedDeg = 40;

    [Description("The tilt of the trunk or thigh is the direction of acceleration below this frequency")]
    public double LeanHz { get; init; } = 1.5;

    [Description("The least lean of the trunk")]
    public double MinLeanDeg { get; init; } = 10;

    [Description("The least angle between the thigh in the chair and in walking, which a loose pocket makes small")]
    public double MinThighDeg { get; init; } = 10;

    [Description("A lean begins and ends at this share of its peak rate")]
    public double EdgeShare { get; init; } = 0.1;

    [Description("The trunk moves before the thigh tilts, and after. At the thigh that is acceleration changing faster than this")]
    public double MinStirGPerS { get; init; } = 0.3;

    [Description("Below the knee, a larger SD of acceleration in half a second is movement")]
    public double MinShankMovementG { get; init; } = 0.01;

    [Description("Below the knee, a larger SD of the acceleration's size is a step")]
    public double MinShankStepG { get; init; } = 0.04;

    [Description("Below the knee, the least movement before the first step and after the last")]
    public double MinShankMoveS { get; init; } = 0.8;

    [Description("Longer movement there is a restless leg, which hides the test's ends")]
    public double MaxShankMoveS { get; init; } = 8;

    /// <summary>The moves near a walk, which shows what upright is and how much the sensor shakes in stepping.</summary>
    public IEnumerable<ChairMove> Near(BodyMotion motion, UprightWalk walk, Interval reach)
    {
        var swings = motion.Swings.Where(swing => reach.Contains(swing.Span.MiddleS)).SelectMany(swing => new ChairSwing[]
        {
            new(motion, swing, walk.Up, isRise: true),
            new(motion, swing, walk.Up, isRise: false),
        });
        var moves = motion.Site.Part() switch
        {
            BodyPart.Trunk => swings.Select(swing => OfTheTrunk(motion, swing, walk)),
            BodyPart.Thigh => swings.Select(swing => OfTheThigh(motion, swing, walk)),
            BodyPart.LowerLeg => AroundSteps(motion.AccG.Slice(reach)),
            BodyPart.Arm => [],
        };
        return moves.OfType<ChairMove>().Where(move => move.Evidence > MinEvidence);
    }

    /// <summary>The trunk swings forward out of the seat, and back. The height gained tells a rise from a descent.</summary>
    private ChairMove? OfTheTrunk(BodyMotion motion, ChairSwing swing, UprightWalk walk)
    {
        if (swing.SeatedFromUpDeg > MaxReclineDeg || swing.FarDeg < -MinLeanDeg || !IsSeated(motion, swing, walk))
        {
            return null;
        }

        var span = swing.Between(swing.SeatedEndS(EdgeShare), swing.StraightenedS(EdgeShare));
        var gainedM = TrunkTransitions.RiseM(motion.UpwardSpeedMps, span.Widened(0.3)) * (swing.IsRise ? 1 : -1);

        // The error of a twice integrated signal grows with the square of the time, so a slow move's height says little.
        var trust = Math.Min(1, Math.Pow(SureHeightS / span.DurationS, 2));
        var evidence = Math.Min(1, swing.SizeDeg / ClearSwingDeg) + trust * Math.Clamp(gainedM / ClearRiseM, -1, 1);
        return new(span, swing.IsRise, evidence) { SwingDeg = swing.SizeDeg, Forward = swing.Direction };
    }

    private ChairMove? OfTheThigh(BodyMotion motion, ChairSwing swing, UprightWalk walk)
    {
        var seatedDeg = -swing.SeatedDeg;
        var isSeated = seatedDeg >= SurelySeatedDeg || (seatedDeg >= MinThighDeg && IsSeated(motion, swing, walk));
        if (!isSeated || swing.UprightS() is not { } uprightS)
        {
            return null;
        }

        // A slow step also holds the thigh out, so only the tilt beyond a step's counts. Of a halting rise's parts, the lowest wins.
        var beyondStepsDeg = seatedDeg - Math.Min(walk.SwingDeg, seatedDeg * 0.8);
        var evidence = ChairMove.Clear * Math.Min(1, beyondStepsDeg / ClearSwingDeg) * (0.9 + 0.1 * Math.Min(1, seatedDeg / 90));
        var span = swing.Between(swing.StirredS(swing.SeatedEndS(EdgeShare), MinStirGPerS), uprightS);
        return new(span, swing.IsRise, evidence) { SwingDeg = seatedDeg };
    }

    /// <summary>Whether the tilt is held and the sensor shakes clearly less than in walking, as far as the signal goes.</summary>
    private bool IsSeated(BodyMotion motion, ChairSwing swing, UprightWalk walk)
    {
        var endS = swing.SeatedEndS(EdgeShare);
        var seated = swing.Between(endS + (swing.IsRise ? -SeatedS : SeatedS), endS).ClippedTo(motion.Span);
        return seated.DurationS < SeatedS / 2
            || (motion.ShakeG.During(seated).Median() <= walk.MaxSeatedShakeG && swing.RangeDeg(seated) < swing.SizeDeg / 2);
    }

    /// <summary>The shank tilts over a foot that stays put, before the first step and after the last.</summary>
    private IEnumerable<ChairMove?> AroundSteps(Signal3 accG)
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
                    yield return new(end, IsRise: index == 0, ChairMove.Clear / 2);
                }
            }
        }
    }
}
