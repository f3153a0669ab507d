using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>The amounts and the gait of a period: an hour, a day, a state, a test or the whole recording.</summary>
internal sealed class PeriodOutcomes(PreparedRecording recording, Abilities abilities, PeriodTotals totals, PeriodDoubts doubts)
{
    private const string NotWorn = "the sensor was not worn";

    /// <summary>In a clinic test all is walking, however unsure the method. At home a doubted bout may be anything.</summary>
    public required bool IsFreeLiving { get; init; }

    public OutcomeValues Wear(Intervals period) => totals.Wear(period);

    /// <summary>Why nothing is known of the activity in a period, or null.</summary>
    public string? WhyUnknown(Intervals period)
    {
        var worn = period.Intersect(recording.Worn);
        return worn.Count == 0 ? NotWorn : worn.Except(recording.RejectedDays).Count == 0 ? "the day was rejected" : null;
    }

    /// <summary>A period without wear, or a test that was not found, has unknown amounts and not zero.</summary>
    /// <param name="period">Null for a test that was not found.</param>
    /// <param name="bouts">Those that belong to it.</param>
    /// <param name="poolsStrides">Whether times are taken as <see cref="PooledTiming"/> does.</param>
    public OutcomeValues Of(Intervals? period, List<MeasuredBout> bouts, bool poolsStrides = false)
    {
        var walking = bouts.FindAll(result => result.Bout.Kind == EventKind.Walking);
        if (IsFreeLiving && walking.Exists(result => result.Bout.Doubt is null))
        {
            walking.RemoveAll(result => result.Bout.Doubt is not null);
        }

        var gait = poolsStrides && walking.Exists(result => result.Strides.Count > 0)
            ? PooledTiming.Of(walking, abilities.Method.Strides)
            : new GaitMeasures(abilities).Of(walking);
        var whyNoConfidence = bouts is [] ? "no walking was found" : "the method gives none";
        var values = totals.Activity(period ?? Intervals.Empty).SetAll(gait)
            .Set(AmountOutcomes.Confidence, MeanByTime(bouts, AmountOutcomes.Confidence), whyNoConfidence);
        foreach (var measure in walking.SelectMany(result => result.Bout.Measures.Outcomes).Distinct())
        {
            var whyEmpty = walking.Select(result => result.Outcomes.WhyEmpty(measure)).FirstOrDefault(why => why is not null);
            values.Set(measure, MeanByTime(walking, measure), whyEmpty ?? "");
        }

        return (period is null ? "the test was not found" : WhyUnknown(period)) is { } unknown
            ? OutcomeValues.Empty(values.Outcomes, unknown)
            : doubts.Of(period!, bouts).Aggregate(values, (doubted, doubt) => doubted.Doubt(doubt.Outcomes, doubt.Reason));
    }

    private static double? MeanByTime(List<MeasuredBout> bouts, Outcome outcome)
    {
        var known = bouts.FindAll(result => result.Outcomes[outcome] is not null);
        return known.Sum(result => result.Outcomes[outcome] * result.Bout.Span.DurationS) / known.Sum(result => result.Bout.Span.DurationS);
    }
}
