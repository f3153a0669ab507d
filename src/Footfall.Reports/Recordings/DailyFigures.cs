using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>Steps, walking and wear for each day, as columns and as a table.</summary>
internal static class DailyFigures
{
    private const int MaxLabels = 7;
    private const int MaxDateLabels = 4;

    private static readonly Outcome[] Charted = [AmountOutcomes.Steps, AmountOutcomes.Walking, WearOutcomes.Wear];

    private static readonly Outcome[] Tabled =
        [.. Charted, AmountOutcomes.Bouts, GaitOutcomes.Cadence, GaitOutcomes.Speed, ActivityOutcomes.Sedentary, ActivityOutcomes.Standing];

    public static Html Of(Analysis analysis)
    {
        var days = analysis.Days;
        var shown = Tabled.Where(outcome => outcome.Experimental is null && days.Any(day => day.Outcomes[outcome] is not null)).ToList();
        var rule = MethodsText.ValidDay(analysis.ValidDays)
            + (days.Count == 1 || days.All(day => day.IsValid) ? "" : " The other days are grey.");
        var charted = Charted.Intersect(shown).Where(outcome => days.Any(day => day.Outcomes[outcome] > 0));
        var figures = Parts.Grid(charted.Select(outcome => Figure(outcome, days)));
        return $"{Html.If(days.Count > 1, figures)}{Parts.Note(rule)}{Parts.Folded("Each day's totals", Table(shown, days))}";
    }

    private static Html Table(List<Outcome> outcomes, IReadOnlyList<Day> days)
    {
        var decimals = outcomes.ConvertAll(outcome =>
            outcome.Unit == "min" ? 0 : Numbers.DecimalsFor(days.Select(day => day.Outcomes[outcome]).Known()));
        IReadOnlyList<Cell> Row(Day day) =>
        [
            Dates.Name(day),
            day.IsValid ? "yes" : "no",
            .. outcomes.Select((outcome, i) => OutcomeText.Cell(day.Outcomes, outcome, decimals[i])),
        ];

        return new Table([new("Day"), new("Valid"), .. outcomes.Select(OutcomeText.Column)], days.Select(Row)).ToHtml();
    }

    private static Html Figure(Outcome outcome, IReadOnlyList<Day> days)
    {
        var isWeek = days.Count <= MaxLabels + 1;
        var every = isWeek ? 1 : (days.Count + MaxDateLabels - 1) / MaxDateLabels;
        var names = Axis.Of("", [.. days.Select(day => Dates.ShortName(day, isWeek))]);
        var (unit, perUnit) = outcome == WearOutcomes.Wear ? ("hours", 60) : (outcome == AmountOutcomes.Steps ? "steps" : "minutes", 1);
        bool IsDoubted(Day day) => day.IsValid && day.Outcomes.WhyDoubted(outcome) is not null;

        var chart = Histogram.Columns(
            outcome.Label,
            names with { Ticks = [.. names.Ticks.Where((_, i) => i % every == 0)] },
            unit,
            [.. days.Select(day => day.Outcomes[outcome] / perUnit)],
            i => IsDoubted(days[i]) ? Shading.DoubtInk : days[i].IsValid ? Ink.Blue : Ink.Grey);
        return (days.Any(IsDoubted) ? chart.Key("Doubted", Shading.DoubtInk) : chart).ToFigure();
    }
}
