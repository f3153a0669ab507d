using Footfall.Networks;

namespace Footfall.Train.Learning;

/// <summary>
/// Ties a network's weights so that it treats left and right exactly alike. Its inner channels come in pairs, which change
/// places when the movement is mirrored.
/// </summary>
/// <param name="Inputs">Those that change sign in a mirror.</param>
/// <param name="Outputs">Those that must then change sign, before the sigmoid.</param>
internal sealed record MirrorSymmetry(int[] Inputs, int[] Outputs)
{
    /// <summary>Replaces the weights of a network, or their gradient, by the mean of themselves and their mirror image.</summary>
    public void Impose(IReadOnlyList<Layer> layers)
    {
        foreach (var (index, layer) in layers.Index())
        {
            for (var output = 0; output < layer.Outputs; output++)
            {
                var (outputTwin, outputSign) = Twin(output, index == layers.Count - 1 ? Outputs : null);
                Tie(layer.Biases, output, outputTwin, outputSign);
                for (var input = 0; input < layer.Inputs; input++)
                {
                    var (inputTwin, inputSign) = Twin(input, index == 0 ? Inputs : null);
                    for (var tap = 0; tap < layer.Taps; tap++)
                    {
                        int At(int from, int to) => (from * layer.Taps + tap) * layer.Outputs + to;
                        Tie(layer.Weights, At(input, output), At(inputTwin, outputTwin), inputSign * outputSign);
                    }
                }
            }
        }
    }

    /// <summary>An input or output of the whole network is its own twin. An inner channel's is its neighbour.</summary>
    private static (int Channel, int Sign) Twin(int channel, int[]? negated) =>
        negated is null ? (channel ^ 1, 1) : (channel, negated.Contains(channel) ? -1 : 1);

    private static void Tie(float[] values, int one, int twin, int sign)
    {
        var mean = (values[one] + sign * values[twin]) / 2;
        (values[one], values[twin]) = (mean, sign * mean);
    }
}
