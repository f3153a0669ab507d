using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>
/// The body frame at each moment, found from the few seconds of acceleration around it, so that it turns with the sensor.
/// Up is the mean acceleration. Forward is the level axis along which a limb swings most or, on the trunk, along which
/// speed is traded for height. Only the trunk shows which way along that axis is ahead; on a limb either may come out.
/// </summary>
internal sealed class LocalFrame
{
    /// <summary>The frame is worked out this often, and interpolated between. A signal's rate must be a multiple of it.</summary>
    public const double RateHz = 12.5;

    // Half-widths of the moving means, in steps of 0.08 s.
    private const int OneSecond = 12;
    private const int FourSeconds = 50;

    private readonly VectorSeries ups;
    private readonly VectorSeries forwards;

    /// <param name="accG">At least one step of it.</param>
    /// <param name="site">Decides how forward is found.</param>
    /// <param name="ahead">Roughly forward, if that is known.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LocalFrame(Signal3 accG, Site site, Vector3? ahead = null)
    {
        var movementsG = StepMeans(accG);
        ups = movementsG.Copy().Smooth(OneSecond).Smooth(OneSecond);
        for (var i = 0; i < ups.Length; i += Lanes)
        {
            var gravityG = ups[i];
            movementsG[i] -= gravityG;
            ups[i] = gravityG.UnitOr(new(Vector<float>.One, default, default));
        }

        ups.HoldEnds();
        var exchanges = Exchanges(movementsG);
        Ahead = exchanges.Total();
        forwards = MainAxes.Of(site.IsTrunk() ? exchanges : ToSwings(movementsG), ups, FourSeconds);
        if ((ahead is { } known ? Vector3.Dot(forwards.Total(), known) : Agreement(forwards, exchanges)) < 0)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                Simd.Scale(forwards.Axis(axis), -1, 0, forwards.Axis(axis));
            }
        }

        forwards.HoldEnds();
    }

    /// <summary>On the trunk, roughly forward, and the longer the more walking says so. Those of several signals can be added.</summary>
    public Vector3 Ahead { get; }

    private static int Lanes => Vector<float>.Count;

    /// <summary>One frame for the whole signal.</summary>
    public BodyFrame Mean()
    {
        var up = ups.Total().UnitOr(Vector3.UnitX);
        return new(up, forwards.Total().LevelledAgainst(up));
    }

    /// <summary>A signal on the same clock as the one that gave the frame, with X up, Y forward and Z left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Signal3 Turn(Signal3 device)
    {
        var turned = device.Map(axis => axis.With(GC.AllocateUninitializedArray<float>(axis.Length)));
        var samples = SamplesPerStep(device);
        var strand = new VectorSeries(ups.Length + 1);

        // The first samples of all the steps are turned together, then the second, and so on.
        for (var sample = 0; sample < samples; sample++)
        {
            var count = (device.Length - sample + samples - 1) / samples;
            for (var axis = 0; axis < 3; axis++)
            {
                Strands.Gather(device.Axis(axis).Values.AsSpan(sample), samples, strand.Axis(axis)[..count]);
            }

            var fromMiddle = (sample + 0.5f) / samples - 0.5f;
            var (neighbour, share) = (Math.Sign(fromMiddle), new Vector<float>(Math.Abs(fromMiddle)));
            for (var i = 0; i < count; i += Lanes)
            {
                var up = ups[i] + (ups[i + neighbour] - ups[i]) * share;
                var forward = forwards[i] + (forwards[i + neighbour] - forwards[i]) * share;
                var value = strand[i];
                strand[i] = new(value.Dot(up), value.Dot(forward), value.Dot(up.Cross(forward)));
            }

            for (var axis = 0; axis < 3; axis++)
            {
                Strands.Scatter(strand.Axis(axis)[..count], samples, turned.Axis(axis).Values.AsSpan(sample));
            }
        }

        return turned;
    }

    private static int SamplesPerStep(Signal3 signal) => (int)Math.Round(signal.RateHz / RateHz);

    private static VectorSeries StepMeans(Signal3 signal)
    {
        var samples = SamplesPerStep(signal);
        var means = new VectorSeries(signal.Length / samples);
        for (var axis = 0; axis < 3; axis++)
        {
            Strands.MeansOfBlocks(signal.Axis(axis).Values, samples, means.Axis(axis));
        }

        return means;
    }

    private static float Agreement(VectorSeries a, VectorSeries b) =>
        Convolution.Dot(a.Axis(0), b.Axis(0)) + Convolution.Dot(a.Axis(1), b.Axis(1)) + Convolution.Dot(a.Axis(2), b.Axis(2));

    /// <summary>Leaves the level accelerations, with large ones shrunk so that a single jerk does not turn the axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private VectorSeries ToSwings(VectorSeries movementsG)
    {
        for (var i = 0; i < movementsG.Length; i += Lanes)
        {
            var level = movementsG[i].Across(ups[i]);
            movementsG[i] = level * (Vector<float>.One / Vector.SquareRoot(level.Length() + new Vector<float>(0.1f)));
        }

        return movementsG;
    }

    /// <summary>
    /// A walker vaults over each leg, so forward acceleration is in phase with the vertical one's rate of change. Their mean
    /// product points ahead. Its length is brought close to 1 wherever the person walks, however gently.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private VectorSeries Exchanges(VectorSeries movementsG)
    {
        var (smooth, exchanges) = (movementsG.Copy().Smooth(1), new VectorSeries(movementsG.Length));
        smooth.HoldEnds();
        for (var i = 0; i < smooth.Length; i += Lanes)
        {
            var up = ups[i];
            exchanges[i] = smooth[i].Across(up) * (smooth[i + 1] - smooth[i - 1]).Dot(up);
        }

        exchanges.Smooth(OneSecond);
        for (var i = 0; i < exchanges.Length; i += Lanes)
        {
            exchanges[i] *= Vector<float>.One / (exchanges[i].Length() + new Vector<float>(0.001f));
        }

        return exchanges;
    }
}
