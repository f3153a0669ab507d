using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Together;

/// <summary>
/// Times two legs' clocks by the shock of each landing, which the other leg feels too. A wrong clock makes one leg feel it early
/// and the other late, whatever the asymmetry of the steps.
/// </summary>
/// <param name="ErrorS">What the right leg's clock is ahead by, beyond what the map that was tested says.</param>
/// <param name="DriftS">How much that grows from the first half of the walking to the second; 0 if nothing shows it.</param>
internal sealed record FeltImpacts(double ErrorS, double DriftS)
{
    /// <summary>How far either way the shocks are sought.</summary>
    public const double MaxErrorS = 0.12;

    private const int MinLandings = 20;
    private const int MaxLandings = 600;

    /// <summary>The time that a shock takes to reach the other leg.</summary>
    private const double TravelS = 0.006;

    /// <summary>In natural logarithms: the shaking must grow by a sixth.</summary>
    private const double MinRise = 0.15;

    /// <summary>The spans compared to find a rise: short for a sharp heel strike, and long for a soft one.</summary>
    private static readonly (double BeforeS, double AfterS)[] Scales = [(0.06, 0.02), (0.12, 0.06)];

    /// <summary>Null when the walk is too short, the rate too low, or the shocks too faint.</summary>
    public static FeltImpacts? Of(WornSensor left, WornSensor right, ClockMap leftToRight, CancellationToken cancellation)
    {
        if (!left.SamplesFast || !right.SamplesFast)
        {
            return null;
        }

        // Each foot's landings on the other's clock, and how long after the middle of the left stride the right foot lands.
        List<double> leftS = [], rightS = [], latenessS = [];
        foreach (var stride in Thinned([.. left.Strides.Where(stride => stride.IsSelected)]))
        {
            if (leftToRight.ToOther([stride]) is [var moved] && BothLegs.OnlyLandingIn(moved.Span, right.Strides) is { } landingS)
            {
                leftS.Add(moved.Span.StartS);
                rightS.Add(stride.Span.StartS + (landingS - moved.Span.StartS) * stride.Span.DurationS / moved.Span.DurationS);
                latenessS.Add(landingS - moved.Span.MiddleS);
            }
        }

        if (leftS.Count < MinLandings)
        {
            return null;
        }

        var atRight = ShockCurves.Around(right.Signal, leftS, cancellation);
        var atLeft = ShockCurves.Around(left.Signal, rightS, cancellation);
        var byShocksS = BestErrorS(SecondHalf(atRight), SecondHalf(atLeft)) - BestErrorS(FirstHalf(atRight), FirstHalf(atLeft));
        var byStepsS = (SecondHalf(latenessS).Median() - FirstHalf(latenessS).Median())!.Value;

        // The steps show a drift precisely, but so does a limp that changes. Only what the shocks show too counts.
        var driftS = Math.Clamp(byShocksS ?? byStepsS, Math.Min(0, byStepsS), Math.Max(0, byStepsS));
        return BestErrorS(atRight, atLeft) is { } errorS ? new(errorS, driftS) : null;
    }

    private static List<T> FirstHalf<T>(List<T> items) => items[..(items.Count / 2)];

    private static List<T> SecondHalf<T>(List<T> items) => items[(items.Count / 2)..];

    private static IEnumerable<Stride> Thinned(List<Stride> strides) =>
        strides.Where((_, index) => index % (1 + strides.Count / MaxLandings) == 0);

    private static double? BestErrorS(List<float[]> atRight, List<float[]> atLeft)
    {
        if (Math.Min(atRight.Count, atLeft.Count) < MinLandings)
        {
            return null;
        }

        var (right, left) = (MeanOf(atRight), MeanOf(atLeft));
        var reach = right.SamplesIn(MaxErrorS);
        var best = Enumerable.Range(-reach, 2 * reach + 1).MaxBy(lag => Agreement(lag / ShockCurves.RateHz));
        return Math.Abs(best) < reach && Agreement(best / ShockCurves.RateHz) >= MinRise ? best / ShockCurves.RateHz : null;

        // A geometric mean, so that a push-off that one leg feels strongly cannot win alone.
        double Agreement(double errorS) => Math.Sqrt(Rise(right, TravelS + errorS) * Rise(left, TravelS - errorS));
    }

    private static double Rise(Signal shock, double timeS) => Math.Max(0, Scales.Average(scale =>
        shock.During(new(timeS, timeS + scale.AfterS)).Mean() - shock.During(new(timeS - scale.BeforeS, timeS)).Mean()));

    private static Signal MeanOf(List<float[]> curves)
    {
        var mean = new float[curves[0].Length];
        curves.ForEach(curve => Simd.AddScaled(mean, curve, 1f / curves.Count, mean));
        return new(mean, ShockCurves.RateHz, -ShockCurves.ReachS);
    }
}
