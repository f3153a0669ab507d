using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Tests.Mathematics;

public sealed class TailsTests
{
    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(3, 2)]
    [InlineData(4, 17)]
    [InlineData(20, 60)]
    [InlineData(9, 5000)]
    public void The_range_of_two_is_Students_t_far_into_the_tail(double q, double df) =>
        Assert.Equal(1, Tails.RangeAbove(q, 2, df) / Tails.TBeyond(q / Math.Sqrt(2), df), 1e-6);

    // From the printed tables of the studentised range.
    [Theory]
    [InlineData(3, 1, 26.98)]
    [InlineData(3, 10, 3.877)]
    [InlineData(10, 20, 5.008)]
    [InlineData(20, 120, 5.126)]
    public void Critical_ranges_are_those_of_the_tables(int groups, double df, double expected) =>
        Assert.Equal(expected, Tails.CriticalRange(groups, df), expected * 2e-4);

    [Fact]
    public void A_tiny_p_value_keeps_its_digits() => Assert.Equal(1, Tails.NormalAbove(10) / 7.619853024e-24, 1e-8);
}
