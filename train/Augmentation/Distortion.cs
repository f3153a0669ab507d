using System.Numerics;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Augmentation;

/// <summary>Makes a piece of a real recording look like another person's, in another state, on another device.</summary>
internal sealed record Distortion
{
    /// <summary>Seconds of the recording in a second of the piece.</summary>
    public float Pace { get; init; } = 1;

    /// <summary>The SD of the pace from moment to moment, as a share.</summary>
    public float Unevenness { get; init; }

    public float UpGain { get; init; } = 1;

    public float LevelGain { get; init; } = 1;

    public Involuntary Involuntary { get; init; } = new();

    /// <summary>A swing of the arm: its angle in radians at a moment of the recording.</summary>
    public Func<double, float>? ArmSwing { get; init; }

    /// <summary>How many times longer a moment of the recording is made to last.</summary>
    public Func<double, float>? Hesitation { get; init; }

    public Halts Halts { get; init; } = Halts.None;

    public Surroundings Surroundings { get; init; }

    public bool Leans { get; init; }

    public double RateHz { get; init; } = 50;

    /// <summary>Soft tissue, a loose strap or a device's own filter.</summary>
    public double BlurS { get; init; }

    public float NoiseG { get; init; }

    public float RangeG { get; init; } = 16;

    public bool KeepsGyro { get; init; }

    /// <summary>The same, on a device drawn at random. A low rate has no filter before it, as in many loggers.</summary>
    public Distortion OnAnyDevice(Seeded random, double fullRateHz) => this with
    {
        RateHz = random.Happens(0.2) ? 25 : random.Happens(0.4) ? 50 : fullRateHz,
        BlurS = random.Happens(0.25) ? random.Factor(0.03, 0.12) : 0,
        NoiseG = random.Happens(0.5) ? random.Factor(0.002, 0.02) : 0,
        RangeG = random.Happens(0.25) ? 2 : 16,
    };

    public Piece Apply(CorpusRecording recording, double middleS, double durationS, Seeded random)
    {
        var count = (int)Math.Ceiling(durationS * RateHz - 1e-6);
        var (sourceS, vigour) = SourceTimes(recording, middleS, count, random);
        var (samples, first) = recording.Samples.Around(new(sourceS[0], sourceS[^1]));
        var up = Vector3.Normalize(samples[samples.Length / 2].GravityG);
        var (addedG, anglesRad) = Involuntary.Draw(count + 2, RateHz, random);
        Surroundings.Shake(addedG, up, RateHz, random);
        if (Leans)
        {
            Leaning.Add(addedG, anglesRad, up, RateHz, random);
        }

        var leverM = random.Normal3(0.08);
        if (ArmSwing is not null)
        {
            var axis = Vector3.Normalize(Vector3.Cross(up, random.Normal3(1)));
            leverM += up * -random.Even(0.15, 0.55);
            for (var i = 0; i < anglesRad.Length; i++)
            {
                anglesRad[i] += axis * ArmSwing(sourceS[Math.Clamp(i - 1, 0, count - 1)]);
            }
        }

        var (accG, gyroDps) = (new Vector3[count], KeepsGyro && recording.Samples.HasGyro ? new Vector3[count] : null);
        var (rateHz, range) = ((float)RateHz, new Vector3(RangeG));
        for (var i = 0; i < count; i++)
        {
            var sample = Interpolate(samples, Math.Clamp(sourceS[i] * recording.RateHz - first, 0, samples.Length - 1));
            var (gravity, movement) = (sample.GravityG, (sample.AccG - sample.GravityG) * vigour[i]);
            var upward = gravity * (Vector3.Dot(movement, gravity) / gravity.LengthSquared());
            var value = gravity + UpGain * upward + LevelGain * (movement - upward);
            var (angle, rate) = (anglesRad[i + 1], (anglesRad[i + 2] - anglesRad[i]) * (rateHz / 2));
            if (angle != Vector3.Zero)
            {
                var spin = (anglesRad[i] - 2 * angle + anglesRad[i + 2]) * (rateHz * rateHz);
                var turned = Vector3.Cross(value, angle);
                value += (turned + Vector3.Cross(turned, angle) / 2) / (1 + angle.LengthSquared() / 4);
                value += (Vector3.Cross(spin, leverM) + Vector3.Cross(rate, Vector3.Cross(rate, leverM))) / (float)StandardGravity.Mps2;
            }

            accG[i] = Vector3.ClampNative(value + addedG[i + 1] + (NoiseG > 0 ? Noise(random) * NoiseG : default), -range, range);
            gyroDps?[i] = sample.GyroDps * (vigour[i] * MathF.Sqrt(LevelGain * Pace)) + Vector3.RadiansToDegrees(rate);
        }

        Signal3? Blurred(Vector3[]? values) => values is null ? null : Samples.ToSignal(values, RateHz).Map(Blur);
        return new(new(Blurred(accG)!, Blurred(gyroDps), new(recording.Site)), sourceS, Halts);
    }

    /// <summary>Even noise of unit SD on each axis, from one draw.</summary>
    private static Vector3 Noise(Seeded random)
    {
        var bits = (int)random.Next();
        return (new Vector3(bits & 1023, bits >> 10 & 1023, bits >> 20 & 1023) - new Vector3(511.5f)) / 295.6f;
    }

    private static Sample Interpolate(Sample[] samples, double position)
    {
        var i = (int)position;
        if (i < 1 || i > samples.Length - 3)
        {
            return samples[i];
        }

        // Lagrange's cubic through four neighbours.
        var t = (float)(position - i);
        Vector3 Cubic(Vector3 a, Vector3 b, Vector3 c, Vector3 d) =>
            (t + 1) * (t - 2) / 2 * ((t - 1) * b - t * c) + t * (t - 1) / 6 * ((t + 1) * d - (t - 2) * a);
        return new(
            Cubic(samples[i - 1].AccG, samples[i].AccG, samples[i + 1].AccG, samples[i + 2].AccG),
            samples[i].GravityG,
            Cubic(samples[i - 1].GyroDps, samples[i].GyroDps, samples[i + 1].GyroDps, samples[i + 2].GyroDps));
    }

    /// <summary>An odd number of samples, so that nothing moves in time.</summary>
    private Signal Blur(Signal axis) =>
        (int)Math.Round(BlurS * RateHz / 2) is > 0 and var half ? axis.MovingMean((2 * half + 1) / RateHz) : axis;

    /// <summary>Times about the middle, inside a recording that is long enough, and the share of the movement left at each.</summary>
    private (double[] SourceS, float[] Vigour) SourceTimes(CorpusRecording recording, double middleS, int count, Seeded random)
    {
        var (times, vigour) = (new double[count], new float[count]);
        var usualS = Pace * count / RateHz;
        var spareS = recording.DurationS - usualS;
        var nowS = Math.Clamp(middleS - usualS / 2, Math.Min(0, spareS), Math.Max(0, spareS));
        var (from, to, share, change) = (1f, 1f, 1.0, 1 / (random.Even(0.3, 1) * RateHz));
        for (var i = 0; i < count; i++, share += change)
        {
            if (share >= 1)
            {
                (from, to, share) = (to, MathF.Exp(random.Normal(Unevenness)), share - 1);
            }

            var (going, hurry) = (Halts.GoingAt(i / RateHz), 1 / (Hesitation?.Invoke(nowS) ?? 1));
            (times[i], vigour[i]) = (nowS, going * MathF.Sqrt(hurry));
            nowS += Pace * hurry * MathF.Sqrt(going) * (from + (to - from) * share * share * (3 - 2 * share)) / RateHz;
        }

        return (times, vigour);
    }
}
