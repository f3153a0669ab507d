using System.Buffers;

namespace Footfall.Networks;

/// <summary>
/// Rows of values over time, in pooled memory. Each row has zeros on both sides, so that a convolution may read beyond its
/// ends and work in whole tiles.
/// </summary>
internal sealed class Channels : IDisposable
{
    /// <summary>The furthest that a convolution may reach.</summary>
    public const int Margin = 32;

    /// <summary>Rows are stored in multiples of this, which is a whole number of tiles at every vector width.</summary>
    public const int Quantum = 48;

    /// <param name="count">Rows.</param>
    /// <param name="length">Frames.</param>
    /// <param name="zeroed">False if every value will be written anyway.</param>
    public Channels(int count, int length, bool zeroed = true)
    {
        (Count, Length) = (count, length);
        Capacity = (length + Quantum - 1) / Quantum * Quantum;
        Data = ArrayPool<float>.Shared.Rent(Start(count));
        Data.AsSpan(0, zeroed ? Start(count) : Margin).Clear();
        for (var channel = 0; !zeroed && channel < count; channel++)
        {
            Data.AsSpan(Start(channel) + length, Stride - length).Clear();
        }
    }

    public int Count { get; }

    public int Length { get; }

    /// <summary>The length, rounded up to whole tiles.</summary>
    public int Capacity { get; }

    /// <summary>From one row to the next in <see cref="Data"/>. Neighbouring rows share the margin between them.</summary>
    public int Stride => Capacity + Margin;

    public float[] Data { get; private set; }

    public Span<float> this[int channel] => Data.AsSpan(Start(channel), Length);

    /// <summary>All the rows with their margins, for operations that leave zero as zero.</summary>
    public Span<float> All => Data.AsSpan(0, Start(Count));

    public int Start(int channel) => Margin + channel * Stride;

    public void Clear() => All.Clear();

    public Channels Slice(int first, int length)
    {
        var slice = new Channels(Count, length, zeroed: false);
        for (var channel = 0; channel < Count; channel++)
        {
            this[channel].Slice(first, length).CopyTo(slice[channel]);
        }

        return slice;
    }

    public void Dispose()
    {
        if (Data.Length > 0)
        {
            ArrayPool<float>.Shared.Return(Data);
            Data = [];
        }
    }
}
