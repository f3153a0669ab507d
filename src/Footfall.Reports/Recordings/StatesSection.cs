using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>The outcomes in each state of a diary, such as on and off medication, side by side.</summary>
internal static class StatesSection
{
    private static readonly Outcome[] Amounts = [WearOutcomes.Wear, AmountOutcomes.Walking, AmountOutcomes.Steps];

    private static readonly Outcome[] Gait =
    [
        GaitOutcomes.Speed, GaitOutcomes.Cadence, GaitOutcomes.StrideLength, GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv,
        GaitOutcomes.StanceShare, GaitOutcomes.StepTimeAsymmetry, GaitOutcomes.Strides,
    ];

    public static Section Of(Analysis analysis)
    {
        var states = analysis.States.Select(state => state.Outcomes).ToList();
        if (states.Count == 0)
        {
            return Section.None;
        }

        IEnumerable<IReadOnlyList<Cell>> Rows(IEnumerable<Outcome> outcomes) =>
            outcomes.Where(outcome => states.Exists(values => values[outcome] is not null)).Select(outcome => Row(outcome, states));

        Column[] columns = [new("Outcome"), .. analysis.States.Select(state => new Column(state.State, IsNumber: true))];
        IReadOnlyList<Cell> rate = ["Steps an hour of wear", .. states.Select(StepsAnHour)];
        var main = new Table(columns, [.. Rows(Amounts), rate, .. Rows(Gait)]);
        var all = Parts.Appendix("Every outcome by state", new Table(columns, Rows(Catalogue.OfAnyPeriod)).ToHtml());
        return new("By state", $"""<div class="narrow">{main.ToHtml()}{all}</div>""")
        {
            Lead = "The states come from the diary. They differ in length, so compare rates and gait rather than totals.",
        };
    }

    private static IReadOnlyList<Cell> Row(Outcome outcome, List<OutcomeValues> states)
    {
        var decimals = Numbers.DecimalsFor(states.Select(values => values[outcome]).OfType<double>());
        return [OutcomeText.WithUnit(outcome), .. states.Select(values => OutcomeText.Cell(values, outcome, decimals))];
    }

    private static Cell StepsAnHour(OutcomeValues values)
    {
        var rate = 60 * values[AmountOutcomes.Steps] / values[WearOutcomes.Wear];
        return Cell.Number(rate, 0) with { Doubt = values.WhyDoubted(AmountOutcomes.Steps) };
    }
}
