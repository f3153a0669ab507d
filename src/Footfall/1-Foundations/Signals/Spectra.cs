using System.Numerics;
using System.Runtime.CompilerServices;
using FftFlat;

namespace Footfall.Signals;

/// <summary>The window that a stretch is multiplied by before its transform.</summary>
internal enum Taper
{
    Hann,
    Hamming,
}

/// <summary>One-sided power spectral density, in the signal's unit squared for each Hz, from 0 Hz to half the rate.</summary>
internal sealed record Spectrum(float[] Density, double BinHz)
{
    /// <summary>The bins from one frequency to another, both included.</summary>
    public Range Band(double lowHz, double highHz)
    {
        var first = (int)Math.Clamp(Math.Ceiling(lowHz / BinHz - 1e-9), 0, Density.Length);
        return first..(int)Math.Clamp(Math.Floor(highHz / BinHz + 1e-9) + 1, first, Density.Length);
    }

    public double Power(double lowHz, double highHz) => Density.AsSpan(Band(lowHz, highHz)).Total() * BinHz;

    /// <summary>The strongest bin of a band, or null if the band holds no power.</summary>
    public int? Strongest(double lowHz = 0, double highHz = double.MaxValue)
    {
        var band = Band(lowHz, highHz);
        var densities = Density.AsSpan(band);
        return densities.Maximum() > 0 ? band.Start.Value + densities.IndexOfMax() : null;
    }
}

internal static class Spectra
{
    // A transform and a taper cost more to prepare than to use, and a transform holds working memory.
    [ThreadStatic]
    private static Dictionary<int, (RealFourierTransform Transform, double[] Buffer)>? transforms;

    [ThreadStatic]
    private static (Taper Taper, double[] Weights, double Energy) lastTaper;

    /// <summary>
    /// Welch's mean over half-overlapping windows, each less its own mean. Each is padded with zeros to a power of two, and
    /// further until the bins are at most <paramref name="maxBinHz"/> wide.
    /// </summary>
    public static Spectrum Welch(this Signal signal, double windowS, Taper taper = Taper.Hann, double maxBinHz = double.MaxValue) =>
        Estimate(signal.Values, signal.RateHz, signal.SamplesIn(windowS), taper, maxBinHz);

    /// <summary>The same, from one window that holds all the values.</summary>
    public static Spectrum Periodogram(
        this ReadOnlySpan<float> values, double rateHz, Taper taper = Taper.Hann, double maxBinHz = double.MaxValue) =>
        Estimate(values, rateHz, values.Length, taper, maxBinHz);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Spectrum Estimate(ReadOnlySpan<float> values, double rateHz, int width, Taper taper, double maxBinHz)
    {
        width = Math.Min(width, values.Length);
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(Math.Max(4, width), Math.Ceiling(rateHz / maxBinHz)));
        var density = new float[size / 2 + 1];
        if (width < 2)
        {
            return new(density, rateHz / size);
        }

        var (transform, buffer) = TransformOf(size);
        var (weights, energy) = Weights(taper, width);
        var hop = width - width / 2;
        var windows = (values.Length - width) / hop + 1;
        var scale = 2 / (rateHz * windows * energy);
        for (var window = 0; window < windows; window++)
        {
            var part = values.Slice(window * hop, width);
            var mean = part.Mean();
            for (var i = 0; i < part.Length; i++)
            {
                buffer[i] = (part[i] - mean) * weights[i];
            }

            buffer.AsSpan(width).Clear();
            var bins = transform.Forward(buffer);
            for (var i = 0; i < density.Length; i++)
            {
                density[i] += (float)(scale * (bins[i].Real * bins[i].Real + bins[i].Imaginary * bins[i].Imaginary));
            }
        }

        density[0] /= 2;
        density[^1] /= 2;
        return new(density, rateHz / size);
    }

    private static (RealFourierTransform Transform, double[] Buffer) TransformOf(int size)
    {
        transforms ??= [];
        return transforms.TryGetValue(size, out var known) ? known : transforms[size] = (new(size), new double[size + 2]);
    }

    private static (double[] Weights, double Energy) Weights(Taper taper, int width)
    {
        if (lastTaper.Taper != taper || lastTaper.Weights?.Length != width)
        {
            var depth = taper == Taper.Hann ? 0.5 : 0.46;
            var weights = new double[width];
            for (var i = 0; i < width; i++)
            {
                weights[i] = 1 - depth - depth * double.CosPi(2.0 * i / width);
            }

            lastTaper = (taper, weights, weights.Sum(weight => weight * weight));
        }

        return (lastTaper.Weights, lastTaper.Energy);
    }
}
