using System.Numerics;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>The tilt from upright through a whole recording: exact at its changes, and from the epochs between them.</summary>
internal static class TiltHistory
{
    /// <summary>The worn time in which upright is known.</summary>
    public static IEnumerable<Wearing> Known(RecordingContext context) =>
        context.Wearings.SelectMany(wearing => context.Worn.Within(wearing.Span).Select(span => wearing with { Span = span }));

    public static IEnumerable<TiltChange> Inside(this IReadOnlyList<TiltChange> changes, Interval span)
    {
        for (var i = changes.PartitionPoint(change => change.Span.StartS < span.StartS); i < changes.Count; i++)
        {
            if (changes[i].Span.EndS > span.EndS)
            {
                break;
            }

            yield return changes[i];
        }
    }

    /// <summary>When the sensor was tilted further than the limit.</summary>
    public static Intervals Beyond(double limitDeg, RecordingContext context, IReadOnlyList<TiltChange> changes) =>
        new(Known(context).SelectMany(wearing => Beyond(limitDeg, wearing, Readings(wearing.Span, context.Epochs, changes))));

    private static IEnumerable<Interval> Beyond(double limitDeg, Wearing wearing, IEnumerable<(double TimeS, Vector3 Gravity)> readings)
    {
        var (sinceS, lastS, lastExcessDeg) = (wearing.Span.StartS, 0.0, double.NaN);
        foreach (var (timeS, gravity) in readings)
        {
            var excessDeg = gravity.AngleDegTo(wearing.Up) - limitDeg;
            if (!double.IsNaN(lastExcessDeg) && (excessDeg > 0) != (lastExcessDeg > 0))
            {
                var crossingS = double.Lerp(lastS, timeS, lastExcessDeg / (lastExcessDeg - excessDeg));
                if (lastExcessDeg > 0)
                {
                    yield return new Interval(sinceS, crossingS).ClippedTo(wearing.Span);
                }

                sinceS = crossingS;
            }

            (lastS, lastExcessDeg) = (timeS, excessDeg);
        }

        if (lastExcessDeg > 0)
        {
            yield return (wearing.Span with { StartS = sinceS }).ClippedTo(wearing.Span);
        }
    }

    private static IEnumerable<(double TimeS, Vector3 Gravity)> Readings(Interval span, Epochs epochs, IReadOnlyList<TiltChange> changes)
    {
        // An epoch that holds part of a change is a mixture of two postures.
        IEnumerable<(double, Vector3)> Steady(double fromS, double toS) => epochs.During(span.ClippedTo(new(fromS, Math.Max(fromS, toS))))
            .Where(i => epochs[i].IsMeasured && Epochs.SpanOf(i).StartS >= fromS && Epochs.SpanOf(i).EndS <= toS)
            .Select(i => (Epochs.SpanOf(i).MiddleS, epochs[i].MeanG));

        var steadyFromS = span.StartS - Epochs.LengthS;
        foreach (var change in changes.Inside(span))
        {
            foreach (var reading in Steady(steadyFromS, change.Span.StartS))
            {
                yield return reading;
            }

            yield return (change.Span.StartS, change.Before);
            yield return (change.Span.EndS, change.After);
            steadyFromS = change.Span.EndS;
        }

        foreach (var reading in Steady(steadyFromS, span.EndS + Epochs.LengthS))
        {
            yield return reading;
        }
    }
}
