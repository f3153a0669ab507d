using System.Collections.Concurrent;
using System.IO.Compression;

namespace Footfall.Release.Tests;

/// <summary>
/// A folder of Releases, unpacked. It has the inputs, what the release made of them in "stored", and what today's tool makes of them
/// in "today". Each command runs once, however many tests look at it.
/// </summary>
internal sealed class RecordedRelease : IDisposable
{
    private readonly ConcurrentDictionary<string, Lazy<ToolRun>> repeated = [];
    private readonly TempFolder unpacked = new();

    public RecordedRelease(string folder)
    {
        Folder = folder;
        var lines = File.ReadLines(Path.Combine(folder, "runs.txt")).Where(line => line is not ("" or ['#', ..]));
        Runs = [.. lines.Select(RecordedRun.Parse)];
        ZipFile.ExtractToDirectory(Path.Combine(folder, "files.zip"), unpacked.Root);
    }

    public string Folder { get; }

    public IReadOnlyList<RecordedRun> Runs { get; }

    public RecordedRun this[string name] => Runs.Single(run => run.Name == name);

    public ToolRun Run(params string[] arguments) => ToolRun.In(unpacked.Root, arguments);

    public ToolRun Repeat(RecordedRun run) => repeated.GetOrAdd(run.Name, name => new(() =>
    {
        Directory.CreateDirectory(unpacked[$"today/{name}"]);
        var done = Run(run.WritingTo($"today/{name}"));
        foreach (var printed in Directory.GetFiles(Stored(run), "printed.*"))
        {
            unpacked.Write($"today/{name}/{Path.GetFileName(printed)}", done.Output);
        }

        return done;
    })).Value;

    /// <summary>What the release wrote.</summary>
    public string Stored(RecordedRun run, string file = "") => unpacked[Path.Combine("stored", run.Name, file)];

    /// <summary>What today's tool writes, given the same command.</summary>
    public string Today(RecordedRun run, string file = "")
    {
        Repeat(run).AssertStatus(run.Status);
        return unpacked[Path.Combine("today", run.Name, file)];
    }

    /// <summary>The files of this name that the release wrote in any run, without the hidden ones.</summary>
    public IReadOnlyList<(RecordedRun Run, string File)> Written(string pattern)
    {
        List<(RecordedRun, string)> found = [.. Runs.SelectMany(run => VisibleFiles(Stored(run), pattern).Select(file => (run, file)))];
        Assert.NotEmpty(found);
        return found;
    }

    public static IEnumerable<string> VisibleFiles(string folder, string pattern = "*") =>
        Directory.EnumerateFiles(folder, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(file => !file.Contains(".footfall", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    public void Dispose() => unpacked.Dispose();
}
