using System.Globalization;
using Footfall.Devices.References;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Statistics.Validation;

/// <summary>Pairs what is counted or averaged over a whole recording, or over each of its days.</summary>
internal static class TotalScoring
{
    /// <summary>The least time that both devices must have been worn for a day to count.</summary>
    public const double LeastCommonWearMin = 60;

    /// <param name="card">Takes the pairs.</param>
    /// <param name="truth">The reference.</param>
    /// <param name="found">Footfall's results.</param>
    /// <param name="common">When both were measuring.</param>
    public static void ScoreSteps(Scorecard card, Reference truth, Reference found, Intervals common)
    {
        // An observer's count says nothing of the time outside it. A device, or a list of bouts, says that there were no steps.
        var isThroughout = truth.Worn is not null
            || truth.Events.Any(item => ActivityScoring.Stepping.Contains(item.Kind) && item.Value is not null);
        var counted = common.Intersect(
            isThroughout ? truth.ActivityScored ?? common : truth.Steps.Select(count => count.Span).ToIntervals());
        if (truth.Steps.Count > 0 && counted.Count > 0)
        {
            card.Pair(AmountOutcomes.Steps.Name, Grain.Recording, StepsIn(truth), StepsIn(found));
        }

        double StepsIn(Reference timeline) => Math.Round(timeline.Steps.Sum(count => count.Steps * ShareCounted(count.Span)), 6);

        double ShareCounted(Interval span) => span.DurationS > 0 ? counted.OverlapS(span) / span.DurationS : 0;
    }

    /// <summary>Over the spans for which the reference gives a speed, or else over its strides.</summary>
    public static void ScorePace(Scorecard card, Reference truth, Reference found, Intervals common)
    {
        var paced = truth.TimeOf(EventKind.Speed) is { Count: > 0 } bouts ? bouts : truth.TimeOf(EventKind.Stride);
        var where = paced.Intersect(common);
        card.Pair(GaitOutcomes.Speed.Name, Grain.Recording, MeanOver(truth, EventKind.Speed), MeanOver(found, EventKind.Speed));
        card.Pair(GaitOutcomes.StrideLength.Name, Grain.Recording, MeanOver(truth, EventKind.Stride), MeanOver(found, EventKind.Stride));

        double? MeanOver(Reference timeline, EventKind kind)
        {
            var parts = timeline.Events.Where(item => item.Kind == kind && item.Value is not null)
                .Select(item => (WeightS: where.OverlapS(item.Span), Value: item.Value!.Value)).ToList();
            return parts.Sum(part => part.WeightS) is > 0 and var totalS ? parts.Sum(part => part.WeightS * part.Value) / totalS : null;
        }
    }

    /// <summary>The mean of a walkway's own figures for its walks, against the outcomes that no events have paired already.</summary>
    public static void ScoreWalks(Scorecard card, Reference truth, OutcomeValues found)
    {
        var walks = truth.Walks.Where(walk => walk.Span is null);
        foreach (var figures in walks.SelectMany(walk => walk.Outcomes).GroupBy(figure => figure.Key))
        {
            // A walkway counts only the steps that fall on it.
            if (Catalogue.Find(figures.Key) is { } outcome && outcome != AmountOutcomes.Steps
                && !card.Pairs.Exists(pair => pair.Outcome == outcome.Name))
            {
                card.Pair(outcome.Name, Grain.Recording, figures.Average(figure => figure.Value), found[outcome]);
            }
        }
    }

    public static void ScoreDays(Scorecard card, Reference truth, StoredRecording stored, Intervals common)
    {
        var found = stored.Timeline;
        var stepping = new ActivityTimes("stepping", truth.TimeOf(ActivityScoring.Stepping), found.TimeOf(ActivityScoring.Stepping));
        var days = (truth with { Start = found.Start }).Days(common)
            .Join(found.Days(common), day => day.Date, day => day.Date, (theirs, ours) => (theirs, ours));
        foreach (var (theirs, ours) in days.Where(day => common.OverlapS(day.theirs.Span) >= 60 * LeastCommonWearMin))
        {
            var date = theirs.Date.ToString("uuuu-MM-dd", CultureInfo.InvariantCulture);

            // A worn sensor that found no bout has measured 0.
            card.Pair("day_steps", Grain.Day, stored.CountsSteps ? theirs.Steps : null, ours.Steps ?? 0, date);
            card.Pair("day_stepping_min", Grain.Day, theirs.WalkingMin, ours.WalkingMin ?? 0, date);
            card.Pair("day_bouts", Grain.Day, theirs.Bouts, ours.Bouts ?? 0, date);
            card.Pair("day_standing_min", Grain.Day, theirs.StandingMin, ours.StandingMin, date);
            card.Pair("day_sedentary_min", Grain.Day, theirs.SedentaryMin, ours.SedentaryMin, date);

            var view = SideBySide.Of(date, theirs.Span, common, [stepping]);
            card.Views.Add(stored.CountsSteps && theirs.Steps is not null ? view.WithSteps(truth, found, common) : view);
        }
    }
}
