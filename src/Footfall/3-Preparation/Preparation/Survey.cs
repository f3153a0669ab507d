using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>The cheap first pass: where a recording has samples, and what each five seconds look like.</summary>
internal sealed class Survey
{
    /// <summary>A step this much longer than the nominal one lacks a sample. Less is an uneven clock.</summary>
    private const double LossSteps = 1.75;

    private readonly List<Interval> runs = [];
    private readonly double stepS;
    private readonly double maxStepS;
    private double runStartS = double.NaN;
    private double lastS = double.NegativeInfinity;
    private long measuredSamples;

    private Survey(RecordingInfo info, double maxBridgedS)
    {
        stepS = 1 / info.RateHz;
        maxStepS = Math.Max(maxBridgedS, 1.5 * stepS);
        Clipping = new(info.RangeG);
    }

    public Epochs Epochs { get; } = new();

    public ClippingCounter Clipping { get; }

    public StuckSeconds StuckSeconds { get; } = new();

    public LostSamples Lost { get; } = new();

    public IReadOnlyList<HeldValue> Held { get; private set; } = [];

    public ReadLog Log { get; private set; } = new();

    public long StoredSamples { get; private set; }

    /// <summary>From the first sample to the end of the last, or of a final idle sleep.</summary>
    public Interval Span { get; private set; }

    /// <summary>Times with measured samples, or in idle sleep.</summary>
    public Intervals Covered { get; private set; } = Intervals.Empty;

    public Intervals ZeroRows { get; private set; } = Intervals.Empty;

    /// <summary>Every stretch without stored samples.</summary>
    public IReadOnlyList<Pause> Pauses { get; private set; } = [];

    /// <summary>A longer step from one sample to the next is a pause.</summary>
    public double MaxStepS => maxStepS;

    public double MeasuredRateHz =>
        runs.Sum(run => run.DurationS - stepS) is > 0 and var measuredS ? (measuredSamples - runs.Count) / measuredS : 1 / stepS;

    public static Survey Of(
        ISampleSource source, double maxBridgedS, bool isClinicTest, Action<double> progress, CancellationToken cancellation)
    {
        var survey = new Survey(source.Info, maxBridgedS);
        var cleaner = new SampleCleaner(source, calibration: null);
        var builder = new EpochBuilder(survey.Epochs, survey.Clipping, survey.StuckSeconds);
        var held = new HeldValueFinder(source.Info.RateHz, maxBridgedS, keepsRest: isClinicTest);
        foreach (var block in cleaner.Read(double.PositiveInfinity, cancellation))
        {
            survey.FindRuns(block);
            held.Add(block);
            builder.Add(block);
            progress(cleaner.Log.ShareRead);
        }

        builder.Flush();
        survey.Held = held.Finish();
        survey.Finish(cleaner);
        return survey;
    }

    /// <summary>Gives the epochs that pass in idle sleep the position in which the device fell asleep.</summary>
    public void HoldThroughSleep(Epochs epochs)
    {
        foreach (var sleep in Pauses.Where(pause => pause.Cause == PauseCause.IdleSleep))
        {
            var before = epochs[Epochs.IndexAt(Math.Max(0, sleep.Span.StartS - 1.01 * stepS))];
            var held = new Epoch(before.MeanG, Vector3.Zero, Math.Max(0, before.MeanG.Length() - 1), Math.Min(1, before.Samples));
            foreach (var index in epochs.During(sleep.Span).Where(index => epochs[index].Samples <= 1))
            {
                epochs[index] = held;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRuns(SampleBlock block)
    {
        var times = block.TimeS;
        var limit = new Vector<double>(Math.Min(maxStepS, LossSteps * stepS));
        measuredSamples += block.Count;
        for (var i = 0; i < block.Count; i++)
        {
            if (times[i] - lastS > maxStepS)
            {
                EndRun();
                runStartS = times[i];
            }
            else if (times[i] - lastS > LossSteps * stepS)
            {
                Lost.Add(new(lastS + stepS, times[i]));
            }

            while (i + 1 + Vector<double>.Count <= block.Count
                && Vector.LessThanOrEqualAll(new Vector<double>(times, i + 1) - new Vector<double>(times, i), limit))
            {
                i += Vector<double>.Count;
            }

            lastS = times[i];
        }
    }

    private void EndRun()
    {
        if (!double.IsNaN(runStartS))
        {
            runs.Add(new(runStartS, lastS + stepS));
        }
    }

    private void Finish(SampleCleaner cleaner)
    {
        EndRun();
        (Log, StoredSamples) = (cleaner.Log, cleaner.StoredSamples);
        var sleeps = Log.Pauses.Where(pause => pause.Cause == PauseCause.IdleSleep).Select(pause => pause.Span).ToList();
        Span = new(0, sleeps.Select(sleep => sleep.EndS).Append(cleaner.LastTimeS + stepS).Max());

        var measured = runs.ToIntervals();
        ZeroRows = cleaner.ZeroRows.Except(measured).WithoutShorterThan(stepS / 2);
        var known =
            Log.Pauses.GroupBy(pause => pause.Cause).Select(g => (Cause: g.Key, Times: new Intervals(g.Select(p => p.Span)))).ToList();
        Pauses = [.. new Intervals(measured.Concat(ZeroRows), stepS).MissingFrom(Span).SelectMany(hole => Explain(hole, known))];
        Covered = measured.Union(new(Pauses.Where(pause => pause.Cause == PauseCause.IdleSleep).Select(pause => pause.Span)));
        Epochs.GrowTo(Epochs.IndexAt(Span.EndS) + 1);
        HoldThroughSleep(Epochs);
    }

    /// <summary>Splits a hole by the causes that the reader knows. Its edges are exact; theirs may be a second or two off.</summary>
    private static IEnumerable<Pause> Explain(Interval hole, List<(PauseCause Cause, Intervals Times)> known)
    {
        const double SlackS = 2;
        var fromS = hole.StartS;
        var parts = known.SelectMany(k => k.Times.Within(hole).Select(span => new Pause(span, k.Cause))).OrderBy(p => p.Span.StartS);
        foreach (var (span, cause) in parts)
        {
            if (span.StartS - fromS > SlackS)
            {
                yield return new(new(fromS, span.StartS), PauseCause.Unknown);
                fromS = span.StartS;
            }

            if ((hole.EndS - span.EndS > SlackS ? span.EndS : hole.EndS) is var toS && toS > fromS)
            {
                yield return new(new(fromS, toS), cause);
                fromS = toS;
            }
        }

        if (hole.EndS - fromS > 1e-6)
        {
            yield return new(new(fromS, hole.EndS), PauseCause.Unknown);
        }
    }
}
