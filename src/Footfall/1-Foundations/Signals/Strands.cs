using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Footfall.Signals;

/// <summary>Every n-th value of a signal, laid side by side so that SIMD can work on them.</summary>
internal static class Strands
{
    /// <summary>Fills the strand with the first value and every step-th after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(ReadOnlySpan<float> values, int step, Span<float> strand)
    {
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(values);
        var results = MemoryMarshal.Cast<float, Vector<float>>(strand);
        var whole = step is 2 or 4 ? Math.Min(results.Length, vectors.Length / step) : 0;
        for (var i = 0; i < whole; i++)
        {
            results[i] = step == 2
                ? EveryOther(vectors[2 * i], vectors[2 * i + 1])
                : EveryOther(EveryOther(vectors[4 * i], vectors[4 * i + 1]), EveryOther(vectors[4 * i + 2], vectors[4 * i + 3]));
        }

        for (var i = whole * Vector<float>.Count; i < strand.Length; i++)
        {
            strand[i] = values[i * step];
        }
    }

    /// <summary>The reverse of <see cref="Gather"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scatter(ReadOnlySpan<float> strand, int step, Span<float> values)
    {
        for (int i = 0, at = 0; i < strand.Length; i++, at += step)
        {
            values[at] = strand[i];
        }
    }

    /// <summary>The mean of each block of so many values, for as many blocks as there are means.</summary>
    public static void MeansOfBlocks(ReadOnlySpan<float> values, int size, Span<float> means)
    {
        var rented = ArrayPool<float>.Shared.Rent(means.Length);
        var strand = rented.AsSpan(0, means.Length);
        means.Clear();
        for (var first = 0; first < size && !means.IsEmpty; first++)
        {
            Gather(values[first..], size, strand);
            Simd.AddScaled(means, strand, 1f / size, means);
        }

        ArrayPool<float>.Shared.Return(rented);
    }

    /// <summary>Narrowing a pair of floats as if it were one integer keeps the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> EveryOther(Vector<float> first, Vector<float> second) =>
        Vector.AsVectorSingle(Vector.Narrow(Vector.AsVectorUInt64(first), Vector.AsVectorUInt64(second)));
}
