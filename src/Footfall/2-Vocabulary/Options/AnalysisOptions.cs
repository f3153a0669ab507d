using System.Numerics;

namespace Footfall;

/// <summary>What the user knows about a recording, and how to analyse it.</summary>
public sealed record AnalysisOptions
{
    /// <summary>Where the sensor was worn. Needed unless the file states it.</summary>
    public Site? Site { get; init; }

    /// <summary>The leg or wrist that wore the sensor.</summary>
    public Side? Side { get; init; }

    /// <summary>Body height. Lengths and speeds need this, the sensor's height or the leg's length.</summary>
    public double? HeightM { get; init; }

    /// <summary>The sensor's height above the floor when standing.</summary>
    public double? SensorHeightM { get; init; }

    /// <summary>From the floor to the greater trochanter.</summary>
    public double? LegLengthM { get; init; }

    /// <summary>The device's axis that points up when standing, such as <c>-Vector3.UnitX</c>. Otherwise it is found.</summary>
    public Vector3? UpAxis { get; init; }

    /// <summary>The device's axis that points forward when standing. Otherwise it is found.</summary>
    public Vector3? ForwardAxis { get; init; }

    /// <summary>The clinic test in the recording, or null for free living.</summary>
    public ClinicTest? Test { get; init; }

    /// <summary>The measured distance of a walk test.</summary>
    public double? DistanceM { get; init; }

    /// <summary>Analyse only from here, in seconds from the first sample.</summary>
    public double? FromS { get; init; }

    /// <summary>Analyse only up to here, in seconds from the first sample.</summary>
    public double? ToS { get; init; }

    /// <summary>"default", "published" for the site's paper, or a paper by name, such as "lozano2024".</summary>
    public string Method { get; init; } = "default";

    /// <summary>The IANA zone in which the device was worn, such as "Europe/London". It decides where days end.</summary>
    public string? TimeZone { get; init; }

    /// <summary>The IANA zone or UTC offset in which the device's clock was set, if it is another and the file does not say.</summary>
    public string? DeviceTimeZone { get; init; }

    /// <summary>Constants to change, by the names in summary.json, such as "lozano2024.walking.min_activity_g" to "0.08".</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>The device's known calibration. It replaces calibration from the recording's own still periods.</summary>
    public Calibration? Calibration { get; init; }

    /// <summary>Local clock times, as in a wear diary, outside which the sensor counts as not worn.</summary>
    public IReadOnlyList<(DateTime From, DateTime To)>? WornPeriods { get; init; }

    /// <summary>Local clock times, as in a wear diary, at which the sensor was off.</summary>
    public IReadOnlyList<(DateTime From, DateTime To)> RemovedPeriods { get; init; } = [];

    /// <summary>Your own way to find walking, in place of the default method's.</summary>
    public IWalkingDetector? WalkingDetector { get; init; }

    /// <summary>Your own way to find foot contacts, in place of the default method's.</summary>
    public IContactDetector? ContactDetector { get; init; }

    /// <summary>Your own way to measure strides at a leg or the trunk, in place of the default method's.</summary>
    public IStrideLengthEstimator? StrideLengthEstimator { get; init; }

    /// <summary>The manifest's condition, such as "eyes closed".</summary>
    internal string? Condition { get; init; }

    /// <summary>The tester's sheet.</summary>
    internal IReadOnlyList<TestMark> Marks { get; init; } = [];

    /// <summary>A diary of states, each of which gets its own outcomes.</summary>
    internal IReadOnlyList<StateEntry> States { get; init; } = [];

    /// <summary>A reviewer's decisions that have not been undone, in the order in which they were made.</summary>
    internal IReadOnlyList<ManualCorrection> Corrections { get; init; } = [];

    /// <summary>Threads for this one recording. Results do not depend on it.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether to keep stretches of signal for a report.</summary>
    internal bool KeepExcerpts { get; init; }

    /// <summary>Told the share done, from 0 to 1.</summary>
    internal Action<double>? Progress { get; init; }
}
