using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>Regroups any method's strides into walking bouts by Mobilise-D's rules.</summary>
internal static class MobiliseDGrouping
{
    private const double MinStrideM = 0.15;
    private const double MaxBreakS = 3;
    private const int MinStrides = 4;

    /// <summary>A method that finds no steps keeps its own bouts, joined across short breaks.</summary>
    public static List<MobiliseDBout> Of(IEnumerable<MeasuredBout> bouts, IReadOnlyList<Episode> turns, Site site, bool countsSteps)
    {
        var walking = bouts.Where(result => result.Bout.Kind != EventKind.Running);
        var found = countsSteps
            ? Groups(walking.SelectMany(result => result.Strides))
                .Where(strides => strides.Count * site.StepsPerLanding() >= MinStrides)
                .Select(strides => Describe(strides, site))
            : new Intervals(walking.Select(result => result.Bout.Span), MaxBreakS).Select(span => new MobiliseDBout(span));
        var middlesS = turns.Select(turn => turn.Span.MiddleS).Order().ToList();
        int TurnsBefore(double timeS) => middlesS.PartitionPoint(middleS => middleS < timeS);
        return [.. found.Select(bout => bout with { Turns = TurnsBefore(bout.Span.EndS) - TurnsBefore(bout.Span.StartS) })];
    }

    private static IEnumerable<List<Stride>> Groups(IEnumerable<Stride> strides)
    {
        var group = new List<Stride>();
        foreach (var stride in strides.Where(stride => stride.LengthM is not < (float)MinStrideM))
        {
            if (group is [.., var last] && stride.Span.StartS - last.Span.EndS > MaxBreakS)
            {
                yield return group;
                group = [];
            }

            group.Add(stride);
        }

        yield return group;
    }

    private static MobiliseDBout Describe(List<Stride> strides, Site site)
    {
        var landings = strides.Select(stride => stride.Span.StartS).Union(strides.Select(stride => stride.Span.EndS)).Count();
        return new(new Interval(strides[0].Span.StartS, strides[^1].Span.EndS))
        {
            Steps = landings * site.StepsPerLanding(),
            CadenceSpm = strides.Average(stride => 120 / stride.Span.DurationS),
            StrideS = strides.Average(stride => stride.Span.DurationS),
            StrideLengthM = strides.Average(stride => stride.LengthM),
            SpeedMps = strides.Average(stride => stride.SpeedMps),
        };
    }
}
