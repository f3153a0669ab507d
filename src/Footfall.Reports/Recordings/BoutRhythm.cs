using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Quality;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>One bout's acceleration, spectrum and autocorrelation (Keren 2021, Figure 2).</summary>
internal static class BoutRhythm
{
    private const double MinWalkS = 6, MaxWalkS = 40, TraceS = 6, MaxFrequencyHz = 6, MaxLagStrides = 2.2;
    private const int MinStrides = 3;

    /// <summary>The figures are worked out as the wrist's outcomes are, at any site.</summary>
    private static readonly WristQuality Recipe = new();

    /// <summary>From the longest stretch of these walks whose signal the page holds.</summary>
    public static Html Figures(Analysis analysis, IReadOnlyList<MeasuredBout> walks)
    {
        var stretches =
            from excerpt in analysis.Excerpts
            where !excerpt.IsDoubtful
            from walk in walks
            let span = walk.Bout.Span.ClippedTo(excerpt.AccG.Span).ClippedTo(analysis.Test?.Span ?? analysis.Span)
            where span.DurationS >= MinWalkS
            let middle = span.Widened(Math.Min(0, (MaxWalkS - span.DurationS) / 2))
            let strideS = walk.Strides.Where(stride => middle.Contains(stride.Span.MiddleS))
                .Select(stride => stride.Span.DurationS).Median()
            where middle.DurationS >= MinStrides * strideS
            select new Stretch(walk, excerpt.AccG, middle, strideS!.Value / 2);
        if (stretches.MaxBy(stretch => stretch.Span.DurationS) is not var (bout, accG, shown, stepS))
        {
            return Html.Empty;
        }

        var norm = accG.Slice(shown.Widened(1)).Filter(Recipe.Filter.Design()).Slice(shown).Norm();
        return Html.Join(
            Parts.Grid(Trace(norm, bout), Spectrum(norm, bout, stepS), Likeness(norm, bout, stepS)),
            Parts.Note($"The norm of the acceleration in {Words.Duration(shown.DurationS)} of bout {bout.Number}. "
                + "Regular walking has tall, narrow peaks in its spectrum, and an autocorrelation that comes back near 1 after a stride. "
                + "The dashed lines come from the median stride that was detected there."));
    }

    /// <summary>Of the norm scaled to an SD of 1, as the amplitude of the dominant frequency is.</summary>
    public static List<Point> Densities(Signal norm)
    {
        var spectrum = norm.InGaitBand().Welch(Recipe.SpectrumWindowS, Taper.Hamming, GaitBand.BinHz);
        var variance = Math.Pow(norm.Values.Sd(), 2);
        var densities = spectrum.Density[spectrum.Band(0, MaxFrequencyHz)];
        return [.. densities.Select((density, bin) => new Point(bin * spectrum.BinHz, density / variance))];
    }

    public static List<Point> Correlations(Signal norm, double maxLagS)
    {
        var likeness = norm.WithoutMean().Autocorrelate(maxLagS, unbiased: true);
        return [.. likeness.Values.Select((value, lag) => new Point(likeness.TimeAt(lag), value))];
    }

    private static Html Trace(Signal norm, MeasuredBout bout)
    {
        var part = norm.Slice(new Interval(norm.Span.MiddleS, norm.Span.MiddleS).Widened(TraceS / 2));
        var points = part.Values.Select((value, i) => new Point(part.TimeAt(i) - bout.Bout.Span.StartS, value)).ToList();
        var time = Axis.Between($"Seconds from the start of bout {bout.Number}", points[0].X, points[^1].X);
        var height = Axis.Around("norm (g)", points.Select(point => point.Y));
        return new Chart($"Bout {bout.Number}: acceleration", time, height, 150).Line(points, Ink.Blue.Thin).ToFigure();
    }

    private static Html Spectrum(Signal norm, MeasuredBout bout, double stepS)
    {
        var points = Densities(norm);
        var height = Axis.Around("1/Hz", [0, .. points.Select(point => point.Y)]);
        var chart = new Chart($"Bout {bout.Number}: spectrum", Axis.Between("Frequency (Hz)", 0, MaxFrequencyHz), height, 150)
            .Line(points, Ink.Blue);
        return Marked(chart, height, 1 / stepS, $"steps, {Numbers.Text(1 / stepS, 2)} Hz").ToFigure();
    }

    private static Html Likeness(Signal norm, MeasuredBout bout, double stepS)
    {
        var maxLagS = Math.Min(MaxLagStrides * 2 * stepS, norm.Span.DurationS / 2);
        var points = Correlations(norm, maxLagS);
        var height = Axis.Around("r", [-1, 1], minStep: 0.5);
        var chart = new Chart($"Bout {bout.Number}: autocorrelation", Axis.Between("Lag (s)", 0, maxLagS), height, 150)
            .Line(points, Ink.Blue);
        return Marked(Marked(chart, height, stepS, "step"), height, 2 * stepS, "stride").ToFigure();
    }

    private static Chart Marked(Chart chart, Axis height, double at, string name) =>
        chart.Segment(at, height.Min, at, height.Max, Ink.Text.Dashed).Label(at, height.Max, name, raisePx: 7);

    private sealed record Stretch(MeasuredBout Bout, Signal3 AccG, Interval Span, double StepS);
}
