using Footfall.ClinicTests;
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
    /// <summary>The part of the recording's outcomes that no clinic test changes.</summary>
    public required OutcomeValues Wear { get; init; }

    public required HoursAndStates HoursAndStates { get; init; }

    public IReadOnlyList<Hour> Hours => HoursAndStates.Hours;

    public IReadOnlyList<StateOutcomes> States => HoursAndStates.States;

    /// <summary>Null in free living.</summary>
    public TrialSummary? Tests { get; init; }

    /// <summary>The recording's row rests on its soundest trials, so it is made anew when their verdicts or doubts change.</summary>
    public Summary WithTrials(List<Trial> trials, ISummaryRules method)
    {
        var row = RecordingRow.Of(trials, method);
        return this with { Recording = row.Outcomes.Over(Wear), Tests = new(trials, row) };
    }
}
