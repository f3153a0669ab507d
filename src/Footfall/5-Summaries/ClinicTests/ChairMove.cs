using System.Numerics;

namespace Footfall.ClinicTests;

/// <summary>A movement that may be a rise from the chair or a descent onto it.</summary>
/// <param name="Span">From the first movement in the chair to upright, or the other way.</param>
/// <param name="IsRise">Otherwise it is a descent.</param>
/// <param name="Evidence">Up to <see cref="Clear"/>.</param>
internal readonly record struct ChairMove(Interval Span, bool IsRise, double Evidence)
{
    public const double Clear = 2;

    /// <summary>How far the sensor tilts out of its seated position. Zero below the knee.</summary>
    public double SwingDeg { get; init; }

    /// <summary>The way that the trunk leans, in the sensor's axes. Null on a leg.</summary>
    public Vector3? Forward { get; init; }
}
