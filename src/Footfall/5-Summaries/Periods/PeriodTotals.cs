using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>Amounts of wear and of each activity in a period: a day, a test or the whole recording.</summary>
internal sealed class PeriodTotals(
    PreparedRecording recording, Epochs calibrated, Abilities abilities, IReadOnlyList<MeasuredBout> bouts, IReadOnlyList<Episode> episodes)
{
    private readonly Dictionary<EventKind, Episode[]> byKind =
        episodes.GroupBy(episode => episode.Kind).ToDictionary(kind => kind.Key, kind => kind.ToArray());

    /// <summary>Set when the method had to give up on postures, so that their times are unknown and not zero.</summary>
    public string? WhyNoPosture { get; init; }

    public OutcomeValues Wear(Intervals period)
    {
        var wornS = period.Sum(span => recording.Worn.OverlapS(span) - recording.InterpolatedS(span));
        var offS = period.Sum(recording.NonWear.OverlapS);
        return new OutcomeValues().Set(WearOutcomes.Wear, wornS / 60)
            .Set(WearOutcomes.NonWear, offS / 60)
            .Set(WearOutcomes.Missing, Math.Max(0, Math.Round(period.OverlapS(recording.Span) - wornS - offS, 6)) / 60);
    }

    public OutcomeValues Activity(Intervals period)
    {
        var values = new OutcomeValues();
        var touching = Touching(period);
        double Minutes(Func<EventKind, bool> counts) =>
            touching.Where(r => counts(r.Bout.Kind)).Sum(r => period.OverlapS(r.Bout.Span)) / 60;

        var begun = touching.FindAll(result => period.Contains(result.Bout.Span.StartS));
        values.Set(AmountOutcomes.Walking, Minutes(kind => kind == EventKind.Walking))
            .Set(AmountOutcomes.Stepping, Minutes(_ => true))
            .Set(AmountOutcomes.Steps, abilities.CountsSteps ? touching.Sum(result => Steps(result.Bout, period)) : null,
                abilities.WhyNoSteps)
            .Set(AmountOutcomes.Bouts, begun.Count)
            .Set(AmountOutcomes.BoutDuration, begun.Select(result => result.Bout.Span.DurationS).Mean(), "no walking was found")
            .Set(AmountOutcomes.Enmo, EnmoMg(period));
        SetIfFound(values, AmountOutcomes.Stairs, EventKind.Stairs, Minutes(kind => kind == EventKind.Stairs));
        SetIfFound(values, AmountOutcomes.Running, EventKind.Running, Minutes(kind => kind == EventKind.Running));

        var turns = Count(values, period, EventKind.Turning, ActivityOutcomes.Turns, ActivityOutcomes.TurnDuration);
        SetIfFound(
            values, ActivityOutcomes.TurnAngle, EventKind.Turning, turns.Select(turn => turn.AngleDeg).Known().Select(Math.Abs).Mean());
        SetIfFound(values, ActivityOutcomes.TurnPeakRate, EventKind.Turning,
            turns.Select(turn => turn.PeakRateDps).Known().Select(Math.Abs).Mean());
        Count(values, period, EventKind.SitToStand, ActivityOutcomes.SitToStands, ActivityOutcomes.SitToStandDuration);
        Count(values, period, EventKind.StandToSit, ActivityOutcomes.StandToSits, ActivityOutcomes.StandToSitDuration);
        Count(values, period, EventKind.Freezing, ActivityOutcomes.Freezes, duration: null);
        Time(values, period, ActivityOutcomes.Sedentary, EventKind.Sedentary, EventKind.Sitting, EventKind.Lying);
        Time(values, period, ActivityOutcomes.Standing, EventKind.Standing);
        Time(values, period, ActivityOutcomes.Lying, EventKind.Lying);
        Time(values, period, ActivityOutcomes.Cycling, EventKind.Cycling);
        Time(values, period, ActivityOutcomes.Freezing, EventKind.Freezing);
        return values;
    }

    /// <summary>Steps of both feet. A bout that passes midnight gives each day its own.</summary>
    public static int Steps(Bout bout, Site site, Intervals period) =>
        site.StepsPerLanding() * bout.Contacts.Count(contact => contact.Kind != ContactKind.Final && period.Contains(contact.TimeS));

    private int Steps(Bout bout, Intervals period) => Steps(bout, abilities.Site, period);

    /// <summary>Contacts can lie a little outside their bout.</summary>
    private List<MeasuredBout> Touching(Intervals period) => [.. period.Widened(3).Overlapping(bouts, result => result.Bout.Span)];

    private IEnumerable<Episode> Near(EventKind kind, Intervals period) =>
        period.Overlapping(byKind.GetValueOrDefault(kind, []), episode => episode.Span);

    private double? EnmoMg(Intervals period)
    {
        var (sum, totalS) = (0.0, 0.0);
        foreach (var worn in period.Intersect(recording.Worn))
        {
            foreach (var index in calibrated.During(worn))
            {
                var seconds = calibrated[index].IsMeasured ? Epochs.SpanOf(index).OverlapS(worn) : 0;
                (sum, totalS) = (sum + seconds * calibrated[index].EnmoG, totalS + seconds);
            }
        }

        return 1000 * sum / totalS;
    }

    private List<Episode> Count(OutcomeValues values, Intervals period, EventKind kind, Outcome count, Outcome? duration)
    {
        var found = Near(kind, period).Where(episode => period.Contains(episode.Span.MiddleS)).ToList();
        SetIfFound(values, count, kind, found.Count);
        if (duration is not null)
        {
            SetIfFound(values, duration, kind, found.Select(episode => episode.Span.DurationS).Mean());
        }

        return found;
    }

    private void Time(OutcomeValues values, Intervals period, Outcome outcome, params EventKind[] kinds) =>
        SetIfFound(values, outcome, kinds[0], kinds.SelectMany(kind => Near(kind, period)).Sum(e => period.OverlapS(e.Span)) / 60);

    private void SetIfFound(OutcomeValues values, Outcome outcome, EventKind kind, double? value)
    {
        if (outcome.Sites.Contains(abilities.Site))
        {
            var needsUpright = kind is EventKind.Sedentary or EventKind.Standing or EventKind.Lying
                || (abilities.Site.IsThigh() && kind is EventKind.SitToStand or EventKind.StandToSit);
            var why = !abilities.Finds(kind) ? abilities.WhyNot(kind) : needsUpright ? WhyNoPosture : null;
            values.Set(outcome, why is null ? value : null, why ?? "there were none to measure");
        }
    }
}
