using System.Numerics.Tensors;
using Footfall.Networks;

namespace Footfall.Train.Learning;

/// <summary>
/// Moves the weights down the gradient. The residual layers follow their momentum made orthogonal (Muon), which needs far
/// fewer steps than Adam; the first and last layers and the biases follow Adam. Both decay the weights.
/// </summary>
internal sealed class Optimiser(Network network, float weightDecay)
{
    private const float Momentum = 0.9f;
    private const float SquareMomentum = 0.99f;

    private readonly Dictionary<float[], (float[] Mean, float[] Square)> history = network.Layers
        .SelectMany(layer => new[] { layer.Weights, layer.Biases })
        .ToDictionary(values => values, values => (new float[values.Length], new float[values.Length]));

    public int Steps { get; private set; }

    public void Step(Gradient gradient, float rate)
    {
        Steps++;
        for (var i = 0; i < network.Layers.Count; i++)
        {
            var (layer, slope) = (network.Layers[i], gradient.Layers[i]);
            TensorPrimitives.Multiply(layer.Weights, 1 - rate * weightDecay, layer.Weights);
            Adam(layer.Biases, slope.Biases, rate);
            if (i == 0 || i == network.Layers.Count - 1)
            {
                Adam(layer.Weights, slope.Weights, rate);
            }
            else
            {
                Muon(layer, slope.Weights, rate);
            }
        }
    }

    /// <summary>Brings the singular values of a matrix close to 1, by Newton-Schulz iteration.</summary>
    private static void Orthogonalise(Channels matrix)
    {
        TensorPrimitives.Divide(matrix.All, TensorPrimitives.Norm<float>(matrix.All) + 1e-12f, matrix.All);
        var gram = new Layer(matrix.Count, matrix.Count, 1, 1);
        using var once = new Channels(matrix.Count, matrix.Length);
        using var twice = new Channels(matrix.Count, matrix.Length);
        for (var round = 0; round < 5; round++)
        {
            Array.Clear(gram.Weights);
            Gradient.AddCorrelations(matrix, matrix, gram);
            gram.Apply(matrix, once);
            gram.Apply(once, twice);
            TensorPrimitives.Multiply(matrix.All, 3.4445f, matrix.All);
            TensorPrimitives.MultiplyAdd(once.All, -4.775f, matrix.All, matrix.All);
            TensorPrimitives.MultiplyAdd(twice.All, 2.0315f, matrix.All, matrix.All);
        }
    }

    private void Muon(Layer layer, float[] slope, float rate)
    {
        var mean = history[layer.Weights].Mean;
        TensorPrimitives.MultiplyAdd<float>(mean, Momentum, slope, mean);
        using var direction = new Channels(layer.Outputs, layer.Inputs * layer.Taps);
        for (var output = 0; output < layer.Outputs; output++)
        {
            var row = direction[output];
            for (int k = 0, i = output; k < row.Length; k++, i += layer.Outputs)
            {
                row[k] = slope[i] + Momentum * mean[i];
            }
        }

        Orthogonalise(direction);

        // Gives steps of about the size of Adam's.
        var scale = rate * 0.2f * MathF.Sqrt(direction.Length);
        for (var output = 0; output < layer.Outputs; output++)
        {
            var row = direction[output];
            for (int k = 0, i = output; k < row.Length; k++, i += layer.Outputs)
            {
                layer.Weights[i] -= scale * row[k];
            }
        }
    }

    private void Adam(float[] values, float[] slope, float rate)
    {
        var (mean, square) = history[values];
        var (meanShare, squareShare) = (1 - MathF.Pow(Momentum, Steps), 1 - MathF.Pow(SquareMomentum, Steps));
        for (var i = 0; i < values.Length; i++)
        {
            mean[i] += (1 - Momentum) * (slope[i] - mean[i]);
            square[i] += (1 - SquareMomentum) * (slope[i] * slope[i] - square[i]);
            values[i] -= rate * mean[i] / meanShare / (MathF.Sqrt(square[i] / squareShare) + 1e-6f);
        }
    }
}
