using System.Buffers;
using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>Changes a signal's rate with a windowed sinc, which removes what the new rate cannot hold.</summary>
internal static class Resampling
{
    private const int ZeroCrossings = 8;
    private const int Phases = 240;

    /// <summary>The sinc's width is rounded to this many parts of a sample, so that few tables are ever needed.</summary>
    private const int WidthSteps = 24;

    private static readonly ConcurrentDictionary<int, float[][]> Tables = new();

    /// <summary>The samples at whole multiples of the new period, so that the grid does not depend on where a piece begins.</summary>
    public static Signal Resample(this Signal signal, double rateHz) => signal.Resample(rateHz, signal.Span);

    /// <summary>The same for a span within the signal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Signal Resample(this Signal signal, double rateHz, Interval span)
    {
        var first = Math.Ceiling(span.StartS * rateHz - 1e-6);
        var count = (int)(Math.Ceiling(span.EndS * rateHz - 1e-6) - first);
        var step = signal.RateHz / rateHz;
        var offset = Math.Max(0, (first / rateHz - signal.StartS) * signal.RateHz);
        var start = (int)(offset + 1e-6);
        offset = Math.Max(0, offset - start);
        if (count == 0 || (step == 1 && offset < 1e-6))
        {
            return new(count == 0 ? [] : signal.Values[start..Math.Min(signal.Length, start + count)], rateHz, first / rateHz);
        }

        var table = Tables.GetOrAdd((int)Math.Round(Math.Max(1, step) * WidthSteps), Tabulate);
        var taps = table[0].Length;
        var (from, to) = (Math.Max(0, start - taps / 2 + 1), Math.Min(signal.Length, start + (int)(count * step) + taps / 2 + 3));
        using var padded = new Padded(signal.Values.AsSpan(from..to), taps / 2 - 1 - (start - from), taps / 2 + 2, Edge.Odd);
        if (double.IsInteger(step) && count > taps)
        {
            var (sample, phase) = Math.DivRem((int)(offset * Phases + 0.5), Phases);
            return new(Decimate(padded.Values[sample..], table[phase], (int)step, count), rateHz, first / rateHz);
        }

        var result = GC.AllocateUninitializedArray<float>(count);
        for (var i = 0; i < result.Length; i++)
        {
            var position = double.ConvertToIntegerNative<long>((offset + i * step) * Phases + 0.5);
            var (sample, phase) = Math.DivRem(position, Phases);
            result[i] = Convolution.Dot(table[phase], padded.Values.Slice((int)sample, taps));
        }

        return new(result, rateHz, first / rateHz);
    }

    public static Signal3 Resample(this Signal3 signal, double rateHz) => signal.Map(axis => axis.Resample(rateHz));

    /// <summary>With a whole step every output has the same weights, so each step-th sample can be convolved in vectors of time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Decimate(ReadOnlySpan<float> values, float[] weights, int step, int count)
    {
        var result = new float[count];
        var strand = ArrayPool<float>.Shared.Rent(count + weights.Length);
        Span<float> strandWeights = stackalloc float[weights.Length / step + 1];
        for (var first = 0; first < step; first++)
        {
            var taps = (weights.Length - first + step - 1) / step;
            for (var tap = 0; tap < taps; tap++)
            {
                strandWeights[tap] = weights[first + tap * step];
            }

            var samples = strand.AsSpan(0, count + taps - 1);
            Strands.Gather(values[first..], step, samples);
            Convolution.AddProducts(samples, strandWeights[..taps], result);
        }

        ArrayPool<float>.Shared.Return(strand);
        return result;
    }

    private static float[][] Tabulate(int widthSteps)
    {
        var width = (double)widthSteps / WidthSteps;
        var taps = (int)Math.Ceiling(2 * ZeroCrossings * width / Vector<float>.Count) * Vector<float>.Count;
        var table = new float[Phases][];
        for (var phase = 0; phase < Phases; phase++)
        {
            var centre = taps / 2 - 1 + (double)phase / Phases;
            table[phase] = Fir.WithUnitGain(taps, tap => Kernel((tap - centre) / width));
        }

        return table;
    }

    /// <summary>A sinc under Blackman's window.</summary>
    private static double Kernel(double x) => Math.Abs(x) >= ZeroCrossings
        ? 0
        : Fir.Sinc(x) * (0.42 + 0.5 * double.CosPi(x / ZeroCrossings) + 0.08 * double.CosPi(2 * x / ZeroCrossings));
}
