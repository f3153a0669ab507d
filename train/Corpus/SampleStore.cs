using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Footfall.Train.Corpus;

/// <summary>One moment of a recording, with the acceleration's slow part.</summary>
internal readonly record struct Sample(Vector3 AccG, Vector3 GravityG, Vector3 GyroDps);

/// <summary>Keeps decoded samples in a temporary file, so that memory does not grow with the corpus.</summary>
internal sealed class SampleStore : IDisposable
{
    private readonly SafeFileHandle file =
        File.OpenHandle(Path.GetTempFileName(), FileMode.Create, FileAccess.ReadWrite, options: FileOptions.DeleteOnClose);

    private long stored;

    /// <summary>Returns the place of the first sample.</summary>
    public long Add(ReadOnlySpan<Sample> samples)
    {
        var place = Interlocked.Add(ref stored, samples.Length) - samples.Length;
        RandomAccess.Write(file, MemoryMarshal.AsBytes(samples), place * Unsafe.SizeOf<Sample>());
        return place;
    }

    public Sample[] Read(long place, int count)
    {
        var samples = GC.AllocateUninitializedArray<Sample>(count);
        var bytes = MemoryMarshal.AsBytes(samples.AsSpan());
        return RandomAccess.Read(file, bytes, place * Unsafe.SizeOf<Sample>()) == bytes.Length
            ? samples
            : throw new EndOfStreamException("The temporary file of samples was cut short.");
    }

    public void Dispose() => file.Dispose();
}
