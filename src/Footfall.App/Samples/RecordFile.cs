using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Footfall.App.Samples;

/// <summary>A file of records of one size, read in pieces so that its length costs no memory.</summary>
internal sealed class RecordFile<T>(string path) : IDisposable
    where T : unmanaged
{
    private const int PieceLength = 2048;

    private readonly SafeFileHandle file = File.OpenHandle(path, share: FileShare.Read | FileShare.Delete);

    public long Count => RandomAccess.GetLength(file) / Unsafe.SizeOf<T>();

    /// <summary>By bisection: the first record that passes a test which all later ones pass too, or the count.</summary>
    public long FirstWhere(Func<T, bool> passes)
    {
        var (low, high, one) = (0L, Count, new T[1]);
        while (low < high)
        {
            var middle = (low + high) / 2;
            Read(middle, one);
            (low, high) = passes(one[0]) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    public IEnumerable<T> From(long index)
    {
        var piece = new T[PieceLength];
        for (int count; (count = Read(index, piece)) > 0; index += count)
        {
            for (var i = 0; i < count; i++)
            {
                yield return piece[i];
            }
        }
    }

    public void Dispose() => file.Dispose();

    private int Read(long index, T[] records) =>
        RandomAccess.Read(file, MemoryMarshal.AsBytes(records.AsSpan()), index * Unsafe.SizeOf<T>()) / Unsafe.SizeOf<T>();
}

internal static class RecordWriting
{
    public static FileStream Create(string path) => new(path, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 1 << 16);

    public static void WriteRecord<T>(this Stream stream, in T record)
        where T : unmanaged => stream.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in record)));
}
