using MathNet.Numerics.RootFinding;

namespace Footfall.Statistics.Mathematics;

/// <summary>How well an outcome shows change, and how large a trial that calls for.</summary>
internal static class Responsiveness
{
    private const double MaxPeople = 1e6;

    /// <summary>The standardised response mean: the mean change over its SD. The interval inverts the noncentral t.</summary>
    public static Inference Srm(Sample changes)
    {
        var paired = MeanTests.Paired(changes);
        if (paired is not { Statistic: { } t, Df: { } df })
        {
            return paired;
        }

        return new(paired.N) { Estimate = paired.EffectSize, Low = Bound(Tails.Alpha / 2), High = Bound(1 - Tails.Alpha / 2) };

        double? Bound(double above)
        {
            var reach = 10 + 3 * Math.Abs(t);
            return Brent.TryFindRoot(shift => Tails.NoncentralTAbove(t, df, shift) - above, -reach, reach, 1e-10, 300, out var found)
                ? found / Math.Sqrt(paired.N)
                : null;
        }
    }

    /// <summary>
    /// The people in each of two arms that a t test of change needs, to find a treatment that takes away a share of the mean
    /// change. The interval follows from the SRM's, and the statistic is the number before it is rounded up.
    /// </summary>
    public static Inference PeopleNeeded(Inference srm, double share, double power)
    {
        if (srm.Estimate is not { } estimate)
        {
            return srm;
        }

        if (PerArm(share * Math.Abs(estimate), power) is not { } people)
        {
            return Inference.Empty(srm.N, "the mean change is so near 0 that over a million would be needed");
        }

        var (weakest, strongest) = estimate > 0 ? (srm.Low, srm.High) : (-srm.High, -srm.Low);
        return new(srm.N)
        {
            Statistic = people,
            Estimate = Math.Ceiling(people),
            Low = RoundedUp(strongest),
            High = RoundedUp(weakest),
            Note = weakest > 0 ? null : "the change may be 0, so no size is sure to be enough",
        };

        double? RoundedUp(double? size) => size > 0 && PerArm(share * size.Value, power) is { } count ? Math.Ceiling(count) : null;
    }

    /// <summary>As R's power.t.test, for a difference of so many SDs. Never under 2.</summary>
    private static double? PerArm(double differenceSds, double power)
    {
        return Surplus(2) >= 0 ? 2 : Brent.TryFindRoot(Surplus, 2, MaxPeople, 1e-9, 300, out var people) ? people : null;

        double Surplus(double each) =>
            Tails.NoncentralTAbove(Tails.CriticalT(2 * each - 2), 2 * each - 2, differenceSds * Math.Sqrt(each / 2)) - power;
    }
}
