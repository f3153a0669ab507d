using Footfall.Recordings;

namespace Footfall.Together;

/// <summary>Why two recordings may be on one clock, from the weakest ground to the strongest.</summary>
internal enum ClockGround
{
    /// <summary>Both have time stamps, which separate devices may have written.</summary>
    Stamps,

    /// <summary>They end at the same instant, as a system's exports do and separate devices do not.</summary>
    SameEnd,

    /// <summary>They are in one file, or the user says that one system timed them.</summary>
    OneSystem,
}

/// <summary>What two files say about their clocks, before the signal is asked.</summary>
/// <param name="OffsetS">Added to a time in the first recording, it gives the time in the second.</param>
/// <param name="Ground">How far to believe it.</param>
internal sealed record ClockClaim(double OffsetS, ClockGround Ground)
{
    private const double SameInstantS = 0.002;

    /// <summary>Loggers that are set to start and stop at given times look alike, though each keeps its own time.</summary>
    private static readonly string[] FormatsOfLoggers = ["activpal", "actigraph", "actilife", "axivity", "empatica", "geneactiv"];

    /// <summary>Null when they say nothing.</summary>
    public static ClockClaim? Between(WornSensor one, WornSensor other, CancellationToken cancellation)
    {
        var stampedS = StampedOffsetS(one, other);
        var isDenied = one.SharesClock == false || other.SharesClock == false;
        if (!isDenied && IsOneSystem(one, other))
        {
            return new(stampedS ?? 0, ClockGround.OneSystem);
        }

        if (!isDenied && !IsLogger(one) && !IsLogger(other)
            && Math.Abs(EndS(one.Signal, cancellation) + (stampedS ?? 0) - EndS(other.Signal, cancellation)) < SameInstantS)
        {
            return new(stampedS ?? 0, ClockGround.SameEnd);
        }

        return stampedS is { } offsetS ? new(offsetS, ClockGround.Stamps) : null;
    }

    private static bool IsOneSystem(WornSensor one, WornSensor other) =>
        (one.File is not null && one.File == other.File) || (one.SharesClock == true && other.SharesClock == true);

    private static double? StampedOffsetS(WornSensor one, WornSensor other)
    {
        var (first, second) = (one.Signal.Info, other.Signal.Info);
        if (first.Start is not { } start || second.Start is not { } otherStart)
        {
            return null;
        }

        var zonesApartS = first.UtcOffset?.Seconds - second.UtcOffset?.Seconds ?? 0;
        return (start.InUtc() - otherStart.InUtc()).TotalSeconds - zonesApartS;
    }

    private static bool IsLogger(WornSensor sensor) =>
        FormatsOfLoggers.Any(maker => sensor.Signal.Info.Format.StartsWith(maker, StringComparison.Ordinal));

    private static double EndS(ISampleSource source, CancellationToken cancellation)
    {
        var endS = double.NaN;
        foreach (var block in source.Read(new()).Where(block => block.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            endS = block.TimeS[block.Count - 1];
        }

        return endS;
    }
}
