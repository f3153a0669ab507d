using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Footfall.Networks;

namespace Footfall.Train.Learning;

/// <summary>The gradient of a network's weighted cross-entropy, summed over examples by back-propagation.</summary>
internal sealed class Gradient(Network network, int frames)
{
    // states[i] is the input of layer i, and updates[i] its output, later replaced by that output's error.
    private readonly Channels[] states = [.. network.Layers.Select(layer => new Channels(layer.Inputs, frames))];
    private readonly Channels[] updates = [.. network.Layers.Select(layer => new Channels(layer.Outputs, frames))];
    private readonly Layer[] reversed = [.. network.Layers.Select(l => new Layer(l.Outputs, l.Inputs, l.Taps, l.Dilation))];

    /// <summary>In the shape of the network's own layers.</summary>
    public Layer[] Layers { get; } = [.. network.Layers.Select(l => new Layer(l.Inputs, l.Outputs, l.Taps, l.Dilation))];

    /// <summary>Adds, for each weight of a layer, the sum over time of its input times its output's error.</summary>
    public static void AddCorrelations(Channels input, Channels error, Layer sums)
    {
        var rows = sums.Inputs * sums.Taps;
        Span<Vector4> block = stackalloc Vector4[3];
        for (var row = 0; row < rows; row += 3)
        {
            int Offset(int at) => input.Start(at / sums.Taps) + at % sums.Taps * sums.Dilation - sums.Reach;
            var (first, second, third) = (Offset(row), Offset(Math.Min(row + 1, rows - 1)), Offset(Math.Min(row + 2, rows - 1)));
            for (var channel = 0; channel < sums.Outputs; channel += Layer.OutputBlock)
            {
                Correlate(
                    ref input.Data[first], ref input.Data[second], ref input.Data[third], ref error.Data[error.Start(channel)],
                    (nuint)error.Stride, (nuint)error.Capacity, block);
                for (var k = 0; k < 3 && row + k < rows; k++)
                {
                    var target = sums.Weights.AsSpan((row + k) * sums.Outputs + channel);
                    (new Vector4(target) + block[k]).CopyTo(target);
                }
            }
        }
    }

    /// <summary>Starts a new sum, at the network's present weights.</summary>
    public void Reset()
    {
        foreach (var (layer, back, sums) in network.Layers.Zip(reversed, Layers))
        {
            Array.Clear(sums.Weights);
            Array.Clear(sums.Biases);
            for (var row = 0; row < layer.Inputs * layer.Taps; row++)
            {
                var (input, tap) = Math.DivRem(row, layer.Taps);
                for (var output = 0; output < layer.Outputs; output++)
                {
                    var backRow = (output + 1) * layer.Taps - 1 - tap;
                    back.Weights[backRow * layer.Inputs + input] = layer.Weights[row * layer.Outputs + output];
                }
            }
        }
    }

    public void Add(Example example)
    {
        var (layers, last) = (network.Layers, network.Layers.Count - 1);
        example.Inputs.All.CopyTo(states[0].All);
        layers[0].Apply(states[0], states[1]);
        for (var i = 1; i < last; i++)
        {
            layers[i].Apply(states[i], updates[i]);
            AddRectified(states[i], updates[i], states[i + 1]);
        }

        layers[last].Apply(states[last], updates[last]);
        ToErrors(updates[last], example);
        var stateError = updates[0];
        stateError.Clear();
        for (var i = last; i > 0; i--)
        {
            if (i < last)
            {
                PassWherePositive(stateError, updates[i]);
            }

            AddLayer(i, states[i], updates[i]);
            reversed[i].AddProducts(updates[i], stateError);
        }

        AddLayer(0, states[0], stateError);
    }

    /// <summary>Writes sum = state + relu(update).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRectified(Channels state, Channels update, Channels sum)
    {
        var states = MemoryMarshal.Cast<float, Vector<float>>(state.All);
        var updates = MemoryMarshal.Cast<float, Vector<float>>(update.All);
        var sums = MemoryMarshal.Cast<float, Vector<float>>(sum.All);
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] = states[i] + Vector.MaxNative(updates[i], Vector<float>.Zero);
        }
    }

    private static void ToErrors(Channels outputs, Example example)
    {
        for (var channel = 0; channel < outputs.Count; channel++)
        {
            var row = outputs[channel];
            TensorPrimitives.Sigmoid(row, row);
            TensorPrimitives.Subtract(row, example.Targets[channel], row);
            TensorPrimitives.Multiply(row, example.Weights[channel], row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PassWherePositive(Channels error, Channels update)
    {
        var errors = MemoryMarshal.Cast<float, Vector<float>>(error.All);
        var updates = MemoryMarshal.Cast<float, Vector<float>>(update.All);
        for (var i = 0; i < updates.Length; i++)
        {
            updates[i] = errors[i] & Vector.GreaterThan<float>(updates[i], Vector<float>.Zero);
        }
    }

    /// <summary>The twelve dot products of three input rows with four error rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Correlate(
        ref float first, ref float second, ref float third, ref float error, nuint stride, nuint frames, Span<Vector4> sums)
    {
        Vector<float> a0 = default, a1 = default, a2 = default, b0 = default, b1 = default, b2 = default;
        Vector<float> c0 = default, c1 = default, c2 = default, d0 = default, d1 = default, d2 = default;
        ref var errorB = ref Unsafe.Add(ref error, stride);
        ref var errorC = ref Unsafe.Add(ref errorB, stride);
        ref var errorD = ref Unsafe.Add(ref errorC, stride);
        for (nuint t = 0; t < frames; t += (nuint)Vector<float>.Count)
        {
            var x0 = Vector.LoadUnsafe(ref first, t);
            var x1 = Vector.LoadUnsafe(ref second, t);
            var x2 = Vector.LoadUnsafe(ref third, t);
            var e = Vector.LoadUnsafe(ref error, t);
            a0 = Vector.MultiplyAddEstimate(e, x0, a0);
            a1 = Vector.MultiplyAddEstimate(e, x1, a1);
            a2 = Vector.MultiplyAddEstimate(e, x2, a2);
            e = Vector.LoadUnsafe(ref errorB, t);
            b0 = Vector.MultiplyAddEstimate(e, x0, b0);
            b1 = Vector.MultiplyAddEstimate(e, x1, b1);
            b2 = Vector.MultiplyAddEstimate(e, x2, b2);
            e = Vector.LoadUnsafe(ref errorC, t);
            c0 = Vector.MultiplyAddEstimate(e, x0, c0);
            c1 = Vector.MultiplyAddEstimate(e, x1, c1);
            c2 = Vector.MultiplyAddEstimate(e, x2, c2);
            e = Vector.LoadUnsafe(ref errorD, t);
            d0 = Vector.MultiplyAddEstimate(e, x0, d0);
            d1 = Vector.MultiplyAddEstimate(e, x1, d1);
            d2 = Vector.MultiplyAddEstimate(e, x2, d2);
        }

        (sums[0], sums[1], sums[2]) = (Totals(a0, b0, c0, d0), Totals(a1, b1, c1, d1), Totals(a2, b2, c2, d2));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 Totals(Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d)
    {
        if (!Avx.IsSupported || Vector<float>.Count != Vector256<float>.Count)
        {
            return new(Vector.Sum(a), Vector.Sum(b), Vector.Sum(c), Vector.Sum(d));
        }

        var halves = Avx.HorizontalAdd(
            Avx.HorizontalAdd(a.AsVector256(), b.AsVector256()), Avx.HorizontalAdd(c.AsVector256(), d.AsVector256()));
        return (halves.GetLower() + halves.GetUpper()).AsVector4();
    }

    private void AddLayer(int layer, Channels input, Channels error)
    {
        AddCorrelations(input, error, Layers[layer]);
        for (var channel = 0; channel < error.Count; channel++)
        {
            Layers[layer].Biases[channel] += TensorPrimitives.Sum<float>(error[channel]);
        }
    }
}
