using Footfall.Outcomes;

namespace Footfall.ClinicTests;

/// <summary>One test that was found or marked: a row of trials.csv.</summary>
/// <param name="Test">Never a visit.</param>
/// <param name="Condition">Such as "eyes closed".</param>
/// <param name="Result">The test as its scorer saw it, with its phases and sway.</param>
internal sealed record Trial(ClinicTest Test, string? Condition, TestResult Result)
{
    /// <summary>From 1, by time.</summary>
    public int Number { get; init; }

    /// <summary>Null for a marked test that was not found.</summary>
    public Interval? Span => Result.Span;

    /// <summary>Where the tester's sheet puts it, if it does.</summary>
    public Interval? Mark { get; init; }

    /// <summary>The measured length of a walk.</summary>
    public double? DistanceM { get; init; }

    public TestFamily Family => ClinicTestDescription.Of(Test).Family;

    /// <summary>The test's own outcomes, and the amounts and gait of its span.</summary>
    public OutcomeValues Outcomes { get => field ?? Result.Outcomes; init; }

    /// <summary>The test's own doubts and, once the recording has been judged, those of the whole recording.</summary>
    public Verdict Verdict { get => field ?? Result.Verdict; init; }

    /// <summary>Such as "Timed Up and Go, dual task".</summary>
    public string InWords => ClinicTestDescription.Of(Test).InWords + (Condition is null ? "" : $", {Condition}");

    public Trial Reworded(Func<string, string> reword) => this with
    {
        Result = Result.Reworded(reword),
        Outcomes = Outcomes.Reworded(reword),
        Verdict = Verdict.Reworded(reword),
    };

    /// <summary>What is wrong with a whole recording, such as its calibration, is wrong with each of its trials.</summary>
    public Trial Within(Verdict recording) =>
        Verdict.Usability == Usability.Unusable ? this : this with { Verdict = recording.And(Verdict) };
}
