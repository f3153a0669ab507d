using System.Numerics;
using System.Numerics.Tensors;
using MathNet.Numerics;

namespace Footfall.Statistics.Mathematics;

/// <summary>Correlation of paired values, partial when there are covariates. Intervals come from Fisher's z.</summary>
internal static class Association
{
    public static Inference Pearson(double[] x, double[] y, Covariates? covariates = null)
    {
        covariates ??= Covariates.None;
        var n = x.Length;
        var model = new LinearModel(covariates);
        var df = n - model.Rank - 1;
        if (df < 1)
        {
            return Inference.Empty(n, Reasons.Needs(3 + covariates.Count, "complete rows"));
        }

        if (model.Residuals(x) is not { } restOfX || model.Residuals(y) is not { } restOfY)
        {
            var isConstant = new Sample(x).IsConstant || new Sample(y).IsConstant;
            return Inference.Empty(n, isConstant ? "all values of one column are the same" : "the covariates determine one of the columns");
        }

        var r = TensorPrimitives.CosineSimilarity<double>(restOfX, restOfY);
        if (1 - Math.Abs(r) < 1e-14)
        {
            return new(n) { Estimate = Math.Sign(r), Df = df, P = 0, Note = "the correlation is perfect" };
        }

        var t = r * Math.Sqrt(df / (1 - r * r));
        double? margin = df > 1 ? Tails.CriticalZ / Math.Sqrt(df - 1) : null;
        return new(n) { Statistic = t, Df = df, Estimate = r, Low = Shifted(-margin), High = Shifted(margin), P = Tails.TBeyond(t, df) };

        double? Shifted(double? by) => by is { } z ? Math.Tanh(Math.Atanh(r) + z) : null;
    }

    /// <summary>Pearson's r of the ranks, the covariates' too. Without covariates the statistic is S, and p is had as in R.</summary>
    public static Inference Spearman(double[] x, double[] y, Covariates? covariates = null)
    {
        covariates ??= Covariates.None;
        var result = Pearson(
            Sample.Ranks(x), Sample.Ranks(y), covariates with { Columns = [.. covariates.Columns.Select(Sample.Ranks)] });
        if (result.Estimate is not { } rho)
        {
            return result;
        }

        var n = x.Length;
        var middle = (Math.Pow(n, 3) - n) / 6;
        result = result with { Form = TestForm.TApproximation, Statistic = covariates.Count > 0 ? result.Statistic : middle * (1 - rho) };
        if (covariates.Count > 0 || n > 1290 || new Sample(x).TieTerm + new Sample(y).TieTerm > 0)
        {
            return result;
        }

        var s = Math.Round(middle * (1 + Math.Abs(rho)));
        var (form, tail) = n <= 9 ? (TestForm.Exact, ShareOfOrdersFrom((int)s, n)) : (TestForm.EdgeworthSeries, EdgeworthFrom(s, n));

        // Far out the series falls below 0, which R reports as p = 0. The t approximation is nearer the truth there.
        return tail > 0 ? result with { Form = form, P = Math.Min(1, 2 * tail), Df = null } : result;
    }

    /// <summary>The slope of y on x, with Pearson's r as the effect size.</summary>
    public static Inference Slope(double[] x, double[] y)
    {
        var correlation = Pearson(x, y);
        if (correlation.Estimate is not { } r)
        {
            return correlation;
        }

        var ratio = new Sample(y).Sd / new Sample(x).Sd;
        var df = x.Length - 2;
        return (correlation with { Estimate = r * ratio, EffectSize = r })
            .Within(Tails.CriticalT(df) * ratio * Math.Sqrt((1 - r * r) / df));
    }

    /// <summary>The share of the orders of n ranks whose sum of squared rank differences is s or more.</summary>
    private static double ShareOfOrdersFrom(int s, int n)
    {
        // ways[set][sum]: the ways to give that set of ranks to the first places.
        var most = n * (n * n - 1) / 3;
        int[][] ways = [.. Enumerable.Range(0, 1 << n).Select(_ => new int[most + 1])];
        ways[0][0] = 1;
        for (var set = 0; set < ways.Length; set++)
        {
            foreach (var rank in Enumerable.Range(0, n).Where(rank => (set >> rank & 1) == 0))
            {
                var distance = rank - BitOperations.PopCount((uint)set);
                var next = ways[set | 1 << rank].AsSpan(distance * distance);
                TensorPrimitives.Add<int>(ways[set].AsSpan(0, next.Length), next, next);
            }
        }

        return ways[^1].Skip(s).Sum() / SpecialFunctions.Factorial(n);
    }

    /// <summary>The same share by the series of Best and Roberts (1975).</summary>
    private static double EdgeworthFrom(double s, int n)
    {
        var b = 1.0 / n;
        var z = (6 * (s - 1) / (Math.Pow(n, 3) - n) - 1) * Math.Sqrt(n - 1);
        var series = Polynomial.Evaluate(
            z * z,
            0.2274 + b * (0.2531 + b * 0.1745),
            -0.0758 + b * (0.1033 + b * 0.3932),
            -b * (0.0879 + b * 0.0151),
            b * (0.0072 - b * 0.0831),
            b * b * 0.0131,
            b * b * -0.00046);
        return Tails.NormalAbove(z) + z * b * series * Math.Exp(-z * z / 2);
    }
}
