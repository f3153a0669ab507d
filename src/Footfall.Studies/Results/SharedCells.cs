namespace Footfall.Studies.Results;

/// <summary>What the manifest says alike of several recordings that become one row.</summary>
internal static class SharedCells
{
    /// <summary>The columns that never describe more than one.</summary>
    public static IReadOnlyList<string> OfOneRecording { get; } =
        [StudyColumns.Recording, StudyColumns.File, "side", "trial", "sensor", "from_s", "to_s", "up_axis", "forward_axis"];

    /// <summary>The one value that the filled cells hold, or null.</summary>
    public static string? Filled(IEnumerable<StudyRow> rows, string column)
    {
        var cells = rows.Select(row => OutcomesTable.CellOf(row, column)).Where(cell => cell.Length > 0).Distinct().ToList();
        return cells is [var only] ? only : null;
    }
}
