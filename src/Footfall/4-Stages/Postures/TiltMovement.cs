using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>A first look, at one value a second, that spares the posture rules the hours in which the tilt stays the same.</summary>
internal static class TiltMovement
{
    /// <summary>The parts of the signal within the margin of a change of tilt that takes up to so many seconds.</summary>
    public static IEnumerable<Signal3> Parts(Signal3 accG, double minChangeDeg, int withinS, double marginS)
    {
        var (gravity, minChangeG) = (accG.Coarsen(1), double.DegreesToRadians(minChangeDeg));
        var moving = new List<Interval>();
        for (var last = 1; last < gravity.Length; last++)
        {
            for (var first = last - 1; first >= Math.Max(0, last - withinS); first--)
            {
                if ((gravity[last] - gravity[first]).LengthSquared() > minChangeG * minChangeG)
                {
                    moving.Add(new(gravity.X.TimeAt(first) - marginS, gravity.X.TimeAt(last) + marginS));
                    break;
                }
            }
        }

        return new Intervals(moving).Select(accG.Slice);
    }
}
