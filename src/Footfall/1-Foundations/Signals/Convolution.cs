using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Footfall.Signals;

/// <summary>Weighted sums of neighbouring samples.</summary>
internal static class Convolution
{
    /// <summary>Each sample becomes the weighted sum of those around it. The weights are in time order, centred on the sample.</summary>
    public static Signal Convolve(this Signal signal, ReadOnlySpan<float> weights, Edge edge)
    {
        if (signal.Length == 0)
        {
            return signal;
        }

        using var padded = new Padded(signal.Values, weights.Length / 2, weights.Length / 2, edge);
        var result = new float[signal.Length];
        AddProducts(padded.Values, weights, result);
        return signal.With(result);
    }

    /// <summary>Adds to each <c>sums[i]</c> the sum over j of <c>weights[j] * values[i + j]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(ReadOnlySpan<float> values, ReadOnlySpan<float> weights, Span<float> sums)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(values.Length, sums.Length + weights.Length - 1);
        var i = WideVector.IsFast ? AddBlocks<WideVector>(values, weights, sums) : 0;
        for (i += AddBlocks<UsualVector>(values[i..], weights, sums[i..]); i < sums.Length; i++)
        {
            sums[i] += Dot(values.Slice(i, weights.Length), weights);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        var vectorsA = MemoryMarshal.Cast<float, Vector<float>>(a);
        var vectorsB = MemoryMarshal.Cast<float, Vector<float>>(b)[..vectorsA.Length];
        var sums = Vector<float>.Zero;
        for (var i = 0; i < vectorsA.Length; i++)
        {
            sums = Vector.MultiplyAddEstimate(vectorsA[i], vectorsB[i], sums);
        }

        var sum = Vector.Sum(sums);
        for (var i = vectorsA.Length * Vector<float>.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>Works in whole blocks of four vectors, and returns how many sums that has done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int AddBlocks<T>(ReadOnlySpan<float> values, ReadOnlySpan<float> weights, Span<float> sums)
        where T : struct, IFloatVector<T>
    {
        var i = 0;
        for (; i + 4 * T.Count <= sums.Length; i += 4 * T.Count)
        {
            // Eight sums at once hide the time that each addition takes: four for the even weights, and four for the odd.
            T a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            ref var first = ref Unsafe.Add(ref MemoryMarshal.GetReference(values), i);
            for (var j = 0; j < weights.Length; j += 2)
            {
                AddFour(ref Unsafe.Add(ref first, j), T.Of(weights[j]), ref a, ref b, ref c, ref d);
                if (j + 1 < weights.Length)
                {
                    AddFour(ref Unsafe.Add(ref first, j + 1), T.Of(weights[j + 1]), ref e, ref f, ref g, ref h);
                }
            }

            ref var target = ref sums[i];
            (T.Load(ref target, 0) + (a + e)).Store(ref target, 0);
            (T.Load(ref target, T.Count) + (b + f)).Store(ref target, T.Count);
            (T.Load(ref target, 2 * T.Count) + (c + g)).Store(ref target, 2 * T.Count);
            (T.Load(ref target, 3 * T.Count) + (d + h)).Store(ref target, 3 * T.Count);
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFour<T>(ref float values, T weight, ref T a, ref T b, ref T c, ref T d)
        where T : struct, IFloatVector<T>
    {
        a = T.MultiplyAdd(weight, T.Load(ref values, 0), a);
        b = T.MultiplyAdd(weight, T.Load(ref values, T.Count), b);
        c = T.MultiplyAdd(weight, T.Load(ref values, 2 * T.Count), c);
        d = T.MultiplyAdd(weight, T.Load(ref values, 3 * T.Count), d);
    }
}
