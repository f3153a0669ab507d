using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Footfall.Statistics.Mathematics;

internal static class Normality
{
    /// <summary>The check that chooses between tests of means and tests of ranks. A sample too small to check does not pass.</summary>
    public static bool Passes(Sample sample) => (sample.N > 5000 ? Lilliefors(sample) : ShapiroWilk(sample)).P >= Tails.Alpha;

    /// <summary>With Royston's (1995) approximations of the weights and the p-value.</summary>
    public static Inference ShapiroWilk(Sample sample)
    {
        var n = sample.N;
        if (n is < 3 or > 5000 || sample.IsConstant)
        {
            return Inference.Empty(n, n < 3 ? Reasons.Needs(3) : n > 5000 ? "is defined for up to 5000 values" : Reasons.Constant);
        }

        var contrast = Weights(n).Select((weight, i) => weight * (sample.Sorted[n - 1 - i] - sample.Sorted[i])).Sum();
        var w = Math.Min(1, contrast * contrast / sample.SumOfSquares);
        return new(n) { Statistic = w, P = Math.Clamp(ShapiroWilkP(w, n), 0, 1) };
    }

    /// <summary>
    /// Kolmogorov-Smirnov with an estimated mean and SD. The p-value is Dallal and Wilkinson's (1986) up to 0.1, and above that comes
    /// from Stephens' modified statistic, with the polynomials that R's nortest uses.
    /// </summary>
    public static Inference Lilliefors(Sample sample)
    {
        var n = sample.N;
        if (n < 5 || sample.IsConstant)
        {
            return Inference.Empty(n, n < 5 ? Reasons.Needs(5) : Reasons.Constant);
        }

        var distance = sample.Sorted
            .Select(value => Normal.CDF(sample.Mean, sample.Sd, value))
            .Select((expected, i) => Math.Max((i + 1.0) / n - expected, expected - (double)i / n))
            .Max();
        var size = Math.Min(n, 100.0);
        var scaled = distance * Math.Pow(n / size, 0.49) * Math.Sqrt(size + 2.78019);
        var p = Math.Exp(Polynomial.Evaluate(scaled, -0.122119, 2.99587, -7.01256) + 0.974598 / Math.Sqrt(size) + 1.67997 / size);
        return new(n) { Statistic = distance, P = p <= 0.1 ? p : StephensP(distance * (Math.Sqrt(n) - 0.01 + 0.85 / Math.Sqrt(n))) };
    }

    private static double StephensP(double modified) => modified switch
    {
        <= 0.302 => 1,
        <= 0.5 => Polynomial.Evaluate(modified, 2.76773, -19.828315, 80.709644, -138.55152, 81.218052),
        <= 0.9 => Polynomial.Evaluate(modified, -4.901232, 40.662806, -97.490286, 94.029866, -32.355711),
        <= 1.31 => Polynomial.Evaluate(modified, 6.198765, -19.558097, 23.186922, -12.234627, 2.423045),
        _ => 0,
    };

    /// <summary>The weights of the upper half, from the largest value inwards.</summary>
    private static double[] Weights(int n)
    {
        if (n == 3)
        {
            return [Math.Sqrt(0.5)];
        }

        double[] scores = [.. Enumerable.Range(1, n / 2).Select(i => -Normal.InvCDF(0, 1, (i - 0.375) / (n + 0.25)))];
        var length = Math.Sqrt(2 * SumOfSquares(scores));
        var x = 1 / Math.Sqrt(n);
        var first = scores[0] / length + Polynomial.Evaluate(x, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056);
        var second = scores[1] / length + Polynomial.Evaluate(x, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double[] outer = n > 5 ? [first, second] : [first];
        var inner = scores[outer.Length..];
        var scale = Math.Sqrt((0.5 - SumOfSquares(outer)) / SumOfSquares(inner));
        return [.. outer, .. inner.Select(score => score * scale)];

        static double SumOfSquares(double[] values) => values.Sum(value => value * value);
    }

    private static double ShapiroWilkP(double w, int n)
    {
        if (n == 3)
        {
            return 6 / Math.PI * (Math.Asin(Math.Sqrt(w)) - Math.PI / 3);
        }

        var y = Math.Log(1 - w);
        var (normalised, mean, logSd) = n <= 11
            ? (-Math.Log(Math.Max(0, 0.459 * n - 2.273 - y)),
                Polynomial.Evaluate(n, 0.544, -0.39978, 0.025054, -6.714e-4),
                Polynomial.Evaluate(n, 1.3822, -0.77857, 0.062767, -0.0020322))
            : (y,
                Polynomial.Evaluate(Math.Log(n), -1.5861, -0.31082, -0.083751, 0.0038915),
                Polynomial.Evaluate(Math.Log(n), -0.4803, -0.082676, 0.0030302));
        return Tails.NormalAbove((normalised - mean) / Math.Exp(logSd));
    }
}
