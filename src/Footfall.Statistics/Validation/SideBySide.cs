using Footfall.Devices.References;
using Footfall.Signals;

namespace Footfall.Statistics.Validation;

/// <summary>When each system found an activity.</summary>
internal sealed record ActivityTimes(string Name, Intervals Truth, Intervals Found);

/// <summary>A day, or all of a shorter recording, as the two systems saw it. It is kept only as finely as a figure can show.</summary>
/// <param name="Date">Empty for a whole recording.</param>
/// <param name="Span">On the reference's clock.</param>
/// <param name="Activities">Within the time that both were measuring.</param>
/// <param name="TrueSteps">The running count at the start of the span and at the end of each equal part; empty if there is none.</param>
/// <param name="FoundSteps">The same for Footfall.</param>
internal sealed record SideBySide(
    string Date, Interval Span, IReadOnlyList<ActivityTimes> Activities, double[] TrueSteps, double[] FoundSteps)
{
    private const int Parts = 144;
    private const double FinestShare = 0.001;

    public static SideBySide Of(string date, Interval span, Intervals common, IEnumerable<ActivityTimes> activities)
    {
        var shown = common.Intersect(new([span]));
        Intervals Coarse(Intervals time) => time.Intersect(shown).Bridging(FinestShare * span.DurationS);

        var times = activities.Select(activity => new ActivityTimes(activity.Name, Coarse(activity.Truth), Coarse(activity.Found)));
        return new(date, span, [.. times.Where(activity => activity.Truth.Count + activity.Found.Count > 0)], [], []);
    }

    public SideBySide WithSteps(Reference truth, Reference found, Intervals common) =>
        this with { TrueSteps = RunningCount(truth, common), FoundSteps = RunningCount(found, common) };

    private double[] RunningCount(Reference timeline, Intervals common)
    {
        var counts = new double[Parts + 1];
        foreach (var (span, steps) in timeline.Steps.Where(count => count.Span.OverlapS(Span) > 0))
        {
            var part = (int)Math.Clamp(Parts * (span.MiddleS - Span.StartS) / Span.DurationS, 0, Parts - 1);
            counts[part + 1] += steps * common.OverlapS(span.ClippedTo(Span)) / span.DurationS;
        }

        for (var part = 1; part <= Parts; part++)
        {
            counts[part] += counts[part - 1];
        }

        return counts;
    }
}
