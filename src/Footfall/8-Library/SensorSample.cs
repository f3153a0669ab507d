using System.Numerics;

namespace Footfall;

/// <summary>One reading of a sensor, in the device's own axes.</summary>
/// <param name="timeS">Seconds from any origin.</param>
/// <param name="accG">Acceleration in g, with gravity: the axis that points up reads +1 at rest.</param>
/// <param name="gyroDps">Angular velocity in degrees a second, for every sample or for none.</param>
public readonly struct SensorSample(double timeS, Vector3 accG, Vector3? gyroDps = null)
{
    /// <summary>Seconds from any origin.</summary>
    public double TimeS => timeS;

    /// <summary>Acceleration in g.</summary>
    public Vector3 AccG => accG;

    /// <summary>Angular velocity in degrees a second.</summary>
    public Vector3? GyroDps => gyroDps;
}
