using System.Numerics;

namespace Footfall.Recordings;

/// <summary>Who wore the sensor and how, as far as the user or the file says.</summary>
internal sealed record Placement(Site Site)
{
    public Side? Side { get; init; }

    /// <summary>The stated axis that points up when the wearer stands, as a unit vector in the device's axes.</summary>
    public Vector3? Up { get; init; }

    public Vector3? Forward { get; init; }

    public double? HeightM { get; init; }

    public double? SensorHeightM { get; init; }

    public double? LegLengthM { get; init; }

    public bool HasBodySize => (HeightM ?? SensorHeightM ?? LegLengthM) is not null;
}
