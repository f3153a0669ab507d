using Footfall.Devices;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;

namespace Footfall.Studies.Manifests;

/// <summary>A manifest to fill in, from what the files' headers state.</summary>
internal static class ManifestDraft
{
    private static readonly string[] ToFillIn = ["subject", "visit", "cohort", "test"];

    /// <summary>Returns the number of rows, and what the user should know. It never replaces a file.</summary>
    public static (int Rows, IReadOnlyList<string> Warnings) Write(string folder, string path)
    {
        if (!RecordingFolder.HoldsRecordings(folder))
        {
            throw new BadInputException($"{folder} is not a folder of recordings. Give the folder that holds the devices' files.");
        }

        if (Path.Exists(path))
        {
            throw new BadInputException($"{path} already exists and may hold your work. Delete it, or choose another name with --out.");
        }

        var found = RecordingFolder.Scan(folder);
        List<string> warnings = [.. found.Warnings];
        var rows = found.SomeFiles.Zip(RecordingNames.For(found.Files, taken: []))
            .SelectMany(pair => RowsOf(Path.Combine(folder, pair.First), pair.Second, warnings))
            .ToList();
        var hasTrials = rows.Exists(row => row.Trial is not null);
        var isWorkbook = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
        AtomicFile.Write(path, stream =>
        {
            using TableWriter table = isWorkbook ? new XlsxWriter(stream) : new CsvWriter(stream);
            string[] described = ["file", "recording", "site", "side", "height_m", "device", "start"];
            table.Row([.. described, .. hasTrials ? ["trial"] : Array.Empty<string>(), .. ToFillIn]);
            foreach (var (file, name, trial, info) in rows)
            {
                var start = info?.Start is { } clock ? Json.Iso(clock)[..19].Replace('T', ' ') : null;
                table.Text(Relative(file, path)).Text(name).Text(info?.Site?.Kebab()).Text(info?.Side?.Snake()).Number(info?.HeightM)
                    .Text(info?.Device).Text(start).Row([.. hasTrials ? [trial] : Array.Empty<string?>(), .. ToFillIn.Select(_ => "")]);
            }
        });
        return (rows.Count, warnings);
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
