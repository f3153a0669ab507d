using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Studies.Results;

namespace Footfall.Studies.Diaries;

/// <summary>Tells whose each row is, in a diary of a whole study. Without a column that says so, all rows are everyone's.</summary>
internal sealed class DiaryOwners(Sheet sheet)
{
    private readonly int recordingAt = sheet.IndexOf(StudyColumns.Recording, StudyColumns.File);
    private readonly int togetherAt = sheet.IndexOf(StudyColumns.Together);
    private readonly int subjectAt = sheet.IndexOf(StudyColumns.Subject, "subject_id", "participant", "participant_id", "patient", "id");
    private readonly int visitAt = sheet.IndexOf(StudyColumns.Visit);

    /// <summary>The manifest's columns that choose a recording's rows.</summary>
    public static IReadOnlyList<string> Columns { get; } =
        [StudyColumns.File, StudyColumns.Together, StudyColumns.Subject, StudyColumns.Visit];

    public List<SheetRow> RowsOf(IReadOnlyDictionary<string, string> recording)
    {
        var own = sheet.Rows.Where(row => IsOf(recording, row)).ToList();
        var visits = own.Select(row => RecordingNames.Key(row[visitAt])).Where(visit => visit.Length > 0).Distinct();
        return recording.GetValueOrDefault(StudyColumns.Visit, "").Length == 0 && visits.Count() > 1
            ? throw new BadInputException(
                $"{sheet.Name} holds several visits, and this recording has none. Give the manifest a column \"visit\".")
            : own;
    }

    /// <summary>The lines that belong to none of these recordings.</summary>
    public IEnumerable<int> Strays(IReadOnlyList<IReadOnlyDictionary<string, string>> recordings) =>
        sheet.Rows.Where(row => !recordings.Any(recording => IsOf(recording, row))).Select(row => row.Line);

    private static bool Names(string cell, string name) => RecordingNames.Key(cell) == RecordingNames.Key(name);

    private bool IsOf(IReadOnlyDictionary<string, string> recording, SheetRow row)
    {
        string? Cell(string column) => recording.GetValueOrDefault(column) is { Length: > 0 } cell ? cell : null;

        var (name, file) = (recording[StudyColumns.Recording], recording[StudyColumns.File]);
        if (row[recordingAt].Replace('\\', '/') is { Length: > 0 } named)
        {
            return Names(named, name) || Names(named, file) || Names(named, Path.GetFileName(file));
        }

        var isOfVisit = row[visitAt].Length == 0 || Cell(StudyColumns.Visit) is not { } visit || Names(row[visitAt], visit);
        if (row[togetherAt].Length > 0 || row[subjectAt].Length > 0)
        {
            var (at, column) = row[togetherAt].Length > 0 ? (togetherAt, StudyColumns.Together) : (subjectAt, StudyColumns.Subject);
            return isOfVisit && Names(row[at], Cell(column) ?? name);
        }

        return new[] { recordingAt, togetherAt, subjectAt }.Max() is >= 0 and var unfilled
            ? throw sheet.Fault(row, unfilled, "names nobody. Fill in every row, also where it repeats the one above.")
            : isOfVisit;
    }
}
