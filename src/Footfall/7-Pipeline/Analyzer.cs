using Footfall.Methods;
using Footfall.Preparation;
using Footfall.Recordings;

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

        var isClinicTest = options.Test is not null;
        var survey = Survey.Of(source, settings.Preparation.MaxBridgedS, isClinicTest, Progress(0, SurveyShare), cancellation);
        if (survey.StoredSamples == 0)
        {
            throw new BadInputException($"{info.Name} holds no samples. Download or export it again.");
        }

        var recording = new PreparedRecording(info, survey, clock, options, settings.Preparation);
        var detections = new DetectionPass(source, recording, placement, options)
            .Run(method, settings.Preparation, Progress(SurveyShare, 1), cancellation);

        var (result, review) = Review.Apply(
            options.Corrections,
            new CorrectedFindings(recording, detections.Found, placement.Site),
            findings => Evaluation.Of(findings, detections, placement, options, settings));
        var (summary, found) = (result.Summary, result.Found);
        return new()
        {
            Info = info,
            Options = options,
            Placement = placement,
            Method = method,
            Settings = settings.Used(isClinicTest),
            ValidDays = settings.ValidDays,
            Clock = clock,
            Span = recording.Span,
            Preparation = PreparationNotes.Report(result.Recording, result.Context.Wearings, placement),
            Events = EventList.Of(summary.Bouts, found.Episodes, result.Recording, placement.Site.IsLeg() ? placement.Side : null),
            Episodes = found.Episodes,
            Bouts = summary.Bouts,
            Hours = summary.Hours,
            Days = summary.Days,
            States = summary.States,
            Outcomes = summary.Recording,
            Test = summary.Tests?.Row,
            Trials = result.Trials,
            Verdict = result.Verdict,
            Review = review,
            Warnings =
            [
                .. result.Verdict.Reasons.Concat(review?.Warnings ?? []).Concat(result.Warnings).Concat(HeaderConflicts(info, placement))
                    .Concat(RetiredSettings.Released.WarningsFor(options.Settings.Keys)).Distinct()
            ],
            Excerpts = review is null
                ? detections.Excerpts
                : ExcerptPicker.Renumbered(detections.Excerpts, detections.Found.Bouts, found.Bouts),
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
