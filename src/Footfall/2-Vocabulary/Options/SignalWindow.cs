using System.Numerics;
using Footfall.Signals;

namespace Footfall;

/// <summary>
/// Calibrated, evenly spaced samples for a stage of your own, with X up, Y forward and Z left. At the wrist, forward and left
/// are any two level axes.
/// </summary>
public sealed class SignalWindow
{
    internal SignalWindow(Signal3 accG, Signal3? gyroDps)
    {
        (RateHz, StartS) = (accG.RateHz, accG.Span.StartS);
        (AccG, GyroDps) = (Samples(accG), gyroDps is null ? [] : Samples(gyroDps));
    }

    /// <summary>Samples a second.</summary>
    public double RateHz { get; }

    /// <summary>The time of the first sample, in seconds from the recording's first.</summary>
    public double StartS { get; }

    /// <summary>Acceleration in g, with gravity: X reads +1 in quiet standing.</summary>
    public IReadOnlyList<Vector3> AccG { get; }

    /// <summary>Angular velocity in degrees a second. Empty without a gyroscope.</summary>
    public IReadOnlyList<Vector3> GyroDps { get; }

    private static Vector3[] Samples(Signal3 signal) => [.. Enumerable.Range(0, signal.Length).Select(i => signal[i])];
}
