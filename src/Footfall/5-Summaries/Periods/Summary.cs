using Footfall.Events;
using Footfall.Outcomes;

namespace Footfall.Summaries;

/// <summary>The outcomes of a recording at each level.</summary>
/// <param name="Bouts">Every bout.</param>
/// <param name="CountedBouts">Those behind the recording's outcomes: all of them, or those of the clinic test.</param>
/// <param name="Days">Each calendar day that the recording touches.</param>
/// <param name="Recording">Of the whole recording, or of its clinic test.</param>
internal sealed record Summary(
    IReadOnlyList<MeasuredBout> Bouts, IReadOnlyList<MeasuredBout> CountedBouts, IReadOnlyList<Day> Days, OutcomeValues Recording)
{
    public required IReadOnlyList<Hour> Hours { get; init; }

    public required IReadOnlyList<StateOutcomes> States { get; init; }

    /// <summary>Null in free living.</summary>
    public TrialSummary? Tests { get; init; }
}
