using Footfall.Events;
using Footfall.Outcomes;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.ClinicTests;

/// <summary>One Timed Up and Go as it was found.</summary>
/// <param name="Rise">Standing up.</param>
/// <param name="Sit">Sitting down.</param>
/// <param name="Turns">From that at the mark to that at the chair. Null without a gyroscope.</param>
internal sealed record UpAndGo(Interval Rise, Interval Sit, IReadOnlyList<Episode>? Turns)
{
    public static readonly Outcome[] Outcomes =
        [TugTotal, TugStandUp, TugWalkOut, TugTurn, TugWalkBack, TugTurnToSit, TugSitDown, TugTurnPeakRate];

    public Interval Span => new(Rise.StartS, Sit.EndS);

    /// <summary>Whether it has every part that this sensor can show, and so needs nobody's word that it is the test.</summary>
    public bool IsWhole { get; init; }

    /// <summary>How well it explains the signal. It serves only to choose among those of one recording.</summary>
    public double Merit { get; init; }

    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>The same with a reviewer's start and end, which settle its doubts. Null if they leave out part of the walking.</summary>
    public UpAndGo? Lasting(Interval span) => span.StartS < Rise.EndS && span.EndS > Sit.StartS
        ? this with { Rise = Rise with { StartS = span.StartS }, Sit = Sit with { EndS = span.EndS }, Doubts = [] }
        : null;

    public TestResult Score()
    {
        var noTurn = Turns switch
        {
            null => "turns need a gyroscope",
            [] => "no half turn was found",
            _ => "no turn at the chair was found",
        };
        var phases = Phases();
        var values = OutcomeValues.Empty(Outcomes, noTurn).Set(TugTotal, Span.DurationS)
            .Set(TugTurnPeakRate, Turns is [var atMark, ..] ? atMark.PeakRateDps : null, noTurn);
        phases.ForEach(phase => values.Set(phase.Outcome, phase.Span.DurationS));
        return new(Span, values)
        {
            Phases = [.. phases.Select(phase => (phase.Outcome.Label, phase.Span))],

            // The first step often lands before the body is upright.
            Stepping = new(phases[0].Span.EndS - phases[0].Span.DurationS / 4, phases[^1].Span.StartS),
            Warnings = Doubts,
        };
    }

    /// <summary>Phases never overlap. The turn at the chair runs into sitting down, and keeps at least its first half.</summary>
    private List<(Outcome Outcome, Interval Span)> Phases()
    {
        if (Turns is not [{ Span: var atMark }, ..])
        {
            return [(TugStandUp, Rise), (TugSitDown, Sit)];
        }

        var rise = Rise with { EndS = Math.Clamp(atMark.StartS, Rise.MiddleS, Rise.EndS) };
        atMark = atMark.ClippedTo(new(rise.EndS, Sit.StartS));
        List<(Outcome, Interval)> outward = [(TugStandUp, rise), (TugWalkOut, new(rise.EndS, atMark.StartS)), (TugTurn, atMark)];
        if (Turns is not [_, .., { Span: var atChair }])
        {
            return [.. outward, (TugSitDown, Sit)];
        }

        var sit = Sit with { StartS = Math.Clamp(atChair.MiddleS, Sit.StartS, Sit.MiddleS) };
        atChair = atChair.ClippedTo(new(atMark.EndS, sit.StartS));
        return [.. outward, (TugWalkBack, new(atMark.EndS, atChair.StartS)), (TugTurnToSit, atChair), (TugSitDown, sit)];
    }
}
