using System.ComponentModel;
using System.Numerics;
using Footfall.Signals;

namespace Footfall.Simulation;

/// <summary>A signal with involuntary movement added, and the map by which the source's events have moved.</summary>
internal sealed record ChoreicSignal(Signal3 AccG, Signal3? GyroDps, TimeWarp Warp);

/// <summary>
/// Adds chorea-like movement to any signal, real or simulated: brief jerks and slower twists, at random times and in random
/// directions, and an uneven pace. It follows clinical descriptions, and has not been compared with patients' signals.
/// </summary>
internal sealed record Chorea
{
    public double JerksPerS { get; init; } = 0.8;

    [Description("The typical peak of a jerk; single ones are from half to twice as large")]
    public double JerkG { get; init; } = 0.15;

    public double TwistsPerS { get; init; } = 0.5;

    [Description("The typical angle of a twist; single ones are from half to twice as large")]
    public double TwistDeg { get; init; } = 8;

    [Description("The SD of the pace as a share of its mean; 0 leaves every time as it is")]
    public double PaceUnevenness { get; init; } = 0.08;

    public double PaceChangeS { get; init; } = 0.6;

    [Description("How far the sensor lies from the joint about which it twists")]
    public double LeverM { get; init; } = 0.15;

    /// <summary>From 0 (none) through 1 (moderate) to 2 (severe). Limbs move more than the trunk, and the hand most.</summary>
    public static Chorea Of(double severity, Site site)
    {
        var size = severity * site switch { Site.Wrist => 1.8, Site.LowerBack => 0.5, Site.Sternum => 0.7, _ => 1 };
        var usual = new Chorea();
        return usual with
        {
            JerksPerS = usual.JerksPerS * Math.Sqrt(severity),
            TwistsPerS = usual.TwistsPerS * Math.Sqrt(severity),
            JerkG = usual.JerkG * size,
            TwistDeg = usual.TwistDeg * size,
            PaceUnevenness = usual.PaceUnevenness * severity,
        };
    }

    /// <summary>The result has the source's length and clock.</summary>
    public ChoreicSignal AddTo(Signal3 accG, Signal3? gyroDps, long seed)
    {
        var random = new Seeded(seed);
        var warp = new TimeWarp(accG.Span, PaceUnevenness, PaceChangeS, random);
        var (jerksG, twistsRad) = (Jerks(accG.X, random), Twists(accG.X, random));
        var lever = random.Direction() * (float)LeverM;
        var (acc, gyro) = (Blank(accG), gyroDps is null ? null : Blank(accG));
        var (rateHz, last) = ((float)accG.RateHz, accG.Length - 1);
        for (var i = 0; i <= last; i++)
        {
            var timeS = accG.X.TimeAt(i);
            var position = PaceUnevenness > 0 ? (warp.ToSource(timeS) - accG.X.StartS) * accG.RateHz : i;
            var (before, now, after) = (twistsRad[i], twistsRad[i + 1], twistsRad[i + 2]);
            var toSensor = Quaternion.Normalize(new Quaternion(now / -2, 1));
            var swingG = Vector3.Cross((before - 2 * now + after) * rateHz * rateHz, lever) / (float)StandardGravity.Mps2;
            Put(acc, i, Vector3.Transform(Cubic(accG, position), toSensor) + jerksG[i + 1] + swingG);
            if (gyro is not null)
            {
                var ownDps = Vector3.Transform(Cubic(gyroDps!, position), toSensor) * (float)warp.PaceAt(timeS);
                var rate = (after - before) * rateHz / 2;
                var twistDps = (rate - Vector3.Cross(now, rate) / 2) / (1 + now.LengthSquared() / 4) * float.RadiansToDegrees(1);
                Put(gyro, i, ownDps + twistDps);
            }
        }

        return new(acc, gyro, warp);
    }

    /// <summary>A flick out and back, which leaves neither speed nor displacement behind.</summary>
    private Vector3[] Jerks(Signal clock, Seeded random) =>
        Scatter(
            clock, random, JerksPerS, JerkG, (0.15, 0.6), share => (MathF.Cos(2 * MathF.Tau * share) - MathF.Cos(MathF.Tau * share)) / 2);

    private Vector3[] Twists(Signal clock, Seeded random) =>
        Scatter(
            clock, random, TwistsPerS, double.DegreesToRadians(TwistDeg), (0.6, 2.5), share => MathF.Pow(MathF.Sin(MathF.PI * share), 4));

    /// <summary>The sum of movements of one shape, with a spare sample at each end.</summary>
    private static Vector3[] Scatter(
        Signal clock, Seeded random, double perS, double size, (double Min, double Max) lengthS, Func<float, float> shape)
    {
        var sum = new Vector3[clock.Length + 2];
        if (perS <= 0)
        {
            return sum;
        }

        for (var atS = random.Wait(1 / perS) - lengthS.Max; atS < clock.Span.DurationS; atS += random.Wait(1 / perS))
        {
            var (first, count) = (atS * clock.RateHz, random.Between(lengthS.Min, lengthS.Max) * clock.RateHz);
            var peak = random.Direction() * (float)(size * Math.Pow(2, random.Between(-1, 1)));
            for (var i = Math.Max(0, (int)Math.Ceiling(first)); i < Math.Min(sum.Length, first + count); i++)
            {
                sum[i] += peak * shape((float)((i - first) / count));
            }
        }

        return sum;
    }

    /// <summary>Catmull-Rom, since a straight line between samples would blunt the heel's impact.</summary>
    private static Vector3 Cubic(Signal3 signal, double position)
    {
        var (i, last) = ((int)position, signal.Length - 1);
        var t = (float)(position - i);
        Vector3 At(int index) => signal[Math.Clamp(index, 0, last)];
        var (a, b, c, d) = (At(i - 1), At(i), At(i + 1), At(i + 2));
        return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }

    private static Signal3 Blank(Signal3 like) => like.Map(axis => axis.With(new float[axis.Length]));

    private static void Put(Signal3 signal, int i, Vector3 value) =>
        (signal.X.Values[i], signal.Y.Values[i], signal.Z.Values[i]) = (value.X, value.Y, value.Z);
}
