using Footfall.Networks;

namespace Footfall.Walking;

/// <summary>The inputs of the networks that tell activities apart, one frame every 0.16 s.</summary>
internal static class ActivityInputs
{
    public const double RateHz = 25;
    public const int SamplesPerFrame = 4;
    public const int Count = 21;

    public static Channels Of(BodySignal body)
    {
        var inputs = new Channels(Count, body.AccG.Length / SamplesPerFrame, zeroed: false);
        Write(body, new(inputs, SamplesPerFrame));
        return inputs;
    }

    public static void Write(BodySignal body, InputWriter writer)
    {
        var norm = body.AccG.Norm();
        var size = writer.Size(norm, windowS: 2.08, floor: 0.02f);
        writer.Shape(body.AccG, size);
        writer.Logarithm(size, usual: 0.15f);
        writer.Logarithm(writer.Size(norm, windowS: 0, floor: 0.02f), usual: 0.15f);
        writer.Logarithm(writer.Size(body.AccG.X, windowS: 0.8, floor: 0.015f), usual: 0.1f);
        writer.Logarithm(writer.Size(InputWriter.Jerk(body.AccG), windowS: 0, floor: 0.025f), usual: 0.1f);
        writer.NextRow().Fill(body.Site.IsThigh() ? 1 : -1);
        RhythmInputs.Write(body.AccG, writer);
    }
}
