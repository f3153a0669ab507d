using Footfall.Outcomes;
using static Footfall.Outcomes.GaitOutcomes;

namespace Footfall.Together;

/// <summary>An outcome, and its columns for each leg alone.</summary>
internal sealed record SidedOutcome(Outcome Both, Outcome Left, Outcome Right)
{
    /// <summary>What a sensor measures of its own leg.</summary>
    public static IReadOnlyList<SidedOutcome> OfOneLeg { get; } =
    [
        Of(StanceTime), Of(SwingTime), Of(StanceShare), Of(StrideTime), Of(StrideLength),
        Of(StanceTimeCv), Of(SwingTimeCv), Of(StrideTimeCv), Of(StrideLengthCv),
    ];

    public IReadOnlyList<Outcome> Sides => [Left, Right];

    public Outcome this[Side side] => side == Side.Left ? Left : Right;

    public static SidedOutcome Of(Outcome both) => new(both, OnOneSide(both, Side.Left), OnOneSide(both, Side.Right));

    private static Outcome OnOneSide(Outcome both, Side side) =>
        new($"{side.Snake()}_{both.Name}", $"{both.Label}, {side.Snake()}", both.Unit, $"{both.Definition} The {side.Snake()} leg alone.")
        {
            Sites = Sites.Leg,
        };
}
