using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>A cheap way to a low rate, for movements much slower than it.</summary>
internal static class Coarsening
{
    /// <summary>The means of equal blocks of samples, timed at their middles. The rate is as near this one as whole blocks allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Signal Coarsen(this Signal signal, double rateHz)
    {
        var size = Math.Max(1, (int)Math.Round(signal.RateHz / rateHz));
        var (means, share) = (GC.AllocateUninitializedArray<float>(signal.Length / size), 1f / size);
        for (var i = 0; i < means.Length; i++)
        {
            ReadOnlySpan<float> rest = signal.Values.AsSpan(i * size, size);
            var sums = Vector<float>.Zero;
            for (; rest.Length >= Vector<float>.Count; rest = rest[Vector<float>.Count..])
            {
                sums += new Vector<float>(rest);
            }

            var sum = Vector.Sum(sums);
            foreach (var value in rest)
            {
                sum += value;
            }

            means[i] = sum * share;
        }

        return new(means, signal.RateHz / size, signal.TimeAt((size - 1) / 2.0));
    }

    public static Signal3 Coarsen(this Signal3 signal, double rateHz) => signal.Map(axis => axis.Coarsen(rateHz));

    /// <summary>A second-order low-pass without delay, whose mirrored ends suit movements that are slow for the signal's length.</summary>
    public static Signal Smooth(this Signal signal, double cutoffHz) =>
        signal.Filter(Butterworth.LowPass(2, cutoffHz), Edge.Even, paddingS: 1.5 / cutoffHz);

    public static Signal3 Smooth(this Signal3 signal, double cutoffHz) => signal.Map(axis => axis.Smooth(cutoffHz));
}
