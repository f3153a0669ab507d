using System.Numerics;
using Footfall.Simulation;
using Footfall.Train.Learning;

namespace Footfall.Train.Augmentation;

/// <summary>What shakes a sensor from outside. Made up, since the corpus has rides only at the wrist.</summary>
internal enum Surroundings
{
    Still,
    Vehicle,
    Machine,
}

internal static class Shaking
{
    public static void Shake(this Surroundings surroundings, Vector3[] accG, Vector3 up, double rateHz, Seeded random)
    {
        if (surroundings == Surroundings.Vehicle)
        {
            Ride(accG, up, rateHz, random);
        }
        else if (surroundings == Surroundings.Machine)
        {
            Spin(accG, rateHz, random);
        }
    }

    /// <summary>The bounce of the springs, which is as fast as steps, with rocking, rattle, bends and braking, and jolts.</summary>
    private static void Ride(Vector3[] accG, Vector3 up, double rateHz, Seeded random)
    {
        void Add(Vector3 sizeG, double hz, double sharpness, double joltS = 0) =>
            Resonate(accG, sizeG, hz / rateHz, sharpness, joltS * rateHz, random);
        var (bounceG, rattleG, rattleHz) = (random.Factor(0.02, 0.22), random.Factor(0.003, 0.08), random.Factor(3, 14));
        Add((up + random.Normal3(0.2)) * bounceG, random.Factor(0.8, 3.2), random.Factor(1, 10));
        for (var axis = 0; axis < 3; axis++)
        {
            Add(random.Direction() * rattleG, rattleHz * random.Factor(0.8, 1.25), random.Factor(0.7, 4));
        }

        for (var axis = 0; axis < 2; axis++)
        {
            var level = Vector3.Normalize(Vector3.Cross(up, random.Direction()));
            Add(level * bounceG * random.Factor(0.05, 0.9), random.Factor(0.4, 2.5), random.Factor(0.7, 6));
            Add(level * random.Factor(0.003, 0.1), random.Factor(0.05, 0.25), sharpness: 1);
        }

        // Potholes come at random, and the joints of rails in time.
        if (random.Happens(0.4))
        {
            Add((up + random.Normal3(0.2)) * random.Factor(0.015, 0.1), random.Factor(2, 9), random.Factor(1.5, 5), random.Factor(0.5, 3));
        }
    }

    /// <summary>Adds a damped resonance of a given RMS, driven by noise or by a jolt every so many samples.</summary>
    private static void Resonate(
        Vector3[] accG, Vector3 sizeG, double cyclesPerSample, double sharpness, double joltSamples, Seeded random)
    {
        var turn = Math.Tau * Math.Min(cyclesPerSample, 0.45);
        var decay = Math.Exp(-turn / (2 * sharpness));
        var (pull, drag) = ((float)(2 * decay * Math.Cos(turn)), (float)(decay * decay));
        var unevenness = random.Happens(0.5) ? 0.02 : 0.6;
        var (wave, last, beforeLast, nextJolt, power) = (new float[accG.Length], 0f, 0f, 0.0, 1e-9f);
        for (var i = -accG.Length / 8; i < wave.Length; i++)
        {
            var push = joltSamples == 0 ? random.Normal() : i >= nextJolt ? 1 : 0;
            nextJolt += joltSamples > 0 && i >= nextJolt ? joltSamples * Math.Exp(random.Normal(unevenness)) : 0;
            (last, beforeLast) = (push + pull * last - drag * beforeLast, last);
            if (i >= 0)
            {
                (wave[i], power) = (last, power + last * last);
            }
        }

        sizeG /= MathF.Sqrt(power / wave.Length);
        for (var i = 0; i < wave.Length; i++)
        {
            accG[i] += sizeG * wave[i];
        }
    }

    /// <summary>An unbalanced drum or motor: a steady or slowly changing tone with an overtone, which a low rate folds over.</summary>
    private static void Spin(Vector3[] accG, double rateHz, Seeded random)
    {
        var sizeG = random.Factor(0.02, 0.4);
        var (first, second, overtone) = (random.Normal3(sizeG), random.Normal3(sizeG), random.Normal3(sizeG * random.Even(0, 0.4)));
        var (turn, drift) = (random.Factor(2.8, 24) * Math.Tau / rateHz, random.Happens(0.3) ? random.Normal(0.15) : 0);
        for (var i = 0; i < accG.Length; i++)
        {
            var (sin, cos) = MathF.SinCos((float)(turn * i * (1 + drift * i / accG.Length / 2) % Math.Tau));
            accG[i] += first * sin + second * cos + overtone * (2 * sin * cos);
        }
    }
}
