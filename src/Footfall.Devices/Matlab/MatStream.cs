using System.IO.Compression;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Footfall.Devices.Matlab;

/// <summary>Reads forward through one variable of a level 5 MAT-file, unpacking it if need be.</summary>
internal sealed class MatStream : IDisposable
{
    private readonly Stream stream;
    private readonly byte[] buffer = new byte[64 << 10];

    public MatStream(FileProbe file, long offset, bool isCompressed)
    {
        var raw = file.OpenRead();
        raw.Position = offset;
        stream = new BufferedStream(isCompressed ? new ZLibStream(raw, CompressionMode.Decompress) : raw);
    }

    public long Position { get; private set; }

    /// <summary>The bytes of one number of this type, or 0 if the type is not a number's.</summary>
    public static int SizeOf(int type) => type switch
    {
        1 or 2 => 1,
        3 or 4 => 2,
        5 or 6 or 7 => 4,
        9 or 12 or 13 => 8,
        _ => 0,
    };

    /// <summary>An element's type and length, and where the next begins.</summary>
    public (int Type, long Length, long End) Tag()
    {
        var word = MemoryMarshal.Read<uint>(Bytes(4));
        if (word >> 16 != 0)
        {
            return word >> 16 <= 4 ? ((ushort)word, word >> 16, Position + 4) : throw new InvalidDataException();
        }

        long length = MemoryMarshal.Read<uint>(Bytes(4));
        return ((int)word, length, Position + (length + 7) / 8 * 8);
    }

    /// <summary>Valid until the next read.</summary>
    public ReadOnlySpan<byte> Bytes(long count)
    {
        var bytes = count <= buffer.Length ? buffer.AsSpan(0, (int)count) : throw new InvalidDataException();
        stream.ReadExactly(bytes);
        Position += count;
        return bytes;
    }

    public void SkipTo(long position)
    {
        while (Position < position)
        {
            Bytes(Math.Min(buffer.Length, position - Position));
        }
    }

    /// <summary>Reads a compressed variable to its end, where its checksum is tested.</summary>
    public void CheckSum() => stream.ReadAtLeast(buffer, 16, throwOnEndOfStream: false);

    public void Numbers(int type, Span<double> values)
    {
        var size = SizeOf(type);
        while (!values.IsEmpty)
        {
            var bytes = Bytes(Math.Min(values.Length, buffer.Length / size) * size);
            values = type switch
            {
                1 => Widen<sbyte>(bytes, values),
                2 => Widen<byte>(bytes, values),
                3 => Widen<short>(bytes, values),
                4 => Widen<ushort>(bytes, values),
                5 => Widen<int>(bytes, values),
                6 => Widen<uint>(bytes, values),
                7 => Widen<float>(bytes, values),
                9 => Widen<double>(bytes, values),
                12 => Widen<long>(bytes, values),
                _ => Widen<ulong>(bytes, values),
            };
        }
    }

    public void Dispose() => stream.Dispose();

    /// <summary>Returns the part that is still to be filled.</summary>
    private static Span<double> Widen<T>(ReadOnlySpan<byte> bytes, Span<double> values) where T : unmanaged, INumber<T>
    {
        var stored = MemoryMarshal.Cast<byte, T>(bytes);
        for (var i = 0; i < stored.Length; i++)
        {
            values[i] = double.CreateTruncating(stored[i]);
        }

        return values[stored.Length..];
    }
}
