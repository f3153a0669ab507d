using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>
/// Stride lengths from a shank or ankle with a gyroscope, by integration from one flat foot to the next. It needs no height: how
/// far the sensor sits above the ankle is fitted to each walk, and so is the gyroscope's bias.
/// </summary>
internal sealed record ShankLengths
{
    /// <summary>From the floor to the ankle's axis.</summary>
    private const double AnkleShareOfHeight = 0.04;
    private const double UsualHeightM = 1.7;

    /// <summary>How far from its usual place people wear a sensor, as an SD.</summary>
    private const float LeverSdM = 0.1f;

    /// <summary>The part of the fit's error that is the same in every stride, and so does not average out.</summary>
    private const float SystematicShare = 0.2f;

    private const float MaxLeverM = 0.45f;
    private const int MinStridesForBias = 4;
    private const double MaxSwingS = 2;

    [Description("The foot is flat from this share of the stance")]
    public double FromStanceShare { get; init; } = 0.3;

    [Description("The heel rises after this share of the stance")]
    public double ToStanceShare { get; init; } = 0.7;

    [Description("Velocities are averaged this far to each side, to take out the ringing after a landing")]
    public double SmoothingS { get; init; } = 0.08;

    [Description("A stride in which the fit finds gravity further than this from 1 g has no length")]
    public double MaxGravityErrorG { get; init; } = 0.08;

    [Description("A stride in which the ankle seems to rise or fall further has no length")]
    public double MaxRiseM { get; init; } = 0.25;

    [Description("A walk in which the ankle does not seem to rest, by this median RMS speed while the foot is flat, has no lengths")]
    public double MaxAnkleSpeedMps { get; init; } = 0.2;

    [Description("A lower rate misses too much of each impact to be integrated")]
    public double MinRateHz { get; init; } = 40;

    /// <summary>The contacts, with the length of the stride that each landing begins wherever that can be trusted.</summary>
    public IReadOnlyList<Contact> Measure(IReadOnlyList<Contact> contacts, Segment segment)
    {
        var swings = Swings(contacts, segment.Span).ToList();
        if (segment.GyroDps is not { } gyroDps || swings is [] || segment.RateHz < MinRateHz)
        {
            return contacts;
        }

        var walk = new Interval(swings[0].First.StartS, swings[^1].Second.EndS);
        if (IsClipped(segment.AccG, walk, [2, 3, 4], swings.Count) || IsClipped(gyroDps, walk, [245, 250, 500], swings.Count))
        {
            return contacts;
        }

        List<ShankStride> Integrate(Vector3 biasDps) =>
            swings.ConvertAll(swing => new ShankStride(segment.AccG, gyroDps, biasDps, swing.First, swing.Second, SmoothingS));

        var up = swings.Aggregate(Vector3.Zero, (sum, swing) => sum + segment.AccG.MeanDuring(swing.First)).UnitOr(Vector3.UnitX);
        var usualM = up * (float)UsualLeverM(segment.Placement);
        var strides = Integrate(BiasDps(Integrate(Vector3.Zero), swings, usualM));
        var leverM = Lever(strides, usualM);
        if (leverM.Length() > MaxLeverM || strides.Select(stride => stride.AnkleSpeedMps(leverM)).Median() > MaxAnkleSpeedMps)
        {
            return contacts;
        }

        var measured = contacts.ToArray();
        foreach (var (swing, stride) in swings.Zip(strides))
        {
            measured[swing.Index] = measured[swing.Index] with { StrideLengthM = LengthM(stride, leverM) };
        }

        return measured;
    }

    private static double UsualLeverM(Placement placement)
    {
        var heightM = placement.HeightM ?? UsualHeightM;
        var usualM = SiteDescription.Of(placement.Site).ShareOfHeight * heightM;

        // A manifest's sensor height may be meant for the person's trunk sensor.
        return (placement.SensorHeightM < MaxLeverM ? placement.SensorHeightM.Value : usualM) - AnkleShareOfHeight * heightM;
    }

    /// <summary>A sensor of a small range cuts off the peak of most strides, and with it some of their velocity.</summary>
    private static bool IsClipped(Signal3 signal, Interval walk, double[] ranges, int strides)
    {
        foreach (var axis in (Signal[])[signal.X, signal.Y, signal.Z])
        {
            var values = axis.During(walk);
            var peak = Math.Max(values.Maximum(), -values.Minimum());
            var atPeak = 0;
            foreach (var value in ranges.Any(range => Math.Abs(peak / range - 1) < 0.05) ? values : [])
            {
                atPeak += Math.Abs(value) > 0.995 * peak ? 1 : 0;
            }

            if (atPeak > Math.Max(2, strides / 2))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A biased gyroscope hands gravity on to the next stride turned by its bias times the stride's time.</summary>
    private static Vector3 BiasDps(List<ShankStride> strides, List<Swing> swings, Vector3 leverM)
    {
        var ups = strides.ConvertAll(stride => stride.Solve(leverM).GravityMps2.UnitOr(default));
        List<Vector3> biasesDps =
        [
            .. Enumerable.Range(0, strides.Count - 1).Where(i => swings[i].Second == swings[i + 1].First)
                .Select(
                    i => Vector3.Cross(strides[i].HandedOn(ups[i]), ups[i + 1]) * (float)double.RadiansToDegrees(1 / strides[i].DurationS))
        ];
        float Median(int axis) => (float)biasesDps.Select(bias => (double)bias[axis]).Median()!;

        return biasesDps.Count < MinStridesForBias ? Vector3.Zero : new(Median(0), Median(1), Median(2));
    }

    /// <summary>Least squares over the whole walk, drawn towards the usual place as far as the fit is poor or the walk short.</summary>
    private static Vector3 Lever(List<ShankStride> strides, Vector3 usualM)
    {
        Vector3 rowX = default, rowY = default, rowZ = default, right = default;
        var squares = 0f;
        foreach (var (mps, x, y, z) in strides.SelectMany(stride => stride.Residuals()))
        {
            Vector3 AlongEach(Vector3 value) => new(Vector3.Dot(value, x), Vector3.Dot(value, y), Vector3.Dot(value, z));

            (rowX, rowY, rowZ, right) = (rowX + AlongEach(x), rowY + AlongEach(y), rowZ + AlongEach(z), right + AlongEach(mps));
            squares += mps.LengthSquared();
        }

        // Cramer's rule, for the normal equations with a ridge.
        Vector3 Solve(float ridge)
        {
            var (a, b, c) = (rowX + ridge * Vector3.UnitX, rowY + ridge * Vector3.UnitY, rowZ + ridge * Vector3.UnitZ);
            var target = right + ridge * usualM;
            var (bc, ca, ab) = (Vector3.Cross(b, c), Vector3.Cross(c, a), Vector3.Cross(a, b));
            return new Vector3(Vector3.Dot(target, bc), Vector3.Dot(target, ca), Vector3.Dot(target, ab)) / Vector3.Dot(a, bc);
        }

        var leastRidge = 1e-3f * strides.Count;
        var errorSquares = Math.Max(0, squares - Vector3.Dot(Solve(leastRidge), right));
        return Solve(leastRidge + (SystematicShare + 1f / strides.Count) * errorSquares / (LeverSdM * LeverSdM));
    }

    private float? LengthM(ShankStride stride, Vector3 leverM)
    {
        var (movedM, gravityMps2) = stride.Solve(leverM);
        var up = gravityMps2.UnitOr(default);
        var riseM = Vector3.Dot(movedM, up);
        var isSound = Math.Abs(gravityMps2.Length() / StandardGravity.Mps2 - 1) <= MaxGravityErrorG && Math.Abs(riseM) <= MaxRiseM;
        return isSound ? (movedM - riseM * up).Length() : null;
    }

    /// <summary>Each swing that has a whole stance on both sides, with the landing that begins its stride.</summary>
    private IEnumerable<Swing> Swings(IReadOnlyList<Contact> contacts, Interval signal)
    {
        bool IsStance(int i) =>
            i + 1 < contacts.Count && contacts[i].Kind == ContactKind.Initial && contacts[i + 1].Kind == ContactKind.Final;
        Interval Flat(double landingS, double stanceS) => new(landingS + FromStanceShare * stanceS, landingS + ToStanceShare * stanceS);

        for (var i = 0; i + 2 < contacts.Count; i++)
        {
            if (IsStance(i) && contacts[i + 2].Kind == ContactKind.Initial && contacts[i + 2].TimeS - contacts[i + 1].TimeS <= MaxSwingS)
            {
                // The last landing of a walk has no lift, and its foot is flat at least as long as the one before.
                var stanceS = contacts[i + 1].TimeS - contacts[i].TimeS;
                var second = Flat(contacts[i + 2].TimeS, IsStance(i + 2) ? contacts[i + 3].TimeS - contacts[i + 2].TimeS : stanceS);
                if (second.EndS + SmoothingS < signal.EndS)
                {
                    yield return new(i, Flat(contacts[i].TimeS, stanceS), second);
                }
            }
        }
    }

    private readonly record struct Swing(int Index, Interval First, Interval Second);
}
