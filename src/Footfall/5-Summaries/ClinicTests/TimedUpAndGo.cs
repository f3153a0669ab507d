using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Turns;

namespace Footfall.ClinicTests;

/// <summary>
/// Finds each Timed Up and Go as the sequence of sitting, rising, walking with a half turn, and sitting down that best explains
/// the signal around a walk. No part must be clear on its own, and no method's contacts are needed.
/// </summary>
internal sealed record TimedUpAndGo
{
    /// <summary>Of the rise and the descent together. One clear move all but suffices, and two slight ones do not.</summary>
    private const double MinEvidence = 1.5;

    /// <summary>A sensor that shakes further than this from upright is being handled, or its wearer is bending or seated.</summary>
    private const double MaxWalkingTiltDeg = 35;

    /// <summary>No gait swings the trunk this far every second. Fingers on the sensor do.</summary>
    private const double MaxTrunkSwingDeg = 30;

    public ChairMoves Chair { get; init; } = new();

    public YawRate Yaw { get; init; } = new();

    [Description("Besides bouts, this much acceleration above 1 Hz is walking; down to a third of it in a quiet signal")]
    public double MinShakeG { get; init; } = 0.025;

    [Description("The least walking between the rise and the descent")]
    public double MinWalkingS { get; init; } = 1.5;

    [Description("The least share of that time that is walking; half of it, with a doubt, if there is a half turn")]
    public double MinWalkingShare { get; init; } = 0.5;

    [Description("The longest test")]
    public double MaxDurationS { get; init; } = 240;

    [Description("The least angle of the turn at the mark; that at the chair may be half of it")]
    public double MinTurnDeg { get; init; } = 120;

    public static string WhyNone(Site site) => site.IsArm()
        ? "a sensor on the wrist shows neither the chair nor the turns of a Timed Up and Go"
        : "no rise from a chair was found that is followed by walking and sitting down";

    /// <summary>All that may be a test, in time order. None overlaps another.</summary>
    public IEnumerable<UpAndGo> Find(Segment whole, Findings findings)
    {
        if (whole.Site.IsArm() || whole.Span.DurationS < 2 * MinWalkingS)
        {
            return [];
        }

        var motion = new BodyMotion(whole, Chair);
        var yawDps = Yaw.Of(whole);
        var headingDeg = yawDps?.Integrate();
        var bouts = findings.Bouts.Select(bout => bout.Span.ClippedTo(motion.Span)).ToIntervals();
        var shaking = Above(motion.ShakeG.MovingMean(1), MinShakeG).Union(Above(motion.SwayG.MovingMean(2), 2 * MinShakeG))
            .Bridging(1).WithoutShorterThan(MinWalkingS);

        var walks = bouts.WithoutShorterThan(MinWalkingS).Concat(shaking.Where(span => bouts.OverlapS(span) < span.DurationS / 2));
        var moving = bouts.Union(shaking);
        var best = new List<Sequence>();
        foreach (var next in walks.SelectMany(walk => Around(walk, motion, moving, headingDeg)).OrderByDescending(one => one.Merit))
        {
            if (best.TrueForAll(other => other.Span.OverlapS(next.Span) == 0))
            {
                best.Add(next);
            }
        }

        return best.OrderBy(one => one.Span.StartS).Select(one => Completed(one, motion, bouts, yawDps));
    }

    /// <summary>In a quiet signal the limit falls, to a third at most.</summary>
    private static Intervals Above(Signal sizeG, double limitG)
    {
        var ownG = Math.Clamp(3 * sizeG.Values.Percentile(5), limitG / 3, limitG);
        return sizeG.Where(nowG => nowG > ownG);
    }

    /// <summary>Every rise before a walk with every descent after it.</summary>
    private IEnumerable<Sequence> Around(Interval walk, BodyMotion motion, Intervals moving, Signal? headingDeg)
    {
        var upright = motion.Measure(walk, MinShakeG);
        if (motion.Site.IsTrunk() && upright.SwingDeg > MaxTrunkSwingDeg)
        {
            yield break;
        }

        var reach = new Interval(walk.MiddleS, walk.MiddleS).Widened(MaxDurationS);
        var moves = Chair.Near(motion, upright, reach).ToList();
        var walking = motion.Gravity.Slice(reach).Map(axis => axis.MovingMean(1)).Select(gravity => gravity.AngleDegTo(upright.Up))
            .Where(tiltDeg => tiltDeg < MaxWalkingTiltDeg).Intersect(moving);
        foreach (var rise in moves.Where(move => move.IsRise && move.Span.EndS < walk.EndS))
        {
            foreach (var sit in moves.Where(move => !move.IsRise && move.Span.StartS > Math.Max(rise.Span.EndS, walk.StartS)))
            {
                var between = new Interval(rise.Span.EndS, sit.Span.StartS);
                var walkedS = walking.OverlapS(between);
                if (between.DurationS > MaxDurationS || walkedS < Math.Max(MinWalkingS, MinWalkingShare / 2 * between.DurationS))
                {
                    continue;
                }

                var inside = moves.Where(move => move.Span.OverlapS(between) > 0.9 * move.Span.DurationS);
                var sequence = new Sequence(rise, sit, walkedS / between.DurationS)
                {
                    TurnsRound = headingDeg?.During(between).Range() >= MinTurnDeg,
                    Unexplained = inside.Select(move => move.Evidence).DefaultIfEmpty().Max(),
                    Rivals = Rival(rise, moves) + Rival(sit, moves),
                };

                // Below the knee the start of any walk can pass for a rise, so a gyroscope that shows no turn has the last word.
                var needsTurn = sequence.WalkedShare < MinWalkingShare || (motion.Site.IsLowerLeg() && headingDeg is not null);
                if (sequence.ChairEvidence >= MinEvidence && (sequence.TurnsRound || !needsTurn))
                {
                    yield return sequence;
                }
            }
        }
    }

    /// <summary>Nobody rises twice without sitting down. This is the evidence of such a repeat on a move's seated side.</summary>
    private static double Rival(ChairMove move, List<ChairMove> moves)
    {
        const double NearS = 10;
        double GapS(ChairMove other) => move.IsRise ? move.Span.StartS - other.Span.MiddleS : other.Span.MiddleS - move.Span.EndS;

        var near = moves.FindAll(other => GapS(other) is > 0 and < NearS);
        double Clearest(bool isRise) => near.Where(other => other.IsRise == isRise).Select(other => other.Evidence).DefaultIfEmpty().Max();
        return Math.Max(0, Clearest(move.IsRise) - Clearest(!move.IsRise));
    }

    private UpAndGo Completed(Sequence found, BodyMotion motion, Intervals bouts, Signal? yawDps)
    {
        var turns = yawDps is null ? null : TugTurns.Find(yawDps, found.Rise, found.Sit, motion.Site, MinTurnDeg);
        var hasSteps = bouts.OverlapS(found.Span) >= found.Span.DurationS / 4;
        var halfTurns = turns?.Count(turn => Math.Abs(turn.AngleDeg ?? 0) >= MinTurnDeg);
        var isPlainWithoutTurns = bouts.OverlapS(found.Span) >= found.Span.DurationS / 3 && !motion.Site.IsLowerLeg()
            && (motion.Site.IsThigh() || found.Span.Widened(0.5).ClippedTo(motion.Span) == found.Span.Widened(0.5));
        (bool Holds, string Doubt)[] doubts =
        [
            (turns is [], "There is no half turn between standing up and sitting down, so this may not be a Timed Up and Go."),
            (halfTurns > 2, $"There are {halfTurns} half turns between standing up and sitting down, where a Timed Up and Go has two."),
            (turns is null && !hasSteps, "Few steps were found between the chair moves, so this may not be a Timed Up and Go."),
            (found.WalkedShare < MinWalkingShare, "Most of the time between standing up and sitting down is not walking."),
            (found.Unexplained >= MinEvidence, "The person seems to sit down or stand up in the middle of the test."),
            (motion.Site.IsLowerLeg(), $"A sensor on the {motion.Site.InWords()} cannot confirm the chair: "
                + "the test is timed from the leg's first movement to its last."),
            (IsCutShort(found, motion), "The test touches an end of the analysed signal, and may be cut short."),
        ];
        return new(found.Rise.Span, found.Sit.Span, turns)
        {
            IsWhole = turns is null ? isPlainWithoutTurns : turns.Count >= (motion.Site.IsLowerLeg() ? 2 : 1) && halfTurns <= 2,
            Merit = found.Merit,
            Doubts = [.. doubts.Where(doubt => doubt.Holds).Select(doubt => doubt.Doubt)],
        };
    }

    /// <summary>A thigh that has come most of the way back to where it sat has finished, even as the signal ends.</summary>
    private static bool IsCutShort(Sequence found, BodyMotion motion)
    {
        const double MarginS = 0.1, WholeShare = 0.75;
        bool IsPartial(ChairMove move, ChairMove other) => !motion.Site.IsThigh() || move.SwingDeg < WholeShare * other.SwingDeg;
        return (found.Span.StartS < motion.Span.StartS + MarginS && IsPartial(found.Rise, found.Sit))
            || (found.Span.EndS > motion.Span.EndS - MarginS && IsPartial(found.Sit, found.Rise));
    }

    /// <summary>A reading of the signal as one test.</summary>
    private sealed record Sequence(ChairMove Rise, ChairMove Sit, double WalkedShare)
    {
        public Interval Span => new(Rise.Span.StartS, Sit.Span.EndS);

        public bool TurnsRound { get; init; }

        /// <summary>The evidence of the clearest chair move between the two.</summary>
        public double Unexplained { get; init; }

        /// <summary>The evidence that the person was not seated before the rise, or after the descent.</summary>
        public double Rivals { get; init; }

        /// <summary>A trunk leans the same way to rise and to sit, which chorea and handling do only by chance.</summary>
        public double ChairEvidence => Rise.Evidence + Sit.Evidence
            - ((Rise.Forward, Sit.Forward) is ({ } one, { } other) ? 1 - Vector3.Dot(one, other) : 0);

        /// <summary>A test is walked throughout, turns round, and holds no other chair move.</summary>
        public double Merit => ChairEvidence + 2 * WalkedShare + (TurnsRound ? 1 : 0) - Unexplained - Rivals;
    }
}
