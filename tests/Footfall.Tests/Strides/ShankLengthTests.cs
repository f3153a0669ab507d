using System.Numerics;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Strides;

namespace Footfall.Tests.Strides;

/// <summary>A rigid shank pivots on an ankle that rests for 60 % of each stride and then swings on by a known length.</summary>
public class ShankLengthTests
{
    private const double RateHz = 100;
    private const double StanceShare = 0.6;
    private const int StrideCount = 12;

    [Theory]
    [InlineData(1.4, 1.1, 0.25, 0)]
    [InlineData(1.4, 1.1, 0.05, 0)]
    [InlineData(1.4, 1.1, 0.25, 3)]
    [InlineData(0.3, 2.5, 0.3, 2)]
    public void A_strides_length_is_found_wherever_the_sensor_sits_and_whatever_its_bias(
        double lengthM, double strideS, double leverM, float biasDps)
    {
        var lengthsM = LengthsM(Shank(lengthM, strideS, leverM, new(biasDps, -biasDps, biasDps)), strideS);

        Assert.Equal(StrideCount - 1, lengthsM.Count);
        Assert.All(lengthsM, foundM => Assert.Equal(lengthM, foundM, 0.015));
    }

    [Fact]
    public void A_clipped_gyroscope_gives_no_length()
    {
        var sound = Shank(1.4, 0.7, 0.2, default, Quaternion.Identity);
        var clipped = sound.GyroDps!.Map(axis => axis.With([.. axis.Values.Select(dps => Math.Clamp(1.5f * dps, -250, 250))]));

        Assert.NotEmpty(LengthsM(sound, 0.7));
        Assert.Empty(LengthsM(sound with { GyroDps = clipped }, 0.7));
    }

    private static List<double> LengthsM(Segment segment, double strideS)
    {
        var contacts = Enumerable.Range(1, StrideCount).SelectMany(
            i => new Contact[] { new(i * strideS, ContactKind.Initial), new((i + StanceShare) * strideS, ContactKind.Final) });
        return [.. new ShankLengths().Measure([.. contacts], segment).Select(contact => (double?)contact.StrideLengthM).Known()];
    }

    private static Segment Shank(double lengthM, double strideS, double leverM, Vector3 biasDps, Quaternion? worn = null)
    {
        const double H = 1e-3;
        double Phase(double timeS) => timeS / strideS % 1;
        double Swing(double timeS) => Math.Max(0, (Phase(timeS) - StanceShare) / (1 - StanceShare));
        double LeanRad(double timeS) => -0.25 * lengthM * (Math.Cos(Math.Tau * Phase(timeS)) + 0.3 * Math.Sin(2 * Math.Tau * Phase(timeS)));
        double ForwardM(double timeS) => leverM * Math.Sin(LeanRad(timeS))
            + lengthM * (Math.Floor(timeS / strideS) + Swing(timeS) - Math.Sin(Math.Tau * Swing(timeS)) / Math.Tau);
        double UpM(double timeS) => leverM * Math.Cos(LeanRad(timeS)) + 0.1 * Math.Pow(Math.Sin(Math.PI * Swing(timeS)), 4);
        static double AccG(Func<double, double> metres, double t) =>
            (metres(t + H) - 2 * metres(t) + metres(t - H)) / (H * H) / StandardGravity.Mps2;

        var toDevice = worn ?? new Seeded(5).Rotation();
        var timesS = Enumerable.Range(0, (int)((StrideCount + 2) * strideS * RateHz)).Select(i => Math.Max(2 * H, i / RateHz)).ToList();
        Signal3 Sampled(Func<double, Vector3> at)
        {
            var samples = timesS.ConvertAll(timeS => Vector3.Transform(at(timeS), toDevice));
            return new([.. samples.Select(s => s.X)], [.. samples.Select(s => s.Y)], [.. samples.Select(s => s.Z)], RateHz);
        }

        // X is up the shank and Y forward, so leaning forward turns about Z.
        var accG = Sampled(t => Vector3.Transform(
            new((float)AccG(UpM, t) + 1, (float)AccG(ForwardM, t), 0), Quaternion.CreateFromAxisAngle(Vector3.UnitZ, (float)-LeanRad(t))));
        var gyroDps =
            Sampled(t => biasDps + new Vector3(0, 0, (float)double.RadiansToDegrees((LeanRad(t + H) - LeanRad(t - H)) / (2 * H))));
        return new(accG, gyroDps, new(Site.Shank));
    }
}
