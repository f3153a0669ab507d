using System.Numerics;

namespace Footfall.Preparation;

/// <summary>Five seconds of acceleration in brief. In idle sleep the last value holds.</summary>
internal record struct Epoch(Vector3 MeanG, Vector3 SdG, float EnmoG, int Samples)
{
    public readonly bool IsMeasured => Samples > 0;
}

/// <summary>The whole recording as five-second epochs, the first starting at time 0.</summary>
internal sealed class Epochs
{
    public const double LengthS = 5;

    // Pages keep a long recording from being copied as it grows.
    private const int PageLength = 1 << 12;
    private readonly List<Epoch[]> pages = [];

    public int Count { get; private set; }

    public ref Epoch this[int index] => ref pages[index / PageLength][index % PageLength];

    public static Interval SpanOf(int index) => new(index * LengthS, (index + 1) * LengthS);

    public static int IndexAt(double timeS) => (int)(timeS / LengthS);

    /// <summary>The indices of the epochs that the span touches.</summary>
    public IEnumerable<int> During(Interval span)
    {
        var first = Math.Clamp(IndexAt(span.StartS), 0, Count);
        return Enumerable.Range(first, Math.Clamp((int)Math.Ceiling(span.EndS / LengthS), first, Count) - first);
    }

    public Epochs Copy()
    {
        var copy = new Epochs { Count = Count };
        copy.pages.AddRange(pages.Select(page => (Epoch[])page.Clone()));
        return copy;
    }

    public void GrowTo(int count)
    {
        while (pages.Count * PageLength < count)
        {
            pages.Add(new Epoch[PageLength]);
        }

        Count = Math.Max(Count, count);
    }
}
