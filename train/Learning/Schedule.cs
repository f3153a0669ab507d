using Footfall.Networks;
using Footfall.Simulation;

namespace Footfall.Train.Learning;

/// <summary>The shape of a network and the most steps that it may learn for.</summary>
internal sealed record Schedule(int Inputs, int Outputs, int Frames, int Width, int[] Dilations, int Steps)
{
    private const int Batch = 16;
    private const float PeakRate = 0.01f;
    private const float WarmUpSteps = 40;

    /// <summary>The held-out loss is measured after each round, and may fail to fall for so many in a row.</summary>
    private const int Rounds = 6, Patience = 2;

    /// <summary>Cooling down takes this many steps for each at the steady rate.</summary>
    private const double CoolingShare = 2;

    /// <summary>More keeps a network from learning its few people by heart.</summary>
    public float WeightDecay { get; init; } = 0.05f;

    public MirrorSymmetry? Symmetry { get; init; }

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

    /// <summary>
    /// Learns at a steady rate for as long as the held-out loss falls, and then cools down on everyone, since few people are too
    /// precious to leave out. It runs on one thread, so that a seed always gives the same weights.
    /// </summary>
    /// <param name="lessons">The examples.</param>
    /// <param name="random">For the first weights.</param>
    public Training Fit(Lessons lessons, Seeded random)
    {
        var network = Untrained(random);
        var (gradient, optimiser) = (new Gradient(network, Frames), new Optimiser(network, WeightDecay));
        void Step(Func<Example> draw, float share)
        {
            gradient.Reset();
            for (var i = 0; i < Batch; i++)
            {
                using var example = draw();
                gradient.Add(example);
            }

            Symmetry?.Impose(gradient.Layers);
            optimiser.Step(gradient, PeakRate * share * Math.Min(1, (optimiser.Steps + 1) / WarmUpSteps));
            Symmetry?.Impose(network.Layers);
        }

        var (losses, stepsEach) = (new List<double>(), Math.Max(1, (int)(Steps / (1 + CoolingShare) / Rounds)));
        for (var round = 0; round < Rounds && !HasStalled(losses); round++)
        {
            // At a steady rate the weights jitter. Their mean shows what cooling down would reach.
            var mean = new MeanNetwork(network);
            for (var step = 0; step < stepsEach; step++)
            {
                Step(lessons.DrawKept, share: 1);
                mean.Add();
            }

            if (lessons.HeldOutLoss is { } lossOf)
            {
                losses.Add(lossOf(mean.Mean));
            }
        }

        var coolingSteps = (int)(optimiser.Steps * CoolingShare);
        for (var left = coolingSteps; left > 0; left--)
        {
            Step(lessons.Draw, (float)left / coolingSteps);
        }

        return new(network, optimiser.Steps, losses);
    }

    private static bool HasStalled(List<double> losses) => losses.Count > 0 && losses.Count - losses.IndexOf(losses.Min()) > Patience;
}

/// <summary>What a network learns from.</summary>
/// <param name="Draw">Gives a new example, of anyone.</param>
/// <param name="DrawKept">The same without the held-out people.</param>
/// <param name="HeldOutLoss">Null if there are too few people to hold any out.</param>
internal sealed record Lessons(Func<Example> Draw, Func<Example> DrawKept, Func<Network, double>? HeldOutLoss);

/// <summary>A trained network, the steps that it took, and the held-out loss after each round.</summary>
internal sealed record Training(Network Network, int Steps, IReadOnlyList<double> Losses);
