using NodaTime;

namespace Footfall.Recordings;

/// <summary>What a file says about itself. It never holds a name or a birth date from a header.</summary>
internal sealed record RecordingInfo
{
    /// <summary>The file's name, for messages.</summary>
    public required string Name { get; init; }

    /// <summary>Such as "axivity-cwa".</summary>
    public required string Format { get; init; }

    /// <summary>The nominal rate. The samples' times give the real one.</summary>
    public required double RateHz { get; init; }

    /// <summary>The first stored sample on the device's clock, which does not follow daylight saving.</summary>
    public LocalDateTime? Start { get; init; }

    /// <summary>That clock's offset from UTC.</summary>
    public Offset? UtcOffset { get; init; }

    /// <summary>The zone in which the device was worn.</summary>
    public DateTimeZone? Zone { get; init; }

    public bool HasGyro { get; init; }

    /// <summary>Apple's convention, in which the axis that points up reads -1 g. Preparation negates it.</summary>
    public bool IsAccelerationNegated { get; init; }

    public double? RangeG { get; init; }

    public string? Device { get; init; }

    public Site? Site { get; init; }

    public Side? Side { get; init; }

    public double? HeightM { get; init; }

    public double? SensorHeightM { get; init; }
}
