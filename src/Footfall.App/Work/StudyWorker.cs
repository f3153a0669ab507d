using System.Diagnostics;
using Footfall.Results.Wording;
using Footfall.Studies.Batches;

namespace Footfall.App.Work;

/// <summary>What a study's worker is doing.</summary>
internal sealed record WorkStatus
{
    public bool IsBusy { get; init; }

    /// <summary>Whether it is analysing the whole study, and not only applying corrections.</summary>
    public bool IsRunning { get; init; }

    public int Finished { get; init; }

    public int Count { get; init; }

    public double Share { get; init; }

    public string? TimeLeft { get; init; }

    /// <summary>The recordings whose corrections have yet to be applied.</summary>
    public IReadOnlyList<string> Waiting { get; init; } = [];

    public bool WasStopped { get; init; }

    public string? Failure { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Does a study's batches one at a time, whether or not a browser is watching.</summary>
internal sealed class StudyWorker(OpenStudy study)
{
    private readonly Lock gate = new();
    private readonly List<string> corrected = [];
    private readonly Stopwatch clock = new();
    private Task loop = Task.CompletedTask;
    private Action stop = () => { };
    private BatchProgress progress = new();
    private WorkStatus status = new();
    private bool wantsRun;
    private bool wantsTables;

    public WorkStatus Status
    {
        get
        {
            lock (gate)
            {
                var (finished, count, share) = progress.Now;
                var elapsedS = clock.Elapsed.TotalSeconds;
                var canTell = status.IsRunning && share is > 0.002 and < 1 && elapsedS >= 1;
                return status with
                {
                    Finished = finished,
                    Count = count,
                    Share = share,
                    TimeLeft = canTell ? Words.Duration(Math.Ceiling(elapsedS * (1 - share) / share)) : null,
                    Waiting = [.. corrected],
                };
            }
        }
    }

    public void Run() => Ask(() =>
    {
        if (!status.IsRunning)
        {
            (wantsRun, progress, status) = (true, new(), status with { IsRunning = true });
        }
    });

    /// <summary>The recording comes first, so that its outcomes show at once, and the study's tables follow.</summary>
    public void ApplyCorrections(string recording) => Ask(() =>
    {
        corrected.Add(recording);
        wantsTables = true;
    });

    public void GatherTables() => Ask(() => wantsTables = true);

    public Task StopAsync()
    {
        lock (gate)
        {
            (wantsRun, wantsTables) = (false, false);
            corrected.Clear();
            status = status with { WasStopped = status.IsBusy };
            stop();
            return loop;
        }
    }

    private void Ask(Action request)
    {
        lock (gate)
        {
            request();
            if (!status.IsBusy)
            {
                status = new() { IsBusy = true, IsRunning = status.IsRunning };
                loop = Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }
        }
    }

    private void Work()
    {
        while (true)
        {
            using var cancellation = new CancellationTokenSource();
            Action<CancellationToken>? task;
            lock (gate)
            {
                task = TakeNext();
                status = status with { IsBusy = task is not null, IsRunning = task == RunAll || wantsRun };
                if (task is null)
                {
                    return;
                }

                stop = cancellation.Cancel;
            }

            var failure = Attempt(task, cancellation.Token);
            lock (gate)
            {
                (stop, status) = (() => { }, status with { Failure = status.Failure ?? failure });
            }
        }
    }

    private Action<CancellationToken>? TakeNext()
    {
        if (corrected.Count > 0)
        {
            var recording = corrected[0];
            return cancellation => RunOne(recording, cancellation);
        }

        Action<CancellationToken>? task = wantsRun ? RunAll : wantsTables ? Gather : null;
        (wantsRun, wantsTables) = (false, false);
        return task;
    }

    private static string? Attempt(Action<CancellationToken> task, CancellationToken cancellation)
    {
        try
        {
            task(cancellation);
            return null;
        }
        catch (Exception error)
        {
            return Failure.Cause(error) is OperationCanceledException ? null : AppWording.Of(error);
        }
    }

    private void RunAll(CancellationToken cancellation)
    {
        clock.Restart();
        var result = Batch.Run(study.Read(), study.Options(), progress, cancellation);
        lock (gate)
        {
            status = status with { Warnings = [.. result.Warnings.Select(AppWording.Of)] };
        }
    }

    private void RunOne(string recording, CancellationToken cancellation)
    {
        try
        {
            var alone = study.Read() with { Entries = [study.Entry(recording)] };
            Batch.Run(alone, study.Options() with { Merges = false }, cancellation: cancellation);
        }
        finally
        {
            lock (gate)
            {
                corrected.Remove(recording);
            }
        }
    }

    private void Gather(CancellationToken cancellation) =>
        Batch.Run(study.Read(), study.Options() with { Analyses = false }, cancellation: cancellation);
}
