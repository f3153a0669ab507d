using System.ComponentModel;
using System.Numerics;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Turns;

/// <summary>The rate of turning about the vertical, positive to the left and at about 10 Hz, whichever way the sensor is worn.</summary>
internal sealed record YawRate
{
    private const double RateHz = 10;
    private const double MarginS = 5;
    private const int EnoughRestingS = 20;

    [Description("The vertical is the acceleration below this frequency")]
    public double GravityHz { get; init; } = 0.2;

    [Description("A second in which each axis of the gyroscope has a smaller SD shows its bias")]
    public double MaxRestingSdDps { get; init; } = 1.5;

    [Description("A steady reading above this is a movement and not a bias")]
    public double MaxBiasDps { get; init; } = 10;

    /// <summary>Null without a gyroscope.</summary>
    public Signal? Of(Segment segment) => segment.GyroDps is { } gyroDps ? Of(segment.AccG, gyroDps, Bias(gyroDps)) : null;

    /// <summary>
    /// The same for only those parts in which the sensor rotates faster than this about any axis, which saves most of the work.
    /// </summary>
    public IEnumerable<Signal> WhereFasterThan(double minDps, Segment segment)
    {
        if (segment.GyroDps is not { } gyroDps)
        {
            return [];
        }

        var (biasDps, seconds) = (Bias(gyroDps), gyroDps.Coarsen(1));
        return seconds.Select(mean => (mean - biasDps).Length()).Where(rate => rate > minDps).Widened(MarginS)
            .Select(span => Of(segment.AccG.Slice(span), gyroDps.Slice(span), biasDps));
    }

    private Signal Of(Signal3 accG, Signal3 gyroDps, Vector3 biasDps)
    {
        var (up, rates) = (accG.Coarsen(RateHz).Smooth(GravityHz), gyroDps.Coarsen(RateHz));
        var yawDps = new float[up.Length];
        for (var i = 0; i < yawDps.Length; i++)
        {
            yawDps[i] = Vector3.Dot(rates[i] - biasDps, up[i].UnitOr(default));
        }

        return up.X.With(yawDps);
    }

    /// <summary>The median of the first resting seconds, or zero when there are too few.</summary>
    private Vector3 Bias(Signal3 gyroDps)
    {
        bool IsResting(Signal axis, Interval second) => axis.During(second).Sd() < MaxRestingSdDps;
        List<Vector3> resting =
        [
            .. gyroDps.Span.Windows(1, 1)
                .Where(second => IsResting(gyroDps.X, second) && IsResting(gyroDps.Y, second) && IsResting(gyroDps.Z, second))
                .Select(gyroDps.MeanDuring).Where(mean => mean.Length() < MaxBiasDps).Take(EnoughRestingS)
        ];
        float Median(int axis) => (float)resting.Select(mean => (double)mean[axis]).Median()!;
        return resting.Count >= 2 ? new(Median(0), Median(1), Median(2)) : Vector3.Zero;
    }
}
