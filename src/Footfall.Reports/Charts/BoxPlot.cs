using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Charts;

/// <summary>A named group's values, with an optional tip for each. Without a colour it takes that of its row.</summary>
internal sealed record BoxGroup(string Name, IReadOnlyList<double> Values, IReadOnlyList<string>? Tips = null, Ink? Ink = null)
{
    /// <summary>For each value, whether it is drawn hollow.</summary>
    public IReadOnlyList<bool>? IsDoubted { get; init; }
}

/// <summary>A row for each group: its values as dots, over a box from quartile to quartile with a line at the median.</summary>
internal static class BoxPlot
{
    public const int MaxDots = 200;

    private const int RowHeightPx = 54;
    private const int MinValuesForBox = 4;

    public static Chart Of(string title, string unit, IReadOnlyList<BoxGroup> groups) =>
        Of(title, Axis.Around(unit, groups.SelectMany(group => group.Values)), groups);

    public static Chart Of(string title, Axis axis, IReadOnlyList<BoxGroup> groups)
    {
        var rows = Math.Max(1, groups.Count);
        var chart = new Chart(title, axis, new Axis("", rows, 0, []), rows * RowHeightPx) { HasColumnLines = true };
        for (var row = 0; row < groups.Count; row++)
        {
            var (values, tips, ink, middle) = (groups[row].Values, groups[row].Tips, groups[row].Ink ?? Ink.Series(row), row + 0.62);
            var order = Enumerable.Range(0, values.Count).Where(i => double.IsFinite(values[i])).OrderBy(i => values[i]).ToList();
            chart.Label(axis.Min, row + 0.18, $"{Phrases.Shortened(groups[row].Name, 32)} (n = {order.Count})", "start");
            if (order.Count >= MinValuesForBox)
            {
                var (lower, median, upper) = Quartiles(order.ConvertAll(i => values[i]));
                var tip = $"Median {Numbers.Text(median)}, quartiles {Numbers.Text(lower)} and {Numbers.Text(upper)}";
                chart.Bar(lower, upper, middle - 0.23, middle + 0.23, ink.Pale, tip);
                chart.Segment(median, middle - 0.27, median, middle + 0.27, Ink.Text);
            }

            // Multiples of the golden ratio scatter neighbours evenly, and the same way every time.
            var isDoubted = groups[row].IsDoubted;
            var dots = Thinning.Evenly(order, MaxDots).Index().ToLookup(
                dot => isDoubted?[dot.Item] == true,
                dot => new Point(values[dot.Item], middle + 0.34 * ((0.5 + dot.Index * 0.618034) % 1 - 0.5), tips?[dot.Item]));
            var radiusPx = order.Count > 60 ? 2 : 3.5;
            chart.Dots([.. dots[false]], ink, radiusPx).Dots([.. dots[true]], ink.Hollow, radiusPx);
        }

        return groups.Any(group => group.IsDoubted?.Contains(true) == true) ? chart.Key("Doubted", Ink.Grey.Hollow) : chart;
    }

    /// <summary>Of at least one value.</summary>
    public static (double Lower, double Median, double Upper) Quartiles(IReadOnlyList<double> values) =>
        (values.Percentile(25)!.Value, values.Median()!.Value, values.Percentile(75)!.Value);
}
