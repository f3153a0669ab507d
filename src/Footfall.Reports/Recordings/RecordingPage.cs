using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;
using Footfall.Results.Layout;

namespace Footfall.Reports.Recordings;

/// <summary>The page of one recording: whether it can be used, what it shows, the signal behind that, and how it was worked out.</summary>
internal static class RecordingPage
{
    /// <summary>A shorter recording would be a sliver in a row of 24 hours.</summary>
    private const double MinByDayS = 10 * 3600;

    public static void Write(TextWriter writer, string recordingName, Analysis analysis, bool isSimulated = false)
    {
        var activities = ActivityBand.In(analysis);
        var outcomes = new OutcomeSections(analysis);
        var signal = new SignalViewer(analysis, activities).ToSection();
        var page = new Page("Recording", recordingName)
        {
            Parent = ("The whole study", $"../{ResultNames.Page}"),
            Facts = Facts(analysis),
            Opening = Html.Join(Html.If(isSimulated, Parts.SimulatedNotice), Verdict(analysis)),
            Sections =
            [
                outcomes.Main(),
                Course(analysis, activities),
                analysis.Family is not (null or TestFamily.Walk) ? Section.None : GaitFigures.Of(analysis),
                signal,
                GroupValues.ToSection(analysis),
                outcomes.All(),
                Preparation(analysis),
                MethodsText.ToSection(analysis),
            ],
            Scripts = signal.Body.IsEmpty ? [] : [SignalViewer.Script],
            Styles = [SignalViewer.Style],
        };
        page.Write(writer);
    }

    private static string?[] Facts(Analysis analysis) =>
    [
        Phrases.Capitalised(Phrases.Of(analysis.Options.Test)),
        analysis.Options.Condition,
        Phrases.Of(analysis.Placement.Site, analysis.Placement.Side),
        Dates.Start(analysis.Clock, analysis.Span.StartS),
        Words.Duration(analysis.Span.DurationS),
        $"{analysis.Method.Name} method",
    ];

    private static Html Verdict(Analysis analysis)
    {
        var reasons = analysis.Verdict.Reasons;
        var verdict = analysis.Verdict.Usability switch
        {
            Usability.Usable => Parts.Callout(Tone.Good, "This recording can be used", [Grounds(analysis) + Confidence(analysis)]),
            Usability.Doubtful => Parts.Callout(Tone.Doubt, "Check this recording before you use it", reasons),
            _ => Parts.Callout(Tone.Bad, "This recording cannot be used", reasons),
        };
        var others = analysis.Warnings.Except(reasons).ToList();
        return Html.Join(verdict, Html.If(others.Count > 0, Parts.Callout(Tone.Plain, "Keep in mind", others)));
    }

    private static string Grounds(Analysis analysis)
    {
        var (bouts, validDays) = (Numbers.Count(analysis.Bouts.Count, "bout"), analysis.Days.Count(day => day.IsValid));
        return analysis.Test?.Span is { } test ? $"The test was found, and lasts {Words.Duration(test.DurationS)}."
            : validDays > 0 ? $"It has {Numbers.Count(validDays, "valid day")} and {bouts} of stepping."
            : $"It holds {bouts} of stepping, and is too short for outcomes by the day.";
    }

    private static string Confidence(Analysis analysis) => analysis.Outcomes[AmountOutcomes.Confidence] is { } confidence
        ? $" The method's confidence in the steps is {Numbers.Text(confidence, 2)} out of 1."
        : "";

    private static Section Course(Analysis analysis, IReadOnlyList<ActivityBand> activities) => analysis.Family switch
    {
        TestFamily.TimedUpAndGo => new("Phases", TimelineFigures.OfPhases(analysis.Test?.Phases ?? [])),
        TestFamily.QuietStanding => SwayFigures.Of(analysis.Test?.SwayPaths ?? []),
        null when analysis.Span.DurationS >= MinByDayS =>
            new("Day by day", Html.Join(new DayRows(analysis, activities).ToHtml(), DailyFigures.Of(analysis))),
        null => new("Timeline", TimelineFigures.Of(analysis.Span, activities)),
        TestFamily.Walk or TestFamily.Visit => Section.None,
    };

    private static Section Preparation(Analysis analysis)
    {
        var steps = new List<Html>();
        foreach (var (step, text) in analysis.Preparation.Steps)
        {
            steps.Add($"<dt>{Phrases.Capitalised(step.Replace("non_", "non-").Replace('_', ' '))}</dt><dd>{text}</dd>");
        }

        var info = analysis.Info;
        var sensors = info.HasGyro ? "acceleration and rotation" : "acceleration only";
        var file = $"{info.Name} ({info.Device ?? info.Format}): {Numbers.Text(analysis.Preparation.Samples)} samples of {sensors}.";
        return new("Preparation", $"<dl><dt>File</dt><dd>{file}</dd>{Html.Join(steps)}</dl>")
        {
            Lead = "What was checked in the signal, and what was done to it, before it was analysed.",
        };
    }
}
