using System.Numerics;

namespace Footfall;

/// <summary>The true acceleration is stored × gain + offset, on each of the device's axes.</summary>
/// <param name="gain">Near 1 on each axis.</param>
/// <param name="offsetG">Near 0 on each axis.</param>
public sealed class Calibration(Vector3 gain, Vector3 offsetG)
{
    /// <summary>The factor of each axis.</summary>
    public Vector3 Gain => gain;

    /// <summary>What is added to each axis, in g.</summary>
    public Vector3 OffsetG => offsetG;

    /// <summary>The mean distance from 1 g at rest. Null for a calibration that the caller made.</summary>
    internal double? ErrorBeforeG { get; init; }

    internal double? ErrorAfterG { get; init; }

    /// <summary>Whether a working sensor could need it.</summary>
    internal bool IsPlausible => (gain - Vector3.One).Length() < 0.3 && offsetG.Length() < 0.4;
}
