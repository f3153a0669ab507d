using System.ComponentModel;
using System.Numerics;
using Footfall.Contacts;
using Footfall.Events;
using Footfall.Freezing;
using Footfall.Networks;
using Footfall.Outcomes;
using Footfall.Postures;
using Footfall.Preparation;
using Footfall.Quality;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Turns;
using Footfall.Walking;

namespace Footfall.Methods;

/// <summary>Footfall's own method, for every site and without axes: small networks find activities, then each bout's contacts.</summary>
internal sealed record DefaultMethod : IMethod
{
    /// <summary>Signal on each side of a bout from which its first and last contacts are judged.</summary>
    private const double ContactContextS = 2;

    public string Name => "default";

    public string Citation => "Footfall's own method, described in its manual and model card.";

    public IReadOnlyList<Site> Sites => Footfall.Sites.All;

    [Description("Where the activity network runs")]
    public MovementGate Movement { get; init; } = new();

    [Description("How bouts of walking, stairs and running are made")]
    public LearnedBouts Bouts { get; init; } = new();

    [Description("How contacts are found at the leg and the trunk")]
    public LearnedContacts Contacts { get; init; } = new();

    [Description("How steps are counted at the wrist")]
    public StepCycles WristSteps { get; init; } = new();

    [Description("How step lengths are found on the trunk")]
    public CorrectedPendulum Lengths { get; init; } = new();

    [Description("How stride lengths are found at the shank and ankle")]
    public ShankLengths ShankLengths { get; init; } = new();

    [Description("Regularity, smoothness and gait quality")]
    public GaitQuality Quality { get; init; } = new();

    [Description("How days and long bouts at the wrist are summed up")]
    public WristSummary WristSummary { get; init; } = new();

    [Description("Cycling, at the thigh")]
    public SpellRule Cycling { get; init; } = new() { SmoothingS = 2.08, MaxBreakS = 3, MinDurationS = 10 };

    [Description("Freezing of gait, at the leg and the lower back")]
    public LearnedFreezing Freezing { get; init; } = new();

    [Description("Chair transitions at the shank and ankle")]
    public ShankTransitions ShankTransitions { get; init; } = new();

    [Description("Turns, from a gyroscope on a leg or the trunk")]
    public SustainedRotation Turns { get; init; } = new();

    [Description("Postures and chair transitions at the thigh and the trunk")]
    public PostureRules Postures { get; init; } = new();

    [Description("Which strides count towards means and variability")]
    public StrideSelection Strides { get; init; } = new()
    {
        MaxStrideS = 6,
        MaxShareFromMedian = 0.5,
        StraightOnly = true,
        EdgeStrides = 1,
        VariabilityWithinBouts = true,
        MinPaceChangeShare = 0.05,
    };

    [Description("When a recording gets a warning")]
    public TestedRange Tested { get; init; } = new();

    public WristSummary WristRules => WristSummary;

    public ValidDayRule ValidDays => ValidDayRule.MobiliseD;

    internal Models Models { get; init; } = Models.Shipped;

    internal CallersStages Callers { get; init; } = CallersStages.None;

    public bool LengthsNeedBodySize(Site site) => site.IsTrunk() && Callers.Lengths is null;

    public bool Finds(EventKind kind, Site site, bool hasGyro) => kind switch
    {
        EventKind.Walking or EventKind.Running => true,
        EventKind.InitialContact or EventKind.Stride => !site.IsArm(),
        EventKind.FinalContact or EventKind.Stairs => site.IsLeg(),
        EventKind.Speed => site.IsTrunk() || (hasGyro && site.IsLowerLeg()) || Callers.Lengths is not null,
        EventKind.Cycling => site.IsThigh(),
        EventKind.Freezing => FreezingInputs.Suits(site),
        EventKind.SitToStand or EventKind.StandToSit when site.IsLowerLeg() => true,
        EventKind.Turning => hasGyro && !site.IsArm(),
        _ => PostureRules.Finds(kind, site),
    };

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement) => Tested.OfDevice(info);

    public Findings Detect(Segment segment)
    {
        var (bouts, episodes) = (new List<Bout>(), new List<Episode>());
        var isShank = segment.Site.IsLowerLeg();
        var callersWalking = Callers.FindWalking(segment);
        var bodies = Movement.Find(segment).Union(callersWalking?.Widened(Movement.ContextS) ?? Intervals.Empty)
            .Select(span => BodySignal.Of(segment, span, ActivityInputs.RateHz, withGyro: isShank)).OfType<BodySignal>().ToList();
        var faced = Facing(segment, bodies);
        foreach (var body in bodies)
        {
            var activities = Activities.Of(body, Models);
            var cycling = segment.Site.IsLeg() && segment.Test is null ? Cycling.Find(activities[Activity.Cycling]) : Intervals.Empty;
            var stepping = callersWalking?.Within(body.AccG.Span).ToIntervals() ?? Bouts.Find(activities, segment.Site, cycling);
            bouts.AddRange(stepping.SelectMany(spell => BoutsIn(spell, faced, activities)));
            if (segment.Site.IsThigh())
            {
                episodes.AddRange(cycling.Select(span => new Episode(EventKind.Cycling, span)));
            }
            else if (isShank)
            {
                episodes.AddRange(ShankTransitions.Detect(activities, stepping));
            }

            if (FreezingInputs.Suits(segment.Site))
            {
                episodes.AddRange(Freezing.Detect(body, activities, Models).Select(span => new Episode(EventKind.Freezing, span)));
            }
        }

        episodes.AddRange(Turns.Detect(segment, bouts.Select(bout => bout.Span).ToIntervals()));
        return Postures.Detect(segment, new() { Bouts = bouts, Episodes = [.. episodes.OrderBy(episode => episode.Span.StartS)] });
    }

    public Findings Complete(Findings joined, RecordingContext context) =>
        Postures.Complete(Freezing.WhileUpright(joined, context), context);

    public IEnumerable<string> Doubts(Summary summary, Site site) => Tested.OfSite(summary.CountedBouts, site);

    public IEnumerable<string> PaceDoubts(IReadOnlyList<MeasuredBout> bouts) => Tested.OfPace(bouts);

    public IEnumerable<OutcomeDoubt> GaitDoubts(IReadOnlyList<MeasuredBout> walking, Site site, double rateHz) =>
        Tested.OfOutcomes(walking, site, rateHz);

    public IEnumerable<string> Warnings(Summary summary, Site site) => TestedRange.OfTransitions(summary.Recording, site);

    /// <summary>A very slow walk can mislead about which way is ahead, and so swap every side. The walks around it outvote it.</summary>
    private static Segment Facing(Segment segment, List<BodySignal> bodies) => segment.Site.IsTrunk() && segment.Placement.Forward is null
        ? segment with { Placement = segment.Placement with { Forward = bodies.Aggregate(Vector3.Zero, (sum, b) => sum + b.Frame.Ahead) } }
        : segment;

    private IEnumerable<Bout> BoutsIn(Interval spell, Segment segment, Activities activities)
    {
        if (BodySignal.Of(segment, spell.Widened(ContactContextS), ContactInputs.RateHz(segment.Site)) is not { } body)
        {
            return [];
        }

        var contacts = Callers.FindContacts(segment, body.AccG.Span)
            ?? (segment.Site.IsArm() ? WristSteps.Detect(body, Models) : Contacts.Detect(body, Models));

        // The network has no say on whether a caller's walking is walking.
        var rules = Callers.Walking is null ? Bouts : Bouts with { MinShortConfidence = 0, MinStepProbability = 0 };
        return rules.Build(spell, contacts, activities, segment)
            .Select(bout => bout.Kind == EventKind.Walking ? Measured(bout, segment, body) : bout);
    }

    private Bout Measured(Bout walk, Segment segment, BodySignal body)
    {
        walk = walk with { Measures = Quality.Measure(segment, body.Frame.Mean(), walk) };
        return Callers.MeasureLengths(segment, walk) is { } contacts ? walk with { Contacts = contacts } : segment.Site.Part() switch
        {
            BodyPart.Trunk => Lengths.Measure(walk, body, segment.Placement, Models),
            BodyPart.LowerLeg => walk with { Contacts = ShankLengths.Measure(walk.Contacts, segment) },
            BodyPart.Thigh or BodyPart.Arm => walk,
        };
    }
}
