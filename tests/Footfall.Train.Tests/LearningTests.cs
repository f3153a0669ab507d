using System.Numerics.Tensors;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Learning;

namespace Footfall.Train.Tests;

public class LearningTests
{
    private static readonly Schedule Small = new(Inputs: 2, Outputs: 4, Frames: 50, Width: 8, Dilations: [1, 4], Steps: 150);

    [Fact]
    public void The_gradient_is_the_slope_of_the_cross_entropy()
    {
        const float nudge = 0.01f;
        var random = new Seeded(1);
        var network = Small.Untrained(random);

        // Half the units are well on and half well off, since a relu has no slope at its corner.
        foreach (var layer in network.Layers.Skip(1).SkipLast(1))
        {
            TensorPrimitives.Multiply(layer.Weights, 0.3f, layer.Weights);
            Enumerable.Range(0, layer.Outputs).Select(i => i % 2 == 0 ? 2f : -2f).ToArray().CopyTo(layer.Biases, 0);
        }

        using var example = Echo(random);
        var gradient = new Gradient(network, Small.Frames);
        gradient.Reset();
        gradient.Add(example);
        foreach (var (values, slopes) in network.Layers.Zip(gradient.Layers)
            .SelectMany(pair => new[] { (pair.First.Weights, pair.Second.Weights), (pair.First.Biases, pair.Second.Biases) }))
        {
            double LossWith(int i, float change)
            {
                var usual = values[i];
                values[i] += change;
                var loss = CrossEntropy(network, example);
                values[i] = usual;
                return loss;
            }

            var measured = values.Select((_, i) => (float)(LossWith(i, nudge) - LossWith(i, -nudge)) / (2 * nudge)).ToArray();
            Assert.InRange(TensorPrimitives.Distance<float>(measured, slopes) / TensorPrimitives.Norm<float>(measured), 0, 0.002);
        }
    }

    [Fact]
    public void Training_learns_a_rule_and_a_seed_gives_the_same_weights()
    {
        static Network Fit(Seeded random) => Small.Fit(Echoes(random), random).Network;
        var (first, second) = (Fit(new(1)), Fit(new(1)));
        using var unseen = Echo(new(2));
        using var logits = first.Run(unseen.Inputs);
        var errors = logits[0].ToArray().Select((logit, frame) => 1 / (1 + Math.Exp(-logit)) - unseen.Targets[0][frame]);
        Assert.InRange(errors.Average(error => error * error), 0, 0.05);
        Assert.Equal(CrossEntropy(first, unseen) / Small.Frames, unseen.LossOf(first), 1e-6);
        Assert.Equal(first.Layers.Select(layer => layer.Weights), second.Layers.Select(layer => layer.Weights));
    }

    [Fact]
    public void Training_stops_early_only_when_the_held_out_loss_no_longer_falls()
    {
        var random = new Seeded(1);
        using var agreeing = Echo(random);
        using var opposite = Echo(random);
        TensorPrimitives.Subtract(1, opposite.Targets[0], opposite.Targets[0]);
        var schedule = Small with { Steps = 180 };

        Assert.Equal(180, schedule.Fit(Echoes(random) with { HeldOutLoss = agreeing.LossOf }, random).Steps);
        Assert.Equal(90, schedule.Fit(Echoes(random) with { HeldOutLoss = opposite.LossOf }, random).Steps);
    }

    [Fact]
    public void Ridge_finds_a_plane_in_spite_of_outliers()
    {
        var random = new Seeded(1);
        var observations = Enumerable.Range(0, 2000).Select(i => (float[])[random.Normal(), 5 + 3 * random.Normal()])
            .Select((inputs, i) => new Observation(inputs, 0.5 * inputs[0] - 0.2 * inputs[1] + 1 + (i % 20 == 0 ? 5 : 0), 1));
        var layer = new Layer(Inputs: 2, Outputs: 4, Taps: 1, Dilation: 1);
        new Ridge(Penalty: 0, OutlierSize: 0.1).Fit([.. observations], layer, output: 0);
        Assert.Equal(0.5, layer.Weights[0], 0.01);
        Assert.Equal(-0.2, layer.Weights[layer.Outputs], 0.01);
        Assert.Equal(1, layer.Biases[0], 0.02);
    }

    private static Lessons Echoes(Seeded random) => new(() => Echo(random), () => Echo(random), HeldOutLoss: null);

    /// <summary>The answer is whether the first input was positive three frames ago.</summary>
    private static Example Echo(Seeded random)
    {
        var example = new Example(new Channels(Small.Inputs, Small.Frames), Small.Outputs);
        for (var frame = 0; frame < Small.Frames; frame++)
        {
            (example.Inputs[0][frame], example.Inputs[1][frame]) = (random.Normal(), random.Normal());
            example.Set(0, frame, frame >= 3 && example.Inputs[0][frame - 3] > 0 ? 1 : 0, 1);
        }

        return example;
    }

    private static double CrossEntropy(Network network, Example example)
    {
        using var outputs = network.Run(example.Inputs);
        return outputs[0].ToArray().Select((logit, frame) => Math.Log(1 + Math.Exp(logit)) - example.Targets[0][frame] * logit).Sum();
    }
}
