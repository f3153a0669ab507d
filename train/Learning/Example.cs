using Footfall.Networks;

namespace Footfall.Train.Learning;

/// <summary>A network's inputs, the probabilities that it should give, and how much each matters: 0 where the truth is unknown.</summary>
internal sealed class Example(Channels inputs, int outputs) : IDisposable
{
    public Channels Inputs => inputs;

    public Channels Targets { get; } = new(outputs, inputs.Length);

    public Channels Weights { get; } = new(outputs, inputs.Length);

    public void Set(int output, int frame, float target, float weight) =>
        (Targets[output][frame], Weights[output][frame]) = (target, weight);

    /// <summary>The weighted cross-entropy of a network's answers, as a mean over the frames.</summary>
    public double LossOf(Network network)
    {
        using var logits = network.Run(inputs);
        double sum = 0;
        for (var output = 0; output < logits.Count; output++)
        {
            for (var frame = 0; frame < logits.Length; frame++)
            {
                double logit = logits[output][frame];
                sum += Weights[output][frame] * (Math.Log(1 + Math.Exp(logit)) - Targets[output][frame] * logit);
            }
        }

        return sum / logits.Length;
    }

    public void Dispose()
    {
        Inputs.Dispose();
        Targets.Dispose();
        Weights.Dispose();
    }
}
