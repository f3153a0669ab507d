using System.Runtime.CompilerServices;
using Footfall.Devices.Binary;
using Footfall.Recordings;

namespace Footfall.Devices.Axivity;

/// <summary>One pass over a .cwa file's blocks. A block waits until the anchor after it has been seen.</summary>
internal sealed class CwaReader(PacketTimeline timeline, ReadLog log)
{
    private const int ChunkBytes = 256 * CwaBlock.Size;
    private const int MaxWaiting = 32;

    // The two halves are filled in turn, so that waiting blocks outlive their chunk.
    private readonly byte[] buffer = new byte[2 * ChunkBytes];
    private readonly Queue<(int Offset, long FirstIndex)> waiting = [];
    private readonly CwaClock clock = new();
    private (uint Recording, uint Counter)? last;
    private long runSamples;
    private long damaged;
    private int position;
    private int end;

    public IEnumerable<SampleBlock> Read(FileProbe file, int firstBlock)
    {
        using var stream = file.OpenRead();
        stream.Position = firstBlock;
        for (var (half, isLast) = (0, false); !isLast; half ^= ChunkBytes)
        {
            var read = stream.ReadAtLeast(buffer.AsSpan(half, ChunkBytes), ChunkBytes, throwOnEndOfStream: false);
            (position, end, isLast) = (half, half + read - read % CwaBlock.Size, read < ChunkBytes);
            log.ShareRead = (double)stream.Position / stream.Length;
            if (read % CwaBlock.Size != 0)
            {
                log.Warn(Damage.CutOff);
            }

            while (FillsBlock(isLast))
            {
                yield return timeline.Release();
                timeline.Resume();
            }
        }

        if (damaged > 0)
        {
            log.Warn(Damage.Dropped(damaged, "block"));
        }

        yield return timeline.Finish();
    }

    /// <summary>Works through the chunk, and stops early with true when the timeline is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FillsBlock(bool isLastChunk)
    {
        for (; position < end; position += CwaBlock.Size)
        {
            var block = new CwaBlock(buffer.AsSpan(position));
            var clockS = block.IsSound() && block.HasGyro == timeline.Block.HasGyro ? block.AnchorClockS : double.NaN;
            var isDamaged = double.IsNaN(clockS);
            var continues = !isDamaged && last == (block.Recording, block.Counter - 1) && !block.Resumes
                && block.RateHz == clock.RateHz && clock.Continues(runSamples + block.AnchorIndex, clockS);
            if (!PlacesWaiting(runHasEnded: !continues))
            {
                return true;
            }

            if (isDamaged)
            {
                (last, damaged) = (null, damaged + 1);
                timeline.Mark(PauseCause.BadBlocks);
                continue;
            }

            if (!continues)
            {
                clock.Restart(block.RateHz);
                runSamples = 0;
            }

            clock.Add(runSamples + block.AnchorIndex, clockS);
            waiting.Enqueue((position, runSamples));
            (last, runSamples) = ((block.Recording, block.Counter), runSamples + block.Samples);
        }

        return !PlacesWaiting(runHasEnded: isLastChunk);
    }

    /// <summary>Places the blocks whose times are known. False if the timeline fills up first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PlacesWaiting(bool runHasEnded)
    {
        while (!timeline.IsFull && waiting.TryPeek(out var next))
        {
            var block = new CwaBlock(buffer.AsSpan(next.Offset));
            if (!runHasEnded && waiting.Count < MaxWaiting && !clock.HasSettled(next.FirstIndex + block.Samples))
            {
                break;
            }

            waiting.Dequeue();
            if (block.Samples > 0)
            {
                var startS = clock.TimeOf(next.FirstIndex);
                var stepS = (clock.TimeOf(next.FirstIndex + block.Samples) - startS) / block.Samples;
                if (timeline.Place(startS, stepS, block.Samples, block.Celsius) is >= 0 and var at)
                {
                    block.Decode(timeline.Block, at);
                }
            }
        }

        return !timeline.IsFull;
    }
}
