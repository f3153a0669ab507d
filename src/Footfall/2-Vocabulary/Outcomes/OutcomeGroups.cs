using static Footfall.Outcomes.GaitOutcomes;

namespace Footfall.Outcomes;

/// <summary>A doubt on some outcomes, as a lower-case clause such as "the walking is very slow".</summary>
internal readonly record struct OutcomeDoubt(IReadOnlyList<Outcome> Outcomes, string Reason);

/// <summary>Outcomes that one fault spoils together.</summary>
internal static class OutcomeGroups
{
    public static IReadOnlyList<Outcome> Amounts { get; } =
    [
        AmountOutcomes.Steps, AmountOutcomes.Walking, AmountOutcomes.Stepping, AmountOutcomes.Stairs, AmountOutcomes.Running,
        AmountOutcomes.Bouts, AmountOutcomes.BoutDuration,
    ];

    /// <summary>Those that rest on the differences between single strides or steps.</summary>
    public static IReadOnlyList<Outcome> Variability { get; } =
    [
        StrideTimeCv, StanceTimeCv, SwingTimeCv, StepTimeCv, StrideLengthCv, StepLengthCv, StepTimeAsymmetry,
        QualityOutcomes.StepTimeVariability,
    ];

    public static IReadOnlyList<Outcome> Lengths { get; } = [Speed, StrideLength, StepLength, StrideLengthCv, StepLengthCv];

    /// <summary>Those from the shape of the signal in walking.</summary>
    public static IReadOnlyList<Outcome> Quality { get; } =
        [.. Catalogue.At(Levels.Bout).Where(outcome => !outcome.Levels.HasFlag(Levels.Day))];

    /// <summary>All that describe how a person walks.</summary>
    public static IReadOnlyList<Outcome> Gait { get; } =
        [.. new[] { Cadence, StrideTime, StanceTime, SwingTime, StanceShare, StepTime }.Union(Variability).Union(Lengths).Union(Quality)];

    public static IReadOnlyList<Outcome> AmountsAndGait { get; } = [.. Amounts, .. Gait];

    public static IReadOnlyList<Outcome> Turns { get; } =
        [ActivityOutcomes.Turns, ActivityOutcomes.TurnDuration, ActivityOutcomes.TurnAngle, ActivityOutcomes.TurnPeakRate];
}
