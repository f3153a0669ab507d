using System.Numerics;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Quality;

/// <summary>Moe-Nilssen's correction: over a walk the mean acceleration is gravity, so it gives the sensor's tilt.</summary>
internal static class TiltCorrection
{
    /// <summary>About a stride, over which the mean is near gravity.</summary>
    private const double PieceS = 1;

    /// <summary>The frame turned so that up is true vertical and forward is level.</summary>
    public static BodyFrame LevelledIn(this BodyFrame frame, Signal3 accG, Interval? span = null) =>
        LevelledTo(frame, accG.MeanDuring(span ?? accG.Span));

    /// <summary>The same for stretches that may hold more than walking: a median, which bending down or sitting up hardly moves.</summary>
    public static BodyFrame LevelledToUsualPosture(this BodyFrame frame, Signal3 accG, Intervals spans)
    {
        var means = spans.SelectMany(span => span.Windows(PieceS, PieceS)).DefaultIfEmpty(accG.Span).Select(accG.MeanDuring).ToList();
        float Median(int axis) => (float)means.Select(mean => mean[axis]).ToArray().Median();
        return LevelledTo(frame, new(Median(0), Median(1), Median(2)));
    }

    private static BodyFrame LevelledTo(BodyFrame frame, Vector3 gravity)
    {
        var up = gravity.UnitOr(frame.Up);
        return new(up, frame.Forward.LevelledAgainst(up));
    }
}
