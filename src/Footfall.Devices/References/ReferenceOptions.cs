namespace Footfall.Devices.References;

/// <summary>What a reference file may leave unsaid.</summary>
internal sealed record ReferenceOptions
{
    /// <summary>The trial of a Mobilise-D file, such as "Test5/Trial1", a GAITRite test record, or a person in a Fitabase export.</summary>
    public string? Trial { get; init; }

    /// <summary>"INDIP" or "Stereophoto", in a Mobilise-D file. INDIP is taken where there are both.</summary>
    public string? System { get; init; }

    /// <summary>The IANA zone in which the device was worn.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Whether a Fitbit file's times are UTC. Unsaid, they are taken as local, with a warning for an account export.</summary>
    public bool? TimesAreUtc { get; init; }

    /// <summary>The number, 0 or 1, that marks the left foot in a GAITRite export. Unsaid, footfalls have no side.</summary>
    public int? LeftFootCode { get; init; }

    /// <summary>"dmy" or "mdy", for dates that could be either.</summary>
    public string? DateOrder { get; init; }

    /// <summary>Takes the first of several trials, where otherwise the user has to choose.</summary>
    public bool TakesFirst { get; init; }
}
