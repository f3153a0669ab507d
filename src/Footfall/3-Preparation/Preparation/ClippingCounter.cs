namespace Footfall.Preparation;

/// <summary>Counts the samples at the end of the sensor's range, which is stated or else the smallest usual one that fits.</summary>
internal sealed class ClippingCounter(double? statedRangeG)
{
    // Factory calibration moves the ends of the range by a few per cent.
    private const float Slack = 0.025f;
    private const int MinClipped = 5;

    private readonly double[] rangesG = statedRangeG is { } stated ? [stated] : [2, 4, 6, 8, 16];
    private readonly long[] clipped = new long[5];
    private int range;

    public double RangeG => rangesG[range];

    /// <summary>A few samples near the end of the range are only the recording's highest peak.</summary>
    public long Clipped => clipped[range] >= MinClipped ? clipped[range] : 0;

    public void Add(ReadOnlySpan<float> xG, ReadOnlySpan<float> yG, ReadOnlySpan<float> zG, float peakG)
    {
        while (range < rangesG.Length - 1 && peakG > rangesG[range] * (1 + Slack))
        {
            range++;
        }

        var limitG = rangesG[range] * (1 - Slack);
        for (var i = 0; peakG >= limitG && i < xG.Length; i++)
        {
            if (Math.Abs(xG[i]) >= limitG || Math.Abs(yG[i]) >= limitG || Math.Abs(zG[i]) >= limitG)
            {
                clipped[range]++;
            }
        }
    }
}
