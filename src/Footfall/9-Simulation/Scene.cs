using System.Numerics;

namespace Footfall.Simulation;

/// <summary>A stretch of a simulation: what the sensor reads at any time in it, before noise, with X up, Y forward and Z left.</summary>
internal sealed record Scene(Interval Span, Func<double, (Vector3 AccG, Vector3 GyroDps)> Sense)
{
    /// <summary>The RMS of two slow waves and a quicker one, with these sizes, is 1.</summary>
    private static readonly (double Hz, double Size)[] SwayWaves = [(0.23, 1.1), (0.47, 0.8), (0.9, Math.Sqrt(0.15))];

    public static Scene Still(Interval span, Pose pose)
    {
        var reading = Pose.Sense(_ => pose, 0);
        return new(span, _ => reading);
    }

    /// <summary>A shift of position that ends as it began, as worn sensors feel every few minutes.</summary>
    public static Scene Fidget(Interval span, Pose pose, Seeded random)
    {
        var (twistDeg, leanDeg) = (random.Between(10, 20) * Math.Sign(random.Normal()), random.Between(9, 13));
        return Along(span, share => Pose.Swell(share) is var size ? pose.Turned(size * twistDeg, 0, -size * leanDeg) : pose);
    }

    public static Scene Sway(Interval span, Rest rest, Seeded random)
    {
        var (sidewaysPhase, forwardPhase) = (random.Between(0, 100), random.Between(0, 100));
        static double Wave(double timeS)
        {
            double sum = 0;
            foreach (var (hz, size) in SwayWaves)
            {
                sum += size * Math.Sin(Math.Tau * hz * timeS);
            }

            return double.RadiansToDegrees(sum);
        }

        Pose At(double timeS)
        {
            var fade = Pose.Ease(Math.Min(timeS - span.StartS, span.EndS - timeS));
            return default(Pose).Turned(
                0, fade * rest.SidewaysG * Wave(1.13 * timeS + sidewaysPhase), fade * rest.ForwardG * Wave(timeS + forwardPhase));
        }

        return new(span, timeS => Pose.Sense(At, timeS));
    }

    public static Scene Change(Interval span, Change change, Site site)
    {
        var (from, to) = (Pose.Of(change.From, site), Pose.Of(change.To, site));
        return Along(span, (change.From, change.To) switch
        {
            (Stance.Sitting, Stance.Standing) => share => Rising(from, site, share),
            (Stance.Standing, Stance.Sitting) => share => Rising(to, site, 1 - share),
            _ => share => from.Towards(to, Pose.Ease(share)).Turned(30 * Pose.Swell(share), 0, 0),
        });
    }

    public static Scene Handling(Interval span, Pose from, Pose to, Seeded random)
    {
        var hz = Enumerable.Range(0, 5).Select(i => random.Between(0.2, 0.5) * (1 + i)).ToArray();
        return Along(span, share =>
        {
            double Wave(int i) => Pose.Swell(share) * Math.Sin(Math.Tau * hz[i] * share * span.DurationS + i);
            var pose = from.Towards(to, Pose.Ease(share)).Turned(40 * Wave(0), 20 * Wave(1), 20 * Wave(2));
            return pose with { UpM = pose.UpM + 0.01 * Wave(3), ForwardM = pose.ForwardM + 0.015 * Wave(4) };
        });
    }

    /// <summary>The trunk leans forward over the feet, and only then do the legs straighten.</summary>
    private static Pose Rising(Pose seated, Site site, double share)
    {
        var leanDeg = site switch { Site.LowerBack => 35, Site.Sternum => 42, Site.Thigh => 0, Site.Wrist => 20, _ => 18 };
        var pose = seated.Towards(default, Pose.Ease((share - 0.2) / 0.8)).Turned(0, 0, leanDeg * Pose.Swell(share, 0.42));
        return pose with { ForwardM = seated.ForwardM * (1 - Pose.Ease(share)) };
    }

    private static Scene Along(Interval span, Func<double, Pose> path)
    {
        Func<double, Pose> inTime = timeS => path((timeS - span.StartS) / span.DurationS);
        return new(span, timeS => Pose.Sense(inTime, timeS));
    }
}
