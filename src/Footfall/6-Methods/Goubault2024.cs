using System.ComponentModel;
using Footfall.Events;
using Footfall.Postures;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Turns;
using Footfall.Walking;

namespace Footfall.Methods;

/// <summary>Walking, turning, sitting down and standing up from the ankle, made for Parkinson's disease.</summary>
internal sealed record Goubault2024 : IMethod
{
    public string Name => "goubault2024";

    public string Citation =>
        "Goubault E et al. Innovative detection and segmentation of mobility activities in patients living with Parkinson's "
        + "disease using a single ankle-positioned smartwatch. Sensors 24(17), 5486, 2024.";

    public IReadOnlyList<Site> Sites => [Site.Ankle];

    [Description("How walking is found")]
    public ImpactWalking Walking { get; init; } = new();

    [Description("How turns are found")]
    public YawPeakTurns Turns { get; init; } = new();

    [Description("How sitting down and standing up are found")]
    public PauseEndTransitions Transitions { get; init; } = new();

    public StrideSelection Strides => new();

    public ValidDayRule ValidDays => ValidDayRule.MobiliseD;

    public bool Finds(EventKind kind, Site site, bool hasGyro) =>
        kind == EventKind.Walking || (hasGyro && kind is EventKind.Turning or EventKind.SitToStand or EventKind.StandToSit);

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement) =>
    [
        info.HasGyro
            ? "Do not rely on goubault2024's sitting down and standing up: the paper's own F-scores are near 0.5, and the rule "
                + "finds many transitions where there are none."
            : "goubault2024 needs a gyroscope for turns, sitting down and standing up. This recording has none, so only walking is given.",
    ];

    public Findings Detect(Segment segment)
    {
        var frame = Orientation.FrameOf(segment);
        var walking = Walking.Detect(segment.AccG.Along(frame.Up));
        var episodes = segment.GyroDps is { } gyroDps
            ? Turns.Detect(gyroDps.Along(frame.Up)).Concat(Transitions.Detect(gyroDps.Along(frame.Left), walking))
            : [];
        return new()
        {
            Bouts = [.. walking.Select(span => new Bout(span, []))],
            Episodes = [.. episodes.OrderBy(episode => episode.Span.StartS)],
        };
    }
}
