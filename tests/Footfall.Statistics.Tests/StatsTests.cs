namespace Footfall.Statistics.Tests;

/// <summary>The public calls. The expected figures are R's: t.test, TukeyHSD, cor.test and psych's ICC.</summary>
public sealed class StatsTests
{
    private static readonly double[] A = [1.2, 1.4, 1.1, 1.35, 1.5];
    private static readonly double[] B = [0.9, 1, 1.15, 0.8, 0.95];
    private static readonly double[] C = [1.05, 1.25, 1.12, 1.3, 1];

    [Fact]
    public void Two_normal_groups_get_a_t_test_of_the_first_minus_the_second()
    {
        var groups = Stats.Compare([.. In("b", B), .. In("a", A), ("a", double.NaN)]);

        Assert.Equal(("t_test", 10), (groups.Test.Name, groups.Test.N));
        Assert.Equal(0.35, groups.Test.Estimate!.Value, 1e-9);
        Assert.Equal(0.00518105, groups.Pairs[("a", "b")].P!.Value, 1e-7);
    }

    [Fact]
    public void The_pairs_of_three_groups_allow_for_their_number()
    {
        var groups = Stats.Compare([.. In("a", A), .. In("b", B), .. In("c", C)]);

        Assert.Equal(("anova", "tukey"), (groups.Test.Name, groups.Pairs[("a", "c")].Name));
        Assert.Equal(0.1876752, groups.Pairs[("a", "c")].P!.Value, 1e-6);
    }

    [Fact]
    public void A_pair_with_a_missing_value_is_left_out()
    {
        var agreement = Stats.Agree([.. A, double.NaN], [.. C, 9]);
        var correlation = Stats.Correlate([.. A, 9], [.. B, double.NaN]);

        Assert.Equal(-0.166, agreement.BlandAltman.Estimate!.Value, 1e-9);
        Assert.Equal(0.03090436, agreement.Icc.Estimate!.Value, 1e-6);
        Assert.Equal(("pearson", 5), (correlation.Name, correlation.N));
        Assert.Equal(-0.4596699, correlation.Estimate!.Value, 1e-6);
    }

    [Fact]
    public void Too_few_values_give_no_figure_and_the_reason()
    {
        StatisticResult[] results =
        [
            Stats.Agree([], []).Icc, Stats.Correlate([], []), Stats.Compare([("a", 1), ("b", 2)]).Test,
            Stats.Compare([("a", double.NaN), ("b", double.NaN)]).Pairs[("a", "b")],
        ];

        Assert.All(results, result => Assert.True(result is { Estimate: null, P: null, Note: not null }));
    }

    [Fact]
    public void Wrong_arguments_are_refused()
    {
        Assert.Contains("5 and 1", Assert.Throws<ArgumentException>(() => Stats.Agree(A, [1])).Message);
        Assert.Contains("infinite", Assert.Throws<ArgumentException>(() => Stats.Correlate([double.PositiveInfinity], [1])).Message);
        Assert.Contains("2 to 20 groups", Assert.Throws<ArgumentException>(() => Stats.Compare(In("a", A))).Message);
    }

    private static IEnumerable<(string, double)> In(string group, double[] values) => values.Select(value => (group, value));
}
