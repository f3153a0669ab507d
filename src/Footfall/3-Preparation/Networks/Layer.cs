using System.Runtime.CompilerServices;
using Footfall.Signals;

namespace Footfall.Networks;

/// <summary>
/// A dilated convolution over time. Its weights are ordered by input, then tap, then output. Time lies along the vector
/// lanes, so the order of every sum, and with it the result, is the same at any vector width.
/// </summary>
internal sealed record Layer(int Inputs, int Outputs, int Taps, int Dilation)
{
    /// <summary>The number of outputs must be a multiple of this.</summary>
    public const int OutputBlock = 4;

    public float[] Weights { get; init; } = new float[Inputs * Taps * Outputs];

    public float[] Biases { get; init; } = new float[Outputs];

    /// <summary>How many frames it looks to either side.</summary>
    public int Reach => Taps / 2 * Dilation;

    private enum Ending
    {
        Set,
        Add,
        Residual,
    }

    public void Apply(Channels input, Channels output) => Run(input, output, Ending.Set);

    /// <summary>Adds the weighted inputs, without the biases, to the output.</summary>
    public void AddProducts(Channels input, Channels output) => Run(input, output, Ending.Add);

    /// <summary>Writes input + relu(convolution).</summary>
    public void ApplyResidual(Channels input, Channels output) => Run(input, output, Ending.Residual);

    private void Run(Channels input, Channels output, Ending ending)
    {
        // The kernel checks no bounds.
        if (input.Count != Inputs || output.Count != Outputs || input.Length != output.Length || Outputs % OutputBlock != 0
            || Reach > Channels.Margin || Weights.Length != Inputs * Taps * Outputs || Biases.Length != Outputs
            || (ending == Ending.Residual && Inputs != Outputs))
        {
            throw new ArgumentException("The channels do not fit the convolution.");
        }

        if (WideVector.IsFast)
        {
            Run<WideVector>(input, output, ending);
        }
        else
        {
            Run<UsualVector>(input, output, ending);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run<T>(Channels input, Channels output, Ending ending)
        where T : struct, IFloatVector<T>
    {
        Span<int> offsets = stackalloc int[Inputs * Taps];
        for (var i = 0; i < offsets.Length; i++)
        {
            offsets[i] = i < Taps ? i * Dilation : offsets[i - Taps] + input.Stride;
        }

        for (var frame = 0; frame < output.Length; frame += 3 * T.Count)
        {
            for (var channel = 0; channel < Outputs; channel += OutputBlock)
            {
                var at = output.Start(channel) + frame;
                Tile<T>(
                    ref input.Data[input.Start(0) + frame - Reach], offsets, ref Weights[channel], Outputs, ref Biases[channel],
                    ref (ending == Ending.Residual ? input : output).Data[at], ref output.Data[at], output.Stride, ending);
            }
        }

        for (var channel = 0; channel < Outputs; channel++)
        {
            output.Data.AsSpan(output.Start(channel) + output.Length, output.Capacity - output.Length).Clear();
        }
    }

    /// <summary>Four outputs by three vectors of time: twelve sums, three inputs and a weight fill sixteen registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tile<T>(
        ref float input, ReadOnlySpan<int> offsets, ref float weights, nint outputs, ref float biases,
        ref float before, ref float output, nint stride, Ending ending)
        where T : struct, IFloatVector<T>
    {
        var lanes = T.Count;
        T a0 = default, a1 = default, a2 = default, b0 = default, b1 = default, b2 = default;
        T c0 = default, c1 = default, c2 = default, d0 = default, d1 = default, d2 = default;
        nint next = 0;
        foreach (var offset in offsets)
        {
            ref var x = ref Unsafe.Add(ref input, offset);
            ref var w = ref Unsafe.Add(ref weights, next);
            next += outputs;
            var x0 = T.Load(ref x, 0);
            var x1 = T.Load(ref x, lanes);
            var x2 = T.Load(ref x, 2 * lanes);
            var weight = T.Of(w);
            a0 = T.MultiplyAdd(weight, x0, a0);
            a1 = T.MultiplyAdd(weight, x1, a1);
            a2 = T.MultiplyAdd(weight, x2, a2);
            weight = T.Of(Unsafe.Add(ref w, 1));
            b0 = T.MultiplyAdd(weight, x0, b0);
            b1 = T.MultiplyAdd(weight, x1, b1);
            b2 = T.MultiplyAdd(weight, x2, b2);
            weight = T.Of(Unsafe.Add(ref w, 2));
            c0 = T.MultiplyAdd(weight, x0, c0);
            c1 = T.MultiplyAdd(weight, x1, c1);
            c2 = T.MultiplyAdd(weight, x2, c2);
            weight = T.Of(Unsafe.Add(ref w, 3));
            d0 = T.MultiplyAdd(weight, x0, d0);
            d1 = T.MultiplyAdd(weight, x1, d1);
            d2 = T.MultiplyAdd(weight, x2, d2);
        }

        EndRow(ending, biases, ref before, ref output, 0, a0, a1, a2);
        EndRow(ending, Unsafe.Add(ref biases, 1), ref before, ref output, stride, b0, b1, b2);
        EndRow(ending, Unsafe.Add(ref biases, 2), ref before, ref output, 2 * stride, c0, c1, c2);
        EndRow(ending, Unsafe.Add(ref biases, 3), ref before, ref output, 3 * stride, d0, d1, d2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EndRow<T>(Ending ending, float bias, ref float before, ref float output, nint at, T a, T b, T c)
        where T : struct, IFloatVector<T>
    {
        var lanes = T.Count;
        if (ending != Ending.Add)
        {
            a += T.Of(bias);
            b += T.Of(bias);
            c += T.Of(bias);
        }

        if (ending == Ending.Residual)
        {
            a = a.AtLeastZero();
            b = b.AtLeastZero();
            c = c.AtLeastZero();
        }

        if (ending != Ending.Set)
        {
            a += T.Load(ref before, at);
            b += T.Load(ref before, at + lanes);
            c += T.Load(ref before, at + 2 * lanes);
        }

        a.Store(ref output, at);
        b.Store(ref output, at + lanes);
        c.Store(ref output, at + 2 * lanes);
    }
}
