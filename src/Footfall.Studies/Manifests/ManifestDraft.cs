using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Manifests;

/// <summary>A manifest to fill in, from what the files' headers state.</summary>
internal static class ManifestDraft
{
    private static readonly string[] Stated = ["file", "recording", "site", "side", "height_m", "device", "start"];
    private static readonly string[] ToFillIn = ["subject", "visit", "cohort", "test"];

    /// <summary>Returns the number of rows, and what the user should know. It never replaces a file.</summary>
    public static (int Rows, IReadOnlyList<string> Warnings) Write(string folder, string path)
    {
        if (Path.Exists(path))
        {
            throw new BadInputException($"{path} already exists and may hold your work. Delete it, or choose another name with --out.");
        }

        var draft = Of(folder, path);
        var isWorkbook = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
        AtomicFile.Write(path, stream =>
        {
            using TableWriter table = isWorkbook ? new XlsxWriter(stream) { NumberColumns = ["height_m"] } : new CsvWriter(stream);
            foreach (var cells in draft.Rows.Select(row => row.Cells).Prepend(draft.Columns))
            {
                table.Row(cells);
            }
        });
        return (draft.Rows.Count, draft.Warnings);
    }

    /// <summary>The draft in memory. Its paths start from the folder in which the manifest will be saved.</summary>
    public static Sheet Of(string folder, string manifestPath)
    {
        if (!RecordingFolder.HoldsRecordings(folder))
        {
            throw new BadInputException($"{folder} is not a folder of recordings. Give the folder that holds the devices' files.");
        }

        var found = RecordingFolder.Scan(folder);
        List<string> warnings = [.. found.Warnings];
        var recordings = found.SomeFiles.Zip(RecordingNames.For(found.Files, taken: []))
            .SelectMany(pair => RowsOf(Path.Combine(folder, pair.First), pair.Second, warnings))
            .ToList();
        var hasTrials = recordings.Exists(recording => recording.Trial is not null);
        List<SheetRow> rows = [];
        foreach (var (file, name, trial, info) in recordings)
        {
            string?[] cells =
            [
                Relative(file, manifestPath), name, info?.Site?.Kebab(), info?.Side?.Snake(),
                info?.HeightM is { } heightM ? OptionText.Spell(Rounding.ToDigits(heightM)) : null,
                info?.Device, info?.Start is { } start ? ClockText.Of(start) : null,
                .. hasTrials ? [trial] : Array.Empty<string?>(), .. ToFillIn.Select(_ => ""),
            ];
            rows.Add(new(rows.Count + 2, Array.ConvertAll(cells, cell => cell ?? "")));
        }

        string[] columns = [.. Stated, .. hasTrials ? ["trial"] : Array.Empty<string>(), .. ToFillIn];
        return new(Path.GetFileName(manifestPath), columns, rows, ',', warnings);
    }

    private static IEnumerable<(string File, string Name, string? Trial, RecordingInfo? Info)> RowsOf(
        string file, string name, List<string> warnings)
    {
        try
        {
            var source = RecordingFile.Open(file, new() { TakesFirst = true });
            return source is IOneOfSeveral { Trials: { Count: > 1 } trials }
                ? [.. trials.Select(trial => (
                    file, $"{name}-{string.Join('-', Spelling.Words(trial))}", (string?)trial,
                    (RecordingInfo?)RecordingFile.Open(file, new() { Trial = trial, TakesFirst = true }).Info))]
                : [(file, name, null, source.Info)];
        }
        catch (BadInputException fault)
        {
            warnings.Add(fault.Message);
            return [(file, name, null, null)];
        }
    }

    /// <summary>A path that begins like a formula would be changed by the guard against formulas.</summary>
    private static string Relative(string file, string manifest)
    {
        var relative = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(manifest))!, file);
        return (relative[0] is '=' or '+' or '-' or '@' or ' ' ? "./" : "") + relative.Replace(Path.DirectorySeparatorChar, '/');
    }
}
