using System.Numerics;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>
/// The shank's movement from one flat foot to the next, integrated from its sensor in the axes that the sensor had at the start.
/// While the foot is flat the ankle rests, so the sensor's velocity is its rotation about the ankle. That ties down both the
/// unknown velocity at the start and the unknown direction of gravity, as a straight line through the velocities.
/// </summary>
internal sealed class ShankStride
{
    /// <summary>The moments that are looked at in each flat foot.</summary>
    private const int Moments = 7;

    private readonly Moment[] moments = new Moment[2 * Moments];
    private readonly Quaternion turned;
    private readonly float meanTimeS;
    private readonly float timeSquares;

    /// <param name="accG">In the device's axes, as is the gyroscope.</param>
    /// <param name="gyroDps">On the same clock.</param>
    /// <param name="biasDps">What the gyroscope reads at rest.</param>
    /// <param name="first">The flat foot before the swing.</param>
    /// <param name="second">The flat foot after it.</param>
    /// <param name="smoothingS">The half-width of the mean about each moment.</param>
    public ShankStride(Signal3 accG, Signal3 gyroDps, Vector3 biasDps, Interval first, Interval second, double smoothingS)
    {
        var reach = Math.Max(1, accG.X.SamplesIn(smoothingS));
        var from = Math.Max(0, accG.X.IndexAt(first.StartS) - reach);
        var path = Integrate(accG, gyroDps, biasDps, from, Math.Min(accG.Length, accG.X.IndexAt(second.EndS) + reach + 1));
        for (var k = 0; k < moments.Length; k++)
        {
            var flat = k < Moments ? first : second;
            var middle = accG.X.IndexAt(double.Lerp(flat.StartS, flat.EndS, k % Moments / (Moments - 1.0))) - from;
            moments[k] = MeanAbout(path, Math.Min(middle, path.Length - 1), reach, accG.RateHz);
        }

        turned = path[Math.Min(accG.X.IndexAt(second.StartS) - reach - from, path.Length - 1)].Orientation;
        meanTimeS = moments.Average(moment => moment.TimeS);
        timeSquares = moments.Sum(moment => (moment.TimeS - meanTimeS) * (moment.TimeS - meanTimeS));
        DurationS = second.StartS - first.StartS;
    }

    public double DurationS { get; }

    /// <summary>
    /// What is left of each moment's velocity once the line is taken off, and likewise of the velocity that a metre of lever along
    /// each of the device's axes would give. The true lever makes the two equal.
    /// </summary>
    public IEnumerable<(Vector3 Mps, Vector3 X, Vector3 Y, Vector3 Z)> Residuals()
    {
        var (velocity, x, y, z) = (Line(m => m.Mps), Line(m => m.SweepX), Line(m => m.SweepY), Line(m => m.SweepZ));
        Vector3 Off(Vector3 value, (Vector3 Start, Vector3 Slope) line, float timeS) => value - line.Start - line.Slope * timeS;

        return moments.Select(
            m => (Off(m.Mps, velocity, m.TimeS), Off(m.SweepX, x, m.TimeS), Off(m.SweepY, y, m.TimeS), Off(m.SweepZ, z, m.TimeS)));
    }

    /// <summary>The RMS speed that the fit leaves the ankle while it should rest.</summary>
    public double AnkleSpeedMps(Vector3 leverM) => Math.Sqrt(
        Residuals().Average(left => (left.Mps - leverM.X * left.X - leverM.Y * left.Y - leverM.Z * left.Z).LengthSquared()));

    /// <summary>How far the ankle moves, and gravity as the fit finds it, given the lever from the ankle to the sensor.</summary>
    public (Vector3 AnkleM, Vector3 GravityMps2) Solve(Vector3 leverM)
    {
        var (startMps, gravityMps2) = Line(m => m.Mps - (leverM.X * m.SweepX + leverM.Y * m.SweepY + leverM.Z * m.SweepZ));
        var movedM = Vector3.Zero;
        foreach (var (k, moment) in moments.Index())
        {
            var driftM = startMps * moment.TimeS + gravityMps2 * (moment.TimeS * moment.TimeS / 2);
            var ankleM = moment.PositionM - driftM - Vector3.Transform(leverM, moment.Orientation);
            movedM += k < Moments ? -ankleM : ankleM;
        }

        return (movedM / Moments, gravityMps2);
    }

    /// <summary>A direction in this stride's axes, as the next stride's axes have it if the gyroscope is right.</summary>
    public Vector3 HandedOn(Vector3 direction) => Vector3.Transform(direction, Quaternion.Conjugate(turned));

    private static PathSample[] Integrate(Signal3 accG, Signal3 gyroDps, Vector3 biasDps, int from, int end)
    {
        var (path, stepS) = (new PathSample[end - from], (float)(1 / accG.RateHz));
        var (orientation, accMps2, mps, positionM) = (Quaternion.Identity, Vector3.Zero, Vector3.Zero, Vector3.Zero);
        var rateDps = Vector3.Zero;
        for (var i = from; i < end; i++)
        {
            var (rateBefore, accBefore, mpsBefore) = (rateDps, accMps2, mps);
            rateDps = gyroDps[i] - biasDps;
            orientation = i == from ? orientation : orientation.TurnedBy((rateBefore + rateDps) / 2, stepS);
            accMps2 = Vector3.Transform(accG[i], orientation) * (float)StandardGravity.Mps2;
            if (i > from)
            {
                mps += (accBefore + accMps2) * (stepS / 2);
                positionM += (mpsBefore + mps) * (stepS / 2);
            }

            path[i - from] = new(orientation, rateDps * float.DegreesToRadians(1), mps, positionM);
        }

        return path;
    }

    /// <summary>The velocities are means with triangular weights, which take out the ringing of skin and muscle after a landing.</summary>
    private static Moment MeanAbout(PathSample[] path, int middle, int reach, double rateHz)
    {
        reach = Math.Min(reach, Math.Min(middle, path.Length - 1 - middle));
        Vector3 mps = default, x = default, y = default, z = default;
        for (var i = middle - reach; i <= middle + reach; i++)
        {
            var weight = (reach + 1f - Math.Abs(i - middle)) / ((reach + 1) * (reach + 1));
            var (toStart, rate) = (Matrix4x4.CreateFromQuaternion(path[i].Orientation), weight * path[i].RateRadps);
            mps += weight * path[i].Mps;
            x += Vector3.TransformNormal(new(0, rate.Z, -rate.Y), toStart);
            y += Vector3.TransformNormal(new(-rate.Z, 0, rate.X), toStart);
            z += Vector3.TransformNormal(new(rate.Y, -rate.X, 0), toStart);
        }

        return new((float)(middle / rateHz), path[middle].Orientation, path[middle].PositionM, mps, x, y, z);
    }

    /// <summary>The least-squares line through a value of each moment.</summary>
    private (Vector3 Start, Vector3 Slope) Line(Func<Moment, Vector3> valueOf)
    {
        var (mean, slope) = (Vector3.Zero, Vector3.Zero);
        foreach (var moment in moments)
        {
            mean += valueOf(moment) / moments.Length;
            slope += valueOf(moment) * ((moment.TimeS - meanTimeS) / timeSquares);
        }

        return (mean - slope * meanTimeS, slope);
    }

    private readonly record struct PathSample(Quaternion Orientation, Vector3 RateRadps, Vector3 Mps, Vector3 PositionM);

    /// <summary>A sweep is the velocity of a point one metre from the ankle along that axis of the device.</summary>
    private sealed record Moment(
        float TimeS, Quaternion Orientation, Vector3 PositionM, Vector3 Mps, Vector3 SweepX, Vector3 SweepY, Vector3 SweepZ);
}
