using Footfall.Outcomes;

namespace Footfall.Studies.Results;

/// <summary>A clinic test, as it is read back from its recording's summary. One that was marked but not found has no span.</summary>
internal sealed record TrialRow(int Number, ClinicTest Test, string? Condition, Interval? Span, Verdict Verdict, OutcomeValues Outcomes)
{
    /// <summary>On the wall clock, as tables write it. Null, like the end, for a recording without a clock.</summary>
    public string? StartTime { get; init; }

    public string? EndTime { get; init; }
}
