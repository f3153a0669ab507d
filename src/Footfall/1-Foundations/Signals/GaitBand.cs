namespace Footfall.Signals;

/// <summary>Low-passed movement at a rate that is the same for every device, and costs a fraction of the full one.</summary>
internal static class GaitBand
{
    /// <summary>Bins this fine do not round a spectral peak's place or width.</summary>
    public const double BinHz = 0.05;

    private const double RateHz = 25;

    /// <summary>For a signal with little above 10 Hz, where reading between samples will do in place of resampling.</summary>
    public static Signal InGaitBand(this Signal lowPassed)
    {
        var (values, step) = (lowPassed.Values, lowPassed.RateHz / RateHz);
        var first = Math.Ceiling(lowPassed.StartS * RateHz - 1e-6);
        var offset = Math.Max(0, (first / RateHz - lowPassed.StartS) * lowPassed.RateHz);
        var thinned = new float[(int)Math.Max(0, Math.Ceiling((values.Length - offset) / step - 1e-6))];
        for (var i = 0; i < thinned.Length; i++)
        {
            var position = offset + i * step;
            var before = (int)position;
            thinned[i] = float.Lerp(values[before], values[Math.Min(before + 1, values.Length - 1)], (float)(position - before));
        }

        return new(thinned, RateHz, first / RateHz);
    }
}
