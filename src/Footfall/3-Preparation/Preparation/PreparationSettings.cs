using System.ComponentModel;

namespace Footfall.Preparation;

/// <summary>The constants of everything that happens before a method sees the signal.</summary>
internal sealed record PreparationSettings
{
    [Description("Missing samples are interpolated across this long at most; anything longer is a gap")]
    public double MaxBridgedS { get; init; } = 0.15;

    public SphereCalibration Calibration { get; init; } = new();

    public NonWearDetector NonWear { get; init; } = new();

    public WindowPlanner Windows { get; init; } = new();
}
