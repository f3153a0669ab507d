using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Strides;

namespace Footfall.Summaries;

/// <summary>From bouts to days to the recording.</summary>
internal sealed class Summariser(PreparedRecording recording, RecordingContext context, Abilities abilities, PeriodDoubts doubts)
{
    private readonly Intervals whole = new([recording.Span]);

    public Summary Summarise(Findings found, FoundTests? tests, ValidDayRule validDays, IReadOnlyList<StateEntry> states)
    {
        var unsteady = found.TimeOf(EventKind.Turning, EventKind.Freezing);
        var bouts = found.Bouts.Select((bout, i) => Measure(bout with { Doubt = doubts.Of(bout) }, i + 1, unsteady, tests)).ToList();
        var totals = new PeriodTotals(recording, context.Epochs, abilities, bouts, found.Episodes)
        {
            WhyNoPosture = context.Wearings.Count == 0 ? "upright is unknown without walking or AnalysisOptions.UpAxis" : null,
        };
        var periods = new PeriodOutcomes(recording, abilities, totals, doubts) { IsFreeLiving = tests is null };
        var daily = new DailyOutcomes(recording, abilities, validDays, periods);
        var days = daily.Days(bouts, found.Episodes, isFreeLiving: tests is null);

        var trials = tests is null ? null : TrialSummary.Of(tests, bouts, OfTest, abilities);
        var counted = tests is null ? bouts : bouts.FindAll(result => tests.Spans.OverlapS(result.Bout.Span) > 0);
        var wear = totals.Wear(whole);
        var values = trials?.Row.Outcomes ?? OfDailyLiving(periods, daily, bouts, days);
        return new(bouts, counted, days, values.Over(wear))
        {
            Wear = wear,
            HoursAndStates = new(recording, periods, bouts, states),
            Tests = trials,
        };

        OutcomeValues OfTest(Interval? span, List<MeasuredBout> own) => periods.Of(span is { } known ? new([known]) : null, own);
    }

    private OutcomeValues OfDailyLiving(PeriodOutcomes periods, DailyOutcomes daily, List<MeasuredBout> bouts, List<Day> days)
    {
        var values = periods.Of(whole, bouts, abilities.Method.PoolsStrides).SetAll(daily.MeansOverValidDays(days));
        foreach (var amount in OutcomeGroups.Amounts.Where(amount => values.WhyDoubted(amount) is null))
        {
            values.Doubt(amount, Day.DoubtOver(days.Where(day => day.IsValid), amount));
        }

        if (abilities.WristRules is { } wrist)
        {
            values.SetAll(wrist.OfDailyLiving(bouts, days, values)).SetAll(WristSummary.OfAnyWalking(bouts));
        }

        return values.SetAll(new GaitMeasures(abilities).Normalised(values));
    }

    private MeasuredBout Measure(Bout bout, int number, Intervals unsteady, FoundTests? tests)
    {
        var strides = StrideBuilder.Build(bout, number, abilities.Placement, abilities.Method.Strides, unsteady);
        if (!Array.TrueForAll(strides, stride => recording.CanTime(stride.Span)))
        {
            strides = Array.FindAll(strides, stride => recording.CanTime(stride.Span));
        }

        for (var i = 0; tests is not null && i < strides.Length; i++)
        {
            strides[i] = strides[i] with { IsSelected = strides[i].IsSelected && tests.Spans.Contains(strides[i].Span.MiddleS) };
        }

        var measured = new MeasuredBout(number, bout, strides, OutcomeValues.None);
        var steps = abilities.CountsSteps ? PeriodTotals.Steps(bout, abilities.Site, whole) : (int?)null;
        var values = new OutcomeValues()
            .Set(AmountOutcomes.Steps, steps, abilities.WhyNoSteps)
            .Set(AmountOutcomes.Confidence, bout.Confidence, "the method gives none")
            .SetAll(new GaitMeasures(abilities).Of([measured]))
            .SetAll(bout.Measures);
        foreach (var doubt in doubts.OfOutcomes(measured))
        {
            values.Doubt(doubt.Outcomes, doubt.Reason);
        }

        return measured with { Outcomes = values };
    }
}
