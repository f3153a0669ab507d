using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Reports.Statistics;

/// <summary>The plots of a results section.</summary>
internal static class Plots
{
    private const int HeightPx = 250;
    private const int MaxDots = 2000;

    /// <summary>Measured against reference, on equal axes, with the line of equality.</summary>
    public static Html Equality(PairedColumns paired, string title, string referenceTitle, string measuredTitle)
    {
        var (reference, measured) = (paired.Pairs.Reference, paired.Pairs.Measured);
        var axis = Axis.Around(referenceTitle, reference.Concat(measured));
        var icc = paired[Statistic.Icc_2_1];
        return Square($"{title}: agreement", axis, measuredTitle)
            .Segment(axis.Min, axis.Min, axis.Max, axis.Max, Ink.Text.Dashed)
            .Dots(Points(reference, measured, paired.Names), Ink.Blue, 3.5)
            .ToFigure("The dashed line is equality." + (icc.IsEmpty ? "" : $" ICC(2,1) {Journal.WithInterval(icc, 2)}."));
    }

    public static Html BlandAltman(PairedColumns paired, string title, string unit)
    {
        var (pairs, limits, slope) = (paired.Pairs, paired[Statistic.BlandAltman], paired[Statistic.ProportionalBias]);
        if (limits is not { Estimate: { } bias, Low: { } low, High: { } high })
        {
            return Html.Empty;
        }

        // Room above the upper limit for its label, and to the right of the points for all three.
        var (first, last, suffix) = (pairs.Means.Min(), pairs.Means.Max(), unit == "" ? "" : $" ({unit})");
        var x = Axis.Around($"Mean of the two{suffix}", [first, last + 0.2 * (last - first)]);
        var y = Axis.Around($"Measured minus reference{suffix}", [.. pairs.Differences, 0, low, high + 0.12 * (high - low)]);
        var decimals = Numbers.DecimalsFor([low, high]);
        var chart = new Chart($"{title}: Bland–Altman", x, y, HeightPx) { HasRowLines = false }
            .Segment(x.Min, 0, last, 0, Ink.Grey.Thin)
            .Dots(Points(pairs.Means, pairs.Differences, paired.Names), Ink.Blue, 3.5)
            .Rule(bias, Ink.Text, $"Bias {Journal.Number(bias, decimals)}");
        if (y.ShareOf(high) - y.ShareOf(bias) > 0.06)
        {
            chart.Rule(high, Ink.Text.Dashed, Journal.Number(high, decimals)).Rule(low, Ink.Text.Dashed, Journal.Number(low, decimals));
        }

        var caption = "The dashed lines are the 95 % limits of agreement.";
        if (slope is { P: < Tails.Alpha, Estimate: { } rise })
        {
            var middle = pairs.Means.Average();
            chart.Segment(first, bias + rise * (first - middle), last, bias + rise * (last - middle), Ink.Red);
            caption += $" The sloping line shows proportional bias ({Journal.PEquals(slope.P)}).";
        }

        return chart.ToFigure(caption);
    }

    /// <summary>A curve for each row, with a dot at its best threshold.</summary>
    public static Html RocCurves(string outcome, IEnumerable<(StatisticRow Row, Ink Ink)> curves)
    {
        var chart = Square($"{Journal.Label(outcome)}: ROC", Axis.Around("1 − specificity", [0, 1]), "Sensitivity")
            .Segment(0, 0, 1, 1, Ink.Grey.Dashed);
        foreach (var (row, ink) in curves)
        {
            var best = row.Roc!.Best!.Value;
            chart.Line(row.Roc.Curve.Select(point => new Point(1 - point.Specificity, point.Sensitivity)), ink)
                .Dots([new(1 - best.Specificity, best.Sensitivity, $"Threshold {Journal.Number(best.Threshold)}")], ink, 4.5)
                .Key($"{row.Contrast}: area {Journal.Number(row.Result.Estimate, 2)}", ink);
        }

        return chart.ToFigure();
    }

    /// <summary>An outcome against a score, with a colour for each group.</summary>
    public static Html Scatter(Comparison comparison, Variable outcome, Variable other, string caption)
    {
        var rows = Variable.Complete(comparison.Table.Rows, [outcome, other, .. comparison.Covariates]);
        var chart = new Chart(
            $"{Journal.Label(outcome.Name)} and {Journal.Label(other.Name)}",
            Axis.Around(Journal.LabelWithUnit(other.Name), other.ValuesAt(rows)),
            Axis.Around(Journal.LabelWithUnit(outcome.Name), outcome.ValuesAt(rows)),
            220);
        var groups = comparison.Groups?.All ?? [];
        Draw(rows.Except(groups.SelectMany(group => group.Rows)), groups.Count == 0 ? Ink.Blue : Ink.Grey);
        foreach (var (i, group) in groups.Index().Where(group => group.Item.Rows.Intersect(rows).Any()))
        {
            Draw(group.Rows.Intersect(rows), Ink.Series(i)).Key(group.Name, Ink.Series(i));
        }

        return chart.ToFigure(caption);

        Chart Draw(IEnumerable<int> some, Ink ink) =>
            chart.Dots(Points(other.ValuesAt(some), outcome.ValuesAt(some), [.. some.Select(comparison.Table.NameOf)]), ink, 3.5);
    }

    /// <summary>The first few figures, and the rest behind a click.</summary>
    public static Html Gallery(IReadOnlyList<Html> figures, int shown) =>
        $"{Parts.Grid(figures.Take(shown))}{Parts.Folded($"{figures.Count - shown} more", Parts.Grid(figures.Skip(shown)))}";

    private static Chart Square(string title, Axis across, string upTitle) =>
        new(title, across, across with { Title = upTitle }, HeightPx) { IsSquare = true, HasColumnLines = true };

    private static IReadOnlyList<Point> Points(double[] x, double[] y, IReadOnlyList<string> names) => Thinning.Evenly(
        [.. x.Select((_, i) => new Point(x[i], y[i], $"{names[i]} ({Journal.Number(x[i])}, {Journal.Number(y[i])})".TrimStart()))],
        MaxDots);
}
