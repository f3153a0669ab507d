using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Networks;

/// <summary>What the networks' inputs are made from: movement in the body frame, with X up, Y forward and Z left.</summary>
/// <param name="AccG">The acceleration less gravity. It begins and ends on the absolute grid of <see cref="GridS"/>.</param>
/// <param name="GyroDps">Only for the networks that use it.</param>
/// <param name="Site">Where the sensor is said to be.</param>
/// <param name="Frame">What the device's axes were turned by.</param>
internal sealed record BodySignal(Signal3 AccG, Signal3? GyroDps, Site Site, LocalFrame Frame)
{
    /// <summary>The longest frame of any network. Starting on this grid, an answer does not depend on where a piece was cut.</summary>
    public const double GridS = 0.16;

    /// <summary>Null if the part of the span that the segment covers is too short to mean anything.</summary>
    public static BodySignal? Of(Segment segment, Interval span, double rateHz, bool withGyro = false)
    {
        span = OnTheGrid(span.ClippedTo(segment.Span));
        if (span.DurationS < 1)
        {
            return null;
        }

        Signal3 Resampled(Signal3 signal) => signal.Map(axis => axis.Resample(rateHz, span));
        var deviceG = Resampled(segment.AccG);
        var frame = new LocalFrame(deviceG, segment.Site, segment.Placement.Forward);
        var bodyG = frame.Turn(deviceG);

        // Taking off the mean, and not 1 g, also takes off a calibration error.
        return new(
            bodyG with { X = bodyG.X.Minus(bodyG.X.MovingMean(2.04).MovingMean(2.04)) },
            withGyro && segment.GyroDps is { } gyro ? frame.Turn(Resampled(gyro)) : null,
            segment.Site,
            frame);
    }

    /// <summary>A part for a network's inputs. <see cref="Frame"/> stays that of the whole.</summary>
    public BodySignal Slice(Interval span)
    {
        span = OnTheGrid(span.ClippedTo(AccG.Span));
        return this with { AccG = AccG.Slice(span), GyroDps = GyroDps?.Slice(span) };
    }

    private static Interval OnTheGrid(Interval span) =>
        new(Math.Ceiling(span.StartS / GridS - 1e-6) * GridS, Math.Floor(span.EndS / GridS + 1e-6) * GridS);
}
