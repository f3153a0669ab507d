using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Footfall.Devices.Binary;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footfall.Devices.ActiGraph;

internal enum RecordType : byte
{
    PackedYxz = 0,
    Event = 3,
    Metadata = 6,
    Parameters = 21,
    ImuLayout = 24,
    ImuData = 25,
    Plain = 26,
    PackedXyz = 27,
}

/// <summary>Steps through the sound records of a log.bin.</summary>
internal sealed class LogRecords(ByteWindow window)
{
    private const byte Separator = 0x1E;
    private const int HeaderBytes = 8;

    private int recordBytes;
    private long searched;

    public RecordType Type { get; private set; }

    /// <summary>Seconds since 1970 on the device's clock.</summary>
    public long Second { get; private set; }

    public ReadOnlySpan<byte> Payload => window.Bytes[HeaderBytes..(recordBytes - 1)];

    public bool IsAcceleration => Type is RecordType.PackedYxz or RecordType.Plain or RecordType.PackedXyz;

    public int Samples => (recordBytes - HeaderBytes - 1) * 8 / (Type == RecordType.Plain ? 48 : 36);

    /// <summary>Whether damage was skipped since the record before.</summary>
    public bool FollowsDamage { get; private set; }

    /// <summary>Whether the search for a sound record was given up before the end.</summary>
    public bool HasGivenUp => searched > Limits.MaxJunkBytes;

    /// <summary>The packed float of the parameters and the IMU's layout.</summary>
    public static double FloatAt(ReadOnlySpan<byte> bytes) =>
        Math.ScaleB(ReadInt32LittleEndian(bytes) << 8 >> 8, (sbyte)bytes[3] - 23);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        window.Skip(recordBytes);
        (recordBytes, FollowsDamage) = (0, false);
        var isSearching = false;
        while (!HasGivenUp && window.Has(HeaderBytes + 1))
        {
            var bytes = window.Bytes;
            var skipped = bytes[0] == 0 ? bytes.IndexOfAnyExcept((byte)0) : bytes.IndexOf(Separator);
            if (skipped != 0)
            {
                isSearching |= bytes[0] != 0;
                Skip(skipped < 0 ? bytes.Length : skipped);
                continue;
            }

            // One check byte in 256 fits by chance, so a record that is found by searching must also have a likely time.
            var (second, length) = (ReadUInt32LittleEndian(bytes[2..]), HeaderBytes + 1 + ReadUInt16LittleEndian(bytes[6..]));
            if ((!isSearching || Second == 0 || Math.Abs(second - Second) <= Limits.MaxGapS) && window.Has(length))
            {
                if (XorOf(window.Bytes[..length]) == 0xFF)
                {
                    (Type, Second, recordBytes) = ((RecordType)window.Bytes[1], second, length);
                    FollowsDamage |= isSearching;
                    return true;
                }

                FollowsDamage |= !isSearching;
                searched += length / 64;
            }

            isSearching = true;
            Skip(1);
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte XorOf(ReadOnlySpan<byte> bytes)
    {
        var lanes = Vector<ulong>.Zero;
        foreach (var vector in MemoryMarshal.Cast<byte, Vector<ulong>>(bytes))
        {
            lanes ^= vector;
        }

        var all = 0UL;
        for (var i = 0; i < Vector<ulong>.Count; i++)
        {
            all ^= lanes[i];
        }

        foreach (var rest in bytes[^(bytes.Length % Vector<byte>.Count)..])
        {
            all ^= rest;
        }

        all ^= all >> 32;
        all ^= all >> 16;
        return (byte)(all ^ all >> 8);
    }

    private void Skip(int count)
    {
        window.Skip(count);
        searched += count;
    }
}
