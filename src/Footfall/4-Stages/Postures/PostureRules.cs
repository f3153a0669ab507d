using System.ComponentModel;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>Postures and chair transitions at the thigh and on the trunk: first in each segment, then once upright is known.</summary>
internal sealed record PostureRules
{
    public ThighPostures Thigh { get; init; } = new();

    public TrunkTransitions Trunk { get; init; } = new();

    [Description("A trunk tilted further than this from upright is lying")]
    public double LyingDeg { get; init; } = 65;

    [Description("A shorter tilt of the trunk is bending over")]
    public double MinLyingS { get; init; } = 10;

    public static bool Finds(EventKind kind, Site site) => kind switch
    {
        EventKind.Sedentary or EventKind.Standing => site.IsThigh(),
        EventKind.SitToStand or EventKind.StandToSit => site.IsThigh() || site.IsTrunk(),
        EventKind.Lying => site.IsTrunk(),
        _ => false,
    };

    /// <summary>Adds to what the other stages found in a segment.</summary>
    public Findings Detect(Segment segment, Findings found) => segment.Site.Part() switch
    {
        BodyPart.Thigh => found with { TiltChanges = Thigh.Changes.Detect(segment.AccG) },
        BodyPart.Trunk => With(found, found.Episodes.Concat(Trunk.Detect(segment.AccG, Stepping(found)))),
        BodyPart.LowerLeg or BodyPart.Arm => found,
    };

    public Findings Complete(Findings joined, RecordingContext context)
    {
        const string NoUpright = "Postures and chair transitions are not given, since no walking shows which way is upright. "
            + "Name the axis that points up with AnalysisOptions.UpAxis.";
        return context.Placement.Site.Part() switch
        {
            BodyPart.Thigh when context.Wearings.Count == 0 => joined with { Warnings = [.. joined.Warnings, NoUpright] },
            BodyPart.Thigh => With(joined, joined.Episodes.Concat(Thigh.Name(joined, context))),
            BodyPart.Trunk => With(joined, WithLying(joined, context)),
            BodyPart.LowerLeg or BodyPart.Arm => joined,
        };
    }

    private static Intervals Stepping(Findings findings) => findings.Bouts.Select(bout => bout.Span).ToIntervals();

    private static Findings With(Findings findings, IEnumerable<Episode> episodes) =>
        findings with { Episodes = [.. episodes.OrderBy(episode => episode.Span.StartS)] };

    /// <summary>Lying down, rolling over and sitting up can pass for a transition until upright is known.</summary>
    private IEnumerable<Episode> WithLying(Findings joined, RecordingContext context)
    {
        var lying = TiltHistory.Beyond(LyingDeg, context, [])
            .Except(Stepping(joined)).WithoutShorterThan(MinLyingS);
        return joined.Episodes
            .Where(episode => episode.Kind is not (EventKind.SitToStand or EventKind.StandToSit)
                || lying.OverlapS(episode.Span.Widened(Epochs.LengthS)) == 0)
            .Concat(lying.Select(span => new Episode(EventKind.Lying, span)));
    }
}
