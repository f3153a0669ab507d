using System.ComponentModel;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Finds, at little cost, the stretches with enough movement to be worth a network's time.</summary>
internal sealed record MovementGate
{
    private const double BlockS = 0.8;

    [Description("A block of 0.8 s moves when the SD of the acceleration vector exceeds this; twice this on the thigh and wrist")]
    public double MinSdG { get; init; } = 0.025;

    [Description("Movement shorter than this is passed over")]
    public double MinMovementS { get; init; } = 1.5;

    [Description("Signal shown to the network on each side of a movement")]
    public double ContextS { get; init; } = 4;

    public Intervals Find(Segment segment)
    {
        var (accG, moving) = (segment.AccG, new List<Interval>());
        var minSdG = segment.Site.Part() is BodyPart.Thigh or BodyPart.Arm ? 2 * MinSdG : MinSdG;
        for (var block = Math.Floor(segment.Span.StartS / BlockS); block * BlockS < segment.Span.EndS; block++)
        {
            var span = new Interval(block * BlockS, (block + 1) * BlockS);
            var rows = accG.X.IndexAt(span.StartS)..accG.X.IndexAt(span.EndS);
            double Variance(Signal axis) => axis.Values.AsSpan(rows).Variance();
            if (Variance(accG.X) + Variance(accG.Y) + Variance(accG.Z) > minSdG * minSdG)
            {
                moving.Add(span);
            }
        }

        return new Intervals(moving, maxGapS: BlockS).WithoutShorterThan(MinMovementS).Widened(ContextS);
    }
}
