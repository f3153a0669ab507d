using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Simulation;

/// <summary>
/// A simulated recording in memory, with what really happened in it. A leg sensor's events hold its own leg's contacts only.
/// </summary>
internal sealed record SimulatedRecording(
    RecordingInfo Info, Placement Placement, Signal3 AccG, Signal3? GyroDps, IReadOnlyList<MobilityEvent> Events)
{
    /// <summary>The whole recording, with its true axes stated.</summary>
    public Segment Segment => new(AccG, GyroDps, Placement);

    public ISampleSource Source => new MemorySource(Info, AccG, GyroDps);

    public IReadOnlyList<MobilityEvent> Of(EventKind kind) => [.. Events.Where(e => e.Kind == kind)];

    /// <summary>The events move with the uneven pace, and so stay true.</summary>
    public SimulatedRecording With(Chorea chorea, long seed = 1)
    {
        var (accG, gyroDps, warp) = chorea.AddTo(AccG, GyroDps, seed);
        MobilityEvent Move(MobilityEvent before) => warp.FromSource(before) is var after && before.Kind == EventKind.Speed
            ? after with { Value = before.Value * before.Span.DurationS / after.Span.DurationS }
            : after;
        return this with { AccG = accG, GyroDps = gyroDps, Events = [.. Events.Select(Move)] };
    }
}
