using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>What follows from the detections without reading the signal again: postures, tests, outcomes and the verdict.</summary>
internal sealed record Evaluation(
    ISummaryRules Method,
    PreparedRecording Recording,
    RecordingContext Context,
    Findings Found,
    Summary Summary,
    Verdict Verdict,
    IReadOnlyList<Trial> Trials,
    IReadOnlyList<string> Warnings)
{
    private const string DiaryMisses =
        "No time in the diary of states falls within this recording. Check its dates and the recording's clock.";

    public static Evaluation Of(
        CorrectedFindings input, Detections detections, Placement placement, AnalysisOptions options, Settings settings)
    {
        var (recording, method) = (input.Recording, settings.Method);
        var context = ContextOf(input, detections.Epochs, placement);
        var found = method.Complete(input.Found, context);
        var tests = options.Test is null ? null : WornTests.Find(settings.ClinicTests, detections.Segments, found, input, options);

        var abilities = detections.Gyroscope.IsUseless
            ? new Abilities(method, placement, HasGyro: false) { WhyNoGyro = "the gyroscope is faulty" }
            : new Abilities(method, placement, recording.Info.HasGyro);
        var doubts = new PeriodDoubts(recording, detections.Gyroscope, abilities, settings.Verdict.Doubts)
        {
            Turns = found.TimeOf(EventKind.Turning),
        };
        var measured = new Summariser(recording, context, abilities, doubts).Summarise(found, tests, settings.ValidDays, options.States);
        var walkingDoubts = new WalkingDoubts(measured, method, placement.Site, settings.Verdict);
        var summary = walkingDoubts.OnTrials();

        // The method's warnings are of postures, which matter to a day at home and not to a clinic test.
        string[] signalDoubts =
        [
            .. tests is null ? found.Warnings : [],
            .. recording.Survey.Log.Doubts,
            .. detections.Axes.Doubts(placement, context.Wearings),
        ];
        var ofSignal = new Judgement(recording, context, settings.Verdict, settings.ValidDays).Of(summary, signalDoubts);
        var verdict = walkingDoubts.OnVerdict(summary.Tests?.VerdictWithin(ofSignal) ?? ofSignal);
        var trials = summary.Tests?.TrialsWithin(ofSignal) ?? [];

        string[] warnings =
        [
            .. walkingDoubts.OfAll,
            .. found.Warnings,
            .. summary.Tests?.Row.Notes ?? [],
            .. recording.Survey.Log.Warnings,
            .. SignalWarnings.OfLosses(recording, context, settings.Verdict),
            .. SignalWarnings.OfGyroscope(detections.Gyroscope),
            .. summary.HoursAndStates.DiaryMissesRecording ? [DiaryMisses] : Array.Empty<string>(),
            .. method.Caveats(recording.Info with { HasGyro = abilities.HasGyro }, placement),
            .. method.Warnings(summary, placement.Site),
        ];
        return new(method, recording, context, found, summary, verdict, trials, warnings);
    }

    private static RecordingContext ContextOf(CorrectedFindings input, Epochs epochs, Placement placement)
    {
        var recording = input.Recording;
        var unworn = recording.Unbroken.MissingFrom(recording.Span).ToIntervals();
        var wearings = placement.Site.IsArm() ? [] : Wearings.Find(input.Found.Bouts, placement.Up, recording.Span, epochs, unworn);
        return new(placement, epochs, recording.Unbroken, wearings);
    }
}
