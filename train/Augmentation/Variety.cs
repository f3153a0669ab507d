using System.Numerics;
using Footfall.Networks;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Augmentation;

/// <summary>The ranges over which gait is varied in training.</summary>
internal static class Variety
{
    /// <summary>Mostly near the recorded pace and size; now and then much slower, or shrunken as in shuffling.</summary>
    public static Distortion Gait(Seeded random, Site site, double choreaShare)
    {
        var pace = random.Happens(0.3) ? random.Factor(0.5, 0.9) : random.Factor(0.82, 1.22);
        var gain = MathF.Pow(pace, random.Even(0.5, 1.8)) * MathF.Exp(random.Normal(0.18));
        gain *= random.Happens(0.18) ? random.Factor(site.IsLeg() && pace > 0.85 ? 0.22 : 0.4, 0.8) : 1;
        var hasChorea = random.Happens(choreaShare);
        var involuntary = hasChorea ? Involuntary.Chorea(random, site.IsLeg() ? 1 : site.IsTrunk() ? 0.55f : 1.6f) : new();
        return new()
        {
            Pace = pace,
            Unevenness = hasChorea ? random.Even(0.03, 0.2) : random.Even(0, 0.08),
            UpGain = gain * MathF.Exp(random.Normal(0.15)),
            LevelGain = gain * MathF.Exp(random.Normal(0.15)),
            Involuntary = involuntary,
        };
    }

    /// <summary>
    /// The slowest and most uneven walkers do not move in slow motion: they wait on both feet, and longer before one step than
    /// before the other. Null for a recording without contacts.
    /// </summary>
    public static Func<double, float>? Hesitation(CorpusRecording recording, Seeded random)
    {
        var landings = recording.Reference.Landings;
        var (longest, other, slowSide) = (random.Factor(1, 12), random.Even(0, 1), random.Happens(0.5) ? Side.Left : Side.Right);
        var (afterS, widthS) = (random.Even(0.08, 0.14), random.Even(0.03, 0.06));
        return landings.Length == 0 ? null : timeS =>
        {
            var landing = landings.Nearest(timeS - afterS)!.Value;
            var distance = (float)(timeS - afterS - landing.Span.StartS) / widthS;
            return 1 + longest * (landing.Side == slowSide ? 1 : other) * MathF.Exp(-distance * distance / 2);
        };
    }

    /// <summary>An arm that swings once a stride. With it, or with none, the trunk stands in for a wrist.</summary>
    public static Func<double, float> ArmSwing(StepPhases phases, Seeded random)
    {
        var (sizeRad, shift) = (random.Factor(0.03, 0.7), random.Even(0, 2));
        return timeS => phases.FadeAt(timeS) is > 1e-4f and var share
            ? sizeRad * share * MathF.Sin(MathF.PI * (phases.StepsAt(timeS) + shift))
            : 0;
    }

    /// <summary>Turns the level axes about up, as when forward is found a little askew, and changes the balance between them.</summary>
    public static BodySignal Skewed(this BodySignal body, Seeded random, double sdRad)
    {
        var (sin, cos) = MathF.SinCos(random.Normal(sdRad));
        var across = MathF.Exp(random.Normal(0.25));
        Signal3 Turn(Signal3 signal, float gain) =>
            new(signal.X, signal.Along(new Vector3(0, cos, sin)), signal.Along(new Vector3(0, -sin, cos) * gain));
        return body with { AccG = Turn(body.AccG, across), GyroDps = body.GyroDps is null ? null : Turn(body.GyroDps, 1) };
    }

    /// <summary>The same movement in a mirror that exchanges left and right.</summary>
    public static BodySignal Mirrored(this BodySignal body) => body with
    {
        AccG = body.AccG with { Z = body.AccG.Z.Times(-1) },
        GyroDps = body.GyroDps is { } gyro ? gyro with { X = gyro.X.Times(-1), Y = gyro.Y.Times(-1) } : null,
    };

    /// <summary>The same movement in a mirror that exchanges ahead and behind.</summary>
    public static BodySignal Reversed(this BodySignal body) => body with
    {
        AccG = body.AccG with { Y = body.AccG.Y.Times(-1) },
        GyroDps = body.GyroDps is { } gyro ? gyro with { X = gyro.X.Times(-1), Z = gyro.Z.Times(-1) } : null,
    };

    /// <summary>Either leg or arm, with forward found either way round.</summary>
    public static BodySignal FlippedAnyWay(this BodySignal body, Seeded random)
    {
        body = random.Happens(0.5) ? body.Mirrored() : body;
        return random.Happens(0.5) ? body.Reversed() : body;
    }
}
