using System.ComponentModel;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>The limits by which a recording is judged.</summary>
internal sealed record VerdictLimits
{
    [Description("A recording with less signal from a worn sensor is unusable")]
    public double MinWornS { get; init; } = 2;

    [Description("A recording of up to a day is doubtful when more than this share of it is lost or not worn")]
    public double MaxLostShare { get; init; } = 0.2;

    [Description("A recording is doubtful when the method's confidence in its walking is lower")]
    public double MinConfidence { get; init; } = 0.6;

    [Description("A recording is doubtful when the sensor at rest reads further than this from 1 g")]
    public double MaxRestingErrorG { get; init; } = 0.2;

    [Description("More clipped samples get a warning")]
    public double MaxClippedPct { get; init; } = 0.1;

    public DoubtLimits Doubts { get; init; } = new();
}
