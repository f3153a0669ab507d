using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Validation;

namespace Footfall.Reports.Statistics;

/// <summary>The tables of a validation. Each has a row for all the recordings, and under it one for each subgroup.</summary>
internal sealed class ValidationSections(StudyValidation validation)
{
    private const int ShownOutcomes = 2;

    private readonly PooledScores overall = validation.Overall;

    public Section Events()
    {
        var hasSeveral = overall.Cards.Count > 1;
        Column[] columns =
        [
            new("Event"), Journal.Figure("In reference"), Journal.Figure("Missed"), Journal.Figure("False"), Journal.Figure("Sensitivity"),
            Journal.Figure("PPV"), Journal.Figure("F1"),
            .. Journal.If(hasSeveral, Journal.Figure("F1 of a recording", "median [quartiles]")),
        ];
        var rows = Rows(scores => scores.Events, (scores, outcome, found) =>
        [
            Cell.Number(found.Hits + found.Missed), Cell.Number(found.Missed), Cell.Number(found.False), Cell.Number(found.Sensitivity, 3),
            Cell.Number(found.PositivePredictiveValue, 3), Cell.Number(found.F1, 3),
            .. Journal.If(hasSeveral, Quartiles(scores, $"{outcome}_f1")),
        ]);
        var sides = overall[EventKind.InitialContact.Snake(), Statistic.SideAccuracy];
        var note = "PPV is the positive predictive value: the share of detections that were real."
            + (sides.IsEmpty ? "" : $" The side was right for {Journal.Percent(sides.Estimate)} % of {sides.N} initial contacts.");
        return new("Events", Html.Join(Nested("Detection", columns, rows, note), Errors(), ErrorPlots()));
    }

    public Section Activities()
    {
        Column[] columns =
        [
            new("Activity"), Journal.Figure("In reference"), Journal.Figure("Found"), Journal.Figure("Sensitivity"),
            Journal.Figure("Specificity"),
            Journal.Figure("PPV"), Journal.Figure("F1"),
        ];
        var rows = Rows(scores => scores.Time, (_, _, found) =>
        [
            Words.Duration(found.Hits + found.Missed), Words.Duration(found.Hits + found.False), Cell.Number(found.Sensitivity, 3),
            Cell.Number(found.Specificity, 3), Cell.Number(found.PositivePredictiveValue, 3), Cell.Number(found.F1, 3),
        ]);
        var hasUnfound = overall.Time.Any(found => found.Seconds is { Hits: 0, False: 0, Missed: > 0 });
        var note = "The reference's stairs, running, freezing and steps on the spot count neither for nor against walking."
            + (hasUnfound ? " Where none was found, the method may not look for it at this site." : "");
        return new("Activities", Html.Join(Nested("Activities by time", columns, rows, note), Confusion()));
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
            var (pairs, limits) = (paired.Pairs, paired[Statistic.BlandAltman]);
            var decimals = Numbers.DecimalsFor([pairs.Reference.Average(), pairs.Measured.Average()]);
            return
            [
                Cell.Number(pairs.N), Cell.Number(pairs.Reference.Average(), decimals), Cell.Number(pairs.Measured.Average(), decimals),
                Journal.Estimate(limits with { Estimate = pairs.Differences.Average() }, decimals),
                Cell.Number(paired[Statistic.Mape].Estimate, 1),
                Journal.Estimate(paired[Statistic.Icc_2_1], 2), AgreePage.Grade(paired[Statistic.Icc_2_1]),
            ];
        });
        var plots = overall.Totals.Where(paired => paired.Pairs.N > 2).Select(paired =>
        {
            var (label, unit) = (ValidatePage.Label(paired.Outcome), ValidatePage.Unit(paired.Outcome));
            var suffix = unit == "" ? "" : $" ({unit})";
            return Parts.Grid(
                Plots.Equality(paired, label, $"Reference{suffix}", $"Footfall{suffix}"), Plots.BlandAltman(paired, label, unit));
        }).ToList();
        var table = Nested(
            "Agreement of outcomes", columns, rows, "A pair is one recording, or one day. Bias is Footfall minus the reference.");
        var others = Parts.Folded("The other outcomes' plots", Html.Join(plots.Skip(ShownOutcomes)));
        return new("Outcomes", Html.Join([table, .. plots.Take(ShownOutcomes), others]));
    }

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
        ];
        var rows = Rows(scores => scores.Timed.Select(pairs => (pairs.Key, pairs.Count())), (scores, outcome, count) =>
        [
            Cell.Number(count),
            .. new[] { Statistic.MedianError, Statistic.MedianAbsoluteError, Statistic.IqrError }.Select(error =>
                (Cell)Journal.Number(1000 * scores[outcome, error].Estimate, 0)),
            Cell.Number(scores[outcome, Statistic.MedianAbsoluteErrorPct].Estimate, 1),
            Cell.Number(scores[outcome, Statistic.IqrErrorPct].Estimate, 1),
        ]);
        return Nested(
            "Errors of the paired events", columns, rows, "Errors are Footfall minus the reference, so a positive bias is late or long.");
    }

    private Html ErrorPlots() => Parts.Grid(overall.Timed.Select(pairs =>
    {
        var (unit, perS) = pairs.First().Grain == Grain.Episode ? ("s", 1) : ("ms", 1000);
        var groups = (validation.Subgroups.Count > 0 ? validation.Subgroups : [overall]).Select(scores => new BoxGroup(
            scores == overall ? "All" : scores.Subgroup,
            [.. scores.Timed.Where(own => own.Key == pairs.Key).SelectMany(own => own).Select(pair => perS * pair.Error!.Value)]));
        return BoxPlot.Of($"{ValidatePage.Label(pairs.Key)}: error", unit, [.. groups]).ToFigure();
    }));

    private Html Confusion()
    {
        var cells = overall.Confusion;
        string[] names = [.. cells.Keys.Select(cell => cell.Truth).Distinct()];
        var rows =
            from truth in names
            let totalS = names.Sum(found => cells[(truth, found)])
            where totalS > 0
            let shares = names.Select(found =>
                Journal.Estimate(new(0) { Estimate = 100 * cells[(truth, found)] / totalS }, 1, isBold: found == truth))
            select (Cell[])[ValidatePage.Label(truth), Words.Duration(totalS), .. shares];
        return Journal.Table(
            "What each activity was taken for",
            [new("In the reference"), Journal.Figure("Time"), .. names.Select(name => Journal.Figure(ValidatePage.Label(name), "%"))],
            rows,
            "Each moment has one activity here: a turn while walking counts as turning.");
    }
}
