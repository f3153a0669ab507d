using System.Numerics;

namespace Footfall.Simulation;

/// <summary>
/// What a sensor feels in one stride at 1.25 m/s, as a few bell curves an axis (X up, Y forward, Z left). The stride begins
/// as the left foot lands, and that foot lifts at 0.6. Acceleration is given less the 1 g of standing.
/// </summary>
internal sealed class GaitShape
{
    public const double UsualSpeedMps = 1.25;
    public const double LiftPhase = 0.6;

    private const int Points = 250;

    private static readonly Bell[][] ThighG =
    [
        [new(0.02, 0.025, 0.45), new(0.53, 0.05, 0.3), new(0.62, 0.05, 0.5), new(0.83, 0.065, -0.42), new(0.93, 0.02, 0.15)],
        [new(0.02, 0.015, 0.5), new(0.08, 0.035, -0.75), new(0.3, 0.08, 0.08), new(0.53, 0.04, 0.7), new(0.66, 0.05, -0.4),
            new(0.79, 0.055, -0.42), new(0.95, 0.035, 1.05)],
        [new(0, 0.02, 0.2), new(0.06, 0.025, -0.35), new(0.59, 0.025, 0.15), new(0.8, 0.08, -0.05)],
    ];

    private static readonly Bell[][] ThighDps =
    [
        [new(0.03, 0.03, -70), new(0.09, 0.02, 80), new(0.4, 0.1, 35), new(0.68, 0.06, -50)],
        [new(0.04, 0.04, -15), new(0.52, 0.06, 30), new(0.9, 0.03, -30)],
        [new(0, 0.02, 55), new(0.045, 0.018, -45), new(0.14, 0.06, 75), new(0.3, 0.08, 60), new(0.43, 0.05, 45), new(0.58, 0.05, -90),
            new(0.71, 0.08, -120)],
    ];

    private static readonly Bell[][] ShankG =
    [
        [new(0.015, 0.02, 0.6), new(0.54, 0.05, 0.8), new(0.7, 0.06, -0.7), new(0.89, 0.04, 0.45), new(0.97, 0.02, -0.2)],
        [new(0.015, 0.015, 0.7), new(0.07, 0.035, -0.45), new(0.2, 0.06, 0.08), new(0.54, 0.035, 0.5), new(0.65, 0.03, -0.3),
            new(0.8, 0.08, -0.3), new(0.955, 0.04, -0.7)],
        [new(0.015, 0.012, 0.4), new(0.07, 0.03, -0.2), new(0.55, 0.05, -0.08), new(0.65, 0.03, 0.15)],
    ];

    private static readonly Bell[][] ShankDps =
    [
        [new(0.03, 0.04, -70), new(0.13, 0.03, 35), new(0.5, 0.08, 60), new(0.8, 0.05, -45)],
        [new(0.01, 0.025, -35), new(0.63, 0.1, 20)],
        [new(0.01, 0.03, 130), new(0.08, 0.04, 80), new(0.28, 0.12, 55), new(0.46, 0.07, 70), new(0.57, 0.05, 170), new(0.73, 0.06, -180),
            new(0.85, 0.06, -270)],
    ];

    // On the trunk only the left step is given: the right one is its mirror image.
    private static readonly Bell[][] BackG =
    [
        [new(-0.03, 0.028, 0.27), new(0.033, 0.022, 0.55), new(0.08, 0.035, 0.2), new(0.145, 0.04, 0.41)],
        [new(-0.07, 0.06, 0.1), new(-0.01, 0.022, 0.18), new(0.07, 0.025, -0.21), new(0.16, 0.06, -0.07)],
        [new(0, 0.015, 0.05), new(0.05, 0.018, -0.17), new(0.13, 0.025, 0.12), new(0.22, 0.05, -0.08), new(0.34, 0.07, -0.03)],
    ];

    private static readonly Bell[][] BackDps =
    [
        [new(0.04, 0.04, -10), new(0.37, 0.11, 22)],
        [new(0.075, 0.04, 36), new(0.22, 0.05, -10), new(0.42, 0.05, 10)],
        [new(0.07, 0.04, -12), new(0.22, 0.05, 8)],
    ];

    private static readonly Bell[][] ChestG =
    [
        [new(-0.03, 0.035, 0.2), new(0.045, 0.028, 0.56), new(0.13, 0.042, 0.43)],
        [new(-0.07, 0.06, 0.05), new(0.01, 0.025, 0.13), new(0.08, 0.02, -0.15), new(0.19, 0.05, -0.05)],
        [new(0.08, 0.035, -0.13), new(0.35, 0.1, -0.07)],
    ];

    private static readonly Bell[][] ChestDps =
    [
        [new(0.15, 0.11, -18)],
        [new(0.05, 0.03, -20), new(0.2, 0.05, 14)],
        [new(0.19, 0.05, 18), new(0.45, 0.04, -14)],
    ];

    // The left arm is furthest back as the left foot lands.
    private static readonly Bell[][] WristG =
    [
        [new(0.09, 0.06, 0.36), new(0.33, 0.06, -0.16), new(0.59, 0.06, 0.42), new(0.84, 0.06, -0.14)],
        [new(0.06, 0.08, -0.16), new(0.56, 0.09, 0.24), new(0.66, 0.03, -0.08)],
        [new(0.08, 0.05, -0.1), new(0.3, 0.1, 0.04), new(0.6, 0.05, -0.12)],
    ];

    private static readonly Bell[][] WristDps =
    [
        [new(0.2, 0.1, -45), new(0.7, 0.1, 45)],
        [new(0.35, 0.1, -20), new(0.85, 0.1, 20)],
        [new(0.27, 0.13, -110), new(0.77, 0.13, 110)],
    ];

    private readonly Vector3[] accG;
    private readonly Vector3[] gyroDps;

    public GaitShape(Site site)
    {
        (var acc, var gyro, var gain, ImpactG) = site switch
        {
            Site.Thigh => (ThighG, ThighDps, 1f, new Vector3(0.5f, 0.6f, 0.3f)),
            Site.Shank => (ShankG, ShankDps, 1f, new Vector3(0.7f, 0.7f, 0.3f)),
            Site.Ankle => (ShankG, ShankDps, 1.25f, new Vector3(1f, 1f, 0.4f)),
            Site.LowerBack => (BackG, BackDps, 1f, new Vector3(0.1f, -0.08f, 0.05f)),
            Site.Sternum => (ChestG, ChestDps, 1f, new Vector3(0.05f, 0.04f, 0.02f)),
            Site.Wrist => (WristG, WristDps, 1f, new Vector3(0.04f, 0.03f, 0.03f)),
        };
        accG = [.. Tabulate(acc).Select(value => value * gain)];
        gyroDps = Tabulate(gyro);
        if (site.IsTrunk())
        {
            (accG, gyroDps) = (WithoutMean(BothSteps(accG, MirrorOfAcceleration)), BothSteps(gyroDps, -MirrorOfAcceleration));
        }

        gyroDps = WithoutMean(gyroDps);
    }

    /// <summary>Turns left into right. A rate of turning mirrors with the opposite signs.</summary>
    public static Vector3 MirrorOfAcceleration => new(1, 1, -1);

    /// <summary>The size of the ringing that follows the heel's impact.</summary>
    public Vector3 ImpactG { get; }

    public (Vector3 AccG, Vector3 GyroDps) At(double phase)
    {
        var position = (phase - Math.Floor(phase)) * Points;
        var (i, next, share) = ((int)position % Points, ((int)position + 1) % Points, (float)(position % 1));
        return (Vector3.Lerp(accG[i], accG[next], share), Vector3.Lerp(gyroDps[i], gyroDps[next], share));
    }

    private static Vector3[] Tabulate(Bell[][] axes)
    {
        float Sum(int axis, int i) => (float)axes[axis].Sum(bell => bell.At((double)i / Points));
        return [.. Enumerable.Range(0, Points).Select(i => new Vector3(Sum(0, i), Sum(1, i), Sum(2, i)))];
    }

    private static Vector3[] BothSteps(Vector3[] left, Vector3 mirror) =>
        [.. left.Select((value, i) => value + mirror * left[(i + Points / 2) % Points])];

    private static Vector3[] WithoutMean(Vector3[] values)
    {
        var mean = values.Aggregate(Vector3.Add) / Points;
        return [.. values.Select(value => value - mean)];
    }

    private readonly record struct Bell(double Phase, double Width, double Height)
    {
        public double At(double phase) => Height * Math.Exp(-Math.Pow(Math.IEEERemainder(phase - Phase, 1) / Width, 2) / 2);
    }
}
