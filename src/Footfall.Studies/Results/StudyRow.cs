using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Results.Layout;

namespace Footfall.Studies.Results;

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
    public string? Subject => Cell(StudyColumns.Subject) is { } subject && !Sheet.IsMissing(subject) ? subject : null;

    public string? Visit => Cell(StudyColumns.Visit);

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

    /// <summary>Whether its trials say more than its own row does.</summary>
    public bool IsToldByTrial => Trials.Count > 1 || (Trials.Count == 1 && Test == ClinicTest.Visit);

    public IReadOnlyList<(string State, OutcomeValues Outcomes)> States { get; init; } = [];

    /// <summary>Null without corrections.</summary>
    public SummaryReview? Review { get; init; }

    public bool HasPage { get; init; }

    /// <summary>The link from the study's page to the recording's, or null.</summary>
    public string? PageUrl => HasPage ? $"{Uri.EscapeDataString(Recording)}/{ResultNames.Page}" : null;

    /// <summary>A manifest cell, whatever the case of the column's name; null when empty.</summary>
    public string? Cell(string column) =>
        (Cells.GetValueOrDefault(column) ?? Cells.FirstOrDefault(cell => cell.Key.Equals(column, StringComparison.OrdinalIgnoreCase)).Value)
            is { Length: > 0 } text ? text : null;
}
