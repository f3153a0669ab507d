using System.Numerics;
using Footfall.Signals;

namespace Footfall.Simulation;

/// <summary>The steps of walks and turns that follow each other, and what a sensor feels of them.</summary>
internal sealed class SimulatedBout
{
    private const double ShortStepShare = 0.7;
    private const double TurnStepShare = 0.6;
    private const double RingHz = 13;
    private const double RingS = 0.045;

    private readonly Simulator simulator;
    private readonly GaitShape shape;
    private readonly List<MobilityEvent> turns = [];

    // The first entry is the start, on the left foot; so odd steps land on the right foot.
    private readonly List<Step> steps;

    public SimulatedBout(double startS, IReadOnlyList<Stepping> acts, Simulator simulator, GaitShape shape, Seeded random)
    {
        (this.simulator, this.shape) = (simulator, shape);
        var firstGait = acts[0].Gait ?? simulator.Gait;
        steps = [new(startS + 0.3 * firstGait.StepS, 0, firstGait, Vector3.One)];
        for (var i = 0; i < acts.Count; i++)
        {
            Take(acts[i], isFirst: i == 0, isLast: i == acts.Count - 1, random);
        }

        Span = new(startS, steps[^1].LandS + 0.6 * steps[^1].Gait.StepS);
    }

    /// <summary>From the shift of weight before the first step until the body has settled after the last.</summary>
    public Interval Span { get; }

    public IEnumerable<MobilityEvent> Events()
    {
        var (startS, endS) = (LiftS(1), steps[^1].LandS);
        yield return new(EventKind.Walking, startS, endS, Value: steps.Count - 1);
        yield return new(EventKind.Speed, startS, endS, Value: steps.Sum(step => step.LengthM) / (endS - steps[0].LandS));
        foreach (var i in Enumerable.Range(1, steps.Count - 1).Where(i => !simulator.Site.IsLeg() || FootOf(i) == simulator.Side))
        {
            yield return new(EventKind.FinalContact, LiftS(i), Side: FootOf(i));
            yield return new(EventKind.InitialContact, steps[i].LandS, Side: FootOf(i));
            if (i + 2 < steps.Count)
            {
                yield return new(
                    EventKind.Stride, steps[i].LandS, steps[i + 2].LandS, FootOf(i), steps[i + 1].LengthM + steps[i + 2].LengthM);
            }
        }

        foreach (var turn in turns)
        {
            yield return turn;
        }
    }

    public (Vector3 AccG, Vector3 GyroDps) Sense(double timeS)
    {
        var landed = Math.Max(0, steps.PartitionPoint(step => step.LandS <= timeS) - 1);
        var inSteps = landed + (timeS - LandS(landed)) / (LandS(landed + 1) - LandS(landed));
        var (phase, fade, impact) = simulator.Site.IsLeg() ? LegRhythm(timeS, landed, inSteps) : BodyRhythm(landed, inSteps);
        var (accG, gyroDps) = shape.At(phase);
        var (now, next) = (steps[Math.Max(1, landed)], steps[Math.Min(landed + 1, steps.Count - 1)]);
        var size = Vector3.Lerp(now.Size, next.Size, (float)Pose.Ease(inSteps - landed)) * (float)fade;
        if (impact > 0 && timeS - LandS(impact) is < 6 * RingS and var sinceS)
        {
            var ringG = shape.ImpactG * (float)(Math.Exp(-sinceS / RingS) * Math.Sin(Math.Tau * RingHz * sinceS));
            accG += simulator.Site.IsTrunk() && FootOf(impact) == Side.Right ? ringG * GaitShape.MirrorOfAcceleration : ringG;
        }

        if (!simulator.Site.IsTrunk() && simulator.Side == Side.Right)
        {
            (accG, gyroDps) = (accG * GaitShape.MirrorOfAcceleration, -gyroDps * GaitShape.MirrorOfAcceleration);
        }

        return (Vector3.UnitX + accG * size, gyroDps * size.Y + Vector3.UnitX * TurnRateDps(timeS));
    }

    private static Side FootOf(int step) => step % 2 == 0 ? Side.Left : Side.Right;

    private void Take(Stepping act, bool isFirst, bool isLast, Seeded random)
    {
        var gait = act.Gait ?? simulator.Gait;
        var shortfall = ((isFirst ? 1 : 0) + (isLast ? 1 : 0)) * (1 - ShortStepShare);
        var count = Math.Max(1, (int)Math.Round(act.DistanceM / gait.StepLengthM + shortfall ?? act.DurationS / gait.StepS));
        double Vary() => Math.Exp(Math.Sqrt(2) * gait.VariabilityPct / 100 * random.Normal());
        var lengthsM = Enumerable.Range(0, count)
            .Select(i => act.AngleDeg != 0 ? TurnStepShare : (isFirst && i == 0) || (isLast && i == count - 1) ? ShortStepShare : 1)
            .Select(share => share * gait.StepLengthM * Vary())
            .ToArray();
        var (startS, stretch) = (steps[^1].LandS, act.DistanceM / lengthsM.Sum() ?? 1);
        foreach (var lengthM in lengthsM)
        {
            var durationS = gait.StepS * Vary() * (1 + (FootOf(steps.Count) == Side.Left ? 1 : -1) * gait.AsymmetryPct / 200);
            steps.Add(new(steps[^1].LandS + durationS, lengthM * stretch, gait, SizeAt(lengthM * stretch / gait.StepS, random)));
        }

        if (act.AngleDeg != 0)
        {
            turns.Add(new(EventKind.Turning, startS, steps[^1].LandS, Value: act.AngleDeg));
        }
    }

    /// <summary>
    /// The trunk's bounce grows nearly with the square of speed, as a pendulum's does, and its sideways sway hardly at all.
    /// </summary>
    private Vector3 SizeAt(double speedMps, Seeded random)
    {
        var pace = (float)(speedMps / GaitShape.UsualSpeedMps * Math.Sqrt(1.75 / simulator.HeightM));
        var size = simulator.Site.IsTrunk()
            ? new Vector3(MathF.Pow(pace, 1.8f), pace, MathF.Sqrt(pace))
            : new Vector3(MathF.Pow(pace, 0.9f));
        return size * (Vector3.One + 0.04f * random.Normal3());
    }

    /// <summary>Also for steps before the first and after the last, as if the walk went on.</summary>
    private double LandS(int step) =>
        Math.Clamp(step, 0, steps.Count - 1) is var known ? steps[known].LandS + (step - known) * steps[known].Gait.StepS : 0;

    /// <summary>When the foot left the ground for this step: a share of the step after the other foot landed.</summary>
    private double LiftS(int step) =>
        double.Lerp(LandS(step - 1), LandS(step), 2 * steps[Math.Clamp(step, 0, steps.Count - 1)].Gait.StancePct / 100 - 1);

    /// <summary>A leg moves from the middle of its first stance to the middle of its last.</summary>
    private (double Phase, double Fade, int Impact) LegRhythm(double timeS, int landed, double inSteps)
    {
        int OwnStepUpTo(int step) => FootOf(step) == simulator.Side ? step : step - 1;
        var own = OwnStepUpTo(inSteps < 0 ? -1 : landed);
        var (landS, liftS, nextS) = (LandS(own), LiftS(own + 2), LandS(own + 2));
        var phase = timeS < liftS
            ? GaitShape.LiftPhase * (timeS - landS) / (liftS - landS)
            : double.Lerp(GaitShape.LiftPhase, 1, (timeS - liftS) / (nextS - liftS));
        var (first, last) = (OwnStepUpTo(2), OwnStepUpTo(steps.Count - 1));
        return (phase, Pose.Ease((inSteps - first + 1.3) / 0.35) * Pose.Ease((last + 0.6 - inSteps) / 0.35), own);
    }

    private (double Phase, double Fade, int Impact) BodyRhythm(int landed, double inSteps) => (
        (simulator.Site.IsArm() && simulator.Side == Side.Right ? inSteps + 1 : inSteps) / 2,
        Pose.Ease((inSteps - 0.2) / 0.6) * Pose.Ease((steps.Count - 0.4 - inSteps) / 0.35),
        landed);

    private float TurnRateDps(double timeS)
    {
        var i = turns.PartitionPoint(turn => turn.EndS <= timeS);
        return i < turns.Count && turns[i].Span is var span && span.Contains(timeS)
            ? (float)(turns[i].Value!.Value * Math.PI / 2 / span.DurationS * Math.Sin(Math.PI * (timeS - span.StartS) / span.DurationS))
            : 0;
    }

    private readonly record struct Step(double LandS, double LengthM, Gait Gait, Vector3 Size);
}
