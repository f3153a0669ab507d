using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>
/// What a stage sees: up to about ten minutes without a gap, calibrated and evenly spaced, in the device's axes.
/// It can be as short as one sample. The axis that points up reads +1 g.
/// </summary>
internal sealed record Segment(Signal3 AccG, Signal3? GyroDps, Placement Placement)
{
    /// <summary>Null in free living.</summary>
    public ClinicTest? Test { get; init; }

    public double RateHz => AccG.RateHz;

    public Interval Span => AccG.Span;

    public Site Site => Placement.Site;

    public Segment Slice(Interval span) => this with { AccG = AccG.Slice(span), GyroDps = GyroDps?.Slice(span) };
}
