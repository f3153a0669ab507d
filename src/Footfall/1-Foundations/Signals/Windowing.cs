namespace Footfall.Signals;

/// <summary>Cuts time into windows. Only whole ones are given.</summary>
internal static class Windowing
{
    /// <summary>Windows that begin at whole multiples of the step, so that they do not depend on where a piece begins.</summary>
    public static IEnumerable<Interval> Windows(this Signal signal, double lengthS, double stepS)
    {
        var halfSampleS = 0.5 / signal.RateHz;
        var firstS = Math.Ceiling((signal.StartS - halfSampleS) / stepS) * stepS;
        return new Interval(firstS, signal.Span.EndS + halfSampleS).Windows(lengthS, stepS);
    }

    /// <summary>Windows of which the first begins with the span.</summary>
    public static IEnumerable<Interval> Windows(this Interval span, double lengthS, double stepS)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stepS);
        for (var i = 0; i * stepS + lengthS <= span.DurationS + 1e-9; i++)
        {
            yield return new(span.StartS + i * stepS, span.StartS + i * stepS + lengthS);
        }
    }

    /// <summary>
    /// The union of the windows that pass. A window that adds nothing to its passing neighbours is not tested, which in steady
    /// walking spares most of them. The windows are of one length, and in time order.
    /// </summary>
    public static Intervals UnionOfPassing(this IEnumerable<Interval> windows, Func<Interval, bool> passes)
    {
        var (all, passing) = (windows.ToList(), new List<Interval>());
        for (var next = 0; next < all.Count;)
        {
            // Of the windows that touch the last passing one, only the latest that passes matters.
            var latest = next;
            while (passing.Count > 0 && latest + 1 < all.Count && all[latest + 1].StartS <= passing[^1].EndS)
            {
                latest++;
            }

            var found = latest;
            while (found >= next && !passes(all[found]))
            {
                found--;
            }

            if (found >= next)
            {
                passing.Add(all[found]);
            }

            next = latest + 1;
        }

        return new(passing);
    }
}
