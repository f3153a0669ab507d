namespace Footfall.Events;

/// <summary>From an initial contact to the same foot's next. On the trunk and the arm every step begins one.</summary>
internal readonly record struct Stride(Interval Span, Side? Side)
{
    // Ten weeks hold near a million strides, and a nullable float takes twice the room.
    private readonly float stanceS = float.NaN;
    private readonly float stepS = float.NaN;
    private readonly float lengthM = float.NaN;
    private readonly float stepLengthM = float.NaN;

    /// <summary>The number of its bout, from 1.</summary>
    public int Bout { get; init; }

    public float? StanceS { get => Known(stanceS); init => stanceS = value ?? float.NaN; }

    /// <summary>From this contact to the other foot's.</summary>
    public float? StepS { get => Known(stepS); init => stepS = value ?? float.NaN; }

    public float? LengthM { get => Known(lengthM); init => lengthM = value ?? float.NaN; }

    public float? StepLengthM { get => Known(stepLengthM); init => stepLengthM = value ?? float.NaN; }

    /// <summary>Whether it passes the method's selection, and so counts towards means and variability.</summary>
    public bool IsSelected { get; init; }

    public double? SwingS => Span.DurationS - StanceS;

    public double? SpeedMps => LengthM / Span.DurationS;

    private static float? Known(float value) => float.IsNaN(value) ? null : value;
}
