using System.Numerics;

namespace Footfall.Signals;

/// <summary>Butterworth filters, with orders and edges as in SciPy's <c>butter</c>.</summary>
internal static class Butterworth
{
    public static IirDesign LowPass(int order, double cutoffHz) => new(order, rateHz =>
    {
        var edge = IirDesign.Prewarp(cutoffHz, rateHz);
        return [.. Poles(order).Select(pole => pole.Imaginary == 0
            ? Biquad.FromAnalogue(0, edge, edge)
            : Biquad.FromAnalogue(0, 0, edge * edge, -2 * pole.Real * edge, edge * edge))];
    });

    public static IirDesign HighPass(int order, double cutoffHz) => new(order, rateHz =>
    {
        var edge = IirDesign.Prewarp(cutoffHz, rateHz);
        return [.. Poles(order).Select(pole => pole.Imaginary == 0
            ? Biquad.FromAnalogue(1, 0, edge)
            : Biquad.FromAnalogue(1, 0, 0, -2 * pole.Real * edge, edge * edge))];
    });

    public static IirDesign BandPass(int order, double lowHz, double highHz) => new(2 * order, rateHz =>
    {
        var (low, high) = (IirDesign.Prewarp(lowHz, rateHz), IirDesign.Prewarp(highHz, rateHz));
        return [.. Poles(order).SelectMany(pole => BandSections(pole, Math.Abs(high - low), low * high))];
    });

    private static Biquad[] BandSections(Complex pole, double width, double centreSquared)
    {
        if (pole.Imaginary == 0)
        {
            return [Biquad.FromAnalogue(0, width, 0, width, centreSquared)];
        }

        // The upper pair takes the zeros at infinity and the lower those at 0, so that neither amplifies the other's rounding.
        var middle = pole * width / 2;
        var root = Complex.Sqrt(middle * middle - centreSquared);
        var (a, b) = (middle + root, middle - root);
        var (upper, lower) = a.Magnitude > b.Magnitude ? (a, b) : (b, a);
        return
        [
            Biquad.FromAnalogue(1, 0, 0, -2 * lower.Real, lower.Magnitude * lower.Magnitude),
            Biquad.FromAnalogue(0, 0, width * width, -2 * upper.Real, upper.Magnitude * upper.Magnitude),
        ];
    }

    /// <summary>One of each conjugate pair of the prototype's poles, and the real one of an odd order.</summary>
    private static IEnumerable<Complex> Poles(int order) => Enumerable.Range(0, (order + 1) / 2)
        .Select(k => 2 * k + 1 == order ? -Complex.One : Complex.FromPolarCoordinates(1, Math.PI * (2 * k + 1 + order) / (2 * order)));
}
