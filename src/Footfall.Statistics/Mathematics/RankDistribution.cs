namespace Footfall.Statistics.Mathematics;

/// <summary>How a rank statistic, which runs symmetrically from 0 to some most, is spread when there is no effect.</summary>
internal sealed class RankDistribution
{
    private readonly long most;
    private readonly Func<double, double> shareUpTo;

    private RankDistribution(TestForm form, long most, Func<double, double> shareUpTo, long leastAccepted) =>
        (Form, this.most, this.shareUpTo, LeastAccepted) = (form, most, shareUpTo, leastAccepted);

    public TestForm Form { get; }

    /// <summary>The smallest value of the statistic that is not significant.</summary>
    public long LeastAccepted { get; }

    public static RankDistribution Approximate(long most, double sd) => new(
        TestForm.NormalApproximation,
        most,
        value => Tails.NormalAbove((most / 2.0 - value - 0.5) / sd),
        (long)Math.Ceiling(most / 2.0 - 0.5 - Tails.CriticalZ * sd));

    /// <summary>The ways to each U are the coefficients of the Gaussian binomial, the product of (1 - q^(n+i)) / (1 - q^i).</summary>
    public static RankDistribution OfRankSum(int m, int n)
    {
        // Whole numbers, since the subtractions would cost doubles the far tail.
        var ways = new Int128[m * n + 1];
        ways[0] = 1;
        for (var i = 1; i <= m; i++)
        {
            for (var u = ways.Length - 1; u >= n + i; u--)
            {
                ways[u] -= ways[u - n - i];
            }

            for (var u = i; u < ways.Length; u++)
            {
                ways[u] += ways[u - i];
            }
        }

        return Exact([.. ways.Select(count => (double)count)]);
    }

    public static RankDistribution OfSignedRanks(int n)
    {
        var ways = new double[n * (n + 1) / 2 + 1];
        ways[0] = 1;
        for (var rank = 1; rank <= n; rank++)
        {
            for (var sum = ways.Length - 1; sum >= rank; sum--)
            {
                ways[sum] += ways[sum - rank];
            }
        }

        return Exact(ways);
    }

    public Inference Test(int n, double statistic) =>
        new(n) { Statistic = statistic, Form = Form, P = Math.Min(1, 2 * shareUpTo(Math.Min(statistic, most - statistic))) };

    private static RankDistribution Exact(double[] ways)
    {
        var (total, running) = (ways.Sum(), 0.0);
        double[] upTo = [.. ways.Select(count => (running += count) / total)];
        return new(TestForm.Exact, ways.Length - 1, value => upTo[(int)value], Array.FindIndex(upTo, share => share >= Tails.Alpha / 2));
    }
}
