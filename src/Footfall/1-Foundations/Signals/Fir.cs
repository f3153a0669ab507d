namespace Footfall.Signals;

/// <summary>Filters of finite length.</summary>
internal static class Fir
{
    /// <summary>A sinc under Hamming's window, as SciPy's <c>firwin</c>.</summary>
    public static float[] LowPass(int taps, double cutoffHz, double rateHz) => WithUnitGain(taps, tap =>
    {
        var fromCentre = tap - (taps - 1) / 2.0;
        return Sinc(2 * cutoffHz / rateHz * fromCentre) * (0.54 + 0.46 * double.CosPi(2 * fromCentre / Math.Max(1, taps - 1)));
    });

    /// <summary>Forwards and then backwards, as SciPy's <c>filtfilt</c>: one pass with the taps' own autocorrelation.</summary>
    public static Signal Filter(this Signal signal, float[] taps)
    {
        var twice = new float[2 * taps.Length - 1];
        using var padded = new Padded(taps, taps.Length - 1, taps.Length - 1, Edge.Zero);
        Convolution.AddProducts(padded.Values, taps, twice);
        return signal.Convolve(twice, Edge.Odd);
    }

    public static double Sinc(double x) => x == 0 ? 1 : double.SinPi(x) / (Math.PI * x);

    public static float[] WithUnitGain(int taps, Func<int, double> weight)
    {
        var weights = new double[taps];
        for (var tap = 0; tap < taps; tap++)
        {
            weights[tap] = weight(tap);
        }

        var sum = weights.Sum();
        return Array.ConvertAll(weights, value => (float)(value / sum));
    }
}
