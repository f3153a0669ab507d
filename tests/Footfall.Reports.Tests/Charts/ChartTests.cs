using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using Footfall.Reports.Charts;

namespace Footfall.Reports.Tests.Charts;

public class ChartTests
{
    [Theory]
    [InlineData(0.93, 1.27, "0.9 1.0 1.1 1.2 1.3")]
    [InlineData(0, 8758, "0 2000 4000 6000 8000 10\u202F000")]
    [InlineData(-0.03, 0.02, "-0.03 -0.02 -0.01 0.00 0.01 0.02")]
    [InlineData(100, 100, "94 96 98 100 102 104 106")]
    [InlineData(double.NaN, double.PositiveInfinity, "0.0 0.2 0.4 0.6 0.8 1.0")]
    public void Ticks_are_round_numbers(double low, double high, string labels) =>
        Assert.Equal(labels.Split(' '), Axis.Around("", [low, high]).Ticks.Select(tick => tick.Label));

    [Fact]
    public void An_axis_holds_its_values_and_has_a_few_distinct_labels() =>
        Gen.Select(Gen.Double[-1, 1].Array[1, 5], Gen.Int[-6, 9], Gen.Int[-12, 0]).ForAll(
            (shares, size, spread) =>
            {
                var values = shares.Select(share => Math.Pow(10, size) * (shares[0] + share * Math.Pow(10, spread))).ToList();
                var axis = Axis.Around("", values);

                Assert.All(values, value => Assert.InRange(axis.ShareOf(value), -1e-6, 1 + 1e-6));
                Assert.InRange(axis.Ticks.Count, 2, 8);
                Assert.Distinct(axis.Ticks.Select(tick => tick.Label));
            },
            runs: 2000);

    [Fact]
    public void A_mark_lies_where_its_axes_say()
    {
        var chart = new Chart("", Axis.Between("", 10, 20), Axis.Between("", 0, 4), heightPx: 200)
            .Dots([new(12.5, 3), new(double.NaN, 1)], Ink.Blue);

        Assert.Equal("<circle cx=\"25%\" cy=\"50\"",
            Assert.Single(Regex.Matches(chart.ToFigure().ToString(), "<circle [^ ]* [^ ]*")).Value);
    }

    [Fact]
    public void A_histogram_counts_every_value_once() =>
        Gen.Double[0.1, 200].Array[1, 300].ForAll(
            values =>
            {
                var bars = Regex.Matches(Histogram.Of("", "", "", values).ToFigure().ToString(), @": (\d+)</title>");

                Assert.Equal(values.Length, bars.Sum(bar => int.Parse(bar.Groups[1].Value, CultureInfo.InvariantCulture)));
            });

    [Fact]
    public void A_box_has_the_quartiles_that_R_gives() => Assert.Contains(
        "Median 5, quartiles 2.50 and 9.75", BoxPlot.Of("", "", [new("", [13, 1, 2, 4, 6, double.NaN, 11])]).ToFigure().ToString());

    [Fact]
    public void A_sample_keeps_both_ends() => Assert.Equal([0, 33, 66, 99], Thinning.Evenly([.. Enumerable.Range(0, 100)], 4));
}
