using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Manifests;

/// <summary>Reads a manifest: one row for each recording. All of it is checked, and every fault is named at once.</summary>
internal sealed class Manifest
{
    private const int MaxRowsAboveHeader = 20;

    private readonly Sheet sheet;
    private readonly string folder;
    private readonly ManifestColumns columns;
    private readonly List<(string Text, int Line)> faults = [];

    private Manifest(string path)
    {
        sheet = Sheet.Read(path, StudyColumns.File, StudyColumns.Recording, StudyColumns.Subject, RecordingOption.Site.Column);
        folder = Path.GetDirectoryName(path) ?? "";
        columns = new(sheet);
    }

    /// <summary>Tells a manifest from a recording by its columns' names, even when "file" is mistyped.</summary>
    public static bool Recognises(string path)
    {
        try
        {
            return TopRows(FileProbe.Of(path)).Take(MaxRowsAboveHeader).Select(cells => cells.Select(Spelling.Bare).ToList()).Any(names =>
                !names.Exists(name => name.StartsWith("accx", StringComparison.Ordinal) || name == "x")
                && (names.Contains(StudyColumns.File) || (names.Contains("site") && names.Exists(ManifestColumns.MayMeanFile))));
        }
        catch (BadInputException)
        {
            // Reading it as a recording gives the same fault its place in the results.
            return false;
        }
    }

    public static Study Read(string path, OptionValues options) => new Manifest(path).ToStudy(options) with { ManifestPath = path };

    private static IEnumerable<IReadOnlyList<string>> TopRows(FileProbe file)
    {
        if (Path.GetExtension(file.Name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase)
            && file.Head is [(byte)'P', (byte)'K', ..] or [0xD0, ..])
        {
            // Notes may fill the first worksheets.
            return Workbook.Rows(file).Take(2000).Select(row => row.Row).OrderBy(row => row.Line).Select(row => row.Cells);
        }

        var (encoding, markBytes) = TextEncodings.Detect(file.Head);
        var text = encoding.GetString(file.Head.AsSpan(markBytes, Math.Min(8192, file.Head.Length - markBytes)));
        return text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',', ';', '\t', '|'));
    }

    private Study ToStudy(OptionValues options)
    {
        var rows = sheet.Rows.Select(row => (row.Line, Own: OptionsOf(row), Row: row))
            .Select(row => (row.Line, Options: row.Own.Over(options), Cells: CellsOf(row.Row, row.Own)))
            .ToList();
        faults.AddRange(rows.SelectMany(row => row.Options.Contradictions().Select(fault => ($": {fault}", row.Line))));
        var named = rows.FindAll(row => row.Cells[StudyColumns.Recording].Length > 0);
        CheckNames([.. named.Select(row => (row.Line, row.Cells[StudyColumns.Recording]))]);
        var unnamed = rows.FindAll(row => row.Cells[StudyColumns.Recording].Length == 0);
        var names = RecordingNames.For(
            [.. unnamed.Select(row => row.Cells[StudyColumns.File])], named.Select(row => row.Cells[StudyColumns.Recording]));
        foreach (var (row, name) in unnamed.Zip(names))
        {
            row.Cells[StudyColumns.Recording] = name;
        }

        List<StudyEntry> entries = [.. rows.Select(row => new StudyEntry(Locate(row.Cells[StudyColumns.File]), row.Options, row.Cells))];
        List<string> warnings = [.. sheet.Warnings, .. columns.Warnings, .. DoubtsAboutFiles(entries)];
        var byText = faults.OrderBy(fault => fault.Line).GroupBy(fault => fault.Text, fault => fault.Line);
        if (columns.Faults.Concat(byText.Select(Located)).ToList() is { Count: > 0 } all)
        {
            var heading = $"{sheet.Name} has {Lists.Count(all.Count, "fault")}, so nothing was analysed.";
            throw new BadInputException(string.Join("\n  ", [heading, .. all, .. warnings]));
        }

        return entries.Count > 0
            ? new(columns.Names, entries) { Warnings = warnings }
            : throw new BadInputException($"{sheet.Name} lists no recordings. Add a row for each file.");
    }

    private IEnumerable<string> DoubtsAboutFiles(List<StudyEntry> entries)
    {
        var missing = entries.SelectMany(entry => entry.Inputs).Where(input => input.Length > 0 && !Path.Exists(input)).Distinct().ToList();
        if (missing.Count > 0)
        {
            yield return $"{Lists.Count(missing.Count, "file")} of {sheet.Name} cannot be found: {Lists.Some(missing)}. "
                + "Paths start from the manifest's folder.";
        }

        RecordingOption[] choosing = [RecordingOption.Sensor, RecordingOption.Trial, RecordingOption.FromS, RecordingOption.ToS];
        var shared = entries.GroupBy(entry => string.Join('\0', choosing.Select(option => entry.Options[option]).Append(entry.File)))
            .Where(alike => alike.Select(entry => entry.Subject).OfType<string>().Distinct().Count() > 1)
            .Select(alike => alike.First().File)
            .ToList();
        if (shared.Count > 0)
        {
            yield return $"{sheet.Name} gives the same recording for different subjects: {Lists.Some(shared)}. Check these rows.";
        }
    }

    private static string Located(IGrouping<string, int> lines) =>
        $"{(lines.Count() == 1 ? "Row" : "Rows")} {Lists.Some([.. lines.Select(line => $"{line}")])}{lines.Key}";

    private OptionValues OptionsOf(SheetRow row)
    {
        var own = OptionValues.None;
        foreach (var (option, column) in columns.Options.Where(pair => IsStated(pair.Option, row[pair.Index])))
        {
            try
            {
                own = own.With(option, option.Kind == ValueKind.File ? Locate(row[column]) : row[column]);
            }
            catch (BadInputException fault)
            {
                faults.Add(($", column {sheet.Columns[column]}: {fault.Message}", row.Line));
            }
        }

        return own;
    }

    private static bool IsStated(RecordingOption option, string cell) =>
        !Sheet.IsMissing(cell) || (option == RecordingOption.Test && Spelling.Bare(cell) == "none");

    private Dictionary<string, string> CellsOf(SheetRow row, OptionValues own)
    {
        var cells = new Dictionary<string, string> { [StudyColumns.Recording] = "", [StudyColumns.File] = "" };
        foreach (var (name, column, isNumeric) in columns.Kept)
        {
            var isLocalNumber = isNumeric && row[column].AsSpan().ContainsAny(',', '\u2212');
            cells[name] = isLocalNumber && sheet.TryNumber(row, column) is { } number ? OptionText.Spell(number) : row[column];
        }

        foreach (var (option, _) in columns.Options.Where(pair => pair.Option.Kind != ValueKind.File))
        {
            cells[option.Column] = own[option] ?? "";
        }

        cells[StudyColumns.File] = cells[StudyColumns.File].Replace('\\', '/');
        if (cells[StudyColumns.File].Length == 0 && columns.Kept.Any(column => column.Name == StudyColumns.File))
        {
            faults.Add((": no file is given. Name it, or delete the row.", row.Line));
        }

        return cells;
    }

    private void CheckNames(List<(int Line, string Name)> named)
    {
        foreach (var (line, name) in named)
        {
            if (RecordingNames.Fault(name) is { } fault)
            {
                faults.Add(($", column recording: \"{name}\" {fault}, so it cannot name a folder. Choose another name.", line));
            }
        }

        foreach (var alike in named.GroupBy(row => RecordingNames.Key(row.Name)).Where(alike => alike.Count() > 1))
        {
            var names = string.Join(" and ", alike.Select(row => $"\"{row.Name}\"").Distinct());
            faults.AddRange(alike.Select(
                row => ($", column recording: the same name twice, {names}. Give each recording its own, in more than case.", row.Line)));
        }
    }

    /// <summary>A manifest written on Windows also serves on a cluster.</summary>
    private string Locate(string file) =>
        file.Length == 0 ? "" : Path.Combine(folder, file.Replace('\0', ' ').Replace('\\', '/').Replace('/', Path.DirectorySeparatorChar));
}
