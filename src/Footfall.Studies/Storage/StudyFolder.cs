using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Results;

namespace Footfall.Studies.Storage;

/// <summary>The output folder while a run holds it, and the study's own tables and page in it.</summary>
internal sealed class StudyFolder : IDisposable
{
    public const string HiddenName = ".footfall";

    private const string LedgerName = "tables";

    private readonly string folder;
    private readonly IDisposable held;
    private int hasRetired;

    /// <summary>Shards share the folder. Any other run has it alone.</summary>
    public StudyFolder(string folder, bool isShared)
    {
        this.folder = folder;
        foreach (var name in new[] { "work", "failed", "locks" })
        {
            Directory.CreateDirectory(Hidden(name));
        }

        if (OperatingSystem.IsWindows())
        {
            File.SetAttributes(Hidden(""), FileAttributes.Hidden);
        }

        held = FileLock.TryTake(Hidden("run.lock"), isShared)
            ?? throw new BadInputException(
                $"Another Footfall is writing to {folder}. Wait until it has finished, or choose another --out.");
    }

    /// <summary>Whether this run has changed results that the study's tables held.</summary>
    public bool HasRetiredTables => hasRetired == 1;

    /// <summary>The files in a folder that Footfall wrote as a study's results.</summary>
    public static IReadOnlyList<string> OwnFilesIn(string folder)
    {
        var ledger = Path.Combine(folder, HiddenName, LedgerName);
        if (File.Exists(ledger))
        {
            return [.. ResultNames.OfStudy.Intersect(File.ReadAllLines(ledger))];
        }

        // Copying a folder often leaves hidden files behind.
        bool IsOwn(string name) => name is ResultNames.Dictionary or ResultNames.Outcomes or ResultNames.Page
            || HeaderHolds(
                Path.Combine(folder, name), name == ResultNames.Subjects ? $",{SubjectsTable.CountColumn}," : OutcomeColumns.Doubtful);
        return HeaderHolds(Path.Combine(folder, ResultNames.Dictionary), DictionaryTable.HeaderStart)
            ? [.. ResultNames.OfStudy.Where(IsOwn)]
            : [];
    }

    public static bool HeaderHolds(string path, string text) =>
        File.Exists(path) && File.ReadLines(path).FirstOrDefault("").Contains(text, StringComparison.Ordinal);

    /// <summary>One shard at a time gathers and writes, so that the last to write has seen all the others' work.</summary>
    public IDisposable ClaimTables(CancellationToken cancellation) => FileLock.WaitFor(Hidden("tables.lock"), cancellation);

    /// <summary>Marks the tables as stale, so that a run that is cut short does not leave them to be taken for its own.</summary>
    public void RetireTables()
    {
        if (Interlocked.Exchange(ref hasRetired, 1) == 1)
        {
            return;
        }

        using var claim = ClaimTables(CancellationToken.None);
        try
        {
            var old = FreeOwnFiles();
            WriteLedger(OwnFilesIn(folder));
            old.ForEach(path => AtomicFile.Replace(path, path + ResultNames.StaleSuffix));
        }
        catch (FileInUseException)
        {
            // The analysis can go on. If the table is still open at the end, the user is told then.
        }
    }

    /// <summary>Replaces the study's files, and removes those of its own that are no longer wanted.</summary>
    public void WriteTables(IReadOnlyList<OutputFile> files)
    {
        var (own, names) = (OwnFilesIn(folder), files.Select(file => file.Name).ToList());
        FreeOwnFiles();
        WriteLedger(own.Union(names));
        foreach (var file in files)
        {
            AtomicFile.Write(Path.Combine(folder, file.Name), file.Write);
        }

        foreach (var name in own.Except(names).Concat(own.Select(name => name + ResultNames.StaleSuffix)))
        {
            AtomicFile.Delete(Path.Combine(folder, name));
        }

        WriteLedger(names);
    }

    public void Dispose() => held.Dispose();

    private List<string> FreeOwnFiles()
    {
        var paths = OwnFilesIn(folder).Select(name => Path.Combine(folder, name)).Where(File.Exists).ToList();
        paths.ForEach(AtomicFile.RequireFree);
        return paths;
    }

    private void WriteLedger(IEnumerable<string> names) =>
        AtomicFile.WriteText(Hidden(LedgerName), text => text.WriteLine(string.Join('\n', names)));

    private string Hidden(string name) => Path.Combine(folder, HiddenName, name);
}
