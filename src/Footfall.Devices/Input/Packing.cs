using System.Buffers.Binary;
using System.IO.Compression;

namespace Footfall.Devices;

/// <summary>Looks through a gzip or a zip, so that every format can be read packed. Nothing is written to disk.</summary>
internal static class Packing
{
    private const int MaxMembers = 200;

    /// <summary>The content of a gzip, or of a zip with a single member. Any other file stays as it is.</summary>
    public static FileProbe Unwrapped(FileProbe file)
    {
        if (file.Head is [0x1F, 0x8B, 8, ..] && file.Length > 18)
        {
            return Inner(file, packed => new GZipStream(packed, CompressionMode.Decompress), StatedLength(file)) ?? file;
        }

        return Members(file) is [var only] ? Member(file, only) ?? file : file;
    }

    /// <summary>The paths of a zip's files. None for a damaged zip, or any other file.</summary>
    public static IReadOnlyList<string> Members(FileProbe file)
    {
        if (file.Head is not [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return [];
        }

        try
        {
            using var stream = file.OpenRead();
            using var archive = new ZipArchive(stream);

            // macOS adds a hidden twin of every file that it packs.
            return [.. archive.Entries.Where(entry => entry.Name is not ([] or ['.', ..])).Select(entry => entry.FullName)
                .Order(StringComparer.Ordinal).Take(MaxMembers)];
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }

    /// <summary>Null for a member that is empty or cannot be unpacked.</summary>
    public static FileProbe? Member(FileProbe zip, string member)
    {
        using var stream = zip.OpenRead();
        using var archive = new ZipArchive(stream);
        Stream Unpack(Stream packed) => new ZipArchive(packed).GetEntry(member)?.Open() ?? throw new InvalidDataException();
        return Inner(zip, Unpack, archive.GetEntry(member)!.Length) is { } inner ? inner with { Member = member } : null;
    }

    private static FileProbe? Inner(FileProbe outer, Func<Stream, Stream> unpack, long length)
    {
        var head = new byte[FileProbe.HeadBytes];
        try
        {
            using var packed = outer.OpenRead();
            using var stream = unpack(packed);
            Array.Resize(ref head, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        }
        catch (InvalidDataException)
        {
            return null;
        }

        if (head.Length == 0 || outer.Packed?.Packed is not null)
        {
            return null;
        }

        length = head.Length < FileProbe.HeadBytes ? head.Length : length;
        var inner = new FileProbe(outer.Path, length, head)
        {
            Packed = outer,
            Content = () => new UnpackedStream(outer.Name, outer.OpenRead(), unpack, length),
        };
        return Unwrapped(IsReadOutOfOrder(head) ? InMemory(inner) : inner);
    }

    /// <summary>Zip, old Excel, HDF5, MATLAB and Parquet.</summary>
    private static bool IsReadOutOfOrder(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x89, (byte)'H', (byte)'D', (byte)'F', ..]
        || head.StartsWith("MATLAB "u8) || head.StartsWith("PAR1"u8);

    private static FileProbe InMemory(FileProbe file)
    {
        var bytes = file.ReadWhole("Unpack it, and give the file inside.");
        return file with { Length = bytes.Count, Content = () => new MemoryStream(bytes.Array!, 0, bytes.Count, writable: false) };
    }

    /// <summary>A gzip states its length modulo 4 GB, and a cut-off one not at all. So this serves only to show progress.</summary>
    private static long StatedLength(FileProbe gzip)
    {
        if (gzip.Packed is not null)
        {
            return gzip.Length;
        }

        using var stream = gzip.OpenRead();
        Span<byte> trailer = stackalloc byte[4];
        stream.Seek(-trailer.Length, SeekOrigin.End);
        stream.ReadExactly(trailer);
        return Math.Max(gzip.Length, BinaryPrimitives.ReadUInt32LittleEndian(trailer));
    }
}
