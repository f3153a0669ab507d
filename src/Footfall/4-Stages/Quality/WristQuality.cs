using System.ComponentModel;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Quality;

/// <summary>Rhythm, size and consistency of a bout's wrist acceleration (Keren 2021).</summary>
internal sealed record WristQuality
{
    /// <summary>The filter settles within this time.</summary>
    private const double MarginS = 1;

    [Description("The low-pass filter of each axis, before the norm is taken")]
    public LowPass Filter { get; init; } = new() { CutoffHz = 10 };

    [Description("Length of the Hamming windows of Welch's spectrum")]
    public double SpectrumWindowS { get; init; } = 2;

    [Description("Lowest dominant frequency")]
    public double MinFrequencyHz { get; init; } = 0.5;

    [Description("Highest dominant frequency")]
    public double MaxFrequencyHz { get; init; } = 3;

    [Description("Step and stride regularity")]
    public Regularity Regularity { get; init; } = new();

    [Description("The rule for bouts with irregular, chorea-like movements")]
    public IrregularMovement Irregular { get; init; } = new();

    /// <summary>From a segment's acceleration.</summary>
    public OutcomeValues Measure(Signal3 accG, Bout bout) =>
        MeasureFiltered(accG.Slice(bout.Span.Widened(MarginS)).Filter(Filter.Design()), bout);

    /// <summary>From acceleration that has been through <see cref="Filter"/>.</summary>
    public OutcomeValues MeasureFiltered(Signal3 filteredG, Bout bout)
    {
        var walk = filteredG.Slice(bout.Span);
        var norm = walk.Norm();
        var (steps, rms) = (new CycleTimes(bout), norm.Values.Sd());
        var spectrum = norm.InGaitBand().Welch(SpectrumWindowS, Taper.Hamming, GaitBand.BinHz);
        var top = norm.Span.DurationS >= SpectrumWindowS ? spectrum.Strongest(MinFrequencyHz, MaxFrequencyHz) : null;
        var flanks = top is { } bin ? spectrum.Density.FlanksAt(bin, spectrum.Density[bin] / 2) : (Left: double.NaN, Right: double.NaN);
        return Regularity.OfWrist(norm, steps)
            .Set(QualityOutcomes.DominantFrequency, top * spectrum.BinHz, CycleTimes.TooFew)
            .Set(QualityOutcomes.DominantAmplitude, top is null ? null : spectrum.Density[top.Value] / (rms * rms), CycleTimes.TooFew)
            .Set(QualityOutcomes.DominantWidth, (flanks.Right - flanks.Left) * spectrum.BinHz, CycleTimes.TooFew)
            .Set(QualityOutcomes.AccelerationRange, norm.Values.Range())
            .Set(QualityOutcomes.AccelerationRms, rms)
            .Set(QualityOutcomes.StepTimeVariability, steps.DurationsS.CvPercent(), CycleTimes.TooFew)
            .Set(QualityOutcomes.Irregular, Irregular.IsIn(walk) is { } found ? (found ? 1 : 0) : null, CycleTimes.TooFew);
    }
}
