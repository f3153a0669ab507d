using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Studies.Batches;
using Footfall.Studies.Manifests;
using Footfall.Studies.Results;

namespace Footfall.Cli.Terminal;

/// <summary>Runs a batch in view of the user: progress, then failures, a short table of results, and where the rest is.</summary>
internal static class BatchReport
{
    private const int MaxFailures = 30;

    public static int Run(Study study, BatchOptions options, bool isQuiet)
    {
        WarmUp.Start(study, options);
        TerminalText.Warn(study.Warnings);
        var progress = new BatchProgress();
        BatchResult result;
        using (var interruption = new Interruption())
        using (isQuiet ? null : new ProgressDisplay(progress))
        {
            result = Batch.Run(study, options, progress, interruption.Token);
        }

        TerminalText.Warn(result.Warnings);
        var done = result.Rows.Where(row => row.Status == RecordingStatus.Ok).ToList();
        if (study.IsOneFile && result.Rows is [var only])
        {
            TerminalText.Warn(done.Count == 1 ? only.Verdict!.Reasons.Union(only.Warnings) : throw new BadInputException(only.Message));
        }
        else
        {
            TerminalText.Warn(done.SelectMany(UnappliedCorrections));
        }

        if (!isQuiet && done.Count > 0)
        {
            HeadlineTable.Print(done, options.Folder);
        }

        NameUnfinished(result.Rows);
        if (!isQuiet)
        {
            Conclude(result, options);
        }

        return done.Count == result.Rows.Count ? ExitStatus.Done
            : done.Count == 0 && options.Shard is null && options.Analyses ? ExitStatus.Unusable
            : ExitStatus.SomeFailed;
    }

    /// <summary>A correction that did nothing must be seen, however many recordings there are.</summary>
    private static IEnumerable<string> UnappliedCorrections(StudyRow row) =>
        from correction in row.Review?.Corrections ?? []
        where !correction.Applied
        select $"{row.Recording}: correction {correction.Id} ({correction.Action}) was not applied: {correction.WhyNotApplied}.";

    private static void NameUnfinished(IReadOnlyList<StudyRow> rows)
    {
        var failed = rows.Where(row => row.Status == RecordingStatus.Failed).ToList();
        TerminalText.Tell("failed", failed.Take(MaxFailures).Select(row => $"{row.Recording}: {row.Message}"));
        if (failed.Count > MaxFailures)
        {
            Console.Error.WriteLine(
                $"failed: {string.Join(", ", failed.Skip(MaxFailures).Select(row => row.Recording))}. The reasons are in outcomes.csv.");
        }

        if (rows.Where(row => row.Status == RecordingStatus.Pending).Select(row => row.Recording).ToList() is { Count: > 0 } pending)
        {
            Console.Error.WriteLine($"not analysed: {string.Join(", ", pending)}. Run or submit the study again to do these alone.");
        }
    }

    private static void Conclude(BatchResult result, BatchOptions options)
    {
        var pending = result.Study?.Rows.Count(row => row.Status == RecordingStatus.Pending) ?? 0;
        (int Count, string What)[] counts =
        [
            (result.AlreadyDone, "already done (--force redoes them)"),
            (result.Rows.Count(row => row.Verdict?.Usability == Usability.Doubtful), "doubtful"),
            (result.Rows.Count(row => row.Verdict?.Usability == Usability.Unusable), "unusable"),
            (result.Rows.Count(row => row.Review is not null), "with corrections"),
            (result.Rows.Count(row => row.Status == RecordingStatus.Failed), "failed"),
            (options.Shard is null ? 0 : pending, "left to other shards"),
        ];
        if (result.Rows.Count != 1 || result.AlreadyDone > 0 || options.Shard is not null)
        {
            var done = result.Rows.Count(row => row.Status == RecordingStatus.Ok);
            var details = string.Concat(counts.Where(part => part.Count > 0).Select(part => $"; {part.Count} {part.What}"));
            Console.Error.WriteLine($"{done} of {Lists.Count(result.Rows.Count, "recording")} analysed{details}.");
        }

        if (result.Study is { } study)
        {
            NameFiles(study, options);
        }
    }

    private static void NameFiles(StudyResults study, BatchOptions options)
    {
        var page = study.Rows is [{ HasPage: true } only] ? Path.Combine(only.Recording, ResultNames.Page) : ResultNames.Page;
        (string Label, string Name, bool IsWorthNaming)[] files =
        [
            ("Outcomes:", ResultNames.Outcomes, true),
            ("Subjects:", ResultNames.Subjects, study.Rows.Any(row => row.Subject is not null)),
            ("Trials:", ResultNames.Trials, study.Rows.Any(row => row.Trials.Count > 1)),
            ("Combined:", ResultNames.Combined, study.Combined.Count > 0),
            ("States:", ResultNames.States, study.Rows.Any(row => row.States.Count > 0)),
            ("Report:", page, options.Pages is not null),
        ];
        foreach (var (label, name, _) in files.Where(file => file.IsWorthNaming))
        {
            Console.WriteLine($"{label,-9} {Path.GetFullPath(Path.Combine(options.Folder, name))}");
        }
    }
}
