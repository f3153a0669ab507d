using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Mathematics;

namespace Footfall.Reports.Statistics;

/// <summary>The differences of pairs against their means, with the bias and the limits of agreement.</summary>
/// <param name="pairs">The values.</param>
/// <param name="names">Whose each pair is.</param>
/// <param name="unit">May be empty.</param>
internal sealed class BlandAltmanPlot(Agreement pairs, IReadOnlyList<string> names, string unit)
{
    private const int HeightPx = 250;

    private readonly Inference limits = pairs.BlandAltman();

    /// <summary>Single steps are not, and so get no test of proportional bias.</summary>
    public bool AreIndependent { get; init; } = true;

    /// <summary>One bias and its limits. The dots may have a colour for each person.</summary>
    public Html Whole(string title, IReadOnlyList<string?>? people = null)
    {
        if (limits is not { Estimate: { } bias, Low: { } low, High: { } high })
        {
            return Html.Empty;
        }

        // Room above the upper limit for its label, and to the right of the points for all three.
        var (first, last) = (pairs.Means.Min(), pairs.Means.Max());
        var (chart, height) = Frame(title, last + 0.2 * (last - first), [low, high + 0.12 * (high - low)]);
        foreach (var (name, ink, members) in Split(people ?? new string?[pairs.N], order: []))
        {
            Draw(chart, members, ink);
            if (name is not null)
            {
                chart.Key(name, ink);
            }
        }

        var decimals = Journal.DecimalsOfBias(limits);
        chart.Rule(bias, Ink.Text, $"Bias {Journal.Number(bias, decimals)}");
        if (height.ShareOf(high) - height.ShareOf(bias) > 0.06)
        {
            chart.Rule(high, Ink.Text.Dashed, Journal.Number(high, decimals)).Rule(low, Ink.Text.Dashed, Journal.Number(low, decimals));
        }

        var caption = "The dashed lines are the 95 % limits of agreement.";
        if (AreIndependent && pairs.ProportionalBias(pairs.Means) is { P: < Tails.Alpha, Estimate: { } rise } slope)
        {
            var middle = pairs.Means.Average();
            chart.Segment(first, bias + rise * (first - middle), last, bias + rise * (last - middle), Ink.Red);
            caption += $" The sloping line shows proportional bias ({Journal.PEquals(slope.P)}).";
        }

        return chart.ToFigure(caption + Plots.SampleNote(pairs.N));
    }

    /// <summary>Each group with its own bias and limits.</summary>
    public Html ByGroup(string title, IReadOnlyList<string?> groupOfEach, IEnumerable<string> order)
    {
        var groups = Split(groupOfEach, order)
            .Select(group => (group.Name, group.Ink, group.Members, Limits: LimitsOf(group.Members))).ToList();
        var reach = groups.SelectMany(group => new[] { group.Limits.Low, group.Limits.High }).OfType<double>();
        var (chart, _) = Frame(title, pairs.Means.Max(), reach);
        groups.ForEach(group => Draw(chart, group.Members, group.Ink));
        foreach (var (name, ink, _, own) in groups)
        {
            chart.Key($"{name ?? "None"}{(own.IsEmpty ? "" : $": {Journal.WithInterval(own, Journal.DecimalsOfBias(own))}")}", ink);
            if (own is { Estimate: { } bias, Low: { } low, High: { } high })
            {
                chart.Rule(bias, ink).Rule(low, ink.Dashed).Rule(high, ink.Dashed);
            }
        }

        return chart.ToFigure(
            "Solid lines are each group's bias, and dashed ones its 95 % limits of agreement." + Plots.SampleNote(pairs.N));
    }

    private Inference LimitsOf(int[] members) =>
        new Agreement([.. members.Select(i => pairs.Reference[i])], [.. members.Select(i => pairs.Measured[i])]).BlandAltman();

    /// <summary>A label has the colour of its place in the order, which need not all occur.</summary>
    private static IEnumerable<(string? Name, Ink Ink, int[] Members)> Split(IReadOnlyList<string?> labels, IEnumerable<string?> order)
    {
        var members = Enumerable.Range(0, labels.Count).ToLookup(i => labels[i]);
        return order.Union(labels).Select((name, index) => (name, Ink.Mark(index), members[name].ToArray()))
            .Where(group => members.Contains(group.name));
    }

    private (Chart Chart, Axis Height) Frame(string title, double right, IEnumerable<double> levels)
    {
        var suffix = unit == "" ? "" : $" ({unit})";
        var across = Axis.Around($"Mean of the two{suffix}", [pairs.Means.Min(), right]);
        var height = Axis.Around($"Measured minus reference{suffix}", [.. pairs.Differences, 0, .. levels]);
        var chart = new Chart(title, across, height, HeightPx) { HasRowLines = false };
        return (chart.Segment(across.Min, 0, pairs.Means.Max(), 0, Ink.Grey.Thin), height);
    }

    private void Draw(Chart chart, int[] members, Ink ink)
    {
        var points = Plots.Share(members, pairs.N).Select(i => Plots.Point(pairs.Means[i], pairs.Differences[i], names[i]));
        chart.Dots([.. points], ink, pairs.N > 200 ? 2.2 : 3.5);
    }
}
