using System.ComponentModel;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Finds walking from the size, frequency and consistency of the norm of wrist acceleration (Keren 2021).</summary>
internal sealed record ConsistentArmSwing
{
    /// <summary>The coarse signal's autocorrelation lies within this of the full one's, so it can rule a window out cheaply.</summary>
    private const double CoarseError = 0.1;

    [Description("Length of the windows that are tested, and so of the shortest bout")]
    public double WindowS { get; init; } = 6;

    [Description("Time from one window to the next")]
    public double WindowStepS { get; init; } = 1;

    [Description("Some sample of a window must lie further than this from its mean")]
    public double MinActivityG { get; init; } = 0.1;

    [Description("SD that a window needs")]
    public double MinSdG { get; init; } = 0.1;

    [Description("Lowest frequency at which a window's spectrum may peak")]
    public double MinFrequencyHz { get; init; } = 0.5;

    [Description("Highest frequency at which a window's spectrum may peak")]
    public double MaxFrequencyHz { get; init; } = 3;

    [Description("Height that some peak of a window's unbiased autocorrelation must reach")]
    public double MinAutocorrelation { get; init; } = 0.4;

    [Description("Shortest lag of that peak")]
    public double MinLagS { get; init; } = 0.33;

    [Description("Longest lag of that peak")]
    public double MaxLagS { get; init; } = 3;

    /// <summary>From the norm of low-passed acceleration.</summary>
    public Intervals Detect(Signal normG)
    {
        var coarse = normG.InGaitBand();
        return normG.Windows(WindowS, WindowStepS).UnionOfPassing(window => IsActive(normG.During(window))
            && MayBeConsistent(coarse, window)
            && HasGaitFrequency(coarse.During(window), coarse.RateHz)
            && IsConsistent(normG, window));
    }

    private bool IsActive(ReadOnlySpan<float> values) =>
        values.Sd() >= MinSdG && Math.Max(values.Maximum() - values.Mean(), values.Mean() - values.Minimum()) > MinActivityG;

    private bool MayBeConsistent(Signal coarse, Interval window) =>
        Likeness(coarse, window).Skip((int)(MinLagS * coarse.RateHz)).Any(likeness => likeness >= MinAutocorrelation - CoarseError);

    private bool IsConsistent(Signal norm, Interval window) =>
        Likeness(norm, window).FindPeaks(MinAutocorrelation) is [.., var last] && last >= MinLagS * norm.RateHz;

    private float[] Likeness(Signal norm, Interval window) =>
        norm.During(window).WithoutMean().Autocorrelate((int)(MaxLagS * norm.RateHz), unbiased: true);

    private bool HasGaitFrequency(ReadOnlySpan<float> values, double rateHz)
    {
        var spectrum = values.Periodogram(rateHz, Taper.Hann, GaitBand.BinHz);
        return spectrum.Strongest() * spectrum.BinHz is { } peakHz && peakHz >= MinFrequencyHz && peakHz <= MaxFrequencyHz;
    }
}
