using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;
using Footfall.Statistics.Validation;

namespace Footfall.Reports.Statistics;

/// <summary>The tables of a validation. Each has a row for all the recordings, and under it one for each subgroup.</summary>
internal sealed class ValidationSections(StudyValidation validation)
{
    private const string Shares =
        "Sensitivity is the share of the reference's that were found, and the positive predictive value (PPV) the share of "
        + "those found that were real. F1 is their harmonic mean: 1 if nothing is missed or false, and 0 if nothing is right.";

    private readonly PooledScores overall = validation.Overall;
    private readonly ValidationPlots plots = new(validation);

    public Section Events()
    {
        var (hasSeveral, hasZero) = (overall.Cards.Count > 1, HasZero(scores => scores.Events));
        Column[] columns =
        [
            new("Event"), Journal.Figure("In reference"), Journal.Figure("Missed"), Journal.Figure("False"), Journal.Figure("Sensitivity"),
            Journal.Figure("PPV"), Journal.Figure("F1"),
            .. Journal.If(hasSeveral, Journal.Figure("F1 of a recording", "median [quartiles]")),
            .. Journal.If(hasZero, new Column("Note")),
        ];
        var rows = Rows(scores => scores.Events, (scores, outcome, found) =>
        [
            Cell.Number(found.Hits + found.Missed), Cell.Number(found.Missed), Cell.Number(found.False), Cell.Number(found.Sensitivity, 3),
            Cell.Number(found.PositivePredictiveValue, 3), Cell.Number(found.F1, 3),
            .. Journal.If(hasSeveral, Quartiles(scores, $"{outcome}_f1")), .. Journal.If(hasZero, Journal.Remark(ScoreRows.WhyZero(found))),
        ]);
        var sides = overall[EventKind.InitialContact.Snake(), Statistic.SideAccuracy];
        var note = Shares
            + (sides.IsEmpty ? "" : $" The side was right for {Journal.Percent(sides.Estimate)} % of {sides.N} initial contacts.");
        return new("Events", Html.Join(Nested("Detection", columns, rows, note), Errors(), plots.Errors(), plots.SingleCycles()));
    }

    public Section Activities()
    {
        var hasZero = HasZero(scores => scores.Time);
        Column[] columns =
        [
            new("Activity"), Journal.Figure("In reference"), Journal.Figure("Found"), Journal.Figure("Sensitivity"),
            Journal.Figure("Specificity"),
            Journal.Figure("PPV"), Journal.Figure("F1"), .. Journal.If(hasZero, new Column("Note")),
        ];
        var rows = Rows(scores => scores.Time, (_, _, found) =>
        [
            Words.Duration(found.Hits + found.Missed), Words.Duration(found.Hits + found.False), Cell.Number(found.Sensitivity, 3),
            Cell.Number(found.Specificity, 3), Cell.Number(found.PositivePredictiveValue, 3), Cell.Number(found.F1, 3),
            .. Journal.If(hasZero, Journal.Remark(ScoreRows.WhyZero(found))),
        ]);
        var note = "Specificity is the share of all other time that was not taken for it. "
            + "The reference's stairs, running, freezing and steps on the spot count neither for nor against walking."
            + (overall.Events.Count == 0 ? $" {Shares}" : "");
        return new("Activities", Html.Join(Nested("Activities by time", columns, rows, note), Confusion(), ConfusionOfEpisodes()));
    }

    public Section Totals()
    {
        Column[] columns =
        [
            new("Outcome"), Journal.Figure("n"), Journal.Figure("Reference", "mean"), Journal.Figure("Footfall", "mean"),
            Journal.Figure("Bias", "limits of agreement"), Journal.Figure("Absolute error", "mean, %"),
            Journal.Figure("ICC(2,1)", "95 % CI"), new("Grade"),
        ];
        var rows = Rows(scores => scores.Totals.Select(paired => (paired.Outcome, paired)), (_, _, paired) =>
        {
            var pairs = paired.Pairs;
            var limits = paired[Statistic.BlandAltman] with { Estimate = pairs.Differences.Average() };
            var decimals = Numbers.DecimalsFor([pairs.Reference.Average(), pairs.Measured.Average()]);
            return
            [
                Cell.Number(pairs.N), Cell.Number(pairs.Reference.Average(), decimals), Cell.Number(pairs.Measured.Average(), decimals),
                Journal.Estimate(limits, Journal.DecimalsOfBias(limits)),
                Cell.Number(paired[Statistic.Mape].Estimate, 1),
                Journal.Estimate(paired[Statistic.Icc_2_1], 2), AgreePage.Grade(paired[Statistic.Icc_2_1]),
            ];
        });
        var pair = validation.Options.Repeats == Repeats.Mean ? "one subject's mean" : "one recording, or one day";
        var table = Nested("Agreement of outcomes", columns, rows, $"A pair is {pair}. Bias is Footfall minus the reference.");
        return new("Outcomes", Html.Join(table, plots.Totals()));
    }

    private bool HasZero(Func<PooledScores, IEnumerable<(string Outcome, Detection Found)>> entries) =>
        validation.Subgroups.Prepend(overall).SelectMany(entries).Any(entry => ScoreRows.WhyZero(entry.Found) is not null);

    private static Html Nested(string title, Column[] columns, IEnumerable<Cell[]> rows, string note) =>
        Journal.Table(title, columns, rows, note, keepsOrder: true);

    private static Cell Quartiles(PooledScores scores, string figure)
    {
        string Text(Statistic analysis) => Journal.Number(scores[figure, analysis].Estimate, 2);
        return scores[figure, Statistic.Median].IsEmpty
            ? Numbers.Missing
            : $"{Text(Statistic.Median)} [{Text(Statistic.LowerQuartile)}, {Text(Statistic.UpperQuartile)}]";
    }

    private IEnumerable<Cell[]> Rows<T>(
        Func<PooledScores, IEnumerable<(string Outcome, T Value)>> entries, Func<PooledScores, string, T, Cell[]> cells) =>
        from outcome in entries(overall).Select(entry => entry.Outcome)
        from scores in validation.Subgroups.Prepend(overall)
        from entry in entries(scores)
        where entry.Outcome == outcome
        let unit = ValidatePage.Unit(outcome) is [_, ..] known && entry.Value is PairedColumns ? $" ({known})" : ""
        let name = scores == overall
            ? Html.Text(ValidatePage.Label(outcome) + unit)
            : Html.Of($"""<span class="subgroup">{scores.Subgroup}</span>""")
        select (Cell[])[name, .. cells(scores, outcome, entry.Value)];

    private Html Errors()
    {
        Column[] columns =
        [
            new("Time"), Journal.Figure("Pairs"), Journal.Figure("Bias", "median, ms"), Journal.Figure("Accuracy", "median absolute, ms"),
            Journal.Figure("Precision", "interquartile range, ms"), Journal.Figure("Accuracy", "%"), Journal.Figure("Precision", "%"),
            Journal.Figure("p", "Wilcoxon"),
        ];
        var rows = Rows(scores => scores.Timed.Select(pairs => (pairs.Key, pairs.Count())), (scores, outcome, count) =>
        [
            Cell.Number(count),
            .. new[] { Statistic.MedianError, Statistic.MedianAbsoluteError, Statistic.IqrError }.Select(error =>
                Milliseconds(scores[outcome, error].Estimate)),
            Cell.Number(scores[outcome, Statistic.MedianAbsoluteErrorPct].Estimate, 1),
            Cell.Number(scores[outcome, Statistic.IqrErrorPct].Estimate, 1),
            Journal.PCell(scores[outcome, Statistic.Wilcoxon].P, marksSignificance: false),
        ]);
        var note = "Errors are Footfall minus the reference, so a positive bias is late or long. "
            + "Wilcoxon's test asks whether the bias is 0. It takes one person's steps for independent, so its p is too small.";
        return Nested("Errors of the paired events", columns, rows, note);
    }

    private Html Confusion()
    {
        var cells = overall.Confusion;
        string[] names = [.. cells.Keys.Select(cell => cell.Found).Distinct().OrderBy(name => name == ActivityScoring.Other)];
        var rows =
            from truth in cells.Keys.Select(cell => cell.Truth).Distinct()
            let totalS = names.Sum(found => cells.GetValueOrDefault((truth, found)))
            where totalS > 0
            let shares = names.Select(found => Percent(cells.GetValueOrDefault((truth, found)) / totalS, isBold: found == truth))
            select (Cell[])[ValidatePage.Label(truth), Words.Duration(totalS), .. shares];
        return Journal.Table(
            "What each activity was taken for, by time",
            [new("In the reference"), Journal.Figure("Time"), .. names.Select(name => Journal.Figure(ValidatePage.Label(name), "%"))],
            rows,
            "Each moment has one activity here: a turn while walking counts as turning. What the method does not look for has no column.");
    }

    private Html ConfusionOfEpisodes()
    {
        var cells = overall.EpisodeConfusions.ToDictionary(cell => (cell.Truth, cell.Found));
        string[] names = [.. cells.Keys.Select(cell => cell.Truth).Distinct()];
        Cell Share(string truth, string found) => cells.GetValueOrDefault((truth, found)) is { Episodes: > 0 } cell
            ? Percent((double)cell.Taken / cell.Episodes, isBold: truth == found)
            : Numbers.Missing;

        var rows = names.Select(truth => (Cell[])
            [ValidatePage.Label(truth), Cell.Number(cells[(truth, truth)].Episodes), .. names.Select(found => Share(truth, found))]);
        Cell[] specificity =
            ["Specificity", "", .. names.Select(name => Percent(overall[$"{name}_episode", Statistic.Specificity].Estimate))];
        return Journal.Table(
            "What each episode was taken for",
            [new("In the reference"), Journal.Figure("Episodes"), .. names.Select(name => Journal.Figure(ValidatePage.Label(name), "%"))],
            names.Length > 1 ? rows.Append(specificity) : [],
            "Bold is the sensitivity. An episode is taken for another activity that covers over half of it, "
                + "unless the reference says so too. It may be taken for several. "
                + "Specificity is the share of the other activities' episodes that were not taken for this one.");
    }

    private static Cell Milliseconds(double? seconds) => Journal.Number(1000 * seconds, seconds is > -0.01 and < 0.01 ? 1 : 0);

    private static Cell Percent(double? share, bool isBold = false) => Journal.Estimate(new(0) { Estimate = 100 * share }, 1, isBold);
}
