using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Footfall.Signals;

namespace Footfall.Networks;

/// <summary>A network's answers over time, one signal for each output. A frame's time is that of its first sample.</summary>
internal static class NetworkInference
{
    public static Signal[] Probabilities(this Network network, BodySignal body, Func<BodySignal, Channels> inputsOf)
    {
        using var inputs = inputsOf(body);
        using var outputs = network.Run(inputs);
        var rateHz = body.AccG.RateHz / (body.AccG.Length / inputs.Length);
        var answers = new Signal[outputs.Count];
        for (var i = 0; i < answers.Length; i++)
        {
            Sigmoid(outputs.Data.AsSpan(outputs.Start(i), outputs.Capacity));
            answers[i] = new(outputs[i].ToArray(), rateHz, body.AccG.Span.StartS);
        }

        return answers;
    }

    /// <summary>In place, on whole vectors, to within 1e-5. The exponential is a short series for x / 128, squared seven times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sigmoid(Span<float> values)
    {
        var one = Vector<float>.One;
        foreach (ref var value in MemoryMarshal.Cast<float, Vector<float>>(values))
        {
            var x = Vector.ClampNative(value, new(-30f), new(30f)) * (-1f / 128);
            var power = one + x * (one + x * 0.5f * (one + x * (1f / 3) * (one + x * 0.25f)));
            for (var i = 0; i < 7; i++)
            {
                power *= power;
            }

            value = one / (one + power);
        }
    }
}
