namespace Footfall.Signals;

/// <summary>A stretch of time, in seconds from the recording's first sample.</summary>
internal readonly record struct Interval(double StartS, double EndS)
{
    public double DurationS => EndS - StartS;

    public double MiddleS => (StartS + EndS) / 2;

    public bool Contains(double timeS) => timeS >= StartS && timeS < EndS;

    public double OverlapS(Interval other) => Math.Max(0, Math.Min(EndS, other.EndS) - Math.Max(StartS, other.StartS));

    public Interval Widened(double marginS) => new(StartS - marginS, EndS + marginS);

    public Interval ClippedTo(Interval bounds) =>
        new(Math.Clamp(StartS, bounds.StartS, bounds.EndS), Math.Clamp(EndS, bounds.StartS, bounds.EndS));
}
