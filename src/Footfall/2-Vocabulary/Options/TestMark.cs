using Footfall.Recordings;

namespace Footfall;

/// <summary>A row of the tester's sheet. Its time may be generous: it says where to look for the test.</summary>
internal sealed record TestMark(ClinicTest Test, GivenSpan When)
{
    /// <summary>Such as "eyes closed" or "dual task".</summary>
    public string? Condition { get; init; }

    public double? DistanceM { get; init; }
}
