using System.ComponentModel;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;

namespace Footfall.Quality;

/// <summary>Every measure of the signal's shape that a site allows, for a bout's <see cref="Bout.Measures"/>.</summary>
internal sealed record GaitQuality
{
    [Description("Step and stride regularity on the trunk and the leg")]
    public Regularity Regularity { get; init; } = new();

    [Description("Harmonic ratio and spectral arc length on the trunk")]
    public Smoothness Smoothness { get; init; } = new();

    [Description("Gait quality at the wrist")]
    public WristQuality Wrist { get; init; } = new();

    /// <summary>The frame matters only on the trunk.</summary>
    public OutcomeValues Measure(Segment segment, BodyFrame frame, Bout bout)
    {
        if (segment.Site.IsArm())
        {
            return Wrist.Measure(segment.AccG, bout);
        }

        var cycles = new CycleTimes(bout);
        var walk = segment.AccG.Slice(cycles.Span);
        if (segment.Site.IsLeg())
        {
            return Regularity.OfLeg(walk.Norm(), cycles);
        }

        var body = frame.LevelledIn(walk).Turn(walk);
        return Regularity.OfTrunk(body, cycles).SetAll(Smoothness.Measure(body, cycles, Regularity.MinStrides));
    }
}
