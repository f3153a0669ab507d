using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>How the person walks: from bout to bout, from stride to stride, and within a stride.</summary>
internal static class GaitFigures
{
    private const int MinBouts = 8;

    /// <summary>Most bouts are short and a few are very long, so the classes widen.</summary>
    private static readonly double[] BoutLimitsS = [10, 30, 60, 120];

    /// <summary>The first two that the recording has fill the row.</summary>
    private static readonly Outcome[] OfEachBout = [GaitOutcomes.Cadence, GaitOutcomes.Speed, AmountOutcomes.Confidence];

    public static List<MeasuredBout> Walks(Analysis analysis) =>
        [.. analysis.Bouts.Where(bout => bout.Bout.Kind == EventKind.Walking)];

    public static Section Of(Analysis analysis)
    {
        var walks = Walks(analysis);
        var undoubted = walks.FindAll(walk => walk.Bout.Doubt is null);
        var spreads = OfEachBout.Where(outcome => outcome.Experimental is null)
            .Select(outcome => Spread(walks, outcome))
            .Where(figure => !figure.IsEmpty)
            .Take(2);
        var distributions = walks.Count < MinBouts ? Html.Empty : Parts.Grid(spreads.Prepend(BoutLengths(walks)));
        return new("Walking", Html.Join(
            distributions,
            StrideSeries.Figure(analysis, walks),
            GaitCycle.Figures(analysis, undoubted),
            BoutRhythm.Figures(analysis, undoubted),
            BoutsTable.Of(analysis)));
    }

    private static Html BoutLengths(List<MeasuredBout> walks)
    {
        var counts = new double?[] { 0, 0, 0, 0, 0 };
        foreach (var walk in walks)
        {
            counts[BoutLimitsS.Count(limitS => walk.Bout.Span.DurationS > limitS)]++;
        }

        var classes = Axis.Of("seconds", ["0–10", "10–30", "30–60", "60–120", "longer"]);
        return Histogram.Columns("Length of each bout", classes, "bouts", counts, _ => Ink.Blue).ToFigure();
    }

    private static Html Spread(List<MeasuredBout> walks, Outcome outcome)
    {
        var known = walks.Where(walk => walk.Outcomes[outcome] is not null).ToList();
        var doubted = known.Count(walk => walk.Outcomes.WhyDoubted(outcome) is not null);
        var caption = doubted == 0 ? null : $"{doubted} of the {known.Count} values {(doubted == 1 ? "is" : "are")} doubted.";
        var values = known.ConvertAll(walk => walk.Outcomes[outcome]!.Value);
        return values.Count < MinBouts
            ? Html.Empty
            : Histogram.Of($"{outcome.Label} of each bout", outcome.Unit, "bouts", values).ToFigure(caption);
    }
}
