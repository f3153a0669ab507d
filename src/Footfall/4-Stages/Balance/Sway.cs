using System.ComponentModel;
using System.Numerics;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Balance;

/// <summary>Postural sway from the trunk's acceleration in quiet standing (Dalton 2013), with three common companions.</summary>
internal sealed record Sway
{
    /// <summary>The 95th percentile of χ² with two degrees of freedom.</summary>
    private const double EllipseScale = 5.991;

    [Description("Degree of the polynomial that is removed from each axis")]
    public int TrendDegree { get; init; } = 2;

    [Description("The middle share of the period that is measured")]
    public double KeptShare { get; init; } = 0.8;

    [Description("Area, jerk and frequency leave out tremor and noise above this frequency")]
    public double MaxSwayHz { get; init; } = 3.5;

    /// <summary>The sway with X up, Y forward and Z left. Up is the period's mean acceleration.</summary>
    public Signal3 Path(Signal3 accG, Vector3 forward)
    {
        var up = accG.MeanDuring(accG.Span).UnitOr(Vector3.UnitX);
        var middle = accG.Span.Widened(accG.Span.DurationS * (KeptShare - 1) / 2);
        return new BodyFrame(up, forward.LevelledAgainst(up)).Turn(accG).Map(axis => axis.Detrend(TrendDegree).Slice(middle));
    }

    public OutcomeValues Measure(Signal3 pathG)
    {
        var slowMps2 = pathG.Map(axis => axis.Filter(Butterworth.LowPass(4, MaxSwayHz)).WithoutMean().Times(StandardGravity.Mps2));
        var (forward, left) = (slowMps2.Y.Values.Rms(), slowMps2.Z.Values.Rms());
        var shared = slowMps2.Select(now => now.Y * now.Z).Values.Mean();
        return new OutcomeValues()
            .Set(SwaySideways, pathG.Z.Values.Rms())
            .Set(SwayForward, pathG.Y.Values.Rms())
            .Set(SwayTotal, pathG.Norm().Values.Rms())
            .Set(SwayArea, Math.PI * EllipseScale * Math.Sqrt(Math.Max(0, forward * forward * left * left - shared * shared)))
            .Set(SwayJerk, double.Hypot(slowMps2.Y.Differentiate().Values.Rms(), slowMps2.Z.Differentiate().Values.Rms()))
            .Set(SwayFrequency, MedianHz(pathG));
    }

    private double? MedianHz(Signal3 pathG)
    {
        Spectrum Of(Signal axis) => axis.Welch(Math.Min(20, axis.Span.DurationS), maxBinHz: 0.01);
        var (forward, left) = (Of(pathG.Y), Of(pathG.Z));
        float[] density = [.. forward.Density.Zip(left.Density, (a, b) => a + b)];

        // As a signal whose time is the frequency.
        var power = new Signal(density, 1 / forward.BinHz).Slice(new(0, MaxSwayHz)).Integrate();
        return power.Where(sum => sum > power.Values[^1] / 2) is [var upper, ..] ? upper.StartS - forward.BinHz / 2 : null;
    }
}
