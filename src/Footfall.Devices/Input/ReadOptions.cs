namespace Footfall.Devices;

/// <summary>What a file may leave unsaid.</summary>
public sealed record ReadOptions
{
    /// <summary>The sample rate of a table without times.</summary>
    public double? RateHz { get; init; }

    /// <summary>The units of a table: "g", "mg" or "m/s2", and "deg/s" or "rad/s", joined by a comma.</summary>
    public string? Units { get; init; }

    /// <summary>"dmy" or "mdy", for dates that could be either.</summary>
    public string? DateOrder { get; init; }

    /// <summary>The label or id of the sensor, in a file that holds several.</summary>
    public string? Sensor { get; init; }

    /// <summary>The trial, such as "Test5/Trial1", in a file that holds several.</summary>
    public string? Trial { get; init; }

    /// <summary>The IANA zone in which to show times that the file gives in UTC.</summary>
    public string? TimeZone { get; init; }

    /// <summary>
    /// "utc" or "local": the clock of stamps that do not say. Unsaid, numbers since 1970 are taken as UTC, with a warning,
    /// and dates without an offset as local.
    /// </summary>
    public string? StampClock { get; init; }

    /// <summary>The stated site, which picks the sensor when only one fits.</summary>
    internal Site? Site { get; init; }

    /// <summary>The stated side, which picks between two sensors at that site.</summary>
    internal Side? Side { get; init; }

    /// <summary>Takes the first of several sensors or trials, where otherwise the user has to choose.</summary>
    internal bool TakesFirst { get; init; }

    /// <summary>Null when the user has not said.</summary>
    internal bool? AreStampsUtc => Spelling.Bare(StampClock ?? "") switch
    {
        "" => null,
        "utc" or "gmt" => true,
        "local" => false,
        _ => throw new BadInputException($"\"{StampClock}\" is not a clock. For ReadOptions.StampClock, write utc or local."),
    };
}
