using System.Buffers.Binary;
using System.Net;
using System.Text;
using Footfall.Devices.Binary;
using Footfall.Recordings;

namespace Footfall.Devices.Axivity;

/// <summary>The .cwa files of the Axivity AX3 and AX6.</summary>
internal sealed class CwaFormat : IDeviceFormat
{
    private const int HeaderBytes = 1024;

    public bool Recognises(FileProbe file) =>
        file.Head is [(byte)'M', (byte)'D', 0xFC, _, ..] && FirstBlock(file) is >= HeaderBytes and var first && first % CwaBlock.Size == 0;

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var block = FirstSoundBlock(file);
        var info = new RecordingInfo
        {
            Name = file.Name,
            Format = "axivity-cwa",
            Device = file.Head[4] == 0x64 ? "Axivity AX6" : "Axivity AX3",
            RateHz = block.RateHz,
            RangeG = block.RangeG,
            HasGyro = block.HasGyro,
            Start = PacketTimeline.Epoch,
        };
        return new PacketSource(
            info.WornAt(WearPosition(file.Head)),
            (timeline, log) => new CwaReader(timeline, log).Read(file, FirstBlock(file)),
            ClockParts.Disagree(SomeClocksS(file)));
    }

    /// <summary>The stamps of blocks from all over the file, and of the last.</summary>
    private static List<double> SomeClocksS(FileProbe file)
    {
        const int Looks = 256;
        using var stream = file.OpenRead();
        var (bytes, clocksS, last) = (new byte[CwaBlock.Size], new List<double>(), ((file.Length - FirstBlock(file)) / CwaBlock.Size) - 1);
        foreach (var number in Enumerable.Range(0, Looks + 1).Select(look => Math.Max(0, last * look / Looks)).Distinct())
        {
            stream.Position = FirstBlock(file) + (number * CwaBlock.Size);
            var isRead = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length;
            clocksS.Add(isRead && new CwaBlock(bytes) is var block && block.IsSound() ? block.AnchorClockS : double.NaN);
        }

        return clocksS;
    }

    private static int FirstBlock(FileProbe file) => BinaryPrimitives.ReadUInt16LittleEndian(file.Head.AsSpan(2)) + 4;

    private static CwaBlock FirstSoundBlock(FileProbe file)
    {
        using var stream = new BufferedStream(file.OpenRead(), 1 << 16) { Position = FirstBlock(file) };
        var bytes = new byte[CwaBlock.Size];
        while (stream.Position < Limits.MaxJunkBytes && stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length)
        {
            if (new CwaBlock(bytes) is var block && block.IsSound())
            {
                return block;
            }
        }

        throw Damage.NoSamples(file.Name);
    }

    private static string? WearPosition(byte[] header) =>
        Encoding.Latin1.GetString(header, 64, 448).TrimEnd(' ', '\0', '\xFF').Split('&')
            .Where(pair => pair.StartsWith("_p=", StringComparison.Ordinal))
            .Select(pair => WebUtility.UrlDecode(pair[3..]))
            .FirstOrDefault();
}
