using Footfall.Networks;
using Footfall.Outcomes;
using Footfall.Walking;

namespace Footfall.Freezing;

/// <summary>The activity networks' inputs, whether the site is the trunk, and the gyroscope's or else zeros.</summary>
internal static class FreezingInputs
{
    public const int Count = ActivityInputs.Count + 3 * ActivityInputs.SamplesPerFrame + 5;

    public static bool Suits(Site site) => ActivityOutcomes.FreezingSites.Contains(site);

    public static Channels Of(BodySignal body)
    {
        var inputs = new Channels(Count, body.AccG.Length / ActivityInputs.SamplesPerFrame);
        var writer = new InputWriter(inputs, ActivityInputs.SamplesPerFrame);
        ActivityInputs.Write(body, writer);
        writer.NextRow().Fill(body.Site.IsTrunk() ? 2 : 0);
        if (body.GyroDps is { } gyroDps)
        {
            var size = writer.Size(gyroDps.Norm(), windowS: 2.08, floor: 8);
            writer.Shape(gyroDps, size);
            writer.Logarithm(size, usual: 40);
            writer.Logarithm(writer.Size(gyroDps.X, windowS: 0.8, floor: 5), usual: 30);
            writer.Logarithm(writer.Size(InputWriter.Jerk(gyroDps), windowS: 0.48, floor: 3), usual: 20);
            writer.NextRow().Fill(1);
        }

        return inputs;
    }
}
