using System.Collections.Immutable;

namespace Footfall.Simulation;

internal enum Stance
{
    Standing,
    Sitting,
    Lying,
    OffTheBody,
}

/// <summary>One line of a script.</summary>
internal abstract record Act(double DurationS, Stance From, Stance To);

/// <summary>Keeping still, with sway of these RMS sizes.</summary>
internal sealed record Rest(double DurationS, Stance Stance, double SidewaysG = 0, double ForwardG = 0) : Act(DurationS, Stance, Stance);

internal sealed record Change(double DurationS, Stance From, Stance To) : Act(DurationS, From, To);

/// <summary>Fingers on the sensor: it is turned about and shaken.</summary>
internal sealed record Handling(double DurationS, Stance From, Stance To) : Act(DurationS, From, To);

/// <summary>Steps for a time or over a distance, straight on or through an angle.</summary>
internal sealed record Stepping(double DurationS, double? DistanceM, double AngleDeg, Gait? Gait)
    : Act(DurationS, Stance.Standing, Stance.Standing);

/// <summary>
/// What a simulated person does, such as <c>new Script().Stand(5).Walk(30).Turn(180).Walk(30).Sit(10)</c>. Walks and turns
/// that follow each other are one bout. A change of posture that is needed and not written is put in, and takes its own time.
/// </summary>
internal sealed record Script
{
    private const double UsualChangeS = 2;

    public ImmutableList<Act> Acts { get; private init; } = [];

    public Script Stand(double durationS) => Sway(durationS, 0.002, 0.004);

    /// <summary>Standing, with this RMS of acceleration on each horizontal axis.</summary>
    public Script Sway(double durationS, double sidewaysG, double forwardG) =>
        Then(new Rest(durationS, Stance.Standing, sidewaysG, forwardG));

    public Script Sit(double durationS) => Then(new Rest(durationS, Stance.Sitting));

    public Script Lie(double durationS) => Then(new Rest(durationS, Stance.Lying));

    public Script OffTheBody(double durationS) => Then(new Rest(durationS, Stance.OffTheBody));

    /// <summary>The last step lands within half a step of the time given.</summary>
    public Script Walk(double durationS, Gait? gait = null) => Then(new Stepping(durationS, null, 0, gait));

    /// <summary>The steps add up to exactly this distance.</summary>
    public Script WalkMetres(double distanceM, Gait? gait = null) => Then(new Stepping(0, distanceM, 0, gait));

    /// <summary>Positive to the left, in short steps.</summary>
    public Script Turn(double angleDeg, double durationS = 2.2, Gait? gait = null) => Then(new Stepping(durationS, null, angleDeg, gait));

    public Script SitDown(double durationS = UsualChangeS) => Then(new Change(durationS, Stance.Standing, Stance.Sitting));

    public Script StandUp(double durationS = UsualChangeS) => Then(new Change(durationS, Stance.Sitting, Stance.Standing));

    public Script Handle(double durationS) =>
        Then(Acts.IsEmpty ? new Handling(durationS, Stance.Standing, Stance.Standing) : new Handling(durationS, Acts[^1].To, Acts[^1].To));

    public Script Then(Script next) => next.Acts.Aggregate(this, (script, act) => script.Then(act));

    private Script Then(Act act) => (Acts.IsEmpty ? act.From : Acts[^1].To, act.From) switch
    {
        var (now, next) when now == next => this with { Acts = Acts.Add(act) },
        var (now, next) when now == Stance.OffTheBody || next == Stance.OffTheBody => Then(new Handling(4, now, next)).Then(act),
        (Stance.Sitting, var next) => Then(new Change(next == Stance.Lying ? 3 : UsualChangeS, Stance.Sitting, next)).Then(act),
        var (now, _) => Then(new Change(now == Stance.Lying ? 3 : UsualChangeS, now, Stance.Sitting)).Sit(1).Then(act),
    };
}
