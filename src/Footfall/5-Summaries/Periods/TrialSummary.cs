using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>The outcomes of each trial of a recording, and the recording's own row.</summary>
/// <param name="Trials">With the amounts and the gait of their spans.</param>
/// <param name="Row">The one trial, or the trials pooled. Its outcomes are all but the recording's wear.</param>
internal sealed record TrialSummary(IReadOnlyList<Trial> Trials, TestResult Row)
{
    private static readonly Outcome[] StepAmounts = [AmountOutcomes.Steps, AmountOutcomes.Walking, AmountOutcomes.Stepping];

    /// <param name="found">The tests.</param>
    /// <param name="bouts">All of the recording's.</param>
    /// <param name="measure">Gives the outcomes of a period from its bouts. A null period is a test that was not found.</param>
    /// <param name="abilities">Of the method at the site.</param>
    public static TrialSummary Of(
        FoundTests found, List<MeasuredBout> bouts, Func<Interval?, List<MeasuredBout>, OutcomeValues> measure, Abilities abilities)
    {
        OutcomeValues OutcomesOf(TestResult test)
        {
            var own = BoutsOf(test, bouts);
            var values = measure(test.Span?.Widened(1e-6), own)
                .Set(AmountOutcomes.Bouts, test.Span is null ? null : own.Count, "the test was not found");
            if (test.Stepping != test.Span)
            {
                var stepping = measure(test.Stepping, own);
                foreach (var amount in StepAmounts)
                {
                    values.Set(amount, stepping[amount], stepping.WhyEmpty(amount) ?? "").Doubt(amount, stepping.WhyDoubted(amount));
                }
            }

            if (abilities.WristRules is not null)
            {
                values.SetAll(WristSummary.OfAnyWalking(own));
            }

            values = test.Over(values);
            return values.SetAll(new GaitMeasures(abilities).Normalised(values));
        }

        List<Trial> trials = [.. found.Trials.Select(trial => trial with { Outcomes = OutcomesOf(trial.Result) })];
        var row = trials is []
            ? found.Nothing with { Outcomes = OutcomesOf(found.Nothing) }
            : RecordingRow.Of(trials, abilities.Method);
        return new(trials, row);
    }

    /// <summary>The bouts in which a test's steps lie, without their strides outside it.</summary>
    public static List<MeasuredBout> BoutsOf(TestResult test, IEnumerable<MeasuredBout> bouts)
    {
        var stepping = test.Stepping is { } span ? new([span]) : Intervals.Empty;
        return [.. bouts.Where(result => stepping.OverlapS(result.Bout.Span) > 0).Select(result => result.WithStridesIn(stepping))];
    }

    /// <summary>The trials, each judged along with what is wrong with the whole recording.</summary>
    public IReadOnlyList<Trial> TrialsWithin(Verdict recording) => [.. Trials.Select(trial => trial.Within(recording))];

    /// <summary>The verdict on the row, given what is wrong with the whole recording.</summary>
    public Verdict VerdictWithin(Verdict recording) =>
        recording.Usability == Usability.Unusable ? recording : Row.Span is null ? Row.Verdict : recording.And(Row.Verdict);
}
