using System.Numerics;
using Footfall.Events;
using Footfall.Postures;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>A walk, as the measure of what is upright and what is still.</summary>
/// <param name="Up">Gravity in it. Each walk has its own, since a sensor may be moved or may slip between tests.</param>
/// <param name="SwingDeg">How far from that its steps tilt the sensor.</param>
/// <param name="MaxSeatedShakeG">Clearly less than the sensor shakes in it.</param>
internal readonly record struct UprightWalk(Vector3 Up, double SwingDeg, double MaxSeatedShakeG);

/// <summary>The views of an accelerometer in which a Timed Up and Go is sought, whichever way it is worn.</summary>
internal sealed class BodyMotion
{
    private const double RateHz = 25;

    /// <summary>The second, slower view sees a very slow or a halting move as one.</summary>
    private static readonly TiltChanges[] Views = [new(), new() { SmoothingS = 2.5, MinRateDps = 2 }];

    public BodyMotion(Segment whole, ChairMoves chair)
    {
        var trunk = new TrunkTransitions();
        Site = whole.Site;
        AccG = whole.AccG.Coarsen(RateHz);
        Gravity = AccG.Smooth(chair.LeanHz);
        ShakeG = AccG.Map(axis => axis.Minus(axis.Smooth(1))).Norm();
        SwayG = Gravity.Map(axis => axis.Minus(axis.Smooth(0.25))).Norm();
        JerkGPerS = AccG.Smooth(2 * chair.LeanHz).Map(axis => axis.Differentiate()).Norm().Smooth(2 * chair.LeanHz);

        // The rise in this test runs into a walk, with no rest after it. A median still follows the sensor's 1 g from tilt to tilt.
        var liftG = AccG.Norm().Smooth(trunk.SmoothingHz);
        UpwardSpeedMps = trunk.SpeedMps(liftG, liftG.MovingMedian(trunk.DriftS));
        Swings = [.. Views.SelectMany(view => (view with { MinChangeDeg = chair.MinLeanDeg }).Detect(AccG))];
    }

    public Site Site { get; }

    public Interval Span => AccG.Span;

    public Signal3 AccG { get; }

    public Signal3 Gravity { get; }

    /// <summary>The size of the acceleration above 1 Hz.</summary>
    public Signal ShakeG { get; }

    /// <summary>The size of the slower rocking from foot to foot, which is all that very slow steps show.</summary>
    public Signal SwayG { get; }

    public Signal JerkGPerS { get; }

    public Signal UpwardSpeedMps { get; }

    /// <summary>Where the tilt moves steadily one way.</summary>
    public IReadOnlyList<TiltChange> Swings { get; }

    /// <summary>A bout may take in the chair moves and some sitting, so the seconds that shake most speak for it.</summary>
    public UprightWalk Measure(Interval walk, double leastShakeG)
    {
        var seconds = walk.Windows(1, 0.5).DefaultIfEmpty(walk).OrderByDescending(second => ShakeG.During(second).Median()).ToList();
        var briskest = seconds[..((seconds.Count + 1) / 2)];
        var up = briskest.Aggregate(Vector3.Zero, (sum, second) => sum + AccG.MeanDuring(second)).UnitOr(Vector3.UnitX);
        var swingDeg = briskest.Select(second => Gravity.Slice(second).Select(now => now.AngleDegTo(up)).Values.Maximum()).Median() ?? 0;
        return new(up, swingDeg, Math.Max(leastShakeG, 0.6 * briskest.Select(second => ShakeG.During(second).Median()).Median() ?? 0));
    }
}
