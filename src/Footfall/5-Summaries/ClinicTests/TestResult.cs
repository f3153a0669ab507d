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

    /// <summary>Warnings that cast no doubt on the test as a whole.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The part in which steps count, where that is not all of it: the feet also move while a person sits down.</summary>
    public Interval? Stepping { get => field ?? Span; init; }

    /// <summary>Of the test alone, whatever else is wrong with the recording.</summary>
    public Verdict Verdict => new(Span is null ? Usability.Unusable : Warnings is [] ? Usability.Usable : Usability.Doubtful, Warnings);

    /// <summary>Those of its outcomes that are worked out from the method's, and so share their doubts.</summary>
    public IReadOnlyList<(Outcome Own, Outcome Source)> RestsOn { get; init; } = [];

    /// <summary>The result for a test that could not be scored.</summary>
    public static TestResult Nothing(IEnumerable<Outcome> outcomes, string reason, string advice) =>
        new(null, OutcomeValues.Empty(outcomes, reason)) { Warnings = [$"{Words.Capitalised(reason)}. {advice}"] };

    public TestResult Doubted(string? warning) => warning is null ? this : this with { Warnings = [.. Warnings, warning] };

    public TestResult Noting(string? note) => note is null ? this : this with { Notes = [.. Notes, note] };

    /// <summary>The test's own outcomes come first: a measured distance gives a better speed than the sensor's.</summary>
    public OutcomeValues Over(OutcomeValues ofItsSpan) =>
        RestsOn.Aggregate(Outcomes.Over(ofItsSpan), (values, link) => values.Doubt(link.Own, ofItsSpan.WhyDoubted(link.Source)));

    public TestResult Reworded(Func<string, string> reword) =>
        this with { Outcomes = Outcomes.Reworded(reword), Warnings = [.. Warnings.Select(reword)], Notes = [.. Notes.Select(reword)] };
}
