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
        var (activities, shadings) = (ActivityBand.In(analysis), Shading.In(analysis));
        var outcomes = new OutcomeSections(analysis);
        var hasTrials = TrialSections.AreNeeded(analysis);
        var maxSamples = SignalViewer.MaxSamples - (hasTrials ? TrialSections.MaxSamples : 0);
        var shareOfRate = SignalViewer.ShareOfRateFor(analysis.Excerpts, maxSamples);
        var signal = new SignalViewer(analysis, activities, shadings) { ShareOfRate = shareOfRate }.ToSection();
        Section[] findings = hasTrials
            ? [TrialOverview.Of(analysis), .. TrialSections.Of(analysis, activities, shadings)]
            :
            [
                Course(analysis, activities, shadings),
                HourFigures.Of(analysis),
                StatesSection.Of(analysis),
                analysis.Family is null or TestFamily.Walk ? GaitFigures.Of(analysis) : Section.None,
            ];
        var page = new Page("Recording", recordingName)
        {
            Parent = ("The whole study", $"../{ResultNames.Page}"),
            Facts = Facts(analysis),
            Opening = Html.Join(Html.If(isSimulated, Parts.SimulatedNotice), Verdict(analysis, outcomes.IsAnyMainDoubted)),
            Sections =
            [
                outcomes.Main(),
                DoubtsSection.Of(analysis),
                CorrectionsSection.Of(analysis),
                .. findings,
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
        Words.Capitalised(Phrases.Of(analysis.Options.Test)),
        analysis.Options.Condition,
        Phrases.Of(analysis.Placement.Site, analysis.Placement.Side),
        Dates.Start(analysis.Clock, analysis.Span.StartS),
        Words.Duration(analysis.Span.DurationS),
        $"{analysis.Method.Name} method",
    ];

    private static Html Verdict(Analysis analysis, bool isAnyMainDoubted)
    {
        var verdict = analysis.Verdict;
        var doubted = DoubtsSection.OutcomesOf(analysis).Count;
        var doubts = doubted == 0 ? null : $"{Numbers.Count(doubted, "outcome is", "outcomes are")} doubted, and marked so.";
        string?[] notes =
        [
            doubts,
            CorrectionsSection.Sentence(analysis),
            .. analysis.Warnings.Except(verdict.Reasons).Except(analysis.Review?.Warnings ?? []),
        ];
        return Html.Join(
            Verdicts.Callout(verdict, "recording", isAnyMainDoubted, Grounds(analysis) + Confidence(analysis)),
            CorrectionsSection.NotApplied(analysis),
            Parts.KeepInMind(notes));
    }

    private static string Grounds(Analysis analysis)
    {
        var (bouts, validDays) = (Numbers.Count(analysis.Bouts.Count, "bout"), analysis.Days.Count(day => day.IsValid));
        var usable = analysis.Trials.Count(trial => trial.Verdict.Usability == Usability.Usable);
        var trials = analysis.Trials.Count;
        return trials > 1 ? $"{(usable == trials ? "All" : usable)} of its {trials} trials can be used as they stand."
            : analysis.Test?.Span is { } test ? $"The test was found, and lasts {Words.Duration(test.DurationS)}."
            : validDays > 0 ? $"It has {Numbers.Count(validDays, "valid day")} and {bouts} of stepping."
            : $"It holds {bouts} of stepping, and is too short for outcomes by the day.";
    }

    private static string Confidence(Analysis analysis) => analysis.Outcomes[AmountOutcomes.Confidence] is { } confidence
        ? $" The method's confidence in the steps is {Numbers.Text(confidence, 2)} out of 1."
        : "";

    private static Section Course(Analysis analysis, IReadOnlyList<ActivityBand> activities, IReadOnlyList<Shading> shadings)
    {
        var sway = analysis.Test?.SwayPaths ?? [];
        return analysis.Family switch
        {
            TestFamily.TimedUpAndGo => new("Phases", TimelineFigures.OfPhases(analysis.Test?.Phases ?? [], analysis.Outcomes)),
            TestFamily.QuietStanding => SwayFigures.Of(sway, SwayFigures.ReachG(sway)),
            null when analysis.Span.DurationS >= MinByDayS =>
                new("Day by day", Html.Join(new DayRows(analysis, activities, shadings).ToHtml(), DailyFigures.Of(analysis))),
            null or TestFamily.Visit => new("Timeline", TimelineFigures.Of(analysis.Span, activities, shadings)),
            TestFamily.Walk => Section.None,
        };
    }

    private static Section Preparation(Analysis analysis)
    {
        var steps = new List<Html>();
        foreach (var (step, text) in analysis.Preparation.Steps)
        {
            steps.Add($"<dt>{Words.Capitalised(step.Replace("non_", "non-").Replace('_', ' '))}</dt><dd>{text}</dd>");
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
