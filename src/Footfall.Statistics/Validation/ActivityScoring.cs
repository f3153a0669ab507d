using Footfall.Devices.References;
using Footfall.Signals;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Validation;

/// <summary>Scores activities by time and by episode.</summary>
internal static class ActivityScoring
{
    public const string Other = "other";

    /// <summary>Longer recordings are shown day by day.</summary>
    private const double MaxShownWholeS = 6 * 3600;

    public static EventKind[] Stepping { get; } = [EventKind.Walking, EventKind.Stairs, EventKind.Running];

    /// <summary>Only those activities can be scored that the references label at all, and that the method looks for.</summary>
    public static void Score(
        Scorecard card, Reference truth, StoredRecording stored, Intervals scored, IReadOnlyList<ScoredActivity> labelled)
    {
        var found = stored.Timeline;
        var unsure = truth.TimeOf(EventKind.Stairs, EventKind.Running, EventKind.Freezing)
            .Union(truth.Shuffling)
            .Union(truth.TimeOf(EventKind.Turning).Except(truth.TimeOf(EventKind.Walking)));
        var times = labelled.ToDictionary(
            activity => activity,
            activity => new ActivityTimes(activity.Name, truth.TimeOf(activity.Parts), found.TimeOf(FoundAs(activity))));
        var sought = labelled.Where(activity => stored.Scope.Holds(activity.Kind)).ToList();
        card.Unsought.AddRange(labelled.Except(sought).SelectMany(
            activity => activity.SlackS is null ? [activity.Name] : new[] { activity.Name, $"{activity.Name}_episode" }));
        foreach (var activity in sought)
        {
            var counted = activity.Kind == EventKind.Walking ? scored.Except(unsure) : scored;
            card.Time[activity.Name] = Detection.OfTime(times[activity].Truth, times[activity].Found, counted);
            if (activity.SlackS is { } slackS)
            {
                var episodes = Spans(truth, activity.Parts);
                ScoreEpisodes(card, activity.Name, episodes, Spans(found, FoundAs(activity)), counted, slackS);
                var others = sought.Where(other => other != activity && other.SlackS is not null).Select(other => times[other]);
                card.EpisodeConfusions.AddRange(others.Select(other => EpisodeConfusion.Of(
                    activity.Name, episodes.Where(episode => counted.Contains(episode.MiddleS)), other.Name, other.Truth, other.Found)));
            }
        }

        var foundClasses = Classes(sought.Select(activity => (activity.Name, times[activity].Found)), scored);
        card.Confusion.AddRange(
            from actual in Classes(labelled.Select(activity => (activity.Name, times[activity].Truth)), scored.Except(truth.Shuffling))
            from given in foundClasses
            select (actual.Name, given.Name, actual.Time.Sum(given.Time.OverlapS)));
        if (scored.Count > 0 && scored[^1].EndS - scored[0].StartS <= MaxShownWholeS)
        {
            card.Views.Add(SideBySide.Of("", new(scored[0].StartS, scored[^1].EndS), scored, sought.Select(activity => times[activity])));
        }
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
        var episodes = wanted.Count(span => scored.Contains(span.MiddleS));
        card.Events[$"{name}_episode"] = new(hits.Count, unpaired, episodes - hits.Count);
        card.EpisodeConfusions.Add(new(name, name, hits.Count, episodes));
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
