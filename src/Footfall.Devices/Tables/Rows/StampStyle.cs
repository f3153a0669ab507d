using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>What the stamps of a column count from.</summary>
internal enum StampOrigin
{
    /// <summary>Some unknown moment.</summary>
    Arbitrary,

    /// <summary>1970 on the local clock.</summary>
    LocalClock,

    /// <summary>1970 in UTC.</summary>
    Utc,
}

/// <summary>How a column writes time.</summary>
/// <param name="Column">Counts from 0.</param>
/// <param name="UnitNs">What 1 is worth in a column of numbers; 0 for dates and clock times.</param>
internal sealed record StampStyle(int Column, long UnitNs)
{
    public const long Second = NodaConstants.NanosecondsPerSecond;

    public StampOrigin Origin { get; init; }

    /// <summary>The number that stands for 1970, in a column of day numbers.</summary>
    public long Zero { get; init; }

    public DateOrder? Order { get; init; }

    /// <summary>The offset written with the first stamp.</summary>
    public Offset? Offset { get; init; }

    /// <summary>The zone named with the first stamp.</summary>
    public DateTimeZone? Zone { get; init; }

    /// <summary>The stamps are numbers that could as well be on the local clock, and nobody has said.</summary>
    public bool IsUtcAssumed { get; init; }

    /// <summary>The column counts samples, and its unit is their period.</summary>
    public bool IsCounter { get; init; }

    /// <summary>The date is in this column, and the time of day in the next.</summary>
    public bool TakesNextColumn { get; init; }

    /// <summary>After how long the stamps start again: a day for a time of day, an hour for minutes and seconds, else 0.</summary>
    public long CycleNs { get; init; }

    public static StampStyle Counter(int column, double rateHz) => new(column, (long)Math.Round(Second / rateHz)) { IsCounter = true };

    public static LocalDateTime ClockAt(long stampNs) => new LocalDateTime(1970, 1, 1, 0, 0).PlusNanoseconds(stampNs);
}
