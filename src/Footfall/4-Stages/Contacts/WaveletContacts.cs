using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>Initial contacts as rising zero crossings of the smoothed norm of lower-back acceleration (van Gelder 2023, 2.4).</summary>
internal sealed record WaveletContacts
{
    /// <summary>The wavelet is negligible beyond this many scales from its centre.</summary>
    private const int WaveletReach = 5;

    [Description("The norm is resampled to this rate, which also tunes the wavelet. The paper uses 40, and 60 for some walks")]
    [Range(10.0, 250)]
    public double RateHz { get; init; } = 40;

    [Description("Samples in the first Savitzky-Golay filter")]
    public int FirstSmoothingSamples { get; init; } = 21;

    [Description("Degree of the first Savitzky-Golay filter")]
    [Range(0, 10)]
    public int FirstSmoothingDegree { get; init; } = 7;

    [Description("Taps of the FIR low-pass filter")]
    [Range(1, 1000)]
    public int FirTaps { get; init; } = 120;

    [Description("Cut-off of the FIR low-pass filter")]
    public double FirCutoffHz { get; init; } = 2.5;

    [Description("Scale of the second-derivative Gaussian wavelet, in samples")]
    public double WaveletScale { get; init; } = 10;

    [Description("Samples in the last Savitzky-Golay filter")]
    public int LastSmoothingSamples { get; init; } = 11;

    [Description("Degree of the last Savitzky-Golay filter")]
    [Range(0, 10)]
    public int LastSmoothingDegree { get; init; } = 5;

    public IEnumerable<double> Detect(Signal3 accG)
    {
        var wave = accG.Norm().Resample(RateHz)
            .SavitzkyGolay(FirstSmoothingSamples, FirstSmoothingDegree)
            .Detrend()
            .Filter(Fir.LowPass(FirTaps, FirCutoffHz, RateHz))
            .Convolve(Wavelet(), Edge.Hold)
            .SavitzkyGolay(LastSmoothingSamples, LastSmoothingDegree);
        for (var i = 1; i < wave.Length; i++)
        {
            if (wave[i - 1] < 0 && wave[i] >= 0)
            {
                yield return wave.TimeAt(i - (double)wave[i] / (wave[i] - wave[i - 1]));
            }
        }
    }

    private float[] Wavelet()
    {
        var reach = (int)(WaveletReach * WaveletScale);
        var positions = Enumerable.Range(-reach, 2 * reach + 1).Select(i => i / WaveletScale);
        return [.. positions.Select(u => (float)((1 - 2 * u * u) * Math.Exp(-u * u)))];
    }
}
