using Footfall.Methods;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>The road from samples to outcomes.</summary>
internal static class Analyzer
{
    /// <summary>Reads the source twice: once to survey it, once to run the method where the person moves.</summary>
    public static Analysis Analyze(ISampleSource source, AnalysisOptions options, CancellationToken cancellation = default)
    {
        var placement = OptionCheck.PlacementOf(source.Info, options);
        return Analyze(source, options, WithOwnStages(MethodCatalogue.Choose(options.Method, placement.Site), options), cancellation);
    }

    /// <summary>The same with a method that is not in the catalogue, such as one with other models.</summary>
    public static Analysis Analyze(ISampleSource source, AnalysisOptions options, IMethod method, CancellationToken cancellation = default)
    {
        const double SurveyShare = 0.25;
        var info = source.Info;
        options = options is { Test: null, Marks.Count: > 0 } ? options with { Test = ClinicTest.Visit } : options;
        var placement = OptionCheck.PlacementOf(info, options);
        var settings = Settings.For(method, options.Settings);
        var clock = new LocalClock(info, options.TimeZone, options.DeviceTimeZone);
        method = settings.Method;

        Action<double> Progress(double from, double to) => share => options.Progress?.Invoke(double.Lerp(from, to, share));

        var survey = Survey.Of(source, settings.Preparation.MaxBridgedS, Progress(0, SurveyShare), cancellation);
        if (survey.StoredSamples == 0)
        {
            throw new BadInputException($"{info.Name} holds no samples. Download or export it again.");
        }

        var recording = new PreparedRecording(info, survey, clock, options, settings.Preparation);
        var detections = new DetectionPass(source, recording, placement, options)
            .Run(method, settings.Preparation.Windows, Progress(SurveyShare, 1), cancellation);

        var unworn = recording.Worn.MissingFrom(recording.Span).ToIntervals();
        var wearings = placement.Site.IsArm()
            ? []
            : Wearings.Find(detections.Found.Bouts, placement.Up, recording.Span, detections.Epochs, unworn);
        var context = new RecordingContext(placement, detections.Epochs, recording.Worn, wearings);
        var found = method.Complete(detections.Found, context);
        List<Interval> exactSpans =
        [
            .. options.Corrections.Where(correction => correction is { Action: CorrectionAction.MoveTest, StartS: not null, EndS: not null })
                .Select(correction => new Interval(correction.StartS!.Value, correction.EndS!.Value))
        ];
        var tests = options.Test is null ? null : settings.ClinicTests.Find(detections.Segments, found, options, clock, exactSpans);

        var summary = new Summariser(recording, context, method, settings.ValidDays).Summarise(found, tests);
        var doubts = found.Warnings.Concat(survey.Log.Doubts).Concat(method.Doubts(summary, placement.Site))
            .Concat(detections.Axes.Doubts(placement, wearings));
        var judgement = new Judgement(recording, context, settings.Verdict, settings.ValidDays);
        var ofSignal = judgement.Of(summary, doubts);
        var verdict = summary.Tests?.VerdictWithin(ofSignal) ?? ofSignal;
        return new()
        {
            Info = info,
            Options = options,
            Placement = placement,
            Method = method,
            Settings = settings.Used(options.Test is not null),
            ValidDays = settings.ValidDays,
            Clock = clock,
            Span = recording.Span,
            Preparation = PreparationNotes.Report(recording, wearings, placement),
            Events = EventList.Of(summary.Bouts, found.Episodes, recording, placement.Site.IsLeg() ? placement.Side : null),
            Episodes = found.Episodes,
            Bouts = summary.Bouts,
            Days = summary.Days,
            Outcomes = summary.Recording,
            Test = summary.Tests?.Row,
            Trials = summary.Tests?.TrialsWithin(ofSignal) ?? [],
            Verdict = verdict,
            Warnings =
            [
                .. verdict.Reasons.Concat(summary.Tests?.Notes ?? [])
                    .Concat(survey.Log.Warnings).Concat(judgement.Losses()).Concat(HeaderConflicts(info, placement))
                    .Concat(method.Caveats(info, placement)).Concat(method.Warnings(summary, placement.Site))
                    .Concat(RetiredSettings.Released.WarningsFor(options.Settings.Keys)).Distinct()
            ],
            Excerpts = detections.Excerpts,
        };
    }

    private static IMethod WithOwnStages(IMethod method, AnalysisOptions options)
    {
        var stages = new CallersStages(options.WalkingDetector, options.ContactDetector, options.StrideLengthEstimator);
        return stages == CallersStages.None ? method
            : method is DefaultMethod usual ? usual with { Callers = stages }
            : throw new BadInputException(
                $"{method.Name} runs only as it was published. To use a stage of your own, leave out AnalysisOptions.Method.");
    }

    private static IEnumerable<string> HeaderConflicts(RecordingInfo info, Placement placement) =>
        info.Site is { } stated && stated != placement.Site
            ? [$"The file says that the sensor was on the {stated.InWords()}, but {placement.Site.Kebab()} was given and used."]
            : [];
}
