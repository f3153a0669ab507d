using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Recordings;

namespace Footfall.Together;

/// <summary>One of the sensors that a person wore at the same time, after its own analysis. Its times are on its own clock.</summary>
/// <param name="Name">The recording's, for messages.</param>
/// <param name="Site">Where it was worn.</param>
/// <param name="Side">Null on the trunk, and where nobody said.</param>
/// <param name="Signal">Read only to compare the clocks of two legs.</param>
/// <param name="Whole">The results of the whole recording.</param>
internal sealed record WornSensor(string Name, Site Site, Side? Side, ISampleSource Signal, SensorTrial Whole)
{
    /// <summary>Every timed stride, in order.</summary>
    public IReadOnlyList<Stride> Strides { get; init; } = [];

    /// <summary>None in free living.</summary>
    public IReadOnlyList<SensorTrial> Trials { get; init; } = [];

    public string Method { get; init; } = "";

    /// <summary>Equal for the sensors of one file.</summary>
    public string? File { get; init; }

    /// <summary>The user's word on whether one system timed this sensor and the others.</summary>
    public bool? SharesClock { get; init; }

    /// <summary>Whether it samples often enough to time a landing's shock.</summary>
    public bool SamplesFast => Signal.Info.RateHz >= 45;
}

/// <summary>What one sensor made of a trial, or of a whole recording.</summary>
internal sealed record SensorTrial(Verdict Verdict, OutcomeValues Outcomes)
{
    public ClinicTest? Test { get; init; }

    public string? Condition { get; init; }

    /// <summary>Null for a whole recording, and for a trial that was marked but not found.</summary>
    public Interval? Span { get; init; }
}

/// <summary>A sensor with its results for the trial in hand.</summary>
internal sealed record Measurement(WornSensor Sensor, SensorTrial Trial)
{
    public OutcomeValues Outcomes => Trial.Outcomes;

    /// <summary>On the trunk each step begins a stride.</summary>
    public int StridesOfOneLeg => (int)(Outcomes[GaitOutcomes.Strides] ?? 0) * Sensor.Site.StepsPerLanding() / 2;

    public bool Holds(Stride stride) => Trial.Span?.Contains(stride.Span.MiddleS) ?? true;
}
