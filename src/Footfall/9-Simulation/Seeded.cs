using System.Numerics;

namespace Footfall.Simulation;

/// <summary>SplitMix64. Unlike <see cref="Random"/> it is the same in every runtime, and costs nothing to start.</summary>
internal sealed class Seeded(long seed, long stream = 0)
{
    private ulong state = Mix(Mix((ulong)seed + 1) + (ulong)stream);

    public ulong Next() => Mix(state += 0x9E3779B97F4A7C15);

    public double Between(double low, double high) => low + (high - low) * (Next() >> 11) / (1L << 53);

    /// <summary>Mean 0 and SD 1, from the sum of four uniform values, so never beyond 3.5.</summary>
    public float Normal()
    {
        var bits = Next();
        var sum = (int)((bits & 0xFFFF) + ((bits >> 16) & 0xFFFF) + ((bits >> 32) & 0xFFFF) + (bits >> 48));
        return (sum - 131_070) / 37_837f;
    }

    public Vector3 Normal3() => new(Normal(), Normal(), Normal());

    public Vector3 Direction() => Vector3.Normalize(Normal3() + new Vector3(1e-6f));

    /// <summary>Any way round, each as likely as another.</summary>
    public Quaternion Rotation() => Quaternion.Normalize(new Quaternion(Normal3(), Normal()));

    /// <summary>The wait for the next of some events that come at random.</summary>
    public double Wait(double mean) => -mean * Math.Log(1 - Between(0, 1));

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
