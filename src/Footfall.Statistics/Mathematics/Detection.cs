using Footfall.Signals;

namespace Footfall.Statistics.Mathematics;

/// <summary>What was found against what was there, in events or in seconds. A share with nothing to be a share of is null.</summary>
internal readonly record struct Detection(double Hits, double False, double Missed, double Rejected = 0)
{
    public double? Sensitivity => Share(Hits, Missed);

    public double? PositivePredictiveValue => Share(Hits, False);

    public double? F1 => Share(2 * Hits, False + Missed);

    /// <summary>Only time can be rightly rejected: there is no count of events that did not happen.</summary>
    public double? Specificity => Share(Rejected, False);

    public static Detection operator +(Detection a, Detection b) =>
        new(a.Hits + b.Hits, a.False + b.False, a.Missed + b.Missed, a.Rejected + b.Rejected);

    public static Detection OfTime(Intervals truth, Intervals found, Intervals scored)
    {
        var (present, absent) = (truth.Intersect(scored), scored.Except(truth));
        var (hitS, falseS) = (present.Intersect(found).DurationS, absent.Intersect(found).DurationS);
        return new(hitS, falseS, present.Except(found).DurationS, absent.Except(found).DurationS);
    }

    private static double? Share(double part, double rest) => part + rest > 0 ? part / (part + rest) : null;
}

/// <summary>Pairs true events with found ones, one to one, the closest first. Both lists are in time order.</summary>
internal static class Matching
{
    /// <returns>The index of the found event for each true one that has a partner.</returns>
    public static Dictionary<int, int> Instants(IReadOnlyList<double> truthS, IReadOnlyList<double> foundS, double toleranceS) =>
        CheapestFirst(
            from i in Enumerable.Range(0, truthS.Count)
            let first = foundS.PartitionPoint(timeS => timeS < truthS[i] - toleranceS)
            from j in Enumerable.Range(first, foundS.PartitionPoint(timeS => timeS <= truthS[i] + toleranceS) - first)
            select (Math.Abs(foundS[j] - truthS[i]), i, j));

    /// <summary>Episodes are the closer the more they overlap, and may be up to <paramref name="slackS"/> apart.</summary>
    public static Dictionary<int, int> Episodes(IReadOnlyList<Interval> truth, IReadOnlyList<Interval> found, double slackS)
    {
        var longestS = found.Select(span => span.DurationS).DefaultIfEmpty().Max();
        return CheapestFirst(
            from i in Enumerable.Range(0, truth.Count)
            let first = found.PartitionPoint(span => span.StartS < truth[i].StartS - longestS - slackS)
            from j in Enumerable.Range(first, found.PartitionPoint(span => span.StartS <= truth[i].EndS + slackS) - first)
            let apartS = Math.Max(truth[i].StartS, found[j].StartS) - Math.Min(truth[i].EndS, found[j].EndS)
            where apartS < slackS
            select (apartS, i, j));
    }

    private static Dictionary<int, int> CheapestFirst(IEnumerable<(double Cost, int Truth, int Found)> candidates)
    {
        var (pairs, taken) = (new Dictionary<int, int>(), new HashSet<int>());
        foreach (var (_, truth, found) in candidates.Order())
        {
            if (!pairs.ContainsKey(truth) && taken.Add(found))
            {
                pairs[truth] = found;
            }
        }

        return pairs;
    }
}
