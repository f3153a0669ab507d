using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Results.Layout;

namespace Footfall.Studies.Results;

/// <summary>A study as outcomes.csv and the study's page show it.</summary>
/// <param name="Columns">The manifest's columns, in its order.</param>
/// <param name="Rows">One for each recording, in the manifest's order.</param>
internal sealed record StudyResults(IReadOnlyList<string> Columns, IReadOnlyList<StudyRow> Rows)
{
    /// <summary>Whether the recordings come from the simulator, which the page must then say.</summary>
    public bool IsSimulated { get; init; }

    /// <summary>Whether pooling leaves doubted values out.</summary>
    public bool WithoutDoubted { get; init; }

    /// <summary>The rows of combined.csv. None unless the manifest says that some sensors were worn together.</summary>
    public IReadOnlyList<CombinedRow> Combined { get; init; } = [];

    /// <summary>What concerns no row, such as a correction that names no recording.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

internal enum RecordingStatus
{
    Ok,
    Failed,

    /// <summary>Not analysed yet, as when another shard is still running.</summary>
    Pending,
}

/// <summary>One recording of a study.</summary>
/// <param name="Recording">Its name, which is also its folder's.</param>
/// <param name="Status">Only an "ok" row has a verdict and outcomes.</param>
internal sealed record StudyRow(string Recording, RecordingStatus Status)
{
    /// <summary>Why it failed or is in doubt; otherwise empty.</summary>
    public string Message { get; init; } = "";

    public Verdict? Verdict { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The manifest's cells by column. They are the user's text.</summary>
    public IReadOnlyDictionary<string, string> Cells { get; init; } = new Dictionary<string, string>();

    /// <summary>Null also for "NA", which would otherwise pool different people.</summary>
    public string? Subject => Cell("subject") is { } subject && !Sheet.IsMissing(subject) ? subject : null;

    public string? Visit => Cell("visit");

    public string? Together => Cell(StudyColumns.Together) is { } name && !Sheet.IsMissing(name) ? name : null;

    public string? Cohort => Cell("cohort") ?? Cell("group");

    public string? Condition => Cell("condition");

    public Site? Site { get; init; }

    public Side? Side { get; init; }

    public ClinicTest? Test { get; init; }

    /// <summary>The method that ran, such as "lozano2024".</summary>
    public string? Method { get; init; }

    /// <summary>The values and their doubts. The reasons for empty ones are in the recording's summary.</summary>
    public OutcomeValues Outcomes { get; init; } = OutcomeValues.None;

    /// <summary>Empty in free living, and for results of Footfall 0.1.0.</summary>
    public IReadOnlyList<TrialRow> Trials { get; init; } = [];

    public IReadOnlyList<(string State, OutcomeValues Outcomes)> States { get; init; } = [];

    /// <summary>Null without corrections.</summary>
    public SummaryReview? Review { get; init; }

    public bool HasPage { get; init; }

    /// <summary>The link from the study's page to the recording's, or null.</summary>
    public string? PageUrl => HasPage ? $"{Uri.EscapeDataString(Recording)}/report.html" : null;

    /// <summary>A manifest cell, whatever the case of the column's name; null when empty.</summary>
    public string? Cell(string column) =>
        (Cells.GetValueOrDefault(column) ?? Cells.FirstOrDefault(cell => cell.Key.Equals(column, StringComparison.OrdinalIgnoreCase)).Value)
            is { Length: > 0 } text ? text : null;
}
