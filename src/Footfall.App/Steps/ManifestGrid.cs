using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Devices.Tables;
using Footfall.Results.Output;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.App.Steps;

/// <summary>A fault of a cell, of a row if it has no column, or of the whole grid if it has no row. Both count from 0.</summary>
internal sealed record GridFault(int? Row, int? Column, string Text, bool IsOutside = false);

/// <summary>A manifest as cells of text.</summary>
internal sealed record ManifestGrid(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>The columns that Footfall reads.</summary>
    public static IReadOnlyList<string> Known { get; } =
    [
        StudyColumns.File, StudyColumns.Recording, StudyColumns.Subject, StudyColumns.Visit, "cohort",
        StudyColumns.Together, "shared_clock", .. RecordingOption.All.Select(option => option.Column),
    ];

    public static ManifestGrid Read(string path) =>
        Of(Sheet.Read(path, StudyColumns.File, StudyColumns.Recording, StudyColumns.Subject, RecordingOption.Site.Column));

    public static ManifestGrid Of(Sheet sheet)
    {
        var kept = Enumerable.Range(0, sheet.Columns.Count)
            .Where(column => sheet.Columns[column].Length > 0 || sheet.Rows.Any(row => row[column].Length > 0)).ToList();
        var numeric = kept.Where(sheet.IsNumeric).ToHashSet();
        return new(kept.ConvertAll(NameOf), [.. sheet.Rows.Select(row => kept.ConvertAll(column => CellOf(row, column)))]);

        string NameOf(int column) =>
            Known.FirstOrDefault(name => Spelling.Bare(name) == Spelling.Bare(sheet.Columns[column])) ?? sheet.Columns[column];

        // A decimal comma may be clear in the user's file, and not in ours. The apostrophe only keeps Excel from seeing a formula.
        string CellOf(SheetRow row, int column) =>
            numeric.Contains(column) && row[column].Contains(',', StringComparison.Ordinal) && sheet.TryNumber(row, column) is { } number
                ? OptionText.Spell(number)
                : row[column] is ['\'', '=' or '+' or '-' or '@', ..] ? row[column][1..] : row[column];
    }

    public string Cell(int row, string column) => IndexOf(column) is { } index ? Rows[row].ElementAtOrDefault(index)?.Trim() ?? "" : "";

    public void Write(string path) => CsvWriter.WriteFile(path, table =>
    {
        foreach (var row in Rows.Prepend(Columns))
        {
            table.Row(row.Select(cell => cell.Trim()));
        }
    });

    /// <summary>What the commands would refuse, and the files that are missing or out of bounds.</summary>
    public IReadOnlyList<GridFault> Faults(StudyLayout layout)
    {
        List<SheetRow> rows = [.. Rows.Select((cells, index) => new SheetRow(index, [.. cells.Select(cell => cell.Trim())]))];
        var sheet = new Sheet(StudyLayout.ManifestName, Columns, rows.FindAll(row => row.Width > 0), ',', []);
        var refused = Manifest.FaultsOf(sheet, layout.ManifestFolder)
            .Select(fault => new GridFault(fault.Line, IndexOf(fault.Column), AppWording.Of(fault.Text)));
        var ofFiles = RecordingOption.All.Where(option => option.Kind == ValueKind.File).Select(option => option.Column)
            .Prepend(StudyColumns.File)
            .SelectMany(column => Enumerable.Range(0, Rows.Count).Select(row => FileFault(row, column, layout)));
        return [.. refused, .. ofFiles.OfType<GridFault>()];
    }

    private GridFault? FileFault(int row, string column, StudyLayout layout)
    {
        var path = layout.Locate(Cell(row, column));
        return Sheet.IsMissing(Cell(row, column)) ? null
            : !layout.Chosen.HoldAllOf(path) ? new(row, IndexOf(column), "It lies outside the folders that you chose.", IsOutside: true)
            : !Path.Exists(path) ? new(row, IndexOf(column), "There is no such file. Correct its name, or remove the row.")
            : null;
    }

    private int? IndexOf(string? column) => Columns.ToList().FindIndex(name => name == column) is >= 0 and var index ? index : null;
}
