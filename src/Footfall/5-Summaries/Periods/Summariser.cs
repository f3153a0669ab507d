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

    public Summary Summarise(Findings found, TestResult? test)
    {
        var unsteady = found.Episodes.Where(e => e.Kind is EventKind.Turning or EventKind.Freezing).Select(e => e.Span).ToIntervals();
        var bouts = found.Bouts.Select((bout, i) => Measure(bout, i + 1, unsteady, test)).ToList();
        var totals = new PeriodTotals(recording, context.Epochs, abilities, bouts, found.Episodes)
        {
            WhyNoPosture = context.Wearings.Count == 0 ? "upright is unknown without walking or AnalysisOptions.UpAxis" : null,
        };
        var periods = new PeriodOutcomes(recording.Worn, abilities, totals);
        var daily = new DailyOutcomes(recording, abilities, validDays, periods);
        var days = daily.Days(bouts, found.Episodes, isFreeLiving: test is null);

        var counted = test is null ? bouts : bouts.FindAll(result => result.Bout.Span.OverlapS(test.Span ?? default) > 0);
        var values = totals.Wear(recording.Span)
            .SetAll(test is null ? OfDailyLiving(periods, daily, bouts, days) : OfTest(periods, test, counted));
        if (abilities.WristRules is not null)
        {
            values.SetAll(WristSummary.OfAnyWalking(counted));
        }

        return new(bouts, counted, days, values.SetAll(new GaitMeasures(abilities).Normalised(values)));
    }

    /// <summary>A test's own outcomes come first: a measured distance gives a better speed than the sensor's.</summary>
    private static OutcomeValues OfTest(PeriodOutcomes periods, TestResult test, List<MeasuredBout> bouts)
    {
        var own = new OutcomeValues().Set(AmountOutcomes.Bouts, test.Span is null ? null : bouts.Count, "the test was not found");
        return own.SetAll(test.Outcomes).Over(periods.Of(test.Span?.Widened(1e-6), bouts));
    }

    private OutcomeValues OfDailyLiving(PeriodOutcomes periods, DailyOutcomes daily, List<MeasuredBout> bouts, List<Day> days)
    {
        var values = periods.Of(recording.Span, bouts, poolsStrides: method.PoolsStrides).SetAll(daily.MeansOverValidDays(days));
        return values.SetAll(abilities.WristRules?.OfDailyLiving(bouts, days, values) ?? OutcomeValues.None);
    }

    private MeasuredBout Measure(Bout bout, int number, Intervals unsteady, TestResult? test)
    {
        var strides = StrideBuilder.Build(bout, number, abilities.Placement, method.Strides, unsteady);
        for (var i = 0; test is not null && i < strides.Length; i++)
        {
            strides[i] = strides[i] with { IsSelected = strides[i].IsSelected && test.Span?.Contains(strides[i].Span.MiddleS) == true };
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
