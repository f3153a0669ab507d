using Footfall.Networks;
using Footfall.Simulation;

namespace Footfall.Train.Learning;

/// <summary>The shape of a network and how long it learns.</summary>
internal sealed record Schedule(int Inputs, int Outputs, int Frames, int Width, int[] Dilations, int Steps)
{
    private const int Batch = 16;
    private const float PeakRate = 0.01f;
    private const float WarmUpSteps = 40;

    /// <summary>Random weights, small enough that the residual layers begin by changing little.</summary>
    public Network Untrained(Seeded random)
    {
        Layer Drawn(int inputs, int outputs, int taps, int dilation, float gain) => new(inputs, outputs, taps, dilation)
        {
            Weights = [.. Enumerable.Range(0, inputs * taps * outputs).Select(_ => random.Normal(gain / MathF.Sqrt(inputs * taps)))],
        };

        return new(
        [
            Drawn(Inputs, Width, taps: 3, dilation: 1, gain: 1),
            .. Dilations.Select(dilation => Drawn(Width, Width, taps: 3, dilation, gain: 0.5f)),
            Drawn(Width, Outputs, taps: 1, dilation: 1, gain: 0.1f),
        ]);
    }

    /// <summary>Trains on one thread, so that a seed always gives the same weights.</summary>
    /// <param name="draw">Gives a new example.</param>
    /// <param name="random">For the first weights.</param>
    /// <param name="watch">Is shown the network after each fifth of the steps.</param>
    public Network Fit(Func<Example> draw, Seeded random, Action<Network>? watch = null)
    {
        var network = Untrained(random);
        var (gradient, optimiser) = (new Gradient(network, Frames), new Optimiser(network));
        for (var step = 1; step <= Steps; step++)
        {
            gradient.Reset();
            for (var i = 0; i < Batch; i++)
            {
                using var example = draw();
                gradient.Add(example);
            }

            optimiser.Step(gradient, PeakRate * Math.Min(Math.Min(step / WarmUpSteps, 1), 1.4f * (Steps + 1 - step) / Steps));
            if (5 * step / Steps > 5 * (step - 1) / Steps)
            {
                watch?.Invoke(network);
            }
        }

        return network;
    }
}
