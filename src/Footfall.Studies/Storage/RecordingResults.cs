using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Results;

namespace Footfall.Studies.Storage;

/// <summary>One recording's results on disk. They are written out of sight and then moved into place, summary.json last.</summary>
internal sealed class RecordingResults(string studyFolder, string name)
{
    private readonly string staging = Path.Combine(studyFolder, StudyFolder.HiddenName, "work", name);
    private readonly string failure = Path.Combine(studyFolder, StudyFolder.HiddenName, "failed", name);

    public string Folder { get; } = Path.Combine(studyFolder, name);

    /// <summary>The files in a folder that Footfall wrote as a recording's results.</summary>
    public static IReadOnlyList<string> OwnFilesIn(string folder)
    {
        if (Receipt.In(folder) is { Files.Count: > 0 } receipt)
        {
            return [.. receipt.Files.Select(file => file.Name)];
        }

        // Copying a folder often leaves hidden files behind.
        var summary = Path.Combine(folder, ResultNames.Summary);
        return File.Exists(Path.Combine(folder, Receipt.FileName))
            || (File.Exists(summary)
                && File.ReadLines(summary).Take(5).Any(line => line.Contains("\"footfall\"", StringComparison.Ordinal)))
            ? [.. ResultNames.OfRecording(withStates: true, withPage: true, withWorkbooks: false).Where(MayBeOwn)]
            : [];

        // Not every recording, nor every release, has these two.
        bool MayBeOwn(string file) =>
            file is not ("hours.csv" or "states.csv") || StudyFolder.HeaderHolds(Path.Combine(folder, file), OutcomeColumns.Doubtful);
    }

    /// <summary>Waits while another shard has this recording.</summary>
    public IDisposable Claim(CancellationToken cancellation) =>
        FileLock.WaitFor(Path.Combine(studyFolder, StudyFolder.HiddenName, "locks", name), cancellation);

    public bool AreCurrent(Func<Receipt, bool> fits) => Holds(Folder, fits);

    /// <summary>Whether an earlier run finished the work but could not put it in place.</summary>
    public bool AreStaged(Func<Receipt, bool> fits) => Holds(staging, fits);

    /// <summary>The receipt is asked for once the files are written. If that throws, nothing is staged.</summary>
    public void Stage(IEnumerable<OutputFile> files, bool inParallel, Func<IReadOnlyList<(string Name, string Hash)>, Receipt> receiptFor)
    {
        DiscardStaged();
        Directory.CreateDirectory(staging);
        try
        {
            var written = inParallel
                ? Task.WhenAll(files.Select(file => Task.Run(() => (file.Name, Write(file))))).GetAwaiter().GetResult()
                : [.. files.Select(file => (file.Name, Write(file)))];
            receiptFor(written).WriteIn(staging);
        }
        catch
        {
            // On a full disk the remains would take the room that the user is asked to make.
            DiscardStaged();
            throw;
        }
    }

    /// <summary>Puts the staged results in place. If a file is held open, both the old and the staged ones stay whole.</summary>
    public void Commit(Action beforeChangingOld)
    {
        var receipt = Receipt.In(staging)!;
        if (!Directory.Exists(Folder))
        {
            AtomicFile.MoveFolder(staging, Folder);
            return;
        }

        var old = Existing(OwnFilesIn(Folder));
        old.ForEach(AtomicFile.RequireFree);
        if (old.Count > 0 && Receipt.In(Folder) is var before && (before?.Recipe, before?.Inputs) != (receipt.Recipe, receipt.Inputs))
        {
            beforeChangingOld();
        }

        old.ForEach(AtomicFile.Delete);
        Existing(OwnFilesIn(Folder).Select(file => file + ResultNames.StaleSuffix)).ForEach(AtomicFile.Delete);
        foreach (var file in receipt.Files.Select(file => file.Name).Prepend(Receipt.FileName))
        {
            AtomicFile.Replace(Path.Combine(staging, file), Path.Combine(Folder, file));
        }
    }

    /// <summary>Clears what earlier attempts left.</summary>
    public void MarkDone()
    {
        DiscardStaged();
        if (File.Exists(failure))
        {
            File.Delete(failure);
        }
    }

    public void MarkFailed(string recipe, string message) => AtomicFile.WriteText(failure, text => text.Write($"{recipe}\n{message}"));

    /// <summary>Why the last attempt with this recipe failed, or null.</summary>
    public string? FailureWith(string recipe) =>
        File.Exists(failure) && File.ReadAllText(failure).Split('\n', 2) is [var stored, var message] && stored == recipe ? message : null;

    /// <summary>Renames results that must not be taken for current. They are kept, since the input may be lost for good.</summary>
    public void Retire(Action beforeChangingOld)
    {
        DiscardStaged();
        if (Directory.Exists(Folder) && Existing(OwnFilesIn(Folder)) is { Count: > 0 } old)
        {
            old.ForEach(AtomicFile.RequireFree);
            beforeChangingOld();
            old.ForEach(path => AtomicFile.Replace(path, path + ResultNames.StaleSuffix));
        }
    }

    private static bool Holds(string folder, Func<Receipt, bool> fits) =>
        Receipt.In(folder) is { } receipt && fits(receipt) && receipt.IsHonouredIn(folder);

    /// <summary>summary.json comes first, since it is what says that a folder is whole.</summary>
    private List<string> Existing(IEnumerable<string> files) =>
        [.. files.Reverse().Select(file => Path.Combine(Folder, file)).Where(File.Exists)];

    private string Write(OutputFile file)
    {
        var path = Path.Combine(staging, file.Name);
        AtomicFile.Write(path, file.Write);
        return ContentHash.Of(path);
    }

    private void DiscardStaged()
    {
        if (Directory.Exists(staging))
        {
            AtomicFile.DeleteFolder(staging);
        }
    }
}
