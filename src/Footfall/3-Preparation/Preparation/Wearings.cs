using System.Numerics;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Finds upright from the walking, and follows it when the sensor is put back another way round.</summary>
internal static class Wearings
{
    private const double MaxTiltDeg = 45;
    private const double MinWalkingS = 3;
    private const double MinConfirmingS = 20;
    private const double MinOverrulingS = 10;

    public static IReadOnlyList<Wearing> Find(IReadOnlyList<Bout> bouts, Vector3? statedUp, Interval span, Epochs epochs, Intervals unworn)
    {
        var groups = new List<Group>();
        foreach (var bout in bouts.Where(bout => bout.Kind == EventKind.Walking && bout.GravityG != Vector3.Zero))
        {
            Add(groups, new(bout.Span, Vector3.Normalize(bout.GravityG) * (float)bout.Span.DurationS, bout.Span.DurationS));
        }

        // A few seconds at another angle are more likely a false bout than a new wearing.
        var neededS = Math.Max(MinWalkingS, Math.Min(MinConfirmingS, groups.Select(group => group.WalkingS).DefaultIfEmpty().Max()));
        var confirmed = new List<Group>();
        bool MayOverrule(Group group) => group.WalkingS >= MinOverrulingS || !(statedUp?.AngleDegTo(group.Up) > MaxTiltDeg);
        groups.FindAll(group => group.WalkingS >= neededS && MayOverrule(group)).ForEach(group => Add(confirmed, group));
        if (confirmed.Count == 0)
        {
            return statedUp is { } up ? [new(span, up)] : [];
        }

        double[] edgesS = [span.StartS, .. confirmed.Zip(confirmed.Skip(1), (a, b) => ChangeTimeS(a, b, epochs, unworn)), span.EndS];
        return [.. confirmed.Select((group, i) => new Wearing(new(edgesS[i], edgesS[i + 1]), Vector3.Normalize(group.Up)))];
    }

    private static void Add(List<Group> groups, Group next)
    {
        if (groups is [.., var last] && last.Up.AngleDegTo(next.Up) < MaxTiltDeg)
        {
            groups[^1] = new(last.Span with { EndS = next.Span.EndS }, last.Up + next.Up, last.WalkingS + next.WalkingS);
        }
        else
        {
            groups.Add(next);
        }
    }

    /// <summary>When the sensor came off, or else the last moment at which it stood the old way up.</summary>
    private static double ChangeTimeS(Group before, Group after, Epochs epochs, Intervals unworn)
    {
        var between = new Interval(before.Span.EndS, after.Span.StartS);
        return unworn.Within(between).OrderByDescending(off => off.DurationS).Select(off => off.MiddleS)
            .Concat(epochs.During(between).Reverse()
                .Where(i => epochs[i].IsMeasured && epochs[i].MeanG.AngleDegTo(before.Up) < MaxTiltDeg / 2)
                .Select(i => Epochs.SpanOf(i).ClippedTo(between).EndS))
            .FirstOrDefault(between.StartS);
    }

    private readonly record struct Group(Interval Span, Vector3 Up, double WalkingS);
}
