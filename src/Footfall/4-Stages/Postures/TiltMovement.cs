using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>A first look, at one value a second, that spares the posture rules the hours in which the tilt stays the same.</summary>
internal static class TiltMovement
{
    /// <summary>The parts of the signal within the margin of a change of tilt from one second to the next.</summary>
    public static IEnumerable<Signal3> Parts(Signal3 accG, double minChangeDeg, double marginS)
    {
        var (gravity, minChangeG) = (accG.Coarsen(1), double.DegreesToRadians(minChangeDeg));
        var moving = new List<Interval>();
        for (var i = 1; i < gravity.Length; i++)
        {
            if ((gravity[i] - gravity[i - 1]).LengthSquared() > minChangeG * minChangeG)
            {
                moving.Add(new(gravity.X.TimeAt(i - 1) - marginS, gravity.X.TimeAt(i) + marginS));
            }
        }

        return new Intervals(moving).Select(accG.Slice);
    }
}
