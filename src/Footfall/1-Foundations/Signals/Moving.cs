using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>Sample-by-sample arithmetic, and statistics of a window centred on each sample, with the ends mirrored.</summary>
internal static class Moving
{
    public static Signal Abs(this Signal signal)
    {
        var result = GC.AllocateUninitializedArray<float>(signal.Length);
        Simd.MaxScaled(signal.Values, signal.Values, -1, result);
        return signal.With(result);
    }

    public static Signal Times(this Signal signal, double factor)
    {
        var result = GC.AllocateUninitializedArray<float>(signal.Length);
        Simd.Scale(signal.Values, (float)factor, 0, result);
        return signal.With(result);
    }

    public static Signal Times(this Signal signal, Signal other) => Combine(signal, other, Simd.Multiply);

    public static Signal Over(this Signal signal, Signal other) => Combine(signal, other, Simd.Divide);

    public static Signal Plus(this Signal signal, Signal other) => Combine(signal, other, (a, b, sum) => Simd.AddScaled(a, b, 1, sum));

    public static Signal Minus(this Signal signal, Signal other) => Combine(signal, other, (a, b, rest) => Simd.AddScaled(a, b, -1, rest));

    public static Signal MovingMean(this Signal signal, double windowS) =>
        Slide(signal, windowS, (values, width, means) => SlidingSums.Means(values, width, means));

    /// <summary>The population SD.</summary>
    public static Signal MovingSd(this Signal signal, double windowS) => Slide(signal, windowS, Sds);

    public static Signal MovingMax(this Signal signal, double windowS) => Slide(signal, windowS, Maxima);

    /// <summary>Of an even number of samples, the upper of the middle two.</summary>
    public static Signal MovingMedian(this Signal signal, double windowS) => Slide(signal, windowS, Medians);

    private static Signal Combine(Signal signal, Signal other, Action<ReadOnlySpan<float>, ReadOnlySpan<float>, Span<float>> operation)
    {
        var result = GC.AllocateUninitializedArray<float>(signal.Length);
        operation(signal.Values, other.Values, result);
        return signal.With(result);
    }

    private static Signal Slide(Signal signal, double windowS, Action<Span<float>, int, float[]> statistic)
    {
        if (signal.Length == 0)
        {
            return signal;
        }

        var width = Math.Max(1, signal.SamplesIn(windowS));
        using var padded = new Padded(signal.Values, width / 2, width - width / 2, Edge.Even);
        var result = GC.AllocateUninitializedArray<float>(signal.Length);
        statistic(padded.Values, width, result);
        return signal.With(result);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sds(Span<float> values, int width, float[] result)
    {
        var (sum, squares, share) = (0.0, 0.0, 1.0 / width);
        foreach (double value in values[..width])
        {
            sum += value;
            squares += value * value;
        }

        for (var i = 0; i < result.Length; i++)
        {
            result[i] = (float)((squares - sum * sum * share) * share);
            double entering = values[i + width], leaving = values[i];
            sum += entering - leaving;
            squares += (entering - leaving) * (entering + leaving);
        }

        Simd.Root(result);
    }

    /// <summary>
    /// Keeps the window sorted, between infinities. Values from the one that leaves move down a place, and then those above the
    /// one that enters move up, which needs no branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Medians(Span<float> values, int width, float[] result)
    {
        var sorted = new float[width + 2 + Vector<float>.Count];
        Array.Fill(sorted, float.PositiveInfinity);
        sorted[0] = float.NegativeInfinity;
        values[..width].CopyTo(sorted.AsSpan(1));
        Array.Sort(sorted);
        var next = sorted.AsSpan().ToArray();
        for (var i = 0; i < result.Length; i++, (sorted, next) = (next, sorted))
        {
            result[i] = sorted[1 + width / 2];
            Vector<float> leaving = new(values[i]), entering = new(values[i + width]);
            for (var at = 1; at <= width; at += Vector<float>.Count)
            {
                Vector<float> below = new(sorted, at - 1), own = new(sorted, at), above = new(sorted, at + 1);
                below = Vector.ConditionalSelect(Vector.LessThan(below, leaving), below, own);
                own = Vector.ConditionalSelect(Vector.LessThan(own, leaving), own, above);
                Vector.MaxNative(below, Vector.MinNative(own, entering)).CopyTo(next, at);
            }
        }
    }

    /// <summary>Doubles the window's width with each pass.</summary>
    private static void Maxima(Span<float> values, int width, float[] result)
    {
        using var spare = new Padded(values, 0, 0, Edge.Zero);
        var wider = spare.Values;
        for (var covered = 1; covered < width; covered += Math.Min(covered, width - covered))
        {
            var shift = Math.Min(covered, width - covered);
            Simd.MaxScaled(values[..^shift], values[shift..], 1, wider);
            var narrower = values;
            values = wider[..(values.Length - shift)];
            wider = narrower;
        }

        values[..result.Length].CopyTo(result);
    }
}
