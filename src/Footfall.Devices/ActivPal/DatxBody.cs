using System.Runtime.CompilerServices;
using Footfall.Devices.Binary;
using Footfall.Recordings;

namespace Footfall.Devices.ActivPal;

/// <summary>The body of an activPAL file: groups of three bytes, each a sample or a run of the sample before.</summary>
/// <param name="File">The file.</param>
/// <param name="IsDatx">False for the older .dat, whose header is a byte shorter and whose end mark differs.</param>
/// <param name="ExtraRepeats">Old firmware counts a run from 0.</param>
internal sealed record DatxBody(FileProbe File, bool IsDatx, int ExtraRepeats)
{
    private const int MarkBytes = 8;

    /// <summary>
    /// Counts the samples. An end mark can also occur by chance among them, so this takes the one that comes closest to the count
    /// expected. Without any, it counts to the end of the file.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Samples, bool HasEnd) Count(double expected)
    {
        using var stream = Open();
        var window = new ByteWindow(stream.Read);
        var (samples, best) = (0L, (long?)null);
        for (; (window.Has(MarkBytes) || window.Bytes.Length >= 3) && samples < 2 * expected + 1000; window.Skip(3))
        {
            var bytes = window.Bytes;
            var isEnd = IsDatx ? bytes.StartsWith("tail"u8) : bytes is [0, 0, > 0, 0, 0, > 0, > 0, 0, ..];
            if (isEnd && (best is not { } before || Math.Abs(samples - expected) < Math.Abs(before - expected)))
            {
                best = samples;
            }

            samples += bytes is [0, 0, var run, ..] ? run + ExtraRepeats : 1;
        }

        return (best ?? samples, best is not null);
    }

    public IEnumerable<SampleBlock> Read(PacketTimeline timeline, ReadLog log, long samples, double stepS, float gPerCount)
    {
        using var stream = Open();
        var decoder = new Decoder(new(stream.Read), ExtraRepeats, gPerCount);
        for (long done = 0; done < samples; done += PacketTimeline.MaxPacket)
        {
            var count = (int)Math.Min(PacketTimeline.MaxPacket, samples - done);
            decoder.Fill(timeline.Block, timeline.Place(done * stepS, stepS, count), count);
            if (timeline.IsFull)
            {
                log.ShareRead = (double)done / samples;
                yield return timeline.Release();
                timeline.Resume();
            }
        }

        if (decoder.Invalid > 0)
        {
            log.Warn($"The device marked {decoder.Invalid} samples as invalid. Each repeats the sample before it.");
        }

        yield return timeline.Finish();
    }

    private Stream Open()
    {
        var stream = File.OpenRead();
        stream.Position = IsDatx ? 1024 : 1023;
        return stream;
    }

    private sealed class Decoder(ByteWindow window, int extraRepeats, float gPerCount)
    {
        private (float X, float Y, float Z) sample;
        private int repeats;

        public long Invalid { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Fill(SampleBlock block, int at, int count)
        {
            for (var i = at; i < at + count; i++, repeats--)
            {
                for (; repeats <= 0 && window.Has(3); window.Skip(3))
                {
                    var (x, y, z) = (window.Bytes[0], window.Bytes[1], window.Bytes[2]);
                    repeats = (x, y) is (0, 0) ? z + extraRepeats : 1;
                    if (x >= 254 && y == x && z == x)
                    {
                        Invalid++;
                    }
                    else if ((x, y) is not (0, 0))
                    {
                        sample = ((x - 128) * gPerCount, (y - 128) * gPerCount, (z - 128) * gPerCount);
                    }
                }

                (block.X[i], block.Y[i], block.Z[i]) = sample;
            }
        }
    }
}
