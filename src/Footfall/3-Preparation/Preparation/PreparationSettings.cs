using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Footfall.Preparation;

/// <summary>The constants of everything that happens before a method sees the signal.</summary>
internal sealed record PreparationSettings
{
    [Description("Missing samples are interpolated across this long at most; anything longer is a gap")]
    public double MaxBridgedS { get; init; } = 0.15;

    [Description("A gap up to this long does not end a walk, though no stride is timed across it")]
    [Range(0.0, 2)]
    public double MaxHoleS { get; init; } = 0.5;

    public SphereCalibration Calibration { get; init; } = new();

    public NonWearDetector NonWear { get; init; } = new();

    public GyroscopeCheck Gyroscope { get; init; } = new();

    public WindowPlanner Windows { get; init; } = new();
}
