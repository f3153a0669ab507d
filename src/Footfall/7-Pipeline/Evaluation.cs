using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Outcomes;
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
    public static Evaluation Of(
        CorrectedFindings input, Detections detections, Placement placement, AnalysisOptions options, Settings settings)
    {
        var (recording, method) = (input.Recording, settings.Method);
        var unworn = recording.Unbroken.MissingFrom(recording.Span).ToIntervals();
        var wearings = placement.Site.IsArm()
            ? []
            : Wearings.Find(input.Found.Bouts, placement.Up, recording.Span, detections.Epochs, unworn);
        var context = new RecordingContext(placement, detections.Epochs, recording.Unbroken, wearings);
        var found = method.Complete(input.Found, context);
        var tests = options.Test is null
            ? null
            : settings.ClinicTests.Find(WornParts(detections.Segments, recording), found, options, recording.Clock, input.ExactTestSpans);
        tests = tests is null ? null : tests with { Trials = [.. tests.Trials.Select(trial => DoubtHeldSway(trial, recording))] };

        var abilities = detections.Gyroscope.IsUseless
            ? new Abilities(method, placement, HasGyro: false) { WhyNoGyro = "the gyroscope is faulty" }
            : new Abilities(method, placement, recording.Info.HasGyro);
        var doubts = new PeriodDoubts(recording, detections.Gyroscope, abilities, settings.Verdict.Doubts)
        {
            Turns = found.Episodes.Where(episode => episode.Kind == EventKind.Turning).Select(turn => turn.Span).ToIntervals(),
        };
        var summary = new Summariser(recording, context, abilities, doubts).Summarise(found, tests, settings.ValidDays, options.States);

        var judgement = new Judgement(recording, context, settings.Verdict, settings.ValidDays);

        // The method's warnings are of postures, which matter to a day at home and not to a clinic test.
        var ofSignal = judgement.Of(summary, (tests is null ? found.Warnings : []).Concat(recording.Survey.Log.Doubts)
            .Concat(detections.Axes.Doubts(placement, wearings)));
        string[] ofWalking = [.. judgement.OfWalking(summary), .. method.Doubts(summary, placement.Site)];
        var trials = summary.Tests?.TrialsWithin(ofSignal).Select(trial => Within(trial, ofWalking)).ToList() ?? [];

        // A Timed Up and Go or a Romberg test is timed without contacts, so unsure walking spoils only its steps and gait.
        var restsOnWalking = summary.Tests is null || trials.Exists(trial => trial is { Family: TestFamily.Walk, Span: not null });
        var verdict = summary.Tests?.VerdictWithin(ofSignal) ?? ofSignal;
        if (ofWalking is not [] && verdict.Usability != Usability.Unusable)
        {
            verdict = restsOnWalking ? verdict.And(new(Usability.Doubtful, ofWalking)) : verdict;
            summary = restsOnWalking ? summary : summary with { Recording = WithWalkingDoubted(summary.Recording) };
        }

        string[] warnings =
        [
            .. ofWalking,
            .. found.Warnings,
            .. summary.Tests?.Notes ?? [],
            .. recording.Survey.Log.Warnings,
            .. judgement.Losses(),
            .. OfGyroscope(detections.Gyroscope),
            .. OfStates(summary.States),
            .. method.Caveats(recording.Info with { HasGyro = abilities.HasGyro }, placement),
            .. method.Warnings(summary, placement.Site),
        ];
        return new(method, recording, context, found, summary, verdict, trials, warnings);
    }

    private static Trial Within(Trial trial, string[] walkingDoubts) =>
        walkingDoubts is [] ? trial
        : trial.Family == TestFamily.Walk ? trial.Within(new(Usability.Doubtful, walkingDoubts))
        : trial with { Outcomes = WithWalkingDoubted(trial.Outcomes) };

    private static OutcomeValues WithWalkingDoubted(OutcomeValues values) =>
        values[AmountOutcomes.Steps] == 0
            ? values
            : new OutcomeValues().SetAll(values).Doubt(OutcomeGroups.AmountsAndGait, "the method is unsure of the walking");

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
        var result = trial.Result with { Warnings = [.. trial.Result.Warnings, reason] };
        return heldS > MaxHeldShare * span.DurationS ? trial with { Result = result, Verdict = result.Verdict } : trial;
    }

    /// <summary>The segments without the time that a reviewer has marked as not worn.</summary>
    private static List<Segment> WornParts(IReadOnlyList<Segment> segments, PreparedRecording recording) =>
    [
        .. segments.SelectMany(segment => recording.NonWear.OverlapS(segment.Span) < 1 / segment.RateHz
            ? [segment]
            : recording.NonWear.MissingFrom(segment.Span).Where(part => part.DurationS >= 1).Select(segment.Slice))
    ];

    private static IEnumerable<string> OfGyroscope(GyroscopeFinding gyroscope)
    {
        if (gyroscope.Fault is { } fault)
        {
            var extent = gyroscope.IsUseless ? "It was not used" : $"This is so for {Words.Duration(gyroscope.FaultyS)} of the walking";
            yield return $"The gyroscope {fault}. {extent}. Check the device, and export its angular velocity in degrees a second.";
        }
    }

    private static IEnumerable<string> OfStates(IReadOnlyList<StateOutcomes> states)
    {
        if (states.Count > 0 && states.All(state => state.Times.Count == 0))
        {
            yield return "No time in the diary of states falls within this recording. Check its dates and the recording's clock.";
        }
    }
}
