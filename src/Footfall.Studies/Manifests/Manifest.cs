using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Manifests;

/// <summary>A fault of the header has no line, and one of a whole row no column.</summary>
internal sealed record ManifestFault(int? Line, string? Column, string Text);

/// <summary>Reads a manifest: one row for each recording. All of it is checked, and every fault is named at once.</summary>
internal sealed class Manifest
{
    private readonly Sheet sheet;
    private readonly string folder;
    private readonly ManifestColumns columns;
    private readonly List<ManifestFault> faults = [];

    private Manifest(Sheet sheet, string folder) => (this.sheet, this.folder, columns) = (sheet, folder, new(sheet));

    /// <summary>Tells a manifest from a recording by its columns' names, even when "file" is mistyped.</summary>
    public static bool Recognises(string path) => TableHeader.Has(
        path, names => names.Contains(StudyColumns.File) || (names.Contains("site") && names.Exists(ManifestColumns.MayMeanFile)));

    public static Study Read(string path, OptionValues options)
    {
        var sheet = Sheet.Read(path, StudyColumns.File, StudyColumns.Recording, StudyColumns.Subject, RecordingOption.Site.Column);
        return new Manifest(sheet, Path.GetDirectoryName(path) ?? "").ToStudy(options) with { ManifestPath = path };
    }

    /// <summary>What <see cref="Read"/> would refuse, for a manifest that is not saved yet.</summary>
    public static IReadOnlyList<ManifestFault> FaultsOf(Sheet sheet, string folder)
    {
        var manifest = new Manifest(sheet, folder);
        _ = manifest.Entries(OptionValues.None);
        return [.. manifest.columns.Faults.Select(text => new ManifestFault(null, null, text)), .. manifest.faults];
    }

    private List<StudyEntry> Entries(OptionValues options)
    {
        var rows = sheet.Rows.Select(row => (row.Line, Own: OptionsOf(row), Row: row))
            .Select(row => (row.Line, Options: row.Own.Over(options), Cells: CellsOf(row.Row, row.Own)))
            .ToList();
        faults.AddRange(rows.SelectMany(row => row.Options.Contradictions().Select(fault => new ManifestFault(row.Line, null, fault))));
        var named = rows.FindAll(row => row.Cells[StudyColumns.Recording].Length > 0);
        CheckNames([.. named.Select(row => (row.Line, row.Cells[StudyColumns.Recording]))]);
        var unnamed = rows.FindAll(row => row.Cells[StudyColumns.Recording].Length == 0);
        var names = RecordingNames.For(
            [.. unnamed.Select(row => row.Cells[StudyColumns.File])], named.Select(row => row.Cells[StudyColumns.Recording]));
        foreach (var (row, name) in unnamed.Zip(names))
        {
            row.Cells[StudyColumns.Recording] = name;
        }

        return [.. rows.Select(row => new StudyEntry(Locate(row.Cells[StudyColumns.File]), row.Options, row.Cells))];
    }

    private Study ToStudy(OptionValues options)
    {
        var entries = Entries(options);
        List<string> warnings = [.. sheet.Warnings, .. columns.Warnings, .. DoubtsAboutFiles(entries)];
        var byText = faults.OrderBy(fault => fault.Line)
            .GroupBy(fault => fault.Column is null ? $": {fault.Text}" : $", column {fault.Column}: {fault.Text}", fault => fault.Line);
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

    private static string Located(IGrouping<string, int?> lines) =>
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
                faults.Add(new(row.Line, sheet.Columns[column], fault.Message));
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
            faults.Add(new(row.Line, null, "no file is given. Name it, or delete the row."));
        }

        return cells;
    }

    private void CheckNames(List<(int Line, string Name)> named)
    {
        var column = sheet.Columns.FirstOrDefault(column => Spelling.Bare(column) == StudyColumns.Recording);
        foreach (var (line, name) in named)
        {
            if (RecordingNames.Fault(name) is { } fault)
            {
                faults.Add(new(line, column, $"\"{name}\" {fault}, so it cannot name a folder. Choose another name."));
            }
        }

        foreach (var alike in named.GroupBy(row => RecordingNames.Key(row.Name)).Where(alike => alike.Count() > 1))
        {
            var names = string.Join(" and ", alike.Select(row => $"\"{row.Name}\"").Distinct());
            var text = $"the same name twice, {names}. Give each recording its own, in more than case.";
            faults.AddRange(alike.Select(row => new ManifestFault(row.Line, column, text)));
        }
    }

    /// <summary>A manifest written on Windows also serves on a cluster.</summary>
    private string Locate(string file) =>
        file.Length == 0 ? "" : Path.Combine(folder, file.Replace('\0', ' ').Replace('\\', '/').Replace('/', Path.DirectorySeparatorChar));
}
