using Footfall.Signals;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>Another system's totals for a local calendar day. What it does not measure is null.</summary>
/// <param name="Date">The day.</param>
/// <param name="Span">From midnight to midnight, in the reference's time.</param>
internal sealed record ReferenceDay(LocalDate Date, Interval Span)
{
    public double? WearMin { get; init; }

    public double? Steps { get; init; }

    /// <summary>Time in walking bouts.</summary>
    public double? WalkingMin { get; init; }

    public int? Bouts { get; init; }

    public double? StandingMin { get; init; }

    /// <summary>Sitting and lying.</summary>
    public double? SedentaryMin { get; init; }
}

internal static class ReferenceDays
{
    /// <summary>
    /// One total for each day that the reference touches; none if it has no clock. Time is split at midnight. A count of steps, or a
    /// bout, goes whole to the day in which it begins.
    /// </summary>
    /// <param name="reference">The other system's results.</param>
    /// <param name="within">Counts only these times, such as those when both devices were worn.</param>
    public static IReadOnlyList<ReferenceDay> Days(this Reference reference, Intervals? within = null)
    {
        if (reference.Start is not { } start)
        {
            return [];
        }

        var durationS = reference.DurationS;
        within ??= new([new(double.MinValue, double.MaxValue)]);
        var walking = TimeOf(reference, EventKind.Walking, EventKind.Stairs, EventKind.Running);
        var standing = TimeOf(reference, EventKind.Standing);
        var sedentary = TimeOf(reference, EventKind.Sedentary, EventKind.Sitting, EventKind.Lying);
        var (hasPostures, hasActivities) = (standing.Count + sedentary.Count > 0, reference.Events.Count > 0);
        var covered = hasActivities ? reference.Worn ?? within : reference.Steps.Select(count => count.Span).ToIntervals();

        var days = new List<ReferenceDay>();
        for (var date = start.Date; reference.TimeAt(date.AtMidnight()) < durationS; date = date.PlusDays(1))
        {
            var span = new Interval(reference.TimeAt(date.AtMidnight()), reference.TimeAt(date.PlusDays(1).AtMidnight()));
            var counted = within.Within(span).ToIntervals();
            double Minutes(Intervals times) => counted.Sum(times.OverlapS) / 60;

            // A day of which the file says nothing has unknown totals, not zeros.
            var isKnown = Minutes(covered) > 0;
            days.Add(new(date, span)
            {
                WearMin = reference.Worn is { } worn ? Minutes(worn) : null,
                Steps = isKnown && (reference.Steps.Count > 0 || hasPostures) ? counted.Sum(part => StepsIn(reference.Steps, part)) : null,
                WalkingMin = isKnown && hasActivities ? Minutes(walking) : null,
                Bouts = isKnown && hasActivities ? walking.Count(bout => counted.Contains(bout.StartS)) : null,
                StandingMin = isKnown && hasPostures ? Minutes(standing) : null,
                SedentaryMin = isKnown && hasPostures ? Minutes(sedentary) : null,
            });
        }

        return days;
    }

    public static Intervals TimeOf(this Reference reference, params EventKind[] kinds) =>
        reference.Events.Where(e => kinds.Contains(e.Kind)).Select(e => e.Span).ToIntervals();

    private static double StepsIn(IReadOnlyList<StepCount> counts, Interval span)
    {
        var first = counts.PartitionPoint(count => count.Span.StartS < span.StartS);
        var end = counts.PartitionPoint(count => count.Span.StartS < span.EndS);
        return Enumerable.Range(first, end - first).Sum(i => counts[i].Steps);
    }
}
