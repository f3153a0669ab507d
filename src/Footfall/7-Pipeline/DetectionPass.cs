using Footfall.Events;
using Footfall.Methods;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Pipeline;

/// <summary>The second pass: one thread reads and cuts windows while others run the method on them.</summary>
internal sealed class DetectionPass(ISampleSource source, PreparedRecording recording, Placement placement, AnalysisOptions options)
{
    /// <summary>Up to this length nothing is skipped, and the report shows all of the signal.</summary>
    private const double ShortRecordingS = 20 * 60;
    private const double MaxTestS = 3 * 3600;
    private const double MaxRateHz = 256;

    // More would only wait for the reader, and each holds a window in memory.
    private const int MaxThreads = 8;

    private readonly FindingsJoiner joiner = new();
    private readonly ExcerptPicker excerpts = new(keepAll: options.Test is not null || recording.Span.DurationS <= ShortRecordingS);
    private readonly AxisCheck axes = new();
    private GyroscopeFinding gyroscope;
    private readonly Epochs calibrated = recording.Calibration is null ? recording.Survey.Epochs : recording.Survey.Epochs.Copy();
    private readonly List<Segment> segments = [];

    public Detections Run(IMethod method, PreparationSettings settings, Action<double> progress, CancellationToken cancellation)
    {
        var cutter = new WindowCutter([.. Plan(settings.Windows)], source.Info);
        var threads = Math.Min(options.Threads, MaxThreads);
        var running = new Queue<Task<WindowResult>>();
        foreach (var (window, samples) in cutter.Cut(Blocks(progress, cancellation)))
        {
            WindowResult Work()
            {
                var segment = Prepare(window, samples);
                cutter.Recycle(samples);
                return Detect(method, window, segment, settings.Gyroscope);
            }

            running.Enqueue(threads > 1 && window.Span != recording.Span ? Task.Run(Work, cancellation) : Task.FromResult(Work()));

            // Most windows hold no walking and end quickly, so a few wait behind a slow one.
            while (running.TryPeek(out var oldest) && (oldest.IsCompleted || running.Count > 2 * threads + 8))
            {
                Collect(running.Dequeue().GetAwaiter().GetResult());
            }
        }

        while (running.TryDequeue(out var task))
        {
            Collect(task.GetAwaiter().GetResult());
        }

        var found = joiner.Joined;
        return new(found, calibrated, segments, axes, gyroscope, excerpts.Excerpts(found.Bouts));
    }

    private IEnumerable<Window> Plan(WindowPlanner planner)
    {
        var (worn, epochs) = (recording.Unbroken, recording.Survey.Epochs);
        if (options.Test is null)
        {
            return WindowPlanner.Cut(recording.Span.DurationS <= ShortRecordingS ? worn : worn.Intersect(planner.Movement(epochs)), epochs);
        }

        return recording.Span.DurationS <= MaxTestS
            ? worn.Select(stretch => new Window(stretch, stretch))
            : throw new BadInputException(
                $"{source.Info.Name} lasts {Words.Duration(recording.Span.DurationS)}, too long to search for clinic tests. "
                + "Give their part of it with AnalysisOptions.FromS and AnalysisOptions.ToS, or leave out AnalysisOptions.Test.");
    }

    private IEnumerable<SampleBlock> Blocks(Action<double> progress, CancellationToken cancellation)
    {
        var cleaner = new SampleCleaner(source, recording.Calibration);
        var builder = recording.Calibration is null ? null : new EpochBuilder(calibrated);
        foreach (var block in cleaner.Read(recording.Span.EndS + Epochs.LengthS, cancellation))
        {
            builder?.Add(block);
            progress(cleaner.Log.ShareRead);
            yield return block;
        }

        var isShorter = cleaner.HasReachedEnd && cleaner.StoredSamples < recording.Survey.StoredSamples;
        if (isShorter || cleaner.StoredSamples > recording.Survey.StoredSamples)
        {
            throw new BadInputException(
                $"{source.Info.Name} changed while it was being read. Analyse it again once it is completely copied or written.");
        }

        if (builder is not null)
        {
            builder.Flush();
            recording.Survey.HoldThroughSleep(calibrated);
        }
    }

    private Segment Prepare(Window window, SampleBlock samples)
    {
        var rateHz = source.Info.RateHz;
        var (accG, gyroDps) = new EvenGrid(rateHz, recording.MaxInterpolatedS).Resample(samples, window.Span);
        if (rateHz > MaxRateHz)
        {
            rateHz /= Math.Ceiling(rateHz / MaxRateHz);
            (accG, gyroDps) = (accG.Resample(rateHz), gyroDps?.Resample(rateHz));
        }

        return new(accG, gyroDps, placement) { Test = options.Test };
    }

    private static WindowResult Detect(IMethod method, Window window, Segment segment, GyroscopeCheck check)
    {
        var found = method.Detect(segment);
        var gyroscope = check.Check(segment, found.Bouts.Select(bout => bout.Span.ClippedTo(window.Core)).ToIntervals());
        if (gyroscope.IsUseless)
        {
            (segment, gyroscope) = (segment with { GyroDps = null }, gyroscope with { FaultyS = gyroscope.CheckedS });
            found = method.Detect(segment);
        }

        found = found with { Bouts = [.. found.Bouts.Select(bout => bout with { GravityG = segment.AccG.MeanDuring(bout.Span) })] };
        return new(window, segment, found, gyroscope);
    }

    private void Collect(WindowResult result)
    {
        joiner.Add(result.Window, result.Found);
        gyroscope = gyroscope.Plus(result.Gyroscope);
        axes.Observe(result.Segment, result.Found);
        if (options.KeepExcerpts)
        {
            excerpts.Offer(result.Window, result.Segment, result.Found);
        }

        if (options.Test is not null)
        {
            segments.Add(result.Segment);
        }
    }

    private sealed record WindowResult(Window Window, Segment Segment, Findings Found, GyroscopeFinding Gyroscope);
}
