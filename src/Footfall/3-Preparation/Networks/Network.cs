using System.Runtime.InteropServices;

namespace Footfall.Networks;

/// <summary>
/// A residual network over time: a first layer that widens the inputs, layers that each add relu(convolution) to what they
/// were given, and a last layer that gives the outputs. An output depends on the inputs within <see cref="Reach"/> alone.
/// A first layer on its own is a linear model.
/// </summary>
internal sealed class Network(IReadOnlyList<Layer> layers)
{
    private const int FormatVersion = 2;

    /// <summary>Long inputs are run in parts that stay in the processor's cache.</summary>
    private const int PartFrames = 1920;

    public IReadOnlyList<Layer> Layers => layers;

    /// <summary>The datasets that it learned from.</summary>
    public IReadOnlyList<string> TrainedOn { get; init; } = [];

    public int Reach { get; } = layers.Sum(layer => layer.Reach);

    public static Network Read(Stream stream)
    {
        using var reader = new BinaryReader(stream);
        if (reader.ReadInt32() != FormatVersion)
        {
            throw new InvalidDataException("The weights are of another format version.");
        }

        var trainedOn = reader.ReadString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var layers = new Layer[reader.ReadInt32()];
        for (var i = 0; i < layers.Length; i++)
        {
            layers[i] = new(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
            stream.ReadExactly(MemoryMarshal.AsBytes(layers[i].Weights.AsSpan()));
            stream.ReadExactly(MemoryMarshal.AsBytes(layers[i].Biases.AsSpan()));
        }

        return new(layers) { TrainedOn = trainedOn };
    }

    public void Write(Stream stream)
    {
        using var writer = new BinaryWriter(stream);
        writer.Write(FormatVersion);
        writer.Write(string.Join(' ', TrainedOn));
        writer.Write(layers.Count);
        foreach (var layer in layers)
        {
            Array.ForEach([layer.Inputs, layer.Outputs, layer.Taps, layer.Dilation], writer.Write);
            writer.Write(MemoryMarshal.AsBytes(layer.Weights.AsSpan()));
            writer.Write(MemoryMarshal.AsBytes(layer.Biases.AsSpan()));
        }
    }

    /// <summary>The outputs for each frame, before any sigmoid.</summary>
    public Channels Run(Channels inputs)
    {
        if (inputs.Length <= PartFrames)
        {
            return RunWhole(inputs);
        }

        var outputs = new Channels(layers[^1].Outputs, inputs.Length, zeroed: false);
        for (var first = 0; first < inputs.Length; first += PartFrames)
        {
            var count = Math.Min(PartFrames, inputs.Length - first);
            var from = Math.Max(0, first - Reach);
            using var part = inputs.Slice(from, Math.Min(inputs.Length, first + count + Reach) - from);
            using var answer = RunWhole(part);
            for (var channel = 0; channel < outputs.Count; channel++)
            {
                answer[channel].Slice(first - from, count).CopyTo(outputs[channel][first..]);
            }
        }

        return outputs;
    }

    private Channels RunWhole(Channels inputs)
    {
        var state = new Channels(layers[0].Outputs, inputs.Length, zeroed: false);
        layers[0].Apply(inputs, state);
        if (layers.Count == 1)
        {
            return state;
        }

        var next = new Channels(state.Count, inputs.Length, zeroed: false);
        for (var i = 1; i < layers.Count - 1; i++)
        {
            layers[i].ApplyResidual(state, next);
            (state, next) = (next, state);
        }

        var outputs = new Channels(layers[^1].Outputs, inputs.Length, zeroed: false);
        layers[^1].Apply(state, outputs);
        state.Dispose();
        next.Dispose();
        return outputs;
    }
}
