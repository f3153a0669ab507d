using Footfall.Events;

namespace Footfall;

/// <summary>From a foot's landing to its next: one row of strides.csv. What the site or method does not give is null.</summary>
public sealed class StrideResult
{
    private readonly Stride stride;

    internal StrideResult(Stride stride) => this.stride = stride;

    /// <summary>The landing, in seconds from the recording's first sample.</summary>
    public double StartS => stride.Span.StartS;

    /// <summary>The stride time in seconds.</summary>
    public double DurationS => stride.Span.DurationS;

    /// <summary>The foot.</summary>
    public Side? Side => stride.Side;

    /// <summary>Seconds until the foot lifts.</summary>
    public double? StanceS => stride.StanceS;

    /// <summary>Seconds until the other foot lands.</summary>
    public double? StepS => stride.StepS;

    /// <summary>The distance covered, in metres.</summary>
    public double? LengthM => stride.LengthM;

    /// <summary>Whether it counts towards means and variability.</summary>
    public bool IsSelected => stride.IsSelected;
}
