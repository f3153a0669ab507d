using Footfall.Networks;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>The inputs of the networks that time contacts and count steps, one frame every two samples.</summary>
internal static class ContactInputs
{
    public const int SamplesPerFrame = 2;
    public const int Count = 12;

    /// <summary>The rows that change sign in a mirror: the samples of the axis that points left.</summary>
    public static int[] SidewaysRows => [2 * SamplesPerFrame, 2 * SamplesPerFrame + 1];

    /// <summary>Little of a heel's impact reaches the wrist, so half the rate serves there.</summary>
    public static double RateHz(Site site) => site.IsArm() ? 25 : 50;

    public static Channels Of(BodySignal body)
    {
        var inputs = new Channels(Count, body.AccG.Length / SamplesPerFrame, zeroed: false);
        var writer = new InputWriter(inputs, SamplesPerFrame);
        var size = writer.Size(body.AccG.Norm(), windowS: 2, floor: 0.03f);
        writer.Shape(body.AccG, size);
        writer.Shape(InputWriter.Jerk(body.AccG), size);

        // The length of the whole acceleration is the one signal that a quick turn of the sensor leaves alone.
        var upG = new float[body.AccG.Length];
        Simd.Scale(body.AccG.X.Values, 1, 1, upG);
        var excessG = (body.AccG with { X = body.AccG.X.With(upG) }).Norm();
        Simd.Scale(excessG.Values, 1, -1, excessG.Values);
        writer.Shape(excessG, writer.Size(excessG, windowS: 2, floor: 0.03f));
        writer.Logarithm(size, usual: 0.3f);
        writer.NextRow().Fill(body.Site.IsThigh() ? 1 : -1);
        return inputs;
    }
}
