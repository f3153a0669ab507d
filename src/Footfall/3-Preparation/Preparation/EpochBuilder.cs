using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Recordings;

namespace Footfall.Preparation;

/// <summary>
/// Sums blocks up into epochs. An epoch that spans two is gathered whole first, so that block size cannot change a result.
/// </summary>
internal sealed class EpochBuilder(Epochs epochs, ClippingCounter? clipping = null, StuckSeconds? stuck = null)
{
    private SampleBlock gathered = new(1024, hasGyro: false);
    private int index;

    public void Add(SampleBlock block)
    {
        for (var row = 0; row < block.Count;)
        {
            if (Epochs.IndexAt(block.TimeS[row]) is var next && next > index)
            {
                Flush();
                index = next;
            }

            var end = Math.Max(row + 1, block.RowAt(Epochs.SpanOf(index).EndS, row));
            if (gathered.Count == 0 && end < block.Count && Epochs.IndexAt(block.TimeS[end]) > index)
            {
                Summarise(block, row..end);
            }
            else
            {
                gathered = gathered.WithRoomFor(end - row);
                gathered.Append(block, row, end - row);
            }

            row = end;
        }
    }

    public void Flush()
    {
        if (gathered.Count > 0)
        {
            Summarise(gathered, ..gathered.Count);
            gathered.Count = 0;
        }
    }

    private void Summarise(SampleBlock block, Range rows)
    {
        ReadOnlySpan<float> xG = block.X.AsSpan(rows), yG = block.Y.AsSpan(rows), zG = block.Z.AsSpan(rows);
        var (x, y, z) = (Describe(xG), Describe(yG), Describe(zG));
        epochs.GrowTo(index + 1);
        epochs[index] = new(new(x.Mean, y.Mean, z.Mean), new(x.Sd, y.Sd, z.Sd), Enmo(xG, yG, zG), xG.Length);
        clipping?.Add(xG, yG, zG, Math.Max(x.Peak, Math.Max(y.Peak, z.Peak)));
        if (epochs[index].SdG.Length() > StuckAxis.MovingSdG)
        {
            stuck?.Add(block, rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (float Mean, float Sd, float Peak) Describe(ReadOnlySpan<float> values)
    {
        // Sums about the first value keep float precision, and give a constant axis an SD of exactly 0.
        var (origin, count) = (values[0], values.Length);
        Vector<float> sums = default, squares = default, peaks = default;
        var i = 0;
        for (; i + Vector<float>.Count <= count; i += Vector<float>.Count)
        {
            var value = new Vector<float>(values[i..]);
            var offset = value - new Vector<float>(origin);
            sums += offset;
            squares += offset * offset;
            peaks = Vector.MaxNative(peaks, Vector.Abs(value));
        }

        var (sum, square, peak) = (Vector.Sum(sums), Vector.Sum(squares), 0f);
        for (var lane = 0; lane < Vector<float>.Count; lane++)
        {
            peak = float.MaxNative(peak, peaks[lane]);
        }

        for (; i < count; i++)
        {
            var offset = values[i] - origin;
            (sum, square, peak) = (sum + offset, square + offset * offset, float.MaxNative(peak, Math.Abs(values[i])));
        }

        var mean = sum / count;
        return (origin + mean, MathF.Sqrt(Math.Max(0, square / count - mean * mean)), peak);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Enmo(ReadOnlySpan<float> xG, ReadOnlySpan<float> yG, ReadOnlySpan<float> zG)
    {
        Vector<float> sums = default;
        var i = 0;
        for (; i + Vector<float>.Count <= xG.Length; i += Vector<float>.Count)
        {
            Vector<float> x = new(xG[i..]), y = new(yG[i..]), z = new(zG[i..]);
            sums += Vector.MaxNative(Vector.SquareRoot(x * x + y * y + z * z) - Vector<float>.One, Vector<float>.Zero);
        }

        var sum = Vector.Sum(sums);
        for (; i < xG.Length; i++)
        {
            sum += Math.Max(0, new Vector3(xG[i], yG[i], zG[i]).Length() - 1);
        }

        return sum / xG.Length;
    }
}
