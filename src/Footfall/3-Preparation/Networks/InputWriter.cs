using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Footfall.Signals;

namespace Footfall.Networks;

/// <summary>
/// Fills a network's inputs row by row, from signals that have several samples to a frame. The shape of a movement and its
/// size go in apart, so that a shuffle looks like a small walk.
/// </summary>
internal sealed class InputWriter(Channels inputs, int samplesPerFrame)
{
    private int next;

    public Span<float> NextRow() => inputs[next++];

    /// <summary>One row for each sample of a frame: the signal over its size, with tall peaks lowered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shape(Signal signal, Signal size)
    {
        for (var sample = 0; sample < samplesPerFrame; sample++)
        {
            var row = NextRow();
            Strands.Gather(signal.Values.AsSpan(sample), samplesPerFrame, row);
            Simd.Divide(row, size.Values, row);
            foreach (ref var value in LastRow())
            {
                value *= new Vector<float>(2) / Vector.SquareRoot(Vector<float>.One + Vector.Abs(value));
            }
        }
    }

    public void Shape(Signal3 signal, Signal size) => Array.ForEach([signal.X, signal.Y, signal.Z], axis => Shape(axis, size));

    /// <summary>One row: the logarithm of a size over its usual value.</summary>
    public void Logarithm(Signal size, float usual)
    {
        var row = NextRow();
        Simd.Scale(size.Values, 1 / usual, 0, row);
        Simd.Log(row);
    }

    /// <summary>For each frame, the RMS of a signal over a window around it, plus a floor that stands for noise.</summary>
    public Signal Size(Signal signal, double windowS, float floor)
    {
        var (squares, all) = (GC.AllocateUninitializedArray<float>(inputs.Length), ArrayPool<float>.Shared.Rent(signal.Length));
        Simd.Multiply(signal.Values, signal.Values, all);
        Strands.MeansOfBlocks(all, samplesPerFrame, squares);
        ArrayPool<float>.Shared.Return(all);
        var size = new Signal(squares, signal.RateHz / samplesPerFrame, signal.StartS);
        size = windowS > 0 ? size.MovingMean(windowS) : size;
        Simd.Root(size.Values);
        Simd.Scale(size.Values, 1, floor, size.Values);
        return size;
    }

    /// <summary>The length of the change from each sample to the next.</summary>
    public static Signal Jerk(Signal3 signal) => signal.Map(axis =>
    {
        var changes = new float[axis.Length];
        Simd.AddScaled(axis.Values.AsSpan(1), axis.Values, -1, changes.AsSpan(1));
        return axis.With(changes);
    }).Norm();

    /// <summary>With the zeros after it, which fill its last vector.</summary>
    private Span<Vector<float>> LastRow() =>
        MemoryMarshal.Cast<float, Vector<float>>(inputs.Data.AsSpan(inputs.Start(next - 1), inputs.Capacity));
}
