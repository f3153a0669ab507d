using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Preparation;

namespace Footfall.Pipeline;

/// <summary>Seeks clinic tests where the sensor was worn, and doubts those in which it was not measuring.</summary>
internal static class WornTests
{
    public static FoundTests Find(
        ClinicTestScorer scorer, IReadOnlyList<Segment> segments, Findings found, CorrectedFindings input, AnalysisOptions options)
    {
        var recording = input.Recording;
        var tests = scorer.Find(WornParts(segments, recording), found, options, recording.Clock, input.ExactTestSpans);
        return tests with { Trials = [.. tests.Trials.Select(trial => DoubtHeldSway(trial, recording))] };
    }

    /// <summary>A sensor that sleeps or repeats a value shows no sway, though the person has some.</summary>
    private static Trial DoubtHeldSway(Trial trial, PreparedRecording recording)
    {
        const double MinHeldS = 1, MaxHeldShare = 0.05;
        if (trial is not { Family: TestFamily.QuietStanding, Span: { } span })
        {
            return trial;
        }

        var heldS = recording.Unchanging.WithoutShorterThan(MinHeldS).OverlapS(span);
        var reason = $"The sensor holds one value for {Words.Duration(heldS)} of the standing, so the sway reads low. "
            + "Switch off its idle sleep, or use a finer sensor.";
        return heldS > MaxHeldShare * span.DurationS ? trial with { Result = trial.Result.Doubted(reason) } : trial;
    }

    /// <summary>The segments without the time that a reviewer has marked as not worn.</summary>
    private static List<Segment> WornParts(IReadOnlyList<Segment> segments, PreparedRecording recording) =>
    [
        .. segments.SelectMany(segment => recording.NonWear.OverlapS(segment.Span) < 1 / segment.RateHz
            ? [segment]
            : recording.NonWear.MissingFrom(segment.Span).Where(part => part.DurationS >= 1).Select(segment.Slice))
    ];
}
