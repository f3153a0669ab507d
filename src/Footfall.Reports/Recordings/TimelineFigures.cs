using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Reports.Recordings;

/// <summary>What happened when, in a recording too short to be shown by days: a row for each kind of event.</summary>
internal static class TimelineFigures
{
    private static readonly Outcome[] PhaseDurations = [TugStandUp, TugWalkOut, TugTurn, TugWalkBack, TugTurnToSit, TugSitDown];

    public static Html Of(Interval span, IReadOnlyList<ActivityBand> activities, IReadOnlyList<Shading> shadings)
    {
        List<(string Name, Ink Ink, IReadOnlyList<Interval> Spans)> rows =
        [
            .. activities.Select(activity => (activity.Name, activity.Ink, activity.Spans)),
            .. shadings.Select(shading => (shading.Name, shading.Ink, shading.Times)),
        ];
        var timeline = new TimelineChart("What was found, and when", span, rows.Count);
        foreach (var (row, (name, ink, spans)) in rows.Index())
        {
            var parts = spans.Count == 1 ? "" : $" in {spans.Count} parts";
            timeline.Bars(row, spans, ink);
            timeline.Name(row, $"{name}: {Words.Duration(spans.Sum(span.OverlapS))}{parts}");
        }

        return Html.If(rows.Sum(row => row.Spans.Count) > 1, timeline.Chart.ToFigure());
    }

    /// <summary>The phases of a test, one after another.</summary>
    public static Html OfPhases(IReadOnlyList<(string Name, Interval Span)> phases, OutcomeValues outcomes)
    {
        if (phases.Count == 0)
        {
            return Html.Empty;
        }

        var zeroS = phases[0].Span.StartS;
        var timeline = new TimelineChart("Duration of each phase", new(0, phases[^1].Span.EndS - zeroS), phases.Count, "the test");
        foreach (var (row, (name, span)) in phases.Index())
        {
            var bar = new Interval(span.StartS - zeroS, span.EndS - zeroS);
            timeline.Bars(row, [bar], Ink.Blue);
            timeline.NameBeside(row, bar, $"{Words.Capitalised(name)}: {Numbers.Text(bar.DurationS, 2)} s");
        }

        var doubts = PhaseDurations.Where(outcomes.Doubted.Contains)
            .GroupBy(outcome => outcomes.WhyDoubted(outcome)!, outcome => outcome.Label)
            .Select(alike => $" {Phrases.Listed([.. alike])}: doubted, because {alike.Key}.");
        return timeline.Chart.ToFigure($"The test begins {Words.Duration(zeroS)} into the recording.{string.Concat(doubts)}");
    }
}
