using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>A leg's initial and final contacts, from bursts of energy in its forward acceleration (Lozano-García 2024, II.F).</summary>
internal sealed record TeagerKaiserContacts
{
    /// <summary>Fewer peaks than two strides' cannot be sorted into two kinds.</summary>
    private const int MinPeaks = 4;

    [Description("Order of the Butterworth high-pass filter of the forward acceleration")]
    [Range(1, 12)]
    public int FilterOrder { get; init; } = 4;

    [Description("Cut-off of the high-pass filter")]
    public double HighPassHz { get; init; } = 0.5;

    [Description("Window of the moving maximum of the energy")]
    public double MaxWindowS { get; init; } = 0.075;

    [Description("Window of the moving mean that follows it")]
    public double MeanWindowS { get; init; } = 0.125;

    [Description("The estimate of the stride time that scales the distances between peaks")]
    public StrideTimeEstimate StrideTime { get; init; } = new();

    [Description("A peak must exceed this share of the mean energy")]
    public double MinPeakShare { get; init; } = 0.4;

    [Description("Least distance between the first search's peaks, in strides")]
    public double FirstDistanceStrides { get; init; } = 0.6;

    [Description("Energy this near a peak of the first search is set to zero before the second, in strides")]
    public double BlankedStrides { get; init; } = 0.3;

    [Description("Least distance between the second search's peaks, in strides")]
    public double SecondDistanceStrides { get; init; } = 0.4;

    [Description("How the peaks are sorted into initial and final contacts")]
    public PeakClusters Clusters { get; init; } = new();

    [Description("How stray and mislabelled peaks are put right")]
    public ContactAlternation Alternation { get; init; } = new();

    /// <summary>From the forward acceleration of one bout.</summary>
    public IReadOnlyList<Contact> Detect(Signal forwardG, FilterPasses passes)
    {
        var signal = forwardG.Filter(Butterworth.HighPass(FilterOrder, HighPassHz), passes);
        if (StrideTime.Of(signal) is not { } strideS)
        {
            return [];
        }

        var peaks = Bursts(Energy(signal).MovingMax(MaxWindowS).MovingMean(MeanWindowS), strideS);
        return peaks.Length < MinPeaks ? [] : Alternation.Enforce(Clusters.Label(signal, peaks, strideS), strideS);
    }

    /// <summary>Equation 1, half-wave rectified.</summary>
    public static Signal Energy(Signal signal)
    {
        var (a, energy) = (signal.Values, new float[signal.Length]);
        for (var n = 2; n < a.Length - 2; n++)
        {
            var slope = a[n + 1] - a[n - 1];
            energy[n] = float.MaxNative(0, 2 * a[n] * a[n] + slope * slope - a[n] * (a[n + 2] + a[n - 2]));
        }

        return signal.With(energy);
    }

    private int[] Bursts(Signal energy, double strideS)
    {
        var strong = energy.FindPeaks(MinPeakShare * energy.Values.Mean(), FirstDistanceStrides * strideS);
        var (rest, reach) = (energy.With([.. energy.Values]), energy.SamplesIn(BlankedStrides * strideS));
        foreach (var peak in strong)
        {
            rest.Values.AsSpan(Math.Max(0, peak - reach)..Math.Min(rest.Length, peak + reach + 1)).Clear();
        }

        return [.. strong.Concat(rest.FindPeaks(MinPeakShare * rest.Values.Mean(), SecondDistanceStrides * strideS)).Order()];
    }
}
