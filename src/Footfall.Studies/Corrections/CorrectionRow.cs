namespace Footfall.Studies.Corrections;

/// <summary>A row of the table of corrections.</summary>
/// <param name="Recording">As it is written there.</param>
/// <param name="Correction">Its id is the row's number among those of its recording, from 1.</param>
/// <param name="IsUndo">Whether the row takes back another with the same action, times and value.</param>
internal sealed record CorrectionRow(string Recording, ManualCorrection Correction, bool IsUndo)
{
    public const string UndoPrefix = "undo_";

    /// <summary>Its line in the file, for messages.</summary>
    public int Line { get; init; }

    public bool IsUndone { get; init; }

    public bool Stands => !IsUndo && !IsUndone;

    public string Action => (IsUndo ? UndoPrefix : "") + Correction.Action.Snake();

    public string? Value => Correction.Value;

    /// <summary>Equal for a correction and for the row that undoes it.</summary>
    public (CorrectionAction, double?, double?, string?) Target => (Correction.Action, Correction.StartS, Correction.EndS, Value);

    /// <summary>What the action lacks, with the remedy, or null.</summary>
    public string? Lack => Correction switch
    {
        { Action: CorrectionAction.SetVerdict } => Correction.Verdict is null ? "needs a value: usable, doubtful or unusable." : null,
        { Action: CorrectionAction.ClearDoubt } => Correction.Outcome is null ? "needs a value: the name of an outcome." : null,
        { StartS: null } => "needs a start_s, in seconds from the first sample.",
        { NeedsEnd: true } => Correction.EndS > Correction.StartS ? null : "needs an end_s that is later than its start_s.",
        _ => null,
    };
}
