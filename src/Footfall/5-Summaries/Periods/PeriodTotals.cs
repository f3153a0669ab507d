using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>Amounts of wear and of each activity in a period: a day, a test or the whole recording.</summary>
internal sealed class PeriodTotals(
    PreparedRecording recording, Epochs calibrated, Abilities abilities, IReadOnlyList<MeasuredBout> bouts, IReadOnlyList<Episode> episodes)
{
    private readonly ILookup<EventKind, Episode> byKind = episodes.ToLookup(episode => episode.Kind);

    /// <summary>Set when the method had to give up on postures, so that their times are unknown and not zero.</summary>
    public string? WhyNoPosture { get; init; }

    public OutcomeValues Wear(Interval period)
    {
        var (wornS, offS) = (recording.Worn.OverlapS(period), recording.NonWear.OverlapS(period));
        return new OutcomeValues().Set(WearOutcomes.Wear, wornS / 60)
            .Set(WearOutcomes.NonWear, offS / 60)
            .Set(WearOutcomes.Missing, Math.Max(0, Math.Round(recording.Span.OverlapS(period) - wornS - offS, 6)) / 60);
    }

    public OutcomeValues Activity(Interval period)
    {
        var values = new OutcomeValues();
        var touching = Touching(period);
        double Minutes(Func<EventKind, bool> counts) =>
            touching.Where(r => counts(r.Bout.Kind)).Sum(r => r.Bout.Span.OverlapS(period)) / 60;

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
    public static int Steps(Bout bout, Site site, Interval period) =>
        site.StepsPerLanding() * bout.Contacts.Count(contact => contact.Kind != ContactKind.Final && period.Contains(contact.TimeS));

    private int Steps(Bout bout, Interval period) => Steps(bout, abilities.Site, period);

    private List<MeasuredBout> Touching(Interval period)
    {
        // Contacts can lie a little outside their bout.
        var wide = period.Widened(3);
        return [.. bouts.Skip(bouts.PartitionPoint(r => r.Bout.Span.EndS < wide.StartS)).TakeWhile(r => r.Bout.Span.StartS < wide.EndS)];
    }

    private double? EnmoMg(Interval period)
    {
        var (sum, totalS) = (0.0, 0.0);
        foreach (var worn in recording.Worn.Within(period))
        {
            foreach (var index in calibrated.During(worn))
            {
                var seconds = calibrated[index].IsMeasured ? Epochs.SpanOf(index).OverlapS(worn) : 0;
                (sum, totalS) = (sum + seconds * calibrated[index].EnmoG, totalS + seconds);
            }
        }

        return 1000 * sum / totalS;
    }

    private List<Episode> Count(OutcomeValues values, Interval period, EventKind kind, Outcome count, Outcome? duration)
    {
        var found = byKind[kind].Where(episode => period.Contains(episode.Span.MiddleS)).ToList();
        SetIfFound(values, count, kind, found.Count);
        if (duration is not null)
        {
            SetIfFound(values, duration, kind, found.Select(episode => episode.Span.DurationS).Mean());
        }

        return found;
    }

    private void Time(OutcomeValues values, Interval period, Outcome outcome, params EventKind[] kinds) =>
        SetIfFound(values, outcome, kinds[0], kinds.SelectMany(kind => byKind[kind]).Sum(episode => episode.Span.OverlapS(period)) / 60);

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
