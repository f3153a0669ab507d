using System.Numerics;
using Footfall.Balance;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>All the quiet standing of a recording, in which the conditions of a Romberg test are sought.</summary>
internal sealed class Standings(IReadOnlyList<Segment> segments, Intervals stepping, QuietStanding rule)
{
    private const double MinWalkS = 4;

    /// <summary>A walk at another tilt than this from the standing had the sensor on another way.</summary>
    private const double MaxTiltDeg = 30;

    /// <summary>None unless the sensor is on the trunk.</summary>
    public Intervals Quiet => field ??= segments.Where(segment => segment.Site.IsTrunk() && segment.Span.DurationS >= rule.MinDurationS)
        .SelectMany(segment => rule.Find(segment.AccG, stepping.Within(segment.Span).ToIntervals())).ToIntervals();

    public static bool IsLevel(Vector3 axis, Vector3 up) => Math.Abs(axis.AngleDegTo(up) - 90) < 45;

    /// <summary>The longest unbroken signal in a span.</summary>
    public Segment Signal(Interval span) => segments.MaxBy(segment => segment.Span.OverlapS(span))!.Slice(span);

    /// <summary>Standing does not show which way is forward. The user or the nearest walk may.</summary>
    public Vector3? Forward(Interval span, Vector3 up)
    {
        if (segments[0].Placement.Forward is { } stated && IsLevel(stated, up))
        {
            return stated;
        }

        var walk = stepping.WithoutShorterThan(MinWalkS).OrderBy(bout => Math.Abs(bout.MiddleS - span.MiddleS)).Select(Signal)
            .FirstOrDefault(part => part.Span.DurationS >= MinWalkS / 2 && part.AccG.MeanDuring(part.Span).AngleDegTo(up) < MaxTiltDeg);
        return walk is null ? null : Orientation.Find(walk).Forward;
    }
}
