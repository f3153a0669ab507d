namespace Footfall.Devices.Tables;

/// <summary>What to say about a table that no format recognises.</summary>
internal static class NoRecording
{
    private static readonly string[] SummaryNames =
        ["axis1", "counts", "activity", "activitycounts", "vectormagnitude", "steps", "enmo", "svm"];

    /// <summary>Why a table is no recording, going by its column names.</summary>
    public static string Complaint(ITable table)
    {
        var names = table.Top.Take(20).MaxBy(row => row.Cells.Count(cell => cell.Any(char.IsLetter)))!;
        var bare = names.Cells.Select(Spelling.Bare).ToList();
        if (bare.Contains("file"))
        {
            return $"{table.Name} looks like a manifest, not a recording. Give it to analyze, or give one of the files that it lists.";
        }

        return bare.Exists(SummaryNames.Contains)
            ? $"{table.Name} holds activity counts or other summaries, not raw acceleration. Export the raw data, "
                + "or give the device's own file."
            : $"{table.Name} is not a recording that Footfall knows: it has no columns of acceleration. Give the device's own file, "
                + "or a table with the columns time_s, acc_x, acc_y and acc_z.";
    }
}
