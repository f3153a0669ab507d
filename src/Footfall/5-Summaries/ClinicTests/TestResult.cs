using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>A clinic test as it was found in a recording.</summary>
/// <param name="Span">Null when no test was found. Gait outcomes come from this span only.</param>
/// <param name="Outcomes">The test's own outcomes. They replace common ones of the same name.</param>
internal sealed record TestResult(Interval? Span, OutcomeValues Outcomes)
{
    /// <summary>The phases of a Timed Up and Go, or the conditions of a Romberg test, named for people.</summary>
    public IReadOnlyList<(string Name, Interval Span)> Phases { get; init; } = [];

    /// <summary>The sway of each Romberg condition.</summary>
    public IReadOnlyList<(string Name, Signal ForwardG, Signal LeftG)> SwayPaths { get; init; } = [];

    /// <summary>Why the test was not found, or is doubtful.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
