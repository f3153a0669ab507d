using Footfall.ClinicTests;
using Footfall.Pipeline;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>A part of the page for each trial: its verdict, main outcomes, phases and signal.</summary>
internal static class TrialSections
{
    /// <summary>The signal shows what came just before and after, since a wrong start or end is seen there.</summary>
    private const double MarginS = 4;

    /// <summary>Of all trials together. The whole recording's signal gets the rest of the page's room.</summary>
    public const int MaxSamples = SignalViewer.MaxSamples * 2 / 3;

    /// <summary>A file that was asked for one test and holds one needs no parts.</summary>
    public static bool AreNeeded(Analysis analysis) =>
        analysis.Trials.Count > 1 || (analysis.Trials.Count == 1 && analysis.Family == TestFamily.Visit);

    public static IEnumerable<Section> Of(Analysis analysis, IReadOnlyList<ActivityBand> activities, IReadOnlyList<Shading> shadings)
    {
        var views = analysis.Trials.Select(trial => (Trial: trial, View: ViewOf(analysis, trial))).ToList();
        var shareOfRate = SignalViewer.ShareOfRateFor(views.SelectMany(part => part.View.Excerpts), MaxSamples);
        var swayReachG = SwayFigures.ReachG(analysis.Trials.SelectMany(trial => trial.Result.SwayPaths));
        foreach (var (trial, view) in views)
        {
            var signal = new SignalViewer(view, activities, shadings) { ShareOfRate = shareOfRate, HasHelp = false };
            yield return ToSection(trial, view, signal, swayReachG);
        }
    }

    /// <summary>The analysis as if the file had held this trial alone.</summary>
    private static Analysis ViewOf(Analysis analysis, Trial trial)
    {
        var span = trial.Span ?? trial.Mark ?? default;
        var shown = span.Widened(MarginS);
        return analysis with
        {
            Options = analysis.Options with { Test = trial.Test },
            Span = span,
            Test = trial.Result,
            Trials = [trial],
            Outcomes = trial.Outcomes,
            Verdict = trial.Verdict,
            Review = null,
            Excerpts =
            [
                .. analysis.Excerpts.Where(excerpt => excerpt.AccG.Span.OverlapS(span) > 0)
                    .Select(excerpt => excerpt with { AccG = excerpt.AccG.Slice(shown) })
            ],
        };
    }

    private static Section ToSection(Trial trial, Analysis view, SignalViewer signal, double swayReachG)
    {
        var figures = trial.Family switch
        {
            TestFamily.TimedUpAndGo => TimelineFigures.OfPhases(trial.Result.Phases, trial.Outcomes),
            TestFamily.QuietStanding => SwayFigures.Of(trial.Result.SwayPaths, swayReachG).Body,
            TestFamily.Walk or TestFamily.Visit => StrideSeries.Figure(view, GaitFigures.Walks(view)),
        };
        var when = Dates.Stretch(view.Clock, view.Span);
        var outcomes = new OutcomeSections(view);
        var verdict = Verdicts.Callout(trial.Verdict, "trial", outcomes.IsAnyMainDoubted);
        var body = Html.Join(verdict, outcomes.BriefCards(), figures, signal.ToSection().Body);
        return new($"Trial {trial.Number}: {trial.InWords}", body)
        {
            Id = TrialCells.IdOf(trial.Number),
            Lead = trial.Span is null ? $"Marked from {when}." : $"From {when}.",
        };
    }
}
