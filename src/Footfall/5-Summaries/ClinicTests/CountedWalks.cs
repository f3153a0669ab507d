using Footfall.Events;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>All the walking of a recording, in which walk tests are sought and counted.</summary>
/// <param name="findings">The method's.</param>
/// <param name="placement">Where the sensor was worn.</param>
/// <param name="signal">The times that have a signal.</param>
internal sealed class CountedWalks(Findings findings, Placement placement, Intervals signal)
{
    private readonly List<CountedWalk> walks = [.. findings.Bouts.Select(bout => new CountedWalk(bout, placement.Site))];

    public Placement Placement => placement;

    public Intervals Stepping => field ??= walks.Select(walk => walk.Span).ToIntervals().Intersect(signal);

    /// <summary>Turns and freezes, which are no pause even without a step.</summary>
    public Intervals Busy { get; } = findings.TimeOf(EventKind.Turning, EventKind.Freezing);

    /// <summary>The time in a span for which there is no signal, though there is some before and after.</summary>
    public double LostS(Interval span) =>
        signal.MissingFrom(span.ClippedTo(new(signal[0].StartS, signal[^1].EndS))).Sum(gap => gap.DurationS);

    public double StepsIn(Interval span) => walks.Sum(walk => walk.StepsIn(span));

    /// <summary>Null unless most steps have a length.</summary>
    public double? DistanceM(Interval span)
    {
        List<double?> lengthsM =
        [
            .. walks.SelectMany(walk => walk.Landings.SkipLast(1)).Where(landing => span.Contains(landing.TimeS))
                .Select(landing => landing.StepLengthM ?? landing.StrideLengthM / 2)
        ];

        // The first step from standing and the closing one together carry the body only one step on.
        var steps = walks.Sum(walk => walk.StepsIn(span.ClippedTo(walk.AfterFirstStep)));
        return 2 * lengthsM.Known().Count() >= lengthsM.Count ? steps * lengthsM.Known().Mean() : null;
    }
}
