using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>Everything that was worked out from one recording.</summary>
internal sealed record Analysis
{
    public required RecordingInfo Info { get; init; }

    public required AnalysisOptions Options { get; init; }

    /// <summary>The options, completed from the file's header.</summary>
    public required Placement Placement { get; init; }

    public required IMethod Method { get; init; }

    /// <summary>Every constant that was used, by its name in a settings file.</summary>
    public required IReadOnlyList<Setting> Settings { get; init; }

    public required ValidDayRule ValidDays { get; init; }

    public required LocalClock Clock { get; init; }

    /// <summary>The part that was analysed.</summary>
    public required Interval Span { get; init; }

    public required PreparationReport Preparation { get; init; }

    /// <summary>The rows of events.csv in order, made as they are read.</summary>
    public required IEnumerable<MobilityEvent> Events { get; init; }

    public required IReadOnlyList<Episode> Episodes { get; init; }

    /// <summary>The rows of bouts.csv, each with its rows of strides.csv.</summary>
    public required IReadOnlyList<MeasuredBout> Bouts { get; init; }

    public IReadOnlyList<Hour> Hours { get; init; } = [];

    public required IReadOnlyList<Day> Days { get; init; }

    /// <summary>One for each state in the diary, if one was given.</summary>
    public IReadOnlyList<StateOutcomes> States { get; init; } = [];

    /// <summary>The bouts that may not be walking.</summary>
    public IReadOnlyList<DoubtedSpan> DoubtedSpans =>
        [.. Bouts.Where(result => result.Bout.Doubt is not null).Select(result => new DoubtedSpan(result.Bout.Span, result.Bout.Doubt!))];

    /// <summary>What a reviewer corrected, and the result without it. Null if there are no corrections.</summary>
    public Review? Review { get; init; }

    public required OutcomeValues Outcomes { get; init; }

    /// <summary>The kind of clinic test that was asked for; null in free living.</summary>
    public TestFamily? Family => ClinicTestDescription.FamilyOf(Options.Test);

    /// <summary>The one trial, or the trials pooled, with the span and the phases of the first that counts.</summary>
    public required TestResult? Test { get; init; }

    /// <summary>Each test that was found or marked, in time order.</summary>
    public IReadOnlyList<Trial> Trials { get; init; } = [];

    public required Verdict Verdict { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>All of a short recording, or a fair sample of a long one's bouts. Empty unless asked for.</summary>
    public required IReadOnlyList<Excerpt> Excerpts { get; init; }

    /// <summary>The same with each message changed, for a front end that has other names for the options.</summary>
    public Analysis Reworded(Func<string, string> reword) => this with
    {
        Preparation = Preparation with { Steps = [.. Preparation.Steps.Select(step => (step.Step, reword(step.Text)))] },
        Days = [.. Days.Select(day => day with { Outcomes = day.Outcomes.Reworded(reword) })],
        States = [.. States.Select(state => state with { Outcomes = state.Outcomes.Reworded(reword) })],
        Outcomes = Outcomes.Reworded(reword),
        Review = Review?.Reworded(reword),
        Test = Test?.Reworded(reword),
        Trials = [.. Trials.Select(trial => trial.Reworded(reword))],
        Verdict = Verdict.Reworded(reword),
        Warnings = [.. Warnings.Select(reword)],
    };
}

/// <summary>A constant of the analysis. Its value is a double, an int, a bool or a string.</summary>
internal sealed record Setting(string Name, object Value, string Description);

/// <summary>A stretch of the signal to show, with X up, Y forward and Z left.</summary>
/// <param name="AccG">The calibrated acceleration.</param>
/// <param name="Bout">The number of the bout that it samples; null for a whole recording.</param>
/// <param name="IsDoubtful">Whether it was chosen for its low confidence.</param>
internal sealed record Excerpt(Signal3 AccG, int? Bout, bool IsDoubtful);
