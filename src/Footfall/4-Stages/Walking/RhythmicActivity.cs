using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Finds walking from the size and rhythm of a leg's acceleration (Lozano-García 2024, II.E).</summary>
internal sealed record RhythmicActivity
{
    [Description("Order of the Butterworth band-pass filter of the norm")]
    [Range(1, 12)]
    public int FilterOrder { get; init; } = 4;

    [Description("Lower edge of the band-pass filter")]
    public double LowHz { get; init; } = 0.5;

    [Description("Upper edge of the band-pass filter, capped at 0.45 of the sampling rate")]
    public double HighHz { get; init; } = 15;

    [Description("Length of the windows that are tested")]
    public double WindowS { get; init; } = 6;

    [Description("Time from one window to the next")]
    public double WindowStepS { get; init; } = 1;

    [Description("Both the mean and the SD of a window's rectified signal must exceed this")]
    public double MinActivityG { get; init; } = 0.1;

    [Description("The autocorrelation's size must exceed this at some lag")]
    public double MinAutocorrelation { get; init; } = 0.2;

    [Description("Shortest lag of the autocorrelation")]
    public double MinLagS { get; init; } = 0.5;

    [Description("Longest lag of the autocorrelation")]
    public double MaxLagS { get; init; } = 3;

    [Description("Shorter bouts are dropped")]
    public double MinBoutS { get; init; } = 4;

    [Description("Bouts at most this far apart are joined")]
    public double MaxPauseS { get; init; } = 2;

    public Intervals Detect(Segment segment, FilterPasses passes)
    {
        var signal = segment.AccG.Norm().Filter(Butterworth.BandPass(FilterOrder, LowHz, HighHz), passes);
        var rectified = signal.Abs();
        return signal.Windows(WindowS, WindowStepS)
            .UnionOfPassing(window => IsActive(rectified.During(window)) && IsRhythmic(signal, window))
            .WithoutShorterThan(MinBoutS)
            .Bridging(MaxPauseS);
    }

    private bool IsActive(ReadOnlySpan<float> rectified) => rectified.Mean() > MinActivityG && rectified.Sd() > MinActivityG;

    private bool IsRhythmic(Signal signal, Interval window)
    {
        var likeness = signal.With(signal.During(window).Autocorrelate(signal.SamplesIn(MaxLagS))) with { StartS = 0 };
        var lags = likeness.During(new(MinLagS, double.MaxValue));
        return lags.Maximum() > MinAutocorrelation || lags.Minimum() < -MinAutocorrelation;
    }
}
