using System.Numerics;

namespace Footfall.Signals;

/// <summary>How like itself a signal is after a delay. Remove the mean first unless a filter has done so.</summary>
internal static class Autocorrelation
{
    /// <summary>Products are summed in runs of this length, which limits rounding and lets long lags stop early.</summary>
    private const int Run = 128;

    /// <summary>A signal whose time is the lag, from 0 up to <paramref name="maxLagS"/> or as far as the values reach.</summary>
    public static Signal Autocorrelate(this Signal signal, double maxLagS, bool unbiased = false) =>
        new(signal.Values.Autocorrelate(signal.SamplesIn(maxLagS), unbiased), signal.RateHz);

    /// <summary>
    /// From lag 0, where it is 1, and all 0 for values without energy. The unbiased form divides each sum by its number of
    /// products, so that a periodic signal returns to 1.
    /// </summary>
    public static float[] Autocorrelate(this ReadOnlySpan<float> values, int maxLag, bool unbiased = false)
    {
        var lags = Math.Min(maxLag + 1, values.Length);
        if (lags <= 0)
        {
            return [];
        }

        var sums = new float[InWholeVectors(lags)];
        using var padded = new Padded(values, 0, sums.Length, Edge.Zero);
        for (var first = 0; first < values.Length; first += Run)
        {
            var left = values.Length - first;
            var reached = sums.AsSpan(0, Math.Min(sums.Length, InWholeVectors(left)));
            Convolution.AddProducts(padded.Values[first..], values.Slice(first, Math.Min(Run, left)), reached);
        }

        var result = sums[..lags];
        Simd.Scale(result, sums[0] > 1e-30f ? 1 / sums[0] : 0, 0, result);
        for (var lag = 0; unbiased && lag < result.Length; lag++)
        {
            result[lag] *= (float)values.Length / (values.Length - lag);
        }

        return result;
    }

    private static int InWholeVectors(int count) =>
        (count + 4 * Vector<float>.Count - 1) / (4 * Vector<float>.Count) * 4 * Vector<float>.Count;
}
