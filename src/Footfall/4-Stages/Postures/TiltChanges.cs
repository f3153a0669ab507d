using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>Finds where gravity moves steadily one way in the sensor's axes. It needs no knowledge of which way is up.</summary>
internal sealed record TiltChanges
{
    private const double RateHz = 10;

    [Description("Gravity is the mean acceleration over this long")]
    public double SmoothingS { get; init; } = 0.9;

    [Description("A change of tilt lasts while it is faster than this")]
    public double MinRateDps { get; init; } = 5;

    [Description("The smallest change of tilt that is kept")]
    public double MinChangeDeg { get; init; } = 15;

    [Description("A change's duration leaves out this share of its angle at each end")]
    public double EdgeShare { get; init; } = 0.03;

    public IReadOnlyList<TiltChange> Detect(Signal3 accG) =>
        [.. TiltMovement.Parts(accG, MinRateDps, withinS: 1, 2 + SmoothingS).SelectMany(Changes)];

    private List<TiltChange> Changes(Signal3 accG)
    {
        var gravity = accG.Coarsen(RateHz).Map(axis => axis.MovingMean(SmoothingS));
        var minStep = (float)(double.DegreesToRadians(MinRateDps) / gravity.RateHz);
        var (changes, first, previous) = (new List<TiltChange>(), 0, Vector3.Zero);
        for (var i = 0; i < gravity.Length; i++)
        {
            var step = i + 1 < gravity.Length ? Vector3.Cross(gravity[i], gravity[i + 1]) : Vector3.Zero;
            step = step.LengthSquared() > minStep * minStep ? step : Vector3.Zero;
            if (Vector3.Dot(step, previous) <= 0)
            {
                if (previous != Vector3.Zero && gravity[first].AngleDegTo(gravity[i]) >= MinChangeDeg)
                {
                    changes.Add(Trimmed(gravity, first, i));
                }

                first = i;
            }

            previous = step;
        }

        return changes;
    }

    private TiltChange Trimmed(Signal3 gravity, int first, int last)
    {
        var (before, after) = (gravity[first], gravity[last]);
        var edgeDeg = EdgeShare * before.AngleDegTo(after);
        while (first + 1 < last && before.AngleDegTo(gravity[first + 1]) < edgeDeg)
        {
            first++;
        }

        while (last - 1 > first && after.AngleDegTo(gravity[last - 1]) < edgeDeg)
        {
            last--;
        }

        return new(new(gravity.X.TimeAt(first), gravity.X.TimeAt(last)), before, after);
    }
}
