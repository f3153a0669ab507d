using System.Numerics;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>What was found in the raw signal and what was done about it.</summary>
internal sealed record PreparationReport
{
    public required long Samples { get; init; }

    public required double MeasuredRateHz { get; init; }

    public required IReadOnlyList<Pause> Pauses { get; init; }

    public required Intervals NonWear { get; init; }

    /// <summary>Stored samples that are no measurement: rows of zeros, a stuck axis, a frozen sensor.</summary>
    public required Intervals Invalid { get; init; }

    public required double ClippedPct { get; init; }

    /// <summary>Null when none was applied.</summary>
    public required Calibration? Calibration { get; init; }

    public required IReadOnlyList<Wearing> Wearings { get; init; }

    /// <summary>One plain sentence for each step, in order, such as ("calibration", "None was applied: ...").</summary>
    public required IReadOnlyList<(string Step, string Text)> Steps { get; init; }
}

/// <summary>A period in which the sensor sat one way round. Up is in the device's axes.</summary>
internal readonly record struct Wearing(Interval Span, Vector3 Up);
