using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Reports.Statistics;

/// <summary>The plots of a results section.</summary>
internal static class Plots
{
    private const int HeightPx = 250;
    private const int MaxDots = 1000;
    private const int MaxCurvePoints = 300;

    /// <summary>Measured against reference, on equal axes, with the line of equality.</summary>
    public static Html Equality(PairedColumns paired, string title, string referenceTitle, string measuredTitle)
    {
        var (reference, measured) = (paired.Pairs.Reference, paired.Pairs.Measured);
        var axis = Axis.Around(referenceTitle, reference.Concat(measured));
        var icc = paired[Statistic.Icc_2_1];
        var shown = Share([.. Enumerable.Range(0, reference.Length)], reference.Length);
        var grade = icc.IsEmpty ? "" : $" ICC(2,1) {Journal.WithInterval(icc, 2)}.";
        return Square($"{title}: agreement", axis, measuredTitle)
            .Segment(axis.Min, axis.Min, axis.Max, axis.Max, Ink.Text.Dashed)
            .Dots([.. shown.Select(i => Point(reference[i], measured[i], paired.Names[i]))], Ink.Blue, 3.5)
            .ToFigure($"The dashed line is equality.{grade}{SampleNote(reference.Length)}");
    }

    /// <summary>A curve for each row, with a dot at its best threshold.</summary>
    public static Html RocCurves(string outcome, IEnumerable<(StatisticRow Row, Ink Ink)> curves)
    {
        var chart = Square($"{Journal.Label(outcome)}: ROC", Axis.Around("1 − specificity", [0, 1]), "Sensitivity")
            .Segment(0, 0, 1, 1, Ink.Grey.Dashed);
        foreach (var (row, ink) in curves)
        {
            var best = row.Roc!.Best!.Value;
            var curve = Thinning.Evenly(row.Roc.Curve, MaxCurvePoints);
            chart.Line(curve.Select(point => new Point(1 - point.Specificity, point.Sensitivity)), ink)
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

        return chart.ToFigure($"{caption}.{SampleNote(rows.Length)}");

        Chart Draw(IEnumerable<int> some, Ink ink)
        {
            var points = Share([.. some], rows.Length)
                .Select(row => Point(other.Numbers[row]!.Value, outcome.Numbers[row]!.Value, comparison.Table.NameOf(row)));
            return chart.Dots([.. points], ink, rows.Length > MaxDots ? 2.2 : 3.5);
        }
    }

    /// <summary>The first few figures, and the rest behind a click.</summary>
    public static Html Gallery(IReadOnlyList<Html> figures, int shown) =>
        $"{Parts.Grid(figures.Take(shown))}{Parts.Folded($"{figures.Count - shown} more", Parts.Grid(figures.Skip(shown)))}";

    /// <summary>The members of one group that are drawn, when a figure of so many in all has no room for every dot.</summary>
    public static IReadOnlyList<int> Share(int[] members, int all) =>
        Thinning.Evenly(members, (int)Math.Max(2, (long)MaxDots * members.Length / Math.Max(1, all)));

    public static string SampleNote(int all) => all > MaxDots ? $" {MaxDots} of the {Numbers.Text(all)} dots are drawn." : "";

    public static Point Point(double x, double y, string name) =>
        new(x, y, $"{name} ({Journal.Number(x)}, {Journal.Number(y)})".TrimStart());

    private static Chart Square(string title, Axis across, string upTitle) =>
        new(title, across, across with { Title = upTitle }, HeightPx) { IsSquare = true, HasColumnLines = true };
}
