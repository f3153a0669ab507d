using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>The bouts, with their times in seconds and on the clock.</summary>
internal static class BoutsTable
{
    /// <summary>A week has some 1,500 bouts, and a year's would fill 15 MB.</summary>
    private const int MaxRows = 400;

    private const int MaxRowsWithoutFilter = 12;

    private static readonly Outcome[] Tabled =
        [AmountOutcomes.Steps, GaitOutcomes.Cadence, GaitOutcomes.Speed, AmountOutcomes.Confidence];

    public static Html Of(Analysis analysis)
    {
        var longest = analysis.Bouts.OrderByDescending(bout => bout.Bout.Span.DurationS).ToList();
        var bouts = longest.Where(bout => bout.Bout.Doubt is not null).Take(MaxRows / 2).Union(longest).Take(MaxRows)
            .OrderBy(bout => bout.Number).ToList();
        var outcomes = Tabled.Where(outcome => bouts.Exists(bout => bout.Outcomes[outcome] is not null)).ToList();
        var decimals = outcomes.ConvertAll(outcome => Numbers.DecimalsFor(bouts.Select(bout => bout.Outcomes[outcome]).Known()));
        var names = ActivityBand.Kinds.ToDictionary(band => band.Kind, band => band.Name);
        IReadOnlyList<Cell> Row(MeasuredBout bout) =>
        [
            Cell.Number(bout.Number) with { Doubt = bout.Bout.Doubt },
            names[bout.Bout.Kind],
            .. Dates.StartCells(analysis.Clock, bout.Bout.Span.StartS),
            Cell.Number(bout.Bout.Span.DurationS, 1),
            .. outcomes.Select((outcome, i) => OutcomeText.Cell(bout.Outcomes, outcome, decimals[i])),
        ];

        var table = new Table(
            [
                new("Bout", IsNumber: true),
                new("Kind"),
                .. Dates.StartColumns(analysis.Clock),
                new("Length", IsNumber: true) { Unit = "s" },
                .. outcomes.Select(OutcomeText.Column),
            ],
            bouts.Select(Row))
        { IsSortable = bouts.Count > MaxRowsWithoutFilter };
        return bouts.Count == longest.Count
            ? Parts.Appendix("Each bout", table.ToHtml())
            : Parts.Appendix(
                $"The {bouts.Count} longest and doubted bouts",
                Html.Join(table.ToHtml(), Parts.Note($"All {Numbers.Text(longest.Count)} are in bouts.csv.")));
    }
}
