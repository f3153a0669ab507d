using System.Numerics;
using FftFlat;

namespace Footfall.Statistics.Mathematics;

internal static class CrossCorrelation
{
    /// <summary>
    /// The place in the first series, in samples, at which the second begins when the two are most alike, and Pearson's r of what
    /// then overlaps. At least half of the shorter must overlap. Null when either is constant.
    /// </summary>
    public static (double Lag, double R)? Best(double[] first, double[] second)
    {
        var (a, b) = (new RunningSums(first), new RunningSums(second));
        var products = Products(a.Centred, b.Centred);
        var least = Math.Max(3, Math.Min(first.Length, second.Length) / 2);
        var lags = Enumerable.Range(least - second.Length, Math.Max(0, first.Length + second.Length - 2 * least + 1));
        if (Math.Min(first.Length, second.Length) < least || lags.MaxBy(R) is var best && R(best) <= -1)
        {
            return null;
        }

        // The top of a parabola through the best three.
        var (before, top, after) = (R(best - 1), R(best), R(best + 1));
        var bend = before - 2 * top + after;
        return (best + (bend < 0 ? Math.Clamp((before - after) / (2 * bend), -0.5, 0.5) : 0), top);

        double R(int lag)
        {
            var (from, to) = (Math.Max(0, lag), Math.Min(first.Length, second.Length + lag));
            var ((sumA, spreadA), (sumB, spreadB)) = (a.Over(from, to), b.Over(from - lag, to - lag));
            var covariance = products[lag & (products.Length - 1)].Real - sumA * sumB / (to - from);
            return spreadA > 0 && spreadB > 0 ? covariance / Math.Sqrt(spreadA * spreadB) : -1;
        }
    }

    /// <summary>The sum of first[i + lag] × second[i] for every lag, the negative ones counted back from the end.</summary>
    private static Complex[] Products(double[] first, double[] second)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)(first.Length + second.Length + 1));
        var transform = new FastFourierTransform(size);
        var (products, other) = (Spectrum(first), Spectrum(second));
        for (var i = 0; i < size; i++)
        {
            products[i] *= Complex.Conjugate(other[i]);
        }

        transform.Inverse(products);
        return products;

        Complex[] Spectrum(double[] values)
        {
            var padded = new Complex[size];
            for (var i = 0; i < values.Length; i++)
            {
                padded[i] = values[i];
            }

            transform.Forward(padded);
            return padded;
        }
    }

    private sealed class RunningSums
    {
        private readonly double[] sums;
        private readonly double[] squares;

        public RunningSums(double[] values)
        {
            var mean = values.DefaultIfEmpty().Average();
            Centred = Array.ConvertAll(values, value => value - mean);
            (sums, squares) = (new double[values.Length + 1], new double[values.Length + 1]);
            for (var i = 0; i < values.Length; i++)
            {
                (sums[i + 1], squares[i + 1]) = (sums[i] + Centred[i], squares[i] + Centred[i] * Centred[i]);
            }
        }

        public double[] Centred { get; }

        /// <summary>The sum, and the sum of squares about the mean, which is 0 for a stretch too still to tell from rounding.</summary>
        public (double Sum, double Spread) Over(int from, int to)
        {
            var sum = sums[to] - sums[from];
            var spread = squares[to] - squares[from] - sum * sum / (to - from);
            return (sum, spread > 1e-9 * squares[^1] + 1e-18 ? spread : 0);
        }
    }
}
