using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Turns;

/// <summary>Finds turns as peaks of the ankle's slow rotation about the shank (Goubault 2024, 2.4). It gives no angles.</summary>
internal sealed record YawPeakTurns
{
    [Description("The low-pass filter of the rotation about the shank, before it is rectified")]
    public LowPass Filter { get; init; } = new() { CutoffHz = 0.5, Order = 2 };

    [Description("Prominence that a peak needs to be considered, in rad/s")]
    public double MinProminenceRadps { get; init; } = 0.1;

    [Description("Prominence that makes a peak a turn even if it is below the peaks' mean height, in rad/s")]
    public double SureProminenceRadps { get; init; } = 0.8;

    [Description("A turn lasts as long as its peak is wide, at this share of the prominence below the top")]
    [Range(0.01, 1)]
    public double WidthAtShare { get; init; } = 0.5;

    public IEnumerable<Episode> Detect(Signal yawDps)
    {
        var rate = yawDps.Times(Math.PI / 180).Filter(Filter.Design()).Abs();
        var peaks = rate.FindPeaks(minProminence: MinProminenceRadps);
        var meanHeight = peaks.Select(peak => (double)rate[peak]).Mean();
        return peaks.Where(peak => rate[peak] > meanHeight || rate.Values.Prominence(peak) >= SureProminenceRadps)
            .Select(peak => Around(rate, peak))
            .ToIntervals()
            .Select(span => new Episode(EventKind.Turning, span));
    }

    private Interval Around(Signal rate, int peak)
    {
        var (left, right) = rate.Values.Flanks(peak, WidthAtShare);
        return new Interval(rate.TimeAt(peak - (right - left) / 2), rate.TimeAt(peak + (right - left) / 2)).ClippedTo(rate.Span);
    }
}
