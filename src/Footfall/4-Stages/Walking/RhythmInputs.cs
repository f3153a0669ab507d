using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Footfall.Networks;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>The activity networks' inputs that tell how rhythmic a movement is.</summary>
internal static class RhythmInputs
{
    // Rhythm is measured at half the rate, for lags of 0.16 to 2.64 s, in windows of 3.2 s.
    private const int FirstLag = 2;
    private const int Lags = 32;
    private const int FirstStrideLag = 8;
    private const int WindowFrames = 20;

    /// <summary>Pairs are taken from this far back, which centres them on the frame at a usual stride.</summary>
    private const int Lead = 8;

    /// <summary>
    /// Four rows from the likeness of the movement to itself a little later: the greatest at a stride's lags, that lag, the
    /// greatest at the lags of tremor or scrubbing, and the least, which is near -1 for a swing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(Signal3 accG, InputWriter writer)
    {
        var stride = writer.NextRow();
        var lag = writer.NextRow();
        var fast = writer.NextRow();
        var least = writer.NextRow();
        var halved = accG.Map(Halved);
        var norms = halved.Norm();
        Simd.Multiply(norms.Values, norms.Values, norms.Values);
        var powers = norms.MovingMean(2 * WindowFrames / norms.RateHz).Values;
        var products = new float[WindowFrames * Lags];
        Span<float> sums = stackalloc float[Lags], likeness = stackalloc float[Lags];
        for (var entering = 0; entering < stride.Length + WindowFrames; entering++)
        {
            var (at, frame) = (2 * entering + WindowFrames, entering - WindowFrames / 2 - Lead / 2 + 1);
            var remembered = MemoryMarshal.Cast<float, Vector<float>>(products.AsSpan(entering % WindowFrames * Lags, Lags));
            var running = MemoryMarshal.Cast<float, Vector<float>>(sums);
            var likenesses = MemoryMarshal.Cast<float, Vector<float>>(likeness);
            ref var x = ref Reaching(halved.X.Values, at);
            ref var y = ref Reaching(halved.Y.Values, at);
            ref var z = ref Reaching(halved.Z.Values, at);
            ref var power = ref Reaching(powers, at - WindowFrames + 2);
            for (var v = 0; v < remembered.Length; v++)
            {
                var later = (nuint)(FirstLag + v * Vector<float>.Count);
                var product = PairProducts(ref x, later) + PairProducts(ref y, later) + PairProducts(ref z, later);
                running[v] += product - remembered[v];
                remembered[v] = product;
                likenesses[v] = running[v] / ((Vector.LoadUnsafe(ref power, later) + new Vector<float>(power + 2e-4f)) * WindowFrames);
            }

            if ((uint)frame < stride.Length)
            {
                var (best, highest, lowest, quick) = Extremes(likeness);
                (stride[frame], fast[frame], least[frame]) = (4 * highest - 2, 2 * quick, 3 * lowest + 1);
                lag[frame] = highest * (best - 14) / 6;
            }
        }
    }

    /// <summary>A value, once it is certain that every lag from it can be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float Reaching(float[] values, int at) => ref values.AsSpan(at, FirstLag + Lags + 1)[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> PairProducts(ref float first, nuint lag) =>
        first * Vector.LoadUnsafe(ref first, lag) + Unsafe.Add(ref first, 1) * Vector.LoadUnsafe(ref first, lag + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Best, float Highest, float Lowest, float Quick) Extremes(ReadOnlySpan<float> likeness)
    {
        const int Four = 4;
        const int FirstStride = FirstStrideLag - FirstLag;
        var (first, lows, highs) = (Vector128.Create(likeness), Vector128<float>.Zero, Vector128.Create(likeness[FirstStride..]));
        for (var i = 0; i < Lags; i += Four)
        {
            var four = Vector128.Create(likeness[i..]);
            (lows, highs) = (Vector128.MinNative(lows, four), i >= FirstStride ? Vector128.MaxNative(highs, four) : highs);
        }

        var (highest, places) = (Greatest(highs), 0u);
        for (var i = 0; i < Lags; i += Four)
        {
            places |= Vector128.Equals(Vector128.Create(likeness[i..]), Vector128.Create(highest)).ExtractMostSignificantBits() << i;
        }

        var best = FirstStride + BitOperations.TrailingZeroCount(places >> FirstStride);
        return (best, highest, -Greatest(-lows), float.MaxNative(-1, Greatest(first)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Greatest(Vector128<float> four) =>
        float.MaxNative(float.MaxNative(four[0], four[1]), float.MaxNative(four[2], four[3]));

    /// <summary>The means of pairs of samples, between enough zeros for every window and lag.</summary>
    private static Signal Halved(Signal signal)
    {
        const int before = WindowFrames + 2 * Lead;
        var halved = new float[before + signal.Length / 2 + 2 * WindowFrames + Lags];
        Strands.MeansOfBlocks(signal.Values, 2, halved.AsSpan(before, signal.Length / 2));
        return new(halved, signal.RateHz / 2);
    }
}
