using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using NodaTime;

namespace Footfall.Summaries;

/// <summary>The outcomes of each calendar day, and their means over the valid ones.</summary>
internal sealed class DailyOutcomes(PreparedRecording recording, Abilities abilities, ValidDayRule rule, PeriodOutcomes periods)
{
    public List<Day> Days(List<MeasuredBout> bouts, IReadOnlyList<Episode> episodes, bool isFreeLiving)
    {
        Episode[] turns = [.. episodes.Where(episode => episode.Kind == EventKind.Turning)];
        var mobiliseD = isFreeLiving ? MobiliseDGrouping.Of(bouts, turns, abilities.Site, abilities.CountsSteps) : [];
        mobiliseD = mobiliseD.ConvertAll(bout => bout.Masked(abilities.Placement.HeightM));
        var days = new List<Day>();
        foreach (var (date, span) in recording.Clock.DaysOf(recording.SampledSpan))
        {
            var (own, day) = (bouts.FindAll(result => span.Contains(result.Bout.Span.StartS)), new Intervals([span]));
            var values = periods.Wear(day).SetAll(periods.Of(day, own));
            if (isFreeLiving)
            {
                values.SetAll(OfMobiliseD(mobiliseD.FindAll(bout => span.Contains(bout.Span.StartS)), periods.WhyUnknown(day), values))
                    .SetAll(abilities.WristRules?.OfDay(own, values) ?? OutcomeValues.None);
            }

            days.Add(new(date, span, IsValid(date, span), values));
        }

        return days;
    }

    public OutcomeValues MeansOverValidDays(List<Day> days)
    {
        var valid = days.FindAll(day => day.IsValid);
        var values = new OutcomeValues().Set(WearOutcomes.ValidDays, valid.Count);
        var sources = Catalogue.All.Where(outcome => outcome.DailyOf is not null)
            .Select(outcome => (Daily: outcome, Source: outcome.DailyOf!))
            .Concat(MobiliseDOutcomes.All.Select(outcome => (Daily: outcome, Source: outcome)));
        var needed = Math.Max(1, rule.MinDays);
        var isEnough = valid.Count >= needed;
        var tooFew = $"it needs {Words.Count(needed, "valid day", "valid days")}, and the recording has {valid.Count}";
        foreach (var (daily, source) in sources.Where(pair => pair.Daily.Sites.Contains(abilities.Site)))
        {
            var mean = isEnough ? valid.Average(day => day.Outcomes[source]) : null;
            values.Set(daily, mean, isEnough ? valid[0].Outcomes.WhyEmpty(source) ?? "" : tooFew)
                .Doubt(daily, Day.DoubtOver(valid, source));
        }

        return values;
    }

    private OutcomeValues OfMobiliseD(List<MobiliseDBout> bouts, string? whyUnknown, OutcomeValues common)
    {
        var values = new OutcomeValues();
        foreach (var aggregate in MobiliseDOutcomes.Aggregates.Where(aggregate => aggregate.Outcome.Sites.Contains(abilities.Site)))
        {
            var why = whyUnknown is not null ? whyUnknown
                : aggregate.NeedsSteps && !abilities.CountsSteps ? abilities.WhyNoSteps
                : aggregate.NeedsTurns && !abilities.Finds(EventKind.Turning) ? abilities.WhyNot(EventKind.Turning)
                : aggregate.NeedsLengths && !abilities.MeasuresLength ? abilities.WhyNoLength
                : null;
            values.Set(aggregate.Outcome, why is null ? aggregate.Of(bouts) : null, why ?? "too few bouts of that length");
            var restsOn = aggregate.NeedsLengths
                ? GaitOutcomes.Speed
                : aggregate.NeedsTurns ? ActivityOutcomes.Turns : AmountOutcomes.Steps;
            values.Doubt(aggregate.Outcome, common.WhyDoubted(restsOn));
        }

        return values;
    }

    private bool IsValid(LocalDate? date, Interval span)
    {
        // Without a clock the hours of the rule cannot be placed, so the wear may fall anywhere in the day.
        var hours = date is { } known ? rule.HoursOn(known, recording.Clock.TimeOf) : span;
        return !recording.RejectedDays.Contains(span.MiddleS) && rule.IsMetBy(recording.Worn.OverlapS(hours));
    }
}
