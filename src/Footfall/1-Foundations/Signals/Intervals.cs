using System.Collections;

namespace Footfall.Signals;

/// <summary>A set of times, held as sorted intervals that neither touch nor overlap.</summary>
internal sealed class Intervals : IReadOnlyList<Interval>
{
    private readonly List<Interval> items = [];

    /// <summary>The union of the intervals, with gaps of up to <paramref name="maxGapS"/> closed.</summary>
    public Intervals(IEnumerable<Interval> intervals, double maxGapS = 0)
    {
        var all = new List<Interval>();
        var isSorted = true;
        foreach (var next in intervals)
        {
            if (next.EndS > next.StartS)
            {
                isSorted &= all.Count == 0 || all[^1].StartS <= next.StartS;
                all.Add(next);
            }
        }

        if (!isSorted)
        {
            all.Sort((a, b) => a.StartS.CompareTo(b.StartS));
        }

        foreach (var next in all)
        {
            if (items.Count > 0 && next.StartS - items[^1].EndS <= maxGapS + 1e-9)
            {
                items[^1] = items[^1] with { EndS = Math.Max(items[^1].EndS, next.EndS) };
            }
            else
            {
                items.Add(next);
            }
        }
    }

    public static Intervals Empty { get; } = new([]);

    public int Count => items.Count;

    public double DurationS => items.Sum(i => i.DurationS);

    public Interval this[int index] => items[index];

    public Intervals Bridging(double maxGapS) => new(items, maxGapS);

    public Intervals WithoutShorterThan(double minS) => new(items.Where(i => i.DurationS >= minS - 1e-9));

    public Intervals Widened(double marginS) => new(items.Select(i => i.Widened(marginS)));

    public Intervals Union(Intervals other) => new(items.Concat(other.items));

    public Intervals Intersect(Intervals other) => new(items.SelectMany(other.Within));

    public Intervals Except(Intervals other) => new(items.SelectMany(other.MissingFrom));

    public bool Contains(double timeS) => FirstEndingAfter(timeS) is var i && i < Count && items[i].StartS <= timeS;

    public double OverlapS(Interval span) => Within(span).Sum(i => i.DurationS);

    /// <summary>The parts of this set that lie in the span.</summary>
    public IEnumerable<Interval> Within(Interval span)
    {
        for (var i = FirstEndingAfter(span.StartS); i < Count && items[i].StartS < span.EndS; i++)
        {
            yield return items[i].ClippedTo(span);
        }
    }

    /// <summary>The parts of the span that this set does not cover.</summary>
    public IEnumerable<Interval> MissingFrom(Interval span)
    {
        var fromS = span.StartS;
        foreach (var covered in Within(span))
        {
            if (covered.StartS > fromS)
            {
                yield return new(fromS, covered.StartS);
            }

            fromS = covered.EndS;
        }

        if (fromS < span.EndS)
        {
            yield return new(fromS, span.EndS);
        }
    }

    /// <summary>Those things that reach into this set, each once. Their starts and their ends must both be in order.</summary>
    public IEnumerable<T> Overlapping<T>(IReadOnlyList<T> sorted, Func<T, Interval> spanOf)
    {
        var next = 0;
        foreach (var span in items)
        {
            next = Math.Max(next, sorted.PartitionPoint(thing => spanOf(thing).EndS <= span.StartS));
            for (; next < sorted.Count && spanOf(sorted[next]).StartS < span.EndS; next++)
            {
                yield return sorted[next];
            }
        }
    }

    public IEnumerator<Interval> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int FirstEndingAfter(double timeS) => items.PartitionPoint(i => i.EndS <= timeS);
}

internal static class IntervalExtensions
{
    public static Intervals ToIntervals(this IEnumerable<Interval> intervals) => new(intervals);

    /// <summary>The index of the first item that is not "before", in a list whose "before" items all come first.</summary>
    public static int PartitionPoint<T>(this IReadOnlyList<T> sorted, Func<T, bool> isBefore)
    {
        var (low, high) = (0, sorted.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = isBefore(sorted[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
