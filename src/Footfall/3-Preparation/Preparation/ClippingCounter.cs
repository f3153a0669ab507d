using Footfall.Recordings;

namespace Footfall.Preparation;

/// <summary>Counts the samples at the end of the sensor's range, which is stated or else the smallest usual one that fits.</summary>
internal sealed class ClippingCounter(double? statedRangeG)
{
    // Factory calibration moves the ends of the range by a few per cent.
    private const float Slack = 0.025f;
    private const int MinClipped = 5;

    private readonly double[] rangesG = statedRangeG is { } stated ? [stated] : [2, 4, 6, 8, 16];
    private readonly long[] clipped = new long[5];
    private float peakG;

    public double RangeG => rangesG[Range];

    /// <summary>A few samples near the end of the range are only the recording's highest peak.</summary>
    public long Clipped => clipped[Range] >= MinClipped ? clipped[Range] : 0;

    private int Range => Array.FindIndex(rangesG, range => peakG <= range * (1 + Slack)) is >= 0 and var fits ? fits : rangesG.Length - 1;

    public void Add(SampleBlock block, float blockPeakG)
    {
        peakG = Math.Max(peakG, blockPeakG);
        var range = Range;
        var limitG = rangesG[range] * (1 - Slack);
        for (var i = 0; blockPeakG >= limitG && i < block.Count; i++)
        {
            if (Math.Abs(block.X[i]) >= limitG || Math.Abs(block.Y[i]) >= limitG || Math.Abs(block.Z[i]) >= limitG)
            {
                clipped[range]++;
            }
        }
    }
}
