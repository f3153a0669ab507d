using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Strides;

namespace Footfall.Summaries;

/// <summary>From bouts to days to the recording.</summary>
internal sealed class Summariser(PreparedRecording recording, RecordingContext context, ISummaryRules method, ValidDayRule validDays)
{
    private readonly Abilities abilities = new(method, context.Placement, recording.Info.HasGyro);

    public Summary Summarise(Findings found, FoundTests? tests)
    {
        var unsteady = found.Episodes.Where(e => e.Kind is EventKind.Turning or EventKind.Freezing).Select(e => e.Span).ToIntervals();
        var bouts = found.Bouts.Select((bout, i) => Measure(bout, i + 1, unsteady, tests)).ToList();
        var totals = new PeriodTotals(recording, context.Epochs, abilities, bouts, found.Episodes)
        {
            WhyNoPosture = context.Wearings.Count == 0 ? "upright is unknown without walking or AnalysisOptions.UpAxis" : null,
        };
        var periods = new PeriodOutcomes(recording.Worn, abilities, totals);
        var daily = new DailyOutcomes(recording, abilities, validDays, periods);
        var days = daily.Days(bouts, found.Episodes, isFreeLiving: tests is null);

        var values = totals.Wear(recording.Span);
        if (tests is not null)
        {
            var trials = TrialSummary.Of(tests, bouts, (period, own) => periods.Of(period, own), abilities);
            var counted = bouts.FindAll(result => tests.Spans.OverlapS(result.Bout.Span) > 0);
            return new(bouts, counted, days, values.SetAll(trials.Row.Outcomes)) { Tests = trials };
        }

        values.SetAll(OfDailyLiving(periods, daily, bouts, days));
        if (abilities.WristRules is not null)
        {
            values.SetAll(WristSummary.OfAnyWalking(bouts));
        }

        return new(bouts, bouts, days, values.SetAll(new GaitMeasures(abilities).Normalised(values)));
    }

    private OutcomeValues OfDailyLiving(PeriodOutcomes periods, DailyOutcomes daily, List<MeasuredBout> bouts, List<Day> days)
    {
        var values = periods.Of(recording.Span, bouts, poolsStrides: method.PoolsStrides).SetAll(daily.MeansOverValidDays(days));
        return values.SetAll(abilities.WristRules?.OfDailyLiving(bouts, days, values) ?? OutcomeValues.None);
    }

    private MeasuredBout Measure(Bout bout, int number, Intervals unsteady, FoundTests? tests)
    {
        var strides = StrideBuilder.Build(bout, number, abilities.Placement, method.Strides, unsteady);
        for (var i = 0; tests is not null && i < strides.Length; i++)
        {
            strides[i] = strides[i] with { IsSelected = strides[i].IsSelected && tests.Spans.Contains(strides[i].Span.MiddleS) };
        }

        var measured = new MeasuredBout(number, bout, strides, OutcomeValues.None);
        var steps = abilities.CountsSteps ? PeriodTotals.Steps(bout, abilities.Site, recording.Span) : (int?)null;
        var values = new OutcomeValues()
            .Set(AmountOutcomes.Steps, steps, abilities.WhyNoSteps)
            .Set(AmountOutcomes.Confidence, bout.Confidence, "the method gives none")
            .SetAll(new GaitMeasures(abilities).Of([measured]))
            .SetAll(bout.Measures);
        return measured with { Outcomes = values };
    }
}
