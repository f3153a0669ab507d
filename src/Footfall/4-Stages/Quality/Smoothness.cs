using System.ComponentModel;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Quality;

/// <summary>The harmonic ratio and the spectral arc length of each stride, so that neither depends on a walk's length.</summary>
internal sealed record Smoothness
{
    /// <summary>The arc is traced through this many frequencies for each harmonic of the stride.</summary>
    private const int ArcDetail = 16;

    [Description("Harmonics of the stride in the harmonic ratio, as far as the sampling rate allows")]
    public int Harmonics { get; init; } = 20;

    [Description("Highest frequency of the spectral arc, as far as the sampling rate allows")]
    public double ArcMaxHz { get; init; } = 10;

    [Description("The arc spans the frequencies whose magnitude reaches this share of the largest")]
    public double ArcMinShare { get; init; } = 0.05;

    /// <summary>From acceleration with X up, Y forward and Z left.</summary>
    public OutcomeValues Measure(Signal3 body, CycleTimes steps, int minStrides)
    {
        var count = steps.Cycles / 2 >= minStrides ? steps.Cycles / 2 : 0;
        Interval[] strides = [.. Enumerable.Range(0, count).Select(i => new Interval(steps.TimesS[2 * i], steps.TimesS[2 * i + 2]))];
        var values = new OutcomeValues();
        Signal[] axes = [body.X, body.Y, body.Z];
        for (var axis = 0; axis < axes.Length; axis++)
        {
            var ratios = strides.Select(stride => HarmonicRatio(axes[axis], stride, alternates: axis == 2));
            values.Set(QualityOutcomes.HarmonicRatioByAxis[axis], ratios.Known().Median(), CycleTimes.TooFew);
        }

        var norm = body.Norm();
        var arcs = strides.Select(stride => Sparc(norm.During(stride).WithoutMean(), norm.RateHz));
        return values.Set(QualityOutcomes.Sparc, arcs.Known().Median(), CycleTimes.TooFew);
    }

    /// <summary>Minus the length of the curve that the magnitude spectrum draws in a unit square (Balasubramanian's SPARC).</summary>
    public double? Sparc(ReadOnlySpan<float> values, double rateHz)
    {
        var cyclesPerSample = 1.0 / (ArcDetail * Math.Max(1, values.Length));
        var magnitudes = Goertzel.Magnitudes(values, cyclesPerSample, 1 + (int)(Math.Min(ArcMaxHz / rateHz, 0.5) / cyclesPerSample));
        var largest = magnitudes.Maximum();
        var first = Array.FindIndex(magnitudes, magnitude => magnitude >= ArcMinShare * largest);
        var last = Array.FindLastIndex(magnitudes, magnitude => magnitude >= ArcMinShare * largest);
        if (largest == 0 || last <= first)
        {
            return null;
        }

        var (length, across, scale) = (0.0, 1f / (last - first), (float)(1 / largest));
        for (var i = first; i < last; i++)
        {
            var up = (magnitudes[i + 1] - magnitudes[i]) * scale;
            length += MathF.Sqrt(across * across + up * up);
        }

        return -length;
    }

    private double? HarmonicRatio(Signal signal, Interval stride, bool alternates)
    {
        var samples = stride.DurationS * signal.RateHz;
        var pairs = Math.Min(Harmonics, (int)((samples - 1) / 2)) / 2;
        var magnitudes = Goertzel.Magnitudes(WithEndsAtZero(signal.During(stride)), 1 / samples, 2 * pairs + 1);
        double odd = 0, even = 0;
        for (var pair = 1; pair <= pairs; pair++)
        {
            odd += magnitudes[2 * pair - 1];
            even += magnitudes[2 * pair];
        }

        return odd > 0 && even > 0 ? (alternates ? odd / even : even / odd) : null;
    }

    /// <summary>A stride is no whole number of samples. With its ends brought to zero, the odd fraction hardly leaks.</summary>
    private static float[] WithEndsAtZero(ReadOnlySpan<float> stride)
    {
        var lowered = new float[stride.Length];
        Simd.Scale(stride, 1, stride.IsEmpty ? 0 : -stride[0], lowered);
        return lowered;
    }
}
