using System.Runtime.ExceptionServices;
using Footfall.Studies.Manifests;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;
using Footfall.Studies.Together;

namespace Footfall.Studies.Batches;

/// <summary>What a run did.</summary>
/// <param name="Rows">The recordings that it answers for: a shard's own, or else all.</param>
/// <param name="AlreadyDone">How many of them an earlier run had finished.</param>
/// <param name="Study">What the study's tables now hold; null when they were not written.</param>
internal sealed record BatchResult(IReadOnlyList<StudyRow> Rows, int AlreadyDone, StudyResults? Study)
{
    /// <summary>What the user should know about the run as a whole.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Analyses a study. It can be stopped at any moment, and the same call then does only what is missing.</summary>
internal static class Batch
{
    private const long BytesPerJob = 400 << 20;

    public static BatchResult Run(
        Study study, BatchOptions options, BatchProgress? progress = null, CancellationToken cancellation = default)
    {
        List<StudyEntry> mine = [.. study.Entries.Where((_, index) => options.Analyses && options.Shard?.Holds(index) != false)];
        var warnings = Preflight.Check(study, mine, options);
        using var folder = new StudyFolder(options.Folder, isShared: options.Shard is not null || !options.Analyses);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        List<RecordingJob> jobs = [.. mine.Select(entry => new RecordingJob(entry, options, stop.Token))];
        var rows = RunAll(jobs, folder, options.Jobs, progress ?? new(), stop);
        var isLoneFailure = study.IsOneFile && rows is [{ Status: RecordingStatus.Failed }] && !folder.HasRetiredTables;
        var results = options.Merges && !isLoneFailure ? Merge(study, rows, folder, options, cancellation) : null;
        return new(options.Analyses ? rows : results!.Rows, jobs.Count(job => job.WasCurrent), results) { Warnings = warnings };
    }

    private static StudyRow[] RunAll(
        List<RecordingJob> jobs, StudyFolder folder, int? atOnce, BatchProgress progress, CancellationTokenSource stop)
    {
        var cores = Environment.ProcessorCount;
        var workers = Math.Min(
            jobs.Count, atOnce ?? (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerJob, 1, cores));
        var rows = new StudyRow[jobs.Count];
        var taken = -1;
        Exception? fault = null;
        progress.Start(jobs.Select(job => job.Entry.Bytes));
        var helpers = Enumerable.Range(0, Math.Max(0, workers - 1)).Select(_ => new Thread(Work)).ToList();
        helpers.ForEach(thread => thread.Start());
        Work();
        helpers.ForEach(thread => thread.Join());
        if (fault is not null)
        {
            ExceptionDispatchInfo.Throw(fault);
        }

        return rows;

        void Work()
        {
            try
            {
                while (Interlocked.Increment(ref taken) is var index && index < jobs.Count)
                {
                    // The last recordings get the cores that the others have left.
                    var threads = Math.Max(1, cores / Math.Min(workers, jobs.Count - index));
                    rows[index] = jobs[index].Run(folder, threads, share => progress.Advance(index, share));
                    progress.Finish(index, tookWork: !jobs[index].WasCurrent && rows[index].Status == RecordingStatus.Ok);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref fault, error, null);
                stop.Cancel();
            }
        }
    }

    private static StudyResults Merge(Study study, StudyRow[] own, StudyFolder folder, BatchOptions options, CancellationToken cancellation)
    {
        using var claim = folder.ClaimTables(cancellation);
        var known = own.ToDictionary(row => row.Recording);
        var results = new StudyResults(
            study.Columns,
            [.. study.Entries.Select(
                entry => known.GetValueOrDefault(entry.Name) ?? new RecordingJob(entry, options, cancellation).Stored())])
        {
            IsSimulated = options.IsSimulated,
            WithoutDoubted = options.WithoutDoubted,
            Warnings = study.StrayCorrections,
        };
        results = results with { Combined = WornTogether.Combine(study.Entries, results.Rows, options.Folder, cancellation) };
        folder.WriteTables(StudyTables.Of(study, results, options));
        return results;
    }
}
