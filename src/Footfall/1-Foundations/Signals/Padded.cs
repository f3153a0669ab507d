using System.Buffers;

namespace Footfall.Signals;

/// <summary>How a signal is imagined to go on beyond its ends.</summary>
internal enum Edge
{
    /// <summary>Turned about the end point, which keeps level and slope.</summary>
    Odd,

    /// <summary>Mirrored about the end point, which keeps the mean.</summary>
    Even,

    /// <summary>The end value holds.</summary>
    Hold,

    Zero,
}

/// <summary>A pooled copy of some values, at least one, that goes on beyond their ends.</summary>
internal readonly ref struct Padded
{
    private readonly float[] rented;

    public Padded(ReadOnlySpan<float> values, int before, int after, Edge edge)
    {
        rented = ArrayPool<float>.Shared.Rent(before + values.Length + after);
        Values = rented.AsSpan(0, before + values.Length + after);
        values.CopyTo(Values[before..]);
        if (edge is Edge.Zero or Edge.Hold)
        {
            Values[..before].Fill(edge == Edge.Hold ? values[0] : 0);
            Values[^after..].Fill(edge == Edge.Hold ? values[^1] : 0);
            return;
        }

        var last = values.Length - 1;
        for (var i = 1; i <= before; i++)
        {
            Values[before - i] = Beyond(edge, values[0], values[Math.Min(i, last)]);
        }

        for (var i = 1; i <= after; i++)
        {
            Values[before + last + i] = Beyond(edge, values[last], values[Math.Max(last - i, 0)]);
        }
    }

    public Span<float> Values { get; }

    public void Dispose() => ArrayPool<float>.Shared.Return(rented);

    private static float Beyond(Edge edge, float end, float mirrored) => edge == Edge.Odd ? 2 * end - mirrored : mirrored;
}
