using System.Numerics;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>The body's up, forward and left, as unit vectors in the device's axes.</summary>
internal readonly record struct BodyFrame(Vector3 Up, Vector3 Forward)
{
    public Vector3 Left => Vector3.Cross(Up, Forward);

    /// <summary>The signal with X up, Y forward and Z left.</summary>
    public Signal3 Turn(Signal3 device) => new(device.Along(Up), device.Along(Forward), device.Along(Left));
}
