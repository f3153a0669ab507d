using Footfall.Devices.Binary;
using NodaTime;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footfall.Devices.ActiGraph;

/// <summary>What the first minutes of a log.bin say about the rest.</summary>
internal sealed record LogSetup
{
    private const int SecondsScanned = 120;
    private const int MaxRecordsScanned = 1 << 20;

    public double? CountsPerG { get; private init; }

    public bool? IsSleepEnabled { get; private init; }

    /// <summary>Whether the log says that its stamps are UTC, as it does when CentrePoint set the device.</summary>
    public bool IsUtc { get; private init; }

    /// <summary>Of the local clock, where the log gives it.</summary>
    public Offset? UtcOffset { get; private init; }

    /// <summary>The stamp of the first samples.</summary>
    public long FirstSecond { get; private init; }

    /// <summary>The samples in a usual second, for an archive that has lost its info.txt.</summary>
    public int RateHz { get; private init; }

    /// <summary>Null when no gyroscope was recorded.</summary>
    public ImuLayout? Imu { get; private init; }

    public static LogSetup Scan(Gt3xArchive archive)
    {
        using var member = archive.Open(Gt3xArchive.Log);
        var records = new LogRecords(new ByteWindow(member.Read));
        var (setup, counts, layout) = (new LogSetup(), new List<int>(), (ImuLayout?)null);
        for (var seen = 0; seen < MaxRecordsScanned && counts.Count < SecondsScanned && records.MoveNext(); seen++)
        {
            switch (records.Type)
            {
                case RecordType.Parameters:
                    setup = setup.WithParameters(records.Payload);
                    break;
                case RecordType.Metadata when SaysUtc(records.Payload):
                    setup = setup with { IsUtc = true };
                    break;
                case RecordType.ImuLayout:
                    layout ??= ImuLayout.Parse(records.Payload);
                    break;
                case RecordType.ImuData:
                    setup = setup with { Imu = layout };
                    break;
                case var _ when records is { IsAcceleration: true, Samples: > 0 }:
                    setup = counts.Count == 0 ? setup with { FirstSecond = records.Second } : setup;
                    counts.Add(records.Samples);
                    break;
            }
        }

        counts.Sort();
        return setup with { RateHz = counts.Count > 0 ? counts[counts.Count / 2] : 0 };
    }

    private static bool SaysUtc(ReadOnlySpan<byte> json) =>
        json.IndexOf("\"UsedUtc\""u8) is >= 0 and var at
        && json[(at + "\"UsedUtc\"".Length)..].TrimStart(": \""u8) is [(byte)'t' or (byte)'T', ..];

    private LogSetup WithParameters(ReadOnlySpan<byte> entries)
    {
        var setup = this;
        for (; entries.Length >= 8; entries = entries[8..])
        {
            setup = (ReadUInt16LittleEndian(entries), ReadUInt16LittleEndian(entries[2..])) switch
            {
                (0, 55) when LogRecords.FloatAt(entries[4..]) is > 0 and var scale => setup with { CountsPerG = scale },
                (1, 2) => setup with { IsSleepEnabled = (entries[4] & 4) != 0 },
                (1, 40) when ReadInt32LittleEndian(entries[4..]) is not 0 and >= -64_800 and <= 64_800 and var offsetS =>
                    setup with { IsUtc = true, UtcOffset = Offset.FromSeconds(offsetS) },
                _ => setup,
            };
        }

        return setup;
    }
}
