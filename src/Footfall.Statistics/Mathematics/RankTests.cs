namespace Footfall.Statistics.Mathematics;

/// <summary>Tests of ranks, with R's choice of form: exact under 50 values a group without ties, else approximate.</summary>
internal static class RankTests
{
    private const int ExactBelow = 50;

    /// <summary>The first group's U, the Hodges-Lehmann shift of the first from the second, and r = z / sqrt(N).</summary>
    public static Inference MannWhitney(Sample a, Sample b)
    {
        var n = a.N + b.N;
        if (Reasons.Against(a, b) is { } reason)
        {
            return Inference.Empty(n, reason);
        }

        var all = Sample.Pooled(a, b);
        var pairs = (long)a.N * b.N;
        var u = a.Sorted.Sum(all.RankOf) - a.N * (a.N + 1.0) / 2;
        var distribution = a.N < ExactBelow && b.N < ExactBelow && all.TieTerm == 0
            ? RankDistribution.OfRankSum(a.N, b.N)
            : RankDistribution.Approximate(pairs, Sd(all.TieTerm));

        // A shift breaks the ties between the groups, but not those within them.
        var shifted = distribution.Form == TestForm.Exact ? distribution : RankDistribution.Approximate(pairs, Sd(a.TieTerm + b.TieTerm));
        var differences = new PairSums(a.Sorted, [.. b.Sorted.Select(value => -value).Order()], OnlyUpperHalf: false);
        var z = (u - pairs / 2.0) / Sd(all.TieTerm);
        return Located(distribution.Test(n, u), differences, shifted) with { EffectSize = z / Math.Sqrt(n) };

        double Sd(double ties) => Math.Sqrt(pairs / 12.0 * (n + 1 - ties / (n * (n - 1.0))));
    }

    /// <summary>The sum V of the positive differences' ranks, their pseudo-median, and r = z / sqrt(N). Zeros are dropped.</summary>
    public static Inference Wilcoxon(Sample differences)
    {
        double[] kept = [.. differences.Sorted.Where(difference => difference != 0)];
        if (differences.N < 2 || kept.Length == 0)
        {
            return Inference.Empty(differences.N, differences.N < 2 ? Reasons.Needs(2, "pairs") : "all differences are 0");
        }

        var sizes = new Sample(kept.Select(Math.Abs));
        var n = kept.Length;
        var most = n * (n + 1L) / 2;
        var v = kept.Where(difference => difference > 0).Sum(sizes.RankOf);
        var distribution = n < ExactBelow && n == differences.N && sizes.TieTerm == 0
            ? RankDistribution.OfSignedRanks(n)
            : RankDistribution.Approximate(most, Sd(sizes.TieTerm));
        var shifted = distribution.Form == TestForm.Exact ? distribution : RankDistribution.Approximate(most, Sd(new Sample(kept).TieTerm));
        double[] halves = [.. kept.Select(difference => difference / 2)];
        return Located(distribution.Test(differences.N, v), new(halves, halves, OnlyUpperHalf: true), shifted) with
        {
            EffectSize = (v - most / 2.0) / Sd(sizes.TieTerm) / Math.Sqrt(n),
            Note = n < differences.N ? $"differences of 0 carry no rank: {differences.N - n}" : null,
        };

        double Sd(double ties) => Math.Sqrt(most * (2.0 * n + 1) / 12 - ties / 48);
    }

    /// <summary>H, corrected for ties, with epsilon squared.</summary>
    public static Inference KruskalWallis(IReadOnlyList<Sample> groups)
    {
        var all = Sample.Pooled(groups);
        if (Reasons.Against(groups) is { } reason)
        {
            return Inference.Empty(all.N, reason);
        }

        var h = groups.Sum(group => group.N * Math.Pow(group.Sorted.Average(all.RankOf) - (all.N + 1) / 2.0, 2)) / RankVariance(all);
        var df = groups.Count - 1;
        return new(all.N) { Statistic = h, Df = df, P = Tails.ChiSquareAbove(h, df), EffectSize = h / (all.N - 1) };
    }

    /// <summary>Dunn's z for two of the groups, ranked among all. The estimate is the difference of their mean ranks.</summary>
    public static Inference Dunn(Sample a, Sample b, IReadOnlyList<Sample> groups)
    {
        var n = a.N + b.N;
        if ((Math.Min(a.N, b.N) < 2 ? Reasons.Against(a, b) : Reasons.Against(groups)) is { } reason)
        {
            return Inference.Empty(n, reason);
        }

        var all = Sample.Pooled(groups);
        var difference = a.Sorted.Average(all.RankOf) - b.Sorted.Average(all.RankOf);
        var z = difference / Math.Sqrt(RankVariance(all) * (1.0 / a.N + 1.0 / b.N));
        return new(n) { Statistic = z, Estimate = difference, P = Tails.NormalBeyond(z), EffectSize = z / Math.Sqrt(n) };
    }

    private static double RankVariance(Sample all) => (all.N * (all.N + 1.0) - all.TieTerm / (all.N - 1)) / 12;

    /// <summary>Adds the median of the sums, and the shifts that the test would not reject, unless it could reject none.</summary>
    private static Inference Located(Inference test, PairSums sums, RankDistribution distribution)
    {
        var (count, edge) = (sums.Count, distribution.LeastAccepted);
        return test with
        {
            Estimate = (sums.Smallest((count + 1) / 2) + sums.Smallest(count / 2 + 1)) / 2,
            Low = edge > 0 ? sums.Smallest(edge) : null,
            High = edge > 0 ? sums.Smallest(count + 1 - edge) : null,
        };
    }

    /// <summary>Every sum of one of each sorted list, never held at once: two groups of 5000 have 25 million.</summary>
    private sealed record PairSums(double[] First, double[] Second, bool OnlyUpperHalf)
    {
        public long Count => OnlyUpperHalf ? First.Length * (First.Length + 1L) / 2 : (long)First.Length * Second.Length;

        /// <summary>The k-th smallest, from 1, by bisection whose bounds always move on to a real sum.</summary>
        public double Smallest(long k)
        {
            var (low, high) = (First[0] + Second[0], First[^1] + Second[^1]);
            while (low < high)
            {
                var (count, below, above) = Split(Math.Min(low + (high - low) / 2, Math.BitDecrement(high)));
                (low, high) = count >= k ? (low, below) : (above, high);
            }

            return low;
        }

        private (long Count, double Below, double Above) Split(double limit)
        {
            var (count, below, above) = (0L, double.MinValue, double.MaxValue);
            for (int i = 0, end = Second.Length; i < First.Length; i++)
            {
                while (end > 0 && First[i] + Second[end - 1] > limit)
                {
                    end--;
                }

                count += Math.Max(0, OnlyUpperHalf ? end - i : end);
                below = end > 0 ? Math.Max(below, First[i] + Second[end - 1]) : below;
                above = end < Second.Length ? Math.Min(above, First[i] + Second[end]) : above;
            }

            return (count, below, above);
        }
    }
}
