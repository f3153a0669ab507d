using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Turns;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.ClinicTests;

/// <summary>
/// The Timed Up and Go: a rise and a descent with walking between them, and two half turns. It needs no method's contacts.
/// </summary>
internal sealed record TimedUpAndGo
{
    private const double RateHz = 25;
    private const string MarkIt = "Mark its start and end with AnalysisOptions.FromS and AnalysisOptions.ToS.";

    private static readonly Outcome[] TurnOutcomes = [TugWalkOut, TugTurn, TugWalkBack, TugTurnToSit, TugTurnPeakRate];
    private static readonly Outcome[] PhaseOutcomes = [TugStandUp, TugSitDown, .. TurnOutcomes];

    public ChairMoves Chair { get; init; } = new();

    public YawRate Yaw { get; init; } = new();

    [Description("Failing bouts, this much acceleration above 1 Hz is walking; down to a third of it in a quiet signal")]
    public double MinShakeG { get; init; } = 0.025;

    [Description("The least walking between the rise and the descent")]
    public double MinWalkingS { get; init; } = 1.5;

    [Description("The longest test")]
    public double MaxDurationS { get; init; } = 240;

    [Description("The least angle of the turn at the mark; that at the chair may be half of it")]
    public double MinTurnDeg { get; init; } = 120;

    public TestResult Score(Segment whole, Findings findings, Interval? marked)
    {
        var yawDps = Yaw.Of(whole);
        var tests = whole.Site.IsArm()
            ? []
            : Find(whole with { AccG = whole.AccG.Coarsen(RateHz), GyroDps = null }, findings, yawDps);
        if (tests is not [var (rise, sit), ..])
        {
            var reason = whole.Site.IsArm()
                ? "a sensor on the wrist shows neither the chair nor the turns of a Timed Up and Go"
                : whole.Site.IsLowerLeg() && yawDps is null ? $"a sensor on the {whole.Site.InWords()} needs a gyroscope to find the test"
                : "no rise from a chair was found that is followed by walking and sitting down";
            var nothing =
                ClinicTestScorer.Nothing([TugTotal, .. PhaseOutcomes], reason, marked is null ? MarkIt : "The total is the marked time.");
            return marked is { } given
                ? nothing with { Span = given, Outcomes = nothing.Outcomes.Set(TugTotal, given.DurationS) }
                : nothing;
        }

        var span = new Interval(rise.StartS, sit.EndS);
        var turns = yawDps is null ? [] : Turns(yawDps, span, new(rise.EndS, sit.StartS), whole.Site);
        var phases = Phases(rise, sit, turns);
        var values = new OutcomeValues().Set(TugTotal, span.DurationS);
        var noTurn = yawDps is null
            ? "turns need a gyroscope"
            : turns.Count == 0 ? "no half turn was found" : "no turn at the chair was found";
        foreach (var outcome in PhaseOutcomes)
        {
            var index = phases.FindIndex(phase => phase.Outcome == outcome);
            values.Set(outcome, index < 0 ? null : phases[index].Span.DurationS, noTurn);
        }

        return new(span, values.Set(TugTurnPeakRate, turns is [var first, ..] ? first.PeakRateDps : null, noTurn))
        {
            Phases = [.. phases.Select(phase => (phase.Outcome.Label, phase.Span))],
            Warnings = [.. Doubts(whole, span, tests.Count, hasNoTurn: yawDps is not null && turns.Count == 0)],
        };
    }

    private static IEnumerable<string> Doubts(Segment whole, Interval span, int tests, bool hasNoTurn)
    {
        if (tests > 1)
        {
            yield return $"The recording holds {tests} tests. The first, from {span.StartS:0.0} to {span.EndS:0.0} s, was scored; "
                + "choose another with AnalysisOptions.FromS and AnalysisOptions.ToS.";
        }

        if (hasNoTurn)
        {
            yield return "There is no half turn between standing up and sitting down, so this may not be a Timed Up and Go.";
        }

        if (whole.Site.IsLowerLeg())
        {
            yield return $"A sensor on the {whole.Site.InWords()} cannot confirm the chair: "
                + "the test is timed from the leg's first movement to its last.";
        }

        if (Math.Min(span.StartS - whole.Span.StartS, whole.Span.EndS - span.EndS) < 0.1)
        {
            yield return "The test touches an end of the analysed signal, and may be cut short.";
        }
    }

    /// <summary>Phases never overlap. The turn at the chair runs into sitting down, and keeps at least its first half.</summary>
    private static List<(Outcome Outcome, Interval Span)> Phases(Interval rise, Interval sit, List<Episode> turns)
    {
        if (turns is not [{ Span: var atMark }, ..])
        {
            return [(TugStandUp, rise), (TugSitDown, sit)];
        }

        rise = rise with { EndS = Math.Clamp(atMark.StartS, rise.MiddleS, rise.EndS) };
        atMark = atMark.ClippedTo(new(rise.EndS, sit.StartS));
        List<(Outcome, Interval)> outward = [(TugStandUp, rise), (TugWalkOut, new(rise.EndS, atMark.StartS)), (TugTurn, atMark)];
        if (turns is not [_, { Span: var atChair }])
        {
            return [.. outward, (TugSitDown, sit)];
        }

        sit = sit with { StartS = Math.Clamp(atChair.MiddleS, sit.StartS, sit.MiddleS) };
        atChair = atChair.ClippedTo(new(atMark.EndS, sit.StartS));
        return [.. outward, (TugWalkBack, new(atMark.EndS, atChair.StartS)), (TugTurnToSit, atChair), (TugSitDown, sit)];
    }

    /// <summary>
    /// The turn at the mark and that at the chair, as far as found. A slower test has slower turns, so the limits scale with it.
    /// </summary>
    private List<Episode> Turns(Signal yawDps, Interval test, Interval walked, Site site)
    {
        var detector = new SustainedRotation
        {
            SmoothingHz = Math.Clamp(6 / test.DurationS, 0.15, site.IsLeg() ? 0.8 : 1.2),
            MinRateDps = Math.Clamp(150 / test.DurationS, 3, 40),
            MinAngleDeg = MinTurnDeg / 2,
            MaxHesitationS = test.DurationS / 25,
            TrunkDetailHz = Math.Clamp(18 / test.DurationS, 0.3, 2),
            LegDetailHz = Math.Clamp(9 / test.DurationS, 0.2, 1),
        };
        return detector.Find(yawDps.Slice(test.Widened(2)), site)
            .Where(turn => test.Contains(turn.Span.MiddleS))
            .SkipWhile(turn => Math.Abs(turn.AngleDeg ?? 0) < MinTurnDeg || !walked.Contains(turn.Span.MiddleS))
            .ToList() is [var atMark, .. var later]
            ? [atMark, .. later.TakeLast(1)]
            : [];
    }

    /// <summary>Goes by the method's walking or, where that gives no test, by how the sensor shakes.</summary>
    private List<(Interval Rise, Interval Sit)> Find(Segment whole, Findings findings, Signal? yawDps)
    {
        var shakeG = whole.AccG.Map(axis => axis.Minus(axis.Smooth(1))).Norm();
        var meanG = shakeG.MovingMean(1);
        var limitG = Math.Clamp(3 * meanG.Values.Percentile(5), MinShakeG / 3, MinShakeG);
        Intervals[] guesses =
        [
            findings.Bouts.Select(bout => bout.Span.ClippedTo(whole.Span)).ToIntervals(),
            meanG.Where(shake => shake > limitG).Bridging(1).WithoutShorterThan(MinWalkingS),
        ];
        return guesses.Select(walking => Find(whole, walking, shakeG, yawDps)).FirstOrDefault(tests => tests.Count > 0, []);
    }

    /// <summary>The likeliest pair of a rise and a descent and any other that is nearly as likely, in time order.</summary>
    private List<(Interval Rise, Interval Sit)> Find(Segment whole, Intervals walking, Signal shakeG, Signal? yawDps)
    {
        if (walking.Count == 0)
        {
            return [];
        }

        // A method's bouts may take in the chair moves and some sitting, so the seconds that shake most speak for the walking.
        var seconds = walking.SelectMany(bout => bout.Windows(1, 0.5)).OrderByDescending(second => shakeG.During(second).Median()).ToList();
        var briskest = seconds[..((seconds.Count + 1) / 2)];
        var up = briskest.Aggregate(Vector3.Zero, (sum, second) => sum + whole.AccG.MeanDuring(second)).UnitOr(Vector3.UnitX);
        var walkingShakeG = briskest.Select(second => shakeG.During(second).Median()).Median() ?? 0;
        var moves = Chair.Find(whole, up, span => !(shakeG.During(span).Median() > Math.Max(MinShakeG, 0.6 * walkingShakeG)))
            .Where(move => move.Evidence > 0.3).ToList();
        var headingDeg = yawDps?.Integrate();
        var ranked = moves.Where(move => move.IsRise)
            .SelectMany(rise => moves.Where(move => !move.IsRise)
                .Select(sit => (Rise: rise, Sit: sit, Between: new Interval(rise.Span.EndS, sit.Span.StartS))))
            .Where(pair => pair.Between.DurationS <= MaxDurationS && IsWalked(pair.Between, walking))
            // Below the knee the start of any walk can pass for a rise, so only the turn shows that it is the test.
            .Where(pair => !whole.Site.IsLowerLeg() || TurnsRound(headingDeg, pair.Between))
            .Select(pair =>
                (pair.Rise, pair.Sit, Merit: pair.Rise.Evidence + pair.Sit.Evidence + Merit(pair.Between, moves, walking, headingDeg)))
            .OrderByDescending(pair => pair.Merit).ToList();
        var tests = new List<(Interval Rise, Interval Sit)>();
        foreach (var (rise, sit, _) in ranked.TakeWhile(pair => pair.Merit > ranked[0].Merit - 0.7))
        {
            if (tests.TrueForAll(test => test.Sit.EndS <= rise.Span.StartS || sit.Span.EndS <= test.Rise.StartS))
            {
                tests.Add((rise.Span, sit.Span));
            }
        }

        return [.. tests.OrderBy(test => test.Rise.StartS)];
    }

    private bool TurnsRound(Signal? headingDeg, Interval span) => headingDeg?.During(span).Range() >= MinTurnDeg;

    private bool IsWalked(Interval between, Intervals walking) =>
        between.DurationS > 0 && walking.OverlapS(between) >= Math.Max(MinWalkingS, between.DurationS / 5);

    /// <summary>A test is walked throughout, turns round, and holds no other chair move.</summary>
    private double Merit(Interval between, List<ChairMove> moves, Intervals walking, Signal? headingDeg) =>
        walking.OverlapS(between) / between.DurationS
        + (TurnsRound(headingDeg, between) ? 1 : 0)
        - moves.Where(move => between.Contains(move.Span.MiddleS)).Select(move => move.Evidence).DefaultIfEmpty().Max();
}
