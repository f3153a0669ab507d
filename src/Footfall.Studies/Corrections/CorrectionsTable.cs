using System.Globalization;
using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Corrections;

/// <summary>A study's record of what its reviewers decided. Rows are only ever added, by hand or through this class.</summary>
internal sealed class CorrectionsTable
{
    private readonly ILookup<string, CorrectionRow> byRecording;

    private CorrectionsTable(string path)
    {
        var sheet = Sheet.Read(path, CorrectionSheet.Columns);
        (FilePath, Name, Rows) = (path, sheet.Name, new CorrectionSheet(sheet).Rows());
        byRecording = Rows.ToLookup(row => RecordingNames.Key(row.Recording));
        List<string> unsigned = [.. Rows.Where(row => !IsSigned(row.Correction)).Select(row => $"{row.Line}")];
        Warnings = unsigned.Count == 0
            ? sheet.Warnings
            : [.. sheet.Warnings, $"{Name} does not say why or by whom in line {Lists.Some(unsigned)}. Fill in \"reason\" and \"by\"."];
    }

    public string FilePath { get; }

    public string Name { get; }

    /// <summary>In the file's order, with those that undo and are undone.</summary>
    public IReadOnlyList<CorrectionRow> Rows { get; }

    public IReadOnlyList<string> Warnings { get; }

    public static CorrectionsTable Read(string path) => new(path);

    public IReadOnlyList<CorrectionRow> Of(string recording) => [.. byRecording[RecordingNames.Key(recording)]];

    /// <summary>Makes the file if there is none. A correction that does not say when it was made gets the present time.</summary>
    public static void Append(string path, string recording, ManualCorrection correction) =>
        Add(path, _ => new(recording, correction, IsUndo: false));

    public static void Undo(string path, string recording, string id, string reason, string by) => Add(path, table =>
        table?.Of(recording).FirstOrDefault(row => row.Stands && row.Correction.Id == id) is { } standing
            ? new(recording, standing.Correction with { Reason = reason, By = by, At = "" }, IsUndo: true)
            : throw new BadInputException($"{Path.GetFileName(path)} has no correction {id} of {recording}, or it is already undone."));

    private static bool IsSigned(ManualCorrection correction) =>
        !string.IsNullOrWhiteSpace(correction.Reason) && !string.IsNullOrWhiteSpace(correction.By);

    /// <summary>One writer at a time reads the table and replaces it whole, so neither a rival nor a kill loses a row.</summary>
    private static void Add(string given, Func<CorrectionsTable?, CorrectionRow> rowFor)
    {
        var path = RealPath.Of(given);
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        using var claim = FileLock.WaitFor(Path.Combine(folder, $".{Path.GetFileName(path)}.lock"), CancellationToken.None);
        var isNew = !File.Exists(path) || new FileInfo(path).Length == 0;
        var row = rowFor(isNew ? null : Read(path));
        if ((row.Lack ?? (IsSigned(row.Correction) ? null : "needs a reason, and the name of who decided it.")) is { } lack)
        {
            throw new BadInputException($"The correction {row.Action} {lack}");
        }

        var table = isNew ? TableText.Empty(CorrectionSheet.Columns) : TableText.Read(path, CorrectionSheet.Columns);
        var now = DateTimeOffset.Now.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture);
        var bytes = table.WithRow(
            ("recording", row.Recording),
            ("action", row.Action),
            ("start_s", table.Spell(row.Correction.StartS)),
            ("end_s", table.Spell(row.Correction.EndS)),
            ("reason", row.Correction.Reason),
            ("by", row.Correction.By),
            ("at", row.Correction.At.Length > 0 ? row.Correction.At : now),
            ("value", row.Value ?? ""));
        AtomicFile.Rewrite(path, bytes);
    }
}
