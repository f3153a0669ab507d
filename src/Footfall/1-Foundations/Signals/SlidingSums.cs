using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Footfall.Signals;

/// <summary>
/// Sums over a sliding window, built from sums of 1, 4, 16 and so on values. Unlike a running sum they suit SIMD, and their
/// rounding does not depend on where a signal was cut.
/// </summary>
internal static class SlidingSums
{
    private const int Radix = 4;

    /// <summary>Makes each <c>means[i]</c> the mean of the width values from <c>values[i]</c> on. The values are overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Means(Span<float> values, int width, Span<float> means)
    {
        means.Clear();
        for (int covered = 1, done = 0; done < width; covered *= Radix)
        {
            var terms = (width - done) / covered % Radix;
            AddShifted(means, values[done..], covered, terms);
            done += terms * covered;
            if (done < width)
            {
                AddShifted(values[done..^(Radix * covered - 1)], values[(done + covered)..], covered, Radix - 1);
            }
        }

        Simd.Scale(means, 1f / width, 0, means);
    }

    /// <summary>Adds <c>values[i]</c>, <c>values[i + shift]</c> and so on to each sum. The values may lie further on in the sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddShifted(Span<float> sums, ReadOnlySpan<float> values, int shift, int terms)
    {
        if (terms == 0)
        {
            return;
        }

        ref var first = ref MemoryMarshal.GetReference(values[..(sums.Length + (terms - 1) * shift)]);
        var (step, at) = ((nuint)shift, (nuint)0);
        foreach (ref var sum in MemoryMarshal.Cast<float, Vector<float>>(sums))
        {
            var total = sum + Vector.LoadUnsafe(ref first, at);
            total = terms > 1 ? total + Vector.LoadUnsafe(ref first, at + step) : total;
            sum = terms > 2 ? total + Vector.LoadUnsafe(ref first, at + 2 * step) : total;
            at += (nuint)Vector<float>.Count;
        }

        for (var i = (int)at; i < sums.Length; i++)
        {
            for (var term = 0; term < terms; term++)
            {
                sums[i] += values[i + term * shift];
            }
        }
    }
}
