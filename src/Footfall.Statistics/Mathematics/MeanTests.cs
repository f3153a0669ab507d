namespace Footfall.Statistics.Mathematics;

/// <summary>Tests of means. A pair's estimate is the first minus the second, and its effect size Cohen's d with the pooled SD.</summary>
internal static class MeanTests
{
    public static Inference Student(Sample a, Sample b) => Refusal(a, b) ?? Difference(a, b, Error(a, b, Within(a, b)), a.N + b.N - 2);

    public static Inference Welch(Sample a, Sample b)
    {
        var (ofA, ofB) = (a.Variance / a.N, b.Variance / b.N);
        var df = Math.Pow(ofA + ofB, 2) / (ofA * ofA / (a.N - 1) + ofB * ofB / (b.N - 1));
        return Refusal(a, b) ?? Difference(a, b, Math.Sqrt(ofA + ofB), df);
    }

    /// <summary>Whether paired differences have a mean of 0.</summary>
    public static Inference Paired(Sample differences)
    {
        var (n, mean, sd) = (differences.N, differences.Mean, differences.Sd);
        return n < 2 || differences.IsConstant
            ? Inference.Empty(n, n < 2 ? Reasons.Needs(2, "pairs") : Reasons.ConstantDifferences)
            : TTest(n, mean, sd / Math.Sqrt(n), n - 1) with { EffectSize = mean / sd };
    }

    /// <summary>One way, with eta squared.</summary>
    public static Inference Anova(IReadOnlyList<Sample> groups)
    {
        if (Refusal(groups) is { } refusal)
        {
            return refusal;
        }

        var all = Sample.Pooled(groups);
        var between = groups.Sum(group => group.N * Math.Pow(group.Mean - all.Mean, 2));
        return FTest(all.N, between, groups.Count - 1, groups.Sum(group => group.SumOfSquares), all.N - groups.Count);
    }

    /// <summary>Levene's test of equal variances, about the medians (Brown and Forsythe).</summary>
    public static Inference Levene(IReadOnlyList<Sample> groups)
    {
        var distances = groups.Select(group => new Sample(group.Sorted.Select(value => Math.Abs(value - group.Median))));
        return Refusal(groups) ?? Anova([.. distances]) with { EffectSize = null };
    }

    /// <summary>Tukey and Kramer's test of two of the groups. Its p-value and interval allow for all the pairs.</summary>
    public static Inference Tukey(Sample a, Sample b, IReadOnlyList<Sample> groups)
    {
        if ((Math.Min(a.N, b.N) < 2 ? Refusal(a, b) : Refusal(groups)) is { } refusal)
        {
            return refusal with { N = a.N + b.N };
        }

        var df = groups.Sum(group => group.N - 1);
        var error = Error(a, b, Within(groups)) / Math.Sqrt(2);
        var q = (a.Mean - b.Mean) / error;
        return new Inference(a.N + b.N)
        {
            Statistic = q,
            Df = df,
            Estimate = a.Mean - b.Mean,
            P = Tails.RangeAbove(Math.Abs(q), groups.Count, df),
            EffectSize = CohensD(a, b),
        }.Within(Tails.CriticalRange(groups.Count, df) * error);
    }

    public static Inference TTest(int n, double estimate, double error, double df) =>
        new Inference(n) { Statistic = estimate / error, Df = df, Estimate = estimate, P = Tails.TBeyond(estimate / error, df) }
            .Within(Tails.CriticalT(df) * error);

    public static Inference FTest(int n, double between, int df1, double within, int df2)
    {
        var f = between / df1 / (within / df2);
        return new(n) { Statistic = f, Df = df1, Df2 = df2, P = Tails.FAbove(f, df1, df2), EffectSize = between / (between + within) };
    }

    private static Inference Difference(Sample a, Sample b, double error, double df) =>
        TTest(a.N + b.N, a.Mean - b.Mean, error, df) with { EffectSize = CohensD(a, b) };

    private static double? CohensD(Sample a, Sample b) =>
        Within(a, b) is > 0 and var variance ? (a.Mean - b.Mean) / Math.Sqrt(variance) : null;

    private static double Error(Sample a, Sample b, double variance) => Math.Sqrt(variance * (1.0 / a.N + 1.0 / b.N));

    private static double Within(params IReadOnlyList<Sample> groups) =>
        groups.Sum(group => group.SumOfSquares) / groups.Sum(group => group.N - 1);

    private static Inference? Refusal(params IReadOnlyList<Sample> groups) =>
        (Reasons.Against(groups) ?? (groups.All(group => group.IsConstant) ? Reasons.ConstantInGroups : null)) is { } reason
            ? Inference.Empty(groups.Sum(group => group.N), reason)
            : null;
}
