using Footfall.Signals;

namespace Footfall.Recordings;

/// <summary>Evenly spaced samples that are already in memory.</summary>
internal sealed class MemorySource(RecordingInfo info, Signal3 accG, Signal3? gyroDps = null, int blockSize = SampleBlock.UsualCapacity)
    : ISampleSource
{
    public MemorySource(Signal3 accG, Signal3? gyroDps = null)
        : this(new RecordingInfo { Name = "The recording", Format = "memory", RateHz = accG.RateHz }, accG, gyroDps)
    {
    }

    public RecordingInfo Info { get; } = info with { HasGyro = gyroDps is not null };

    public IEnumerable<SampleBlock> Read(ReadLog log)
    {
        var block = new SampleBlock(blockSize, Info.HasGyro);
        for (var first = 0; first < accG.Length; first += blockSize)
        {
            block.Count = Math.Min(blockSize, accG.Length - first);
            for (var i = 0; i < block.Count; i++)
            {
                block.TimeS[i] = (first + i) / accG.RateHz;
            }

            Copy(accG, first, block.Count, block.X, block.Y, block.Z);
            if (gyroDps is not null)
            {
                Copy(gyroDps, first, block.Count, block.GyroX, block.GyroY, block.GyroZ);
            }

            log.ShareRead = (double)(first + block.Count) / accG.Length;
            yield return block;
        }
    }

    private static void Copy(Signal3 from, int first, int count, float[] x, float[] y, float[] z)
    {
        Array.Copy(from.X.Values, first, x, 0, count);
        Array.Copy(from.Y.Values, first, y, 0, count);
        Array.Copy(from.Z.Values, first, z, 0, count);
    }
}
