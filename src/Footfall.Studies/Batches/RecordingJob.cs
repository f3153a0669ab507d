using Footfall.Devices;
using Footfall.Pipeline;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Studies.Diaries;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Batches;

/// <summary>Brings one recording's results up to date.</summary>
internal sealed class RecordingJob(StudyEntry entry, BatchOptions batch, CancellationToken cancellation)
{
    /// <summary>Two builds may share a version, and their results must not be mixed either.</summary>
    private static readonly string Build = string.Join(
        ' ',
        new[] { typeof(Analysis), typeof(RecordingFile), typeof(SummaryFile), typeof(RecordingJob) }
            .Select(type => type.Module.ModuleVersionId));

    private readonly RecordingResults results = new(batch.Folder, entry.Name);

    private readonly string recipe = ContentHash.OfText(string.Join('\0',
    [
        Tool.Version, Build, entry.Name, RealPath.NameOf(entry.Path), entry.Options[RecordingOption.Wear] is null ? null : entry.Subject,
        .. entry.Options.HasDiary ? DiaryOwners.Columns.Select(column => entry.Cells.GetValueOrDefault(column)) : [],
        .. RecordingOption.All.Select(
            option => option.Kind == ValueKind.File ? Path.GetFileName(entry.Options[option]) : entry.Options[option]),
        .. batch.Settings.Select(setting => $"{setting.Key}={setting.Value}").Order(StringComparer.Ordinal),
        .. entry.Corrections.Where(row => row.Stands).Select(row => $"{entry.CorrectionsName} {row.Correction}"),
    ]));

    private InputWatch? watch;

    private InputWatch Inputs => watch ??= new([.. entry.Inputs, .. entry.Companions()], batch.HashOf, cancellation);

    public StudyEntry Entry => entry;

    /// <summary>Whether an earlier run had already done the work.</summary>
    public bool WasCurrent { get; private set; }

    /// <summary>Only a failure to write, which would meet every other recording too, is thrown.</summary>
    public StudyRow Run(StudyFolder folder, int threads, Action<double> progress)
    {
        using var claim = results.Claim(cancellation);
        try
        {
            WasCurrent = !batch.Force && results.AreCurrent(Fits);
            if (!WasCurrent)
            {
                if ((batch.Force || !results.AreStaged(Fits)) && Stage(threads, progress) is { } fault)
                {
                    results.Retire(folder.RetireTables);
                    return Fail(fault);
                }

                results.Commit(folder.RetireTables);
            }

            results.MarkDone();
            return Finished();
        }
        catch (FileInUseException error)
        {
            return Fail(error);
        }
    }

    /// <summary>The row as another run left it.</summary>
    public StudyRow Stored()
    {
        try
        {
            return results.FailureWith(recipe) is { } message ? Unfinished(RecordingStatus.Failed, message)
                : results.AreCurrent(Fits) ? Finished()
                : Pending();
        }
        catch (Exception error) when (error is IOException || error.InnerException is IOException)
        {
            // Another shard is replacing the files, and will gather the tables afterwards.
            return Pending();
        }

        StudyRow Pending() => Unfinished(RecordingStatus.Pending, "Not analysed yet, or not with this input and these settings.");
    }

    private bool Fits(Receipt receipt)
    {
        try
        {
            return receipt.Recipe == recipe
                && batch.FilesOf(entry).All(
                    name => receipt.Lists(name) || (name == ResultNames.Page && DeviceTotals.SiteOf(entry.Path) is not null))
                && (batch.Pages is null || receipt.Pages == batch.Pages.Build)
                && receipt.Inputs == string.Join(' ', Inputs.Hashes);
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            // The analysis meets the same fault, and reports it.
            return false;
        }
    }

    /// <summary>Returns what kept the recording from being analysed, or null.</summary>
    private Exception? Stage(int threads, Action<double> progress)
    {
        var isWriting = false;
        try
        {
            var inputs = Inputs;
            var hashing = Task.Run(() => inputs.Hashes, cancellation);

            // The second look at the inputs begins as soon as they have been read, while one core works out the outcomes.
            var secondLook = new Lazy<Task<BadInputException?>>(() => Task.Run(
                async () =>
                {
                    await hashing.ConfigureAwait(false);
                    return inputs.Change();
                },
                cancellation));
            void Advance(double share)
            {
                progress(share);
                if (share >= 1)
                {
                    _ = secondLook.Value;
                }
            }

            var files = new EntryAnalysis(entry, batch).Run(threads, Advance, cancellation);
            var (hashes, change) = (hashing.GetAwaiter().GetResult(), secondLook.Value);
            isWriting = true;
            results.Stage(files(new(entry, hashes)), inParallel: threads > 1, written => change.GetAwaiter().GetResult() is { } fault
                ? throw fault
                : new(recipe, string.Join(' ', hashes), written) { Pages = batch.Pages?.Build ?? "" });
            return null;
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested
            && !(isWriting && error is (IOException or UnauthorizedAccessException)))
        {
            // Even a fault of Footfall's own fails this recording alone. A file that changed may only seem damaged.
            return watch?.ChangeOfStamps() ?? error;
        }
    }

    private StudyRow Fail(Exception error)
    {
        // Results name files as the manifest does, wherever the study lies on this machine.
        var message = entry.Options.Files.Aggregate(
            Failure.Describe(error).Replace(entry.Path, entry.File, StringComparison.Ordinal),
            (text, file) => text.Replace(file.Path, Path.GetFileName(file.Path), StringComparison.Ordinal));
        if (!message.Contains(Path.GetFileName(entry.Path), StringComparison.Ordinal))
        {
            message = $"{entry.File}: {message}";
        }

        results.MarkFailed(recipe, message);
        return Unfinished(RecordingStatus.Failed, message);
    }

    private StudyRow Finished() => StoredSummary.Read(Path.Combine(results.Folder, ResultNames.Summary)) with
    {
        Cells = entry.Cells,
        HasPage = batch.Pages is not null && File.Exists(Path.Combine(results.Folder, ResultNames.Page)),
    };

    private StudyRow Unfinished(RecordingStatus status, string message)
    {
        var options = entry.Options.ForAnalysis();
        return new(entry.Name, status)
        {
            Message = message,
            Cells = entry.Cells,
            Site = options.Site,
            Side = options.Side,
            Test = options.Test,
        };
    }
}
