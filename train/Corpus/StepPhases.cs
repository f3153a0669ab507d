using Footfall.Signals;

namespace Footfall.Train.Corpus;

/// <summary>
/// Derives the timing of steps where the reference has only a count or the word "walking": each cycle of the acceleration's
/// length, in a narrow band about the step rate, is one step. A count, where there is one, picks the band and vets the result.
/// </summary>
/// <param name="Steps">The steps taken so far, with the fraction of the present one.</param>
/// <param name="Fade">From 0 outside the known stretches to 1 inside them.</param>
/// <param name="Known">The stretches whose steps are known.</param>
/// <param name="Moving">The stepping, without the idle seconds that a wrist's label covers.</param>
/// <param name="Still">Where nothing moves.</param>
/// <param name="MayBeRun">Some of the wrist recordings that are filed as walks are as forceful as running.</param>
internal sealed record StepPhases(Signal Steps, Signal Fade, Intervals Known, Intervals Moving, Intervals Still, bool MayBeRun)
{
    private const double RateHz = 25;

    /// <summary>Without a count, these keep the swing of the arm, at half the rate, out of the band.</summary>
    private const double UsualWalkingHz = 1.8, UsualRunningHz = 2.75;

    public static StepPhases Of(CorpusRecording recording)
    {
        var (reference, accG) = (recording.Reference, recording.Samples.AccG().Resample(RateHz));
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
        expectedHz ??= reference.During(Label.Running).Count > 0 ? UsualRunningHz : recording.Site.IsArm() ? UsualWalkingHz : null;
        var runs = moving.WithoutShorterThan(5).Select(span => Cycles(norm, span, expectedHz)).Where(times => times.Length > 4).ToList();
        var isTrusted = count == 0 || Math.Abs(runs.Sum(times => times.Length) / count - 1) < 0.1;
        var known = isTrusted ? runs.Select(times => new Interval(times[0], times[^1])).ToIntervals() : Intervals.Empty;
        var steps = Counted([.. runs.SelectMany(times => times)], norm);
        var fade = norm.With([.. norm.Values.Select((_, i) => known.Contains(norm.TimeAt(i)) ? 1f : 0)]).MovingMean(1).MovingMean(1);
        return new(steps, fade, known, moving, norm.MovingSd(1.5).Where(g => g < 0.03), norm.Values.AsSpan().Sd() > 0.45);
    }

    public float StepsAt(double timeS) => At(Steps, timeS);

    public float FadeAt(double timeS) => At(Fade, timeS);

    /// <summary>The idle seconds in a wrist's walk are rest if still, and else unknown.</summary>
    public Label WithoutIdling(Label labels, double timeS) =>
        !labels.Has(Label.Stepping) || Moving.Contains(timeS) ? labels
        : Still.Contains(timeS) ? Label.Standing | Label.ActivityScored
        : Label.None;

    private static float At(Signal signal, double timeS)
    {
        var position = Math.Clamp(timeS * RateHz, 0, signal.Length - 1.001);
        return float.Lerp(signal[(int)position], signal[(int)position + 1], (float)(position % 1));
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
}
