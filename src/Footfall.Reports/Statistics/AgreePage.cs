using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Reports.Statistics;

internal static class AgreePage
{
    public const string AgreementMethods =
        "Agreement was assessed by intraclass correlation (two-way random effects, absolute agreement), graded poor under 0.5, moderate to "
        + "0.75, good to 0.9 and excellent above, and by Bland and Altman's limits (the bias ± 1.96 SD of the differences).";

    private const int ShownCurves = 6;
    private const int DaysShown = 14;

    public static Page Of(StudyTable table, IReadOnlyList<PairedColumns> columns) =>
        Journal.Page(
            "Agreement", table.Name, table.IsSimulated, WarningsOf(table, columns), columns is [var only] ? Cards(only) : null) with
        {
            Facts = [Numbers.Count(table.Rows.Length, "row"), $"reference: {columns[0].Reference}"],
            Sections =
            [
                .. columns.Select(paired =>
                    new Section($"{paired.Outcome} against {paired.Reference}", $"{Figures(paired)}{Table(paired)}")),
                Journal.Methods(
                    table.Notes,
                    AgreementMethods,
                    "Proportional bias is the slope of the differences on the means. The standard error of measurement is the root of the "
                    + "mean square within pairs, and the minimal detectable change is 1.96 × √2 times that. "
                    + "Incomplete pairs were dropped."),
            ],
        };

    public static IReadOnlyList<string> WarningsOf(StudyTable table, IReadOnlyList<PairedColumns> columns) =>
        [.. table.Warnings, .. table.Doubts.About(columns.Select(paired => paired.Outcome).Append(columns[0].Reference))];

    public static Page Of(DayReliability reliability)
    {
        var outcomes = reliability.Rows.Chunk(2).Select(rows => (Name: rows[0].Outcome, Icc: rows[0].Result, Days: rows[1].Result))
            .ToList();
        Column[] columns =
        [
            new("Outcome"), Journal.Figure("People"), Journal.Figure("ICC of one day", "95 % CI"), new("Grade"),
            Journal.Figure("Days for 0.8", "95 % CI"), new("Note"),
        ];
        var rows = outcomes.Select(outcome => new Cell[]
        {
            Journal.Name(outcome.Name), Cell.Number(outcome.Icc.N), Journal.Estimate(outcome.Icc, 2), Grade(outcome.Icc),
            Journal.Estimate(outcome.Days, 0), outcome.Days.Note,
        });
        var across = new Axis("Days", 1, DaysShown, [.. Enumerable.Range(1, DaysShown).Select(days => new Tick(days, Numbers.Text(days)))]);
        var chart = new Chart("Reliability of the mean of several days", across, Axis.Around("ICC", [0, 1]), 240)
            .Rule(Repeatability.WantedIcc, Ink.Text.Dashed);
        foreach (var (i, outcome) in outcomes.Where(outcome => outcome.Icc.Estimate > 0).Take(ShownCurves).Index())
        {
            var curve = Enumerable.Range(1, DaysShown)
                .Select(days => new Point(days, Repeatability.OfMean(outcome.Icc.Estimate!.Value, days)));
            chart.Line(curve, Ink.Series(i)).Key(Journal.Label(outcome.Name), Ink.Series(i));
        }

        var note = "An interval of days has no upper end where the ICC's interval reaches 0.";
        var figure = chart.ToFigure($"The first {ShownCurves} outcomes at most: choose others with --outcomes.");
        var table = reliability.Table;
        return Journal.Page("Day-to-day reliability", table.Name, table.IsSimulated, table.Warnings) with
        {
            Facts = [Numbers.Count(reliability.People, "person", "people"), Numbers.Count(reliability.Days, "valid day")],
            Sections =
            [
                new("Days needed", $"{Parts.Grid(figure)}{Journal.Table("Reliability of one day", columns, rows, note)}"),
                Journal.Methods(
                    table.Notes,
                    "The reliability of one day is the one-way intraclass correlation, ICC(1,1), over the valid days.",
                    "The days needed for 0.8 follow from the Spearman–Brown formula."),
            ],
        };
    }

    public static string Grade(Inference icc) => icc.Estimate is { } value ? Agreement.Grade(value) : "";

    private static Html Cards(PairedColumns paired)
    {
        var (icc, limits, mape) = (paired[Statistic.Icc_2_1], paired[Statistic.BlandAltman], paired[Statistic.Mape]);
        var decimals = Journal.DecimalsOfBias(limits);
        return Parts.Cards(
        [
            Parts.Card(
                "ICC(2,1)",
                Journal.Number(icc.Estimate, 2),
                Grade(icc),
                Parts.Note(icc.Note ?? $"95 % CI {Journal.Range(icc.Low, icc.High, 2)}")),
            Parts.Card(
                "Bias",
                Journal.Number(limits.Estimate, decimals),
                Journal.Unit(paired.Outcome),
                Parts.Note(limits.Note ?? $"Limits of agreement {Journal.Range(limits.Low, limits.High, decimals)}")),
            Parts.Card("Mean absolute error", Journal.Number(mape.Estimate, 1), "%", Parts.Note(Numbers.Count(mape.N, "pair"))),
        ]);
    }

    private static Html Figures(PairedColumns paired) => Parts.Grid(
        Plots.Equality(paired, Journal.Label(paired.Outcome), paired.Reference, paired.Outcome),
        new BlandAltmanPlot(paired.Pairs, paired.Names, Journal.Unit(paired.Outcome))
            .Whole($"{Journal.Label(paired.Outcome)}: Bland–Altman"));

    private static Html Table(PairedColumns paired)
    {
        (Statistic Analysis, string Label, int? Decimals)[] lines =
        [
            (Statistic.Icc_2_1, "ICC(2,1), one measurement", 3),
            (Statistic.Icc_2_K, "ICC(2,k), the mean of both", 3),
            (Statistic.BlandAltman, "Bias, with the limits of agreement", Journal.DecimalsOfBias(paired[Statistic.BlandAltman])),
            (Statistic.PairedTTest, "Mean difference, paired t test", null),
            (Statistic.Wilcoxon, "Median shift, Wilcoxon's test", null),
            (Statistic.ProportionalBias, "Proportional bias, slope", 3),
            (Statistic.Pearson, "Pearson's r", 3),
            (Statistic.Spearman, "Spearman's ρ", 3),
            (Statistic.Mape, "Mean absolute error (%)", null),
            (Statistic.Mae, "Mean absolute error", null),
            (Statistic.Sem, "Standard error of measurement", null),
            (Statistic.Mdc, "Minimal detectable change (95 %)", null),
        ];
        var rows = lines.Select(line =>
        {
            var row = paired.Rows.First(row => row.Analysis == line.Analysis);
            var grade = line.Analysis is Statistic.Icc_2_1 or Statistic.Icc_2_K ? Grade(row.Result) : null;
            var notes = new[] { grade, Journal.NameOf(row.Result.Form), row.Result.Note }.Where(note => !string.IsNullOrEmpty(note));
            return new Cell[]
            {
                line.Label, Cell.Number(row.Result.N), Journal.Estimate(row.Result, line.Decimals, row.IsChosen),
                row.Result.P is null ? "" : Journal.PCell(row.Result.P, marksSignificance: false), string.Join("; ", notes),
            };
        });
        return Journal.Table(
            $"Agreement of {paired.Outcome} with {paired.Reference}",
            [new("Statistic"), Journal.Figure("n"), Journal.Figure("Estimate", "95 % CI"), Journal.Figure("p"), new("Note")],
            rows,
            "Differences are measured minus reference. The normality check selects the test and the correlation in bold.");
    }
}
