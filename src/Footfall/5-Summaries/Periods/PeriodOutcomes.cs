using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>The amounts and the gait of a period: a day, a test or the whole recording.</summary>
internal sealed class PeriodOutcomes(Intervals worn, Abilities abilities, PeriodTotals totals)
{
    public const string NotWorn = "the sensor was not worn";

    public OutcomeValues Wear(Interval period) => totals.Wear(period);

    /// <summary>A period without wear, or a test that was not found, has unknown amounts and not zero.</summary>
    /// <param name="period">Null for a test that was not found.</param>
    /// <param name="bouts">Those that belong to it.</param>
    /// <param name="poolsStrides">Whether times are taken as <see cref="PooledTiming"/> does.</param>
    public OutcomeValues Of(Interval? period, List<MeasuredBout> bouts, bool poolsStrides = false)
    {
        var walking = bouts.FindAll(result => result.Bout.Kind == EventKind.Walking);
        var gait = poolsStrides && walking.Exists(result => result.Strides.Count > 0)
            ? PooledTiming.Of(walking, abilities.Method.Strides)
            : new GaitMeasures(abilities).Of(walking);
        var whyNoConfidence = bouts is [] ? "no walking was found" : "the method gives none";
        var values = totals.Activity(period ?? default).SetAll(gait)
            .Set(AmountOutcomes.Confidence, MeanByTime(bouts, AmountOutcomes.Confidence), whyNoConfidence);
        foreach (var measure in walking.SelectMany(result => result.Bout.Measures.Outcomes).Distinct())
        {
            var whyEmpty = walking.Select(result => result.Outcomes.WhyEmpty(measure)).FirstOrDefault(why => why is not null);
            values.Set(measure, MeanByTime(walking, measure), whyEmpty ?? "");
        }

        var unknown = period is not { } span ? "the test was not found" : worn.OverlapS(span) == 0 ? NotWorn : null;
        return unknown is null ? values : OutcomeValues.Empty(values.Outcomes, unknown);
    }

    private static double? MeanByTime(List<MeasuredBout> bouts, Outcome outcome)
    {
        var known = bouts.FindAll(result => result.Outcomes[outcome] is not null);
        return known.Sum(result => result.Outcomes[outcome] * result.Bout.Span.DurationS) / known.Sum(result => result.Bout.Span.DurationS);
    }
}
