using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Tests.Mathematics;

public sealed class MatchingTests
{
    [Fact]
    public void A_detection_serves_only_the_nearer_of_two_true_events() =>
        Assert.Equal(new Dictionary<int, int> { [1] = 0 }, Matching.Instants([1.0, 1.3], [1.2, 2.0], toleranceS: 0.25));

    [Fact]
    public void An_episode_goes_to_the_one_it_overlaps_most_or_lies_within_the_slack_of()
    {
        Interval[] truth = [new(0, 10), new(20, 22)];
        Interval[] found = [new(-5, 2), new(3, 9), new(22.5, 24)];

        Assert.Equal(new Dictionary<int, int> { [0] = 1 }, Matching.Episodes(truth, found, slackS: 0));
        Assert.Equal(new Dictionary<int, int> { [0] = 1, [1] = 2 }, Matching.Episodes(truth, found, slackS: 1));
    }

    [Theory]
    [InlineData(123.4)]
    [InlineData(-250.25)]
    public void Cross_correlation_finds_a_lag_between_samples_in_nearly_periodic_movement(double lag)
    {
        static double Walk(double i) => Math.Sin(i / 9) + 0.3 * Math.Sin(i / 23.7) + 0.2 * Math.Sin(i * i / 40_000);
        double[] first = [.. Enumerable.Range(0, 2000).Select(i => Walk(i))];
        double[] second = [.. Enumerable.Range(0, 1500).Select(i => 5 + 2 * Walk(i + lag))];

        var (found, r) = CrossCorrelation.Best(first, second)!.Value;

        Assert.Equal(lag, found, 0.05);
        Assert.InRange(r, 0.99, 1);
    }

    [Fact]
    public void A_still_signal_has_no_lag() => Assert.Null(CrossCorrelation.Best([1, 1, 1, 1, 1, 1], [1, 2, 3, 1, 5, 0]));
}
