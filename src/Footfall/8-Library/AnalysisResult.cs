using Footfall.Events;
using Footfall.Pipeline;

namespace Footfall;

/// <summary>What was found in one recording.</summary>
public sealed class AnalysisResult
{
    internal AnalysisResult(Analysis analysis)
    {
        (Events, Warnings, Outcomes) = (analysis.Events, analysis.Warnings, new(analysis.Outcomes));
        (Verdict, Start) = (analysis.Verdict, analysis.Clock.LocalAt(0)?.ToDateTimeUnspecified());
        Bouts = [.. analysis.Bouts.Select(bout => new BoutResult(bout))];
        Days = [.. analysis.Days.Select(day => new DayResult(day))];
    }

    /// <summary>Whether the outcomes can be used. Look at this first.</summary>
    public Verdict Verdict { get; }

    /// <summary>The local clock time of the first sample, from which all seconds count. Null when the recording has no clock.</summary>
    public DateTime? Start { get; }

    /// <summary>The stretches of walking, stair climbing and running, in time order, each with its strides.</summary>
    public IReadOnlyList<BoutResult> Bouts { get; }

    /// <summary>The rows of events.csv, by start time.</summary>
    public IEnumerable<MobilityEvent> Events { get; }

    /// <summary>The outcomes of the whole recording, or of its clinic test.</summary>
    public OutcomeSet Outcomes { get; }

    /// <summary>One for each calendar day that the recording touches.</summary>
    public IReadOnlyList<DayResult> Days { get; }

    /// <summary>What to know before trusting the outcomes, in plain sentences.</summary>
    public IReadOnlyList<string> Warnings { get; }
}

/// <summary>One local calendar day of a recording.</summary>
public sealed class DayResult
{
    internal DayResult(Day day) => (Date, IsValid, Outcomes) = (day.Date?.ToDateOnly(), day.IsValid, new(day.Outcomes));

    /// <summary>Null when the recording has no clock.</summary>
    public DateOnly? Date { get; }

    /// <summary>Whether the day has as much wear as the valid-day rule asks.</summary>
    public bool IsValid { get; }

    /// <summary>The day's totals and means.</summary>
    public OutcomeSet Outcomes { get; }
}
