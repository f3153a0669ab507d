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
        var lanes = Vector<float>.Count;
        var i = 0;
        for (; i + 4 * lanes <= sums.Length; i += 4 * lanes)
        {
            // Eight sums at once hide the time that each addition takes: four for the even weights, and four for the odd.
            Vector<float> a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            ref var first = ref Unsafe.Add(ref MemoryMarshal.GetReference(values), i);
            for (var j = 0; j < weights.Length; j += 2)
            {
                AddFour(ref Unsafe.Add(ref first, j), new(weights[j]), ref a, ref b, ref c, ref d);
                if (j + 1 < weights.Length)
                {
                    AddFour(ref Unsafe.Add(ref first, j + 1), new(weights[j + 1]), ref e, ref f, ref g, ref h);
                }
            }

            var targets = MemoryMarshal.Cast<float, Vector<float>>(sums.Slice(i, 4 * lanes));
            targets[0] += a + e;
            targets[1] += b + f;
            targets[2] += c + g;
            targets[3] += d + h;
        }

        for (; i < sums.Length; i++)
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFour(
        ref float values, Vector<float> weight, ref Vector<float> a, ref Vector<float> b, ref Vector<float> c, ref Vector<float> d)
    {
        var lanes = (nuint)Vector<float>.Count;
        a = Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref values), a);
        b = Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref values, lanes), b);
        c = Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref values, 2 * lanes), c);
        d = Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref values, 3 * lanes), d);
    }
}
