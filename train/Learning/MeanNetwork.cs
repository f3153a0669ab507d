using System.Numerics.Tensors;
using Footfall.Networks;

namespace Footfall.Train.Learning;

/// <summary>The mean of a network's weights over some steps of its training.</summary>
internal sealed class MeanNetwork(Network network)
{
    private int count;

    public Network Mean { get; } = new([.. network.Layers.Select(l => new Layer(l.Inputs, l.Outputs, l.Taps, l.Dilation))]);

    /// <summary>Takes in the weights as they are now.</summary>
    public void Add()
    {
        count++;
        foreach (var (now, mean) in network.Layers.Zip(Mean.Layers))
        {
            TensorPrimitives.Lerp(mean.Weights, now.Weights, 1f / count, mean.Weights);
            TensorPrimitives.Lerp(mean.Biases, now.Biases, 1f / count, mean.Biases);
        }
    }
}
