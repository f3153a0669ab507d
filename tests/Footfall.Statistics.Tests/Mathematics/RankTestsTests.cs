using System.Numerics;
using CsCheck;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Tests.Mathematics;

public sealed class RankTestsTests
{
    private static readonly Gen<double[]> Tied = Gen.Int[-6, 6].Select(value => value / 10.0).Array[2, 20];

    [Fact]
    public void The_exact_p_of_Mann_Whitney_is_the_share_of_all_splits_that_are_as_extreme()
    {
        const int N = 9;
        var splits = Enumerable.Range(0, 1 << N).Where(set => BitOperations.PopCount((uint)set) == 4).ToList();
        foreach (var split in splits)
        {
            var test = RankTests.MannWhitney(new(Members(split)), new(Members(~split)));

            Assert.Equal(TestForm.Exact, test.Form);
            Assert.Equal(splits.Count(other => Extremity(other) >= Extremity(split)) / (double)splits.Count, test.P!.Value, 1e-12);
        }

        static IEnumerable<double> Members(int set) => Enumerable.Range(0, N).Where(i => (set >> i & 1) == 1).Select(i => (double)i);
        static double Extremity(int set) => Math.Abs(Members(set).Sum() - 16);
    }

    [Theory]
    [InlineData(49, false, true)]
    [InlineData(50, false, false)]
    [InlineData(10, true, false)]
    public void Rank_tests_are_exact_under_fifty_without_ties(int n, bool withTie, bool isExact)
    {
        var values = new Sample(Enumerable.Range(1, n).Select(i => withTie && i == 1 ? 2.0 : i));
        var form = isExact ? TestForm.Exact : TestForm.NormalApproximation;

        Assert.Equal(form, RankTests.MannWhitney(values, new([0.5, 1.5, 7.5])).Form);
        Assert.Equal(form, RankTests.Wilcoxon(values).Form);
    }

    [Fact]
    public void Two_separate_groups_of_49_have_the_chance_of_two_orders_in_all()
    {
        var test = RankTests.MannWhitney(
            new(Enumerable.Range(0, 49).Select(i => i + 0.0)), new(Enumerable.Range(49, 49).Select(i => i + 0.0)));

        Assert.Equal(2, test.P!.Value * MathNet.Numerics.SpecialFunctions.Binomial(98, 49), 1e-9);
    }

    [Fact]
    public void The_shift_is_the_median_of_all_differences() =>
        Gen.Select(Tied, Tied).Where((a, b) => a.Concat(b).Distinct().Count() > 1).ForAll(
            (a, b) =>
                Assert.Equal(
                    new Sample(a.SelectMany(x => b.Select(y => x - y))).Median,
                    RankTests.MannWhitney(new(a), new(b)).Estimate!.Value,
                    1e-12));

    [Fact]
    public void The_area_under_the_curve_is_that_of_its_own_points_and_at_least_a_half() =>
        Gen.Select(Tied, Tied).Where((a, b) => a.Concat(b).Distinct().Count() > 1).ForAll(
            (a, b) =>
            {
                var roc = Roc.Of(new(a), new(b));
                var area = roc.Curve.Zip(
                    roc.Curve.Skip(1), (from, to) => (to.Specificity - from.Specificity) * (from.Sensitivity + to.Sensitivity) / 2).Sum();
                Assert.Equal(area, roc.Area.Estimate!.Value, 1e-9);
                Assert.InRange(area, 0.5 - 1e-9, 1 + 1e-9);
            });
}
