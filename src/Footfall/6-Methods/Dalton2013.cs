using System.ComponentModel;
using Footfall.Contacts;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Quality;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Turns;
using Footfall.Walking;

namespace Footfall.Methods;

/// <summary>Steps, their lengths and their regularity from the sternum, made for Huntington's disease.</summary>
internal sealed record Dalton2013 : IMethod
{
    public string Name => "dalton2013";

    public string Citation =>
        "Dalton A et al. Analysis of gait and balance through a single triaxial accelerometer in presymptomatic and symptomatic "
        + "Huntington's disease. Gait Posture 37(1), 49-54, 2013.";

    public IReadOnlyList<Site> Sites => [Site.Sternum, Site.LowerBack];

    [Description("The high-pass filter of the acceleration and of each of its integrals")]
    public DriftFilter Drift { get; init; } = new();

    [Description("How initial contacts are found")]
    public ForwardPeakContacts Contacts { get; init; } = new();

    [Description("How contacts make bouts; the paper has none")]
    public ContactRuns Walking { get; init; } = new();

    [Description("How steps get their length")]
    public InvertedPendulum Pendulum { get; init; } = new();

    [Description("Step and stride regularity")]
    public Regularity Regularity { get; init; } = new();

    [Description("How turns are found, given a gyroscope. The paper's walks were straight, so strides in turns are left out")]
    public SustainedRotation Turns { get; init; } = new();

    [Description("Which strides count towards means and variability")]
    public StrideSelection Strides { get; init; } = new() { AlternatingOnly = false, StraightOnly = true };

    public ValidDayRule ValidDays => ValidDayRule.MobiliseD;

    public bool Finds(EventKind kind, Site site, bool hasGyro) =>
        kind is EventKind.Walking or EventKind.InitialContact or EventKind.Stride or EventKind.Speed
        || (hasGyro && kind == EventKind.Turning);

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement) => info.HasGyro
        ? []
        : ["dalton2013 assumes straight walking. Without a gyroscope turns cannot be left out: they lower speed and raise variability."];

    public Findings Detect(Segment segment)
    {
        var moving = Walking.Moving(segment);
        if (moving.Count == 0)
        {
            return Findings.None;
        }

        // Tilt belongs to a bout, which is not known until its contacts are: for those, the usual posture in movement stands in.
        var frame = Orientation.FrameOf(segment);
        var contactsS = Contacts.Detect(Drift.Apply(segment.AccG.Along(frame.LevelledToUsualPosture(segment.AccG, moving).Forward)));
        Bout[] bouts = [.. Walking.Group(contactsS, moving).Select(run => Describe(segment, frame, run))];
        return new() { Bouts = bouts, Episodes = [.. Turns.Detect(segment, bouts.Select(bout => bout.Span).ToIntervals())] };
    }

    private Bout Describe(Segment segment, BodyFrame frame, double[] contactsS)
    {
        var span = new Interval(contactsS[0], contactsS[^1]);
        var accG = segment.AccG.Slice(span.Widened(Drift.SettlingS));
        var body = frame.LevelledIn(accG, span).Turn(accG).Map(Drift.Apply);
        return new(span, Pendulum.Describe(contactsS, Drift.PositionM(body.X), Drift.PositionM(body.Z), segment.Placement))
        {
            Measures = Regularity.OfTrunk(body.Slice(span), new CycleTimes(contactsS)),
        };
    }
}
