namespace Footfall.Outcomes;

/// <summary>A walking bout by Mobilise-D's rules.</summary>
internal sealed record MobiliseDBout(Interval Span)
{
    public double DurationS => Span.DurationS;

    public double? Steps { get; init; }

    public double? Turns { get; init; }

    public double? CadenceSpm { get; init; }

    public double? StrideS { get; init; }

    public double? StrideLengthM { get; init; }

    public double? SpeedMps { get; init; }
}
