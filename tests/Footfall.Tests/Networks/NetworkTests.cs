using CsCheck;
using Footfall.Contacts;
using Footfall.Networks;
using Footfall.Signals;
using Footfall.Simulation;

namespace Footfall.Tests.Networks;

public class NetworkTests
{
    [Fact]
    public void A_layer_gives_what_a_plain_convolution_gives() =>
        Gen.Select(Gen.Int[1, 9], Gen.Int[1, 3], Gen.Int[0, 1].Select(half => 2 * half + 1), Gen.Int[1, 32], Gen.Int[1, 130], Gen.Long)
            .ForAll(drawn =>
            {
                var (inputs, blocks, taps, dilation, frames, seed) = drawn;
                var random = new Seeded(seed);
                var layer = RandomLayer(inputs, blocks * Layer.OutputBlock, taps, dilation, random);
                using var input = RandomChannels(inputs, frames, random);
                using var output = new Channels(layer.Outputs, frames);
                layer.Apply(input, output);
                AssertClose(Convolve(layer, Rows(input)), output);
            });

    [Fact]
    public void Outputs_become_probabilities_by_the_logistic_function()
    {
        var logits = Array.ConvertAll([.. Enumerable.Range(-200, 400)], i => i / 4f);
        var still = new Signal3(new float[400], new float[400], new float[400], 25);
        var network = new Network([new(1, 4, 1, 1) { Weights = [1, 0, 0, 0] }]);
        var found = network.Probabilities(new(still, null, Site.Thigh, new(still, Site.Thigh)), _ =>
        {
            var inputs = new Channels(1, logits.Length);
            logits.CopyTo(inputs[0]);
            return inputs;
        });

        Assert.Equal(logits.Select(x => 1 / (1 + MathF.Exp(-x))), found[0].Values, (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(47)]
    [InlineData(4100)]
    public void A_network_run_in_parts_gives_what_plain_arithmetic_gives(int frames)
    {
        var random = new Seeded(frames);
        var network = RandomNetwork(random);
        using var inputs = RandomChannels(3, frames, random);
        var state = Convolve(network.Layers[0], Rows(inputs));
        foreach (var layer in network.Layers.Skip(1).SkipLast(1))
        {
            state = [.. state.Zip(Convolve(layer, state), (old, update) => old.Zip(update, (a, b) => a + Math.Max(0, b)).ToArray())];
        }

        using var outputs = network.Run(inputs);
        AssertClose(Convolve(network.Layers[^1], state), outputs);
    }

    [Fact]
    public void Weights_survive_being_written_and_read()
    {
        var network = RandomNetwork(new(1));
        using var stream = new MemoryStream();
        network.Write(stream);
        var read = Network.Read(new MemoryStream(stream.ToArray()));
        Assert.Equal(network.Layers.Select(layer => layer.Reach), read.Layers.Select(layer => layer.Reach));
        Assert.Equal(network.Layers.Select(layer => layer.Weights), read.Layers.Select(layer => layer.Weights));
        Assert.Equal(network.Layers.Select(layer => layer.Biases), read.Layers.Select(layer => layer.Biases));
    }

    [Fact]
    public void Channels_that_do_not_fit_are_refused_before_the_unchecked_kernel_runs()
    {
        using var input = new Channels(2, 10);
        using var output = new Channels(4, 10);
        Assert.Throws<ArgumentException>(() => new Layer(3, 4, 3, 1).Apply(input, output));
        Assert.Throws<ArgumentException>(() => new Layer(2, 4, 3, Channels.Margin + 1).Apply(input, output));
    }

    [Fact]
    public void Every_model_is_shipped_with_finite_weights() => Assert.All(
        Enum.GetValues<Model>().SelectMany(model => Models.Shipped[model].Layers),
        layer => Assert.True(layer.Weights.Concat(layer.Biases).All(float.IsFinite)));

    [Fact]
    public void In_a_mirror_the_trunks_contacts_stay_where_they_are_and_change_sides()
    {
        var walk = new Simulator(Site.LowerBack).Record(new Script().Walk(20));
        var body = BodySignal.Of(new(walk.AccG, null, new(Site.LowerBack)), walk.AccG.Span, ContactInputs.RateHz(Site.LowerBack))!;
        var mirrored = body with { AccG = body.AccG with { Z = body.AccG.Z.Times(-1) } };
        var (given, changed) = (new LearnedContacts().Detect(body, Models.Shipped), new LearnedContacts().Detect(mirrored, Models.Shipped));

        Assert.InRange(given.Count, 30, 45);
        Assert.Equal(given.Select(found => found.TimeS), changed.Select(found => found.TimeS), (a, b) => Math.Abs(a - b) < 1e-5);
        Assert.All(given.Zip(changed), pair => Assert.NotEqual(pair.First.Contact.Side, pair.Second.Contact.Side));
    }

    private static Network RandomNetwork(Seeded random) =>
        new([RandomLayer(3, 8, 3, 1, random), RandomLayer(8, 8, 3, 2, random), RandomLayer(8, 8, 3, 16, random),
            RandomLayer(8, 4, 1, 1, random)]);

    private static Layer RandomLayer(int inputs, int outputs, int taps, int dilation, Seeded random) => new(inputs, outputs, taps, dilation)
    {
        Weights = [.. Enumerable.Range(0, inputs * taps * outputs).Select(_ => 0.2f * random.Normal())],
        Biases = [.. Enumerable.Range(0, outputs).Select(_ => random.Normal())],
    };

    private static Channels RandomChannels(int count, int frames, Seeded random)
    {
        var channels = new Channels(count, frames);
        for (var i = 0; i < count * frames; i++)
        {
            channels[i / frames][i % frames] = random.Normal();
        }

        return channels;
    }

    private static double[][] Rows(Channels channels) =>
        [.. Enumerable.Range(0, channels.Count).Select(row => Array.ConvertAll(channels[row].ToArray(), value => (double)value))];

    private static double[][] Convolve(Layer layer, double[][] input) =>
    [
        .. Enumerable.Range(0, layer.Outputs).Select(output => input[0].Select((_, frame) => layer.Biases[output] + (
            from row in Enumerable.Range(0, layer.Inputs)
            from tap in Enumerable.Range(0, layer.Taps)
            let at = frame + (tap - layer.Taps / 2) * layer.Dilation
            select input[row].ElementAtOrDefault(at) * layer.Weights[(row * layer.Taps + tap) * layer.Outputs + output]).Sum()).ToArray())
    ];

    private static void AssertClose(double[][] expected, Channels actual) =>
        Assert.InRange(
            expected.Zip(Rows(actual)).SelectMany(rows => rows.First.Zip(rows.Second, (a, b) => Math.Abs(a - b))).Max(), 0, 1e-4);
}
