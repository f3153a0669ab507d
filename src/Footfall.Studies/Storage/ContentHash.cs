using System.Buffers;
using System.IO.Hashing;
using System.Text;
using Footfall.Devices;

namespace Footfall.Studies.Storage;

/// <summary>Tells whether content has changed. XXH128 costs a seventh of SHA-256, and "xxhsum -H2" prints the same.</summary>
internal static class ContentHash
{
    public static string OfText(string text) => Spelt(XxHash128.Hash(Encoding.UTF8.GetBytes(text)));

    /// <summary>A folder's hash covers the names and contents of the files in it.</summary>
    public static string Of(string path, CancellationToken cancellation = default)
    {
        if (Directory.Exists(path))
        {
            return OfText(string.Concat(FilesIn(path).Select(file => $"{Path.GetFileName(file)}\0{Of(file, cancellation)}\0")));
        }

        using var stream = new FileProbe(path, 0, []).OpenRead();
        var (hash, buffer) = (new XxHash128(), ArrayPool<byte>.Shared.Rent(1 << 18));
        while (stream.Read(buffer) is > 0 and var count)
        {
            cancellation.ThrowIfCancellationRequested();
            hash.Append(buffer.AsSpan(0, count));
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return Spelt(hash.GetCurrentHash());
    }

    /// <summary>The files that make up a recording which is a folder.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder).Where(file => !Path.GetFileName(file).StartsWith('.')).Order(StringComparer.Ordinal);

    private static string Spelt(byte[] hash) => "xxh128:" + Convert.ToHexStringLower(hash);
}
