using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Recipes;

/// <summary>
/// Derives the timing of steps where the reference has only a count or the word "walking": each cycle of the acceleration's
/// length, in a narrow band about the step rate, is one step. A count, where there is one, picks the band and vets the result.
/// </summary>
internal sealed class StepPhases
{
    private const double RateHz = 25;

    private readonly Dictionary<CorpusRecording, Derived> derived = [];

    /// <summary>The stretches whose steps are known.</summary>
    public Intervals Known(CorpusRecording recording) => Of(recording).Known;

    /// <summary>The steps taken up to this moment, with the fraction of the present one.</summary>
    public float StepsAt(CorpusRecording recording, double timeS)
    {
        var steps = Of(recording).Steps;
        var position = Math.Clamp(timeS * RateHz, 0, steps.Length - 1.001);
        return float.Lerp(steps[(int)position], steps[(int)position + 1], (float)(position % 1));
    }

    /// <summary>Some of the wrist recordings that are filed as walks are as forceful as running.</summary>
    public bool MayBeRun(CorpusRecording recording) => Of(recording).MayBeRun;

    /// <summary>A wrist recording's label covers the idle seconds at its ends too. Those are rest if still, and else unknown.</summary>
    public Label WithoutIdling(CorpusRecording recording, double timeS)
    {
        var labels = recording.Reference.At(timeS);
        return !labels.Has(Label.Stepping) || Of(recording).Moving.Contains(timeS) ? labels
            : Of(recording).Still.Contains(timeS) ? Label.Standing | Label.ActivityScored
            : Label.None;
    }

    /// <summary>With this the trunk stands in for the wrist of a slow walker, whose arm may hang still or swing once a stride.</summary>
    public Func<double, float>? ArmSwing(CorpusRecording recording, Seeded random)
    {
        var (sizeRad, shift, fade) = (random.Factor(0.03, 0.3), random.Even(0, 2), Of(recording).Fade);
        return random.Happens(0.3) ? null : timeS =>
        {
            var position = Math.Clamp(timeS * RateHz, 0, fade.Length - 1.001);
            var share = float.Lerp(fade[(int)position], fade[(int)position + 1], (float)(position % 1));
            return share > 1e-4f ? sizeRad * share * MathF.Sin(MathF.PI * (StepsAt(recording, timeS) + shift)) : 0;
        };
    }

    private static Derived Derive(CorpusRecording recording)
    {
        var (reference, accG) = (recording.Reference, recording.Samples.Signal.Resample(RateHz));
        var norm = accG.Norm();
        var moving = reference.During(Label.Stepping);
        if (recording.Site.IsArm())
        {
            var level = norm.Filter(Butterworth.BandPass(2, 1.2, 3.5)).MovingSd(1.5);
            var thresholdG = 0.45 * level.Values.AsSpan().Percentile(65);
            moving = level.Where(g => g > thresholdG).WithoutShorterThan(3).Intersect(moving);
        }

        var count = reference.Of("steps").Sum(mark => mark.Value ?? 0);
        var contacts = reference.Of("initial_contact").Select(mark => mark.Span.StartS).ToList();
        var expectedHz = count > 0 ? count / moving.DurationS : 2 / contacts.Zip(contacts.Skip(2), (a, b) => b - a).Median();
        var runs = moving.WithoutShorterThan(5).Select(span => Cycles(norm, span, expectedHz)).Where(times => times.Length > 4).ToList();
        var isTrusted = count == 0 || Math.Abs(runs.Sum(times => times.Length) / count - 1) < 0.1;
        var known = isTrusted ? runs.Select(times => new Interval(times[0], times[^1])).ToIntervals() : Intervals.Empty;
        var steps = Counted([.. runs.SelectMany(times => times)], norm);
        var fade = norm.With([.. norm.Values.Select((_, i) => known.Contains(norm.TimeAt(i)) ? 1f : 0)]).MovingMean(1).MovingMean(1);
        return new(steps, fade, known, moving, norm.MovingSd(1.5).Where(g => g < 0.03), norm.Values.AsSpan().Sd() > 0.45);
    }

    private static double[] Cycles(Signal norm, Interval span, double? expectedHz)
    {
        var part = norm.Slice(span).WithoutMean();
        var spectrum = part.Welch(Math.Min(8, span.DurationS - 0.1), maxBinHz: 0.03);
        if (spectrum.Strongest(0.8 * expectedHz ?? 1.1, 1.25 * expectedHz ?? 2.4) is not { } bin)
        {
            return [];
        }

        var stepHz = Math.Clamp(bin * spectrum.BinHz, 0.5, 5);
        var wave = part.Filter(Butterworth.BandPass(2, 0.75 * stepHz, 1.3 * stepHz));
        return [.. wave.FindPeaks().Select(peak => wave.TimeAt(wave.Values.RefinePeak(peak)))];
    }

    private static Signal Counted(double[] times, Signal clock) => clock.With([.. clock.Values.Select((_, i) =>
    {
        var next = times.PartitionPoint(timeS => timeS <= clock.TimeAt(i));
        return next == 0 || next == times.Length
            ? Math.Max(0, next - 1)
            : (float)(next - (times[next] - clock.TimeAt(i)) / (times[next] - times[next - 1]));
    })]).MovingMean(0.2);

    private Derived Of(CorpusRecording recording) =>
        derived.TryGetValue(recording, out var known) ? known : derived[recording] = Derive(recording);

    private sealed record Derived(Signal Steps, Signal Fade, Intervals Known, Intervals Moving, Intervals Still, bool MayBeRun);
}
