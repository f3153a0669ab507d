using Footfall.Devices.References;
using Footfall.Signals;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Validation;

/// <summary>Scores activities by time and by episode.</summary>
internal static class ActivityScoring
{
    public const string Other = "other";

    public static EventKind[] Stepping { get; } = [EventKind.Walking, EventKind.Stairs, EventKind.Running];

    /// <summary>Only the activities that the references label at all can be scored.</summary>
    public static void Score(Scorecard card, Reference truth, Reference found, Intervals scored, IReadOnlyList<ScoredActivity> labelled)
    {
        var unsure = truth.TimeOf(EventKind.Stairs, EventKind.Running, EventKind.Freezing)
            .Union(truth.Shuffling)
            .Union(truth.TimeOf(EventKind.Turning).Except(truth.TimeOf(EventKind.Walking)));
        var times = labelled.Select(
            activity => (activity.Name, Truth: truth.TimeOf(activity.Parts), Found: found.TimeOf(FoundAs(activity)))).ToList();
        foreach (var (activity, time) in labelled.Zip(times))
        {
            var counted = activity.Kind == EventKind.Walking ? scored.Except(unsure) : scored;
            card.Time[activity.Name] = Detection.OfTime(time.Truth, time.Found, counted);
            if (activity.SlackS is { } slackS)
            {
                ScoreEpisodes(card, activity.Name, Spans(truth, activity.Parts), Spans(found, FoundAs(activity)), counted, slackS);
            }
        }

        var foundClasses = Classes(times.Select(time => (time.Name, time.Found)), scored);
        card.Confusion.AddRange(
            from actual in Classes(times.Select(time => (time.Name, time.Truth)), scored.Except(truth.Shuffling))
            from given in foundClasses
            select (actual.Name, given.Name, actual.Time.Sum(given.Time.OverlapS)));
    }

    /// <summary>A reference's walking may be any stepping, and to call it stairs is no failure to find it.</summary>
    private static EventKind[] FoundAs(ScoredActivity activity) => activity.Kind == EventKind.Walking ? Stepping : activity.Parts;

    private static List<Interval> Spans(Reference timeline, EventKind[] kinds) =>
        [.. timeline.Events.Where(item => kinds.Contains(item.Kind)).Select(item => item.Span)];

    private static void ScoreEpisodes(
        Scorecard card, string name, List<Interval> wanted, List<Interval> given, Intervals scored, double slackS)
    {
        var pairs = Matching.Episodes(wanted, given, slackS);
        var hits = pairs.Where(pair => scored.Contains(wanted[pair.Key].MiddleS)).OrderBy(pair => pair.Key).ToList();
        var unpaired = Enumerable.Range(0, given.Count).Except(pairs.Values).Count(j => scored.Contains(given[j].MiddleS));
        card.Events[$"{name}_episode"] = new(hits.Count, unpaired, wanted.Count(span => scored.Contains(span.MiddleS)) - hits.Count);
        hits.ForEach(pair => card.Pair($"{name}_duration_s", Grain.Episode, wanted[pair.Key].DurationS, given[pair.Value].DurationS));
    }

    /// <summary>Gives each moment to one activity.</summary>
    private static List<(string Name, Intervals Time)> Classes(IEnumerable<(string Name, Intervals Time)> activities, Intervals rest)
    {
        var classes = new List<(string, Intervals)>();
        foreach (var (name, time) in activities)
        {
            classes.Add((name, rest.Intersect(time)));
            rest = rest.Except(time);
        }

        return [.. classes, (Other, rest)];
    }
}
