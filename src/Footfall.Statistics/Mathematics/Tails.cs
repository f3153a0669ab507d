using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace Footfall.Statistics.Mathematics;

/// <summary>Tail areas and critical values. Tails are worked out directly, since 1 - cdf loses a small p-value's digits.</summary>
internal static class Tails
{
    /// <summary>The level of every test, and what every interval leaves out.</summary>
    public const double Alpha = 0.05;

    // Each takes dozens of double integrals, and most outcomes of a study share one.
    private static readonly ConcurrentDictionary<(int Groups, double Df), double> CriticalRanges = new();

    public static double CriticalZ { get; } = Normal.InvCDF(0, 1, 1 - Alpha / 2);

    public static double NormalAbove(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    public static double NormalBeyond(double z) => 2 * NormalAbove(Math.Abs(z));

    public static double TBeyond(double t, double df) => FAbove(t * t, 1, df);

    public static double FAbove(double f, double df1, double df2) =>
        SpecialFunctions.BetaRegularized(df2 / 2, df1 / 2, df2 / (df2 + df1 * f));

    public static double ChiSquareAbove(double x, double df) => SpecialFunctions.GammaUpperRegularized(df / 2, x / 2);

    public static double CriticalT(double df) => Math.Sqrt(CriticalF(Alpha, 1, df));

    public static double CriticalF(double above, double df1, double df2) => Solve(f => FAbove(f, df1, df2), above, 230);

    public static double CriticalRange(int groups, double df) =>
        CriticalRanges.GetOrAdd((groups, df), _ => Solve(q => RangeAbove(q, groups, df), Alpha, 5));

    /// <summary>The studentised range: the normal range's tail, averaged over the distribution of the estimated SD.</summary>
    public static double RangeAbove(double q, int groups, double df) => OverEstimatedSd(sd => NormalRangeAbove(q * sd, groups), df, 0.1);

    /// <summary>The tail of t when the true mean is shifted by so many standard errors.</summary>
    public static double NoncentralTAbove(double t, double df, double shift) =>
        OverEstimatedSd(sd => NormalAbove(t * sd - shift), df, 0.5 / Math.Clamp(Math.Abs(shift), 5, 500), leastSum: 1e-6);

    /// <summary>The mean of a chance over the distribution of an SD's estimate, in units of the true SD.</summary>
    private static double OverEstimatedSd(Func<double, double> chance, double df, double widestStep, double leastSum = 0)
    {
        // In u = ln(SD) the density is smooth and dies away at both ends, where an even grid converges exponentially.
        var step = Math.Min(widestStep, 0.5 / Math.Sqrt(df));
        double sum = 0, weights = 0;
        for (var u = Math.Min(2.5, 7 / Math.Sqrt(df)); ; u -= step)
        {
            var weight = Math.Exp(df * (u - (Math.Exp(2 * u) - 1) / 2));
            if (u < 0 && weight <= 1e-12 * Math.Max(sum, leastSum))
            {
                return Math.Min(1, sum / weights);
            }

            sum += weight * chance(Math.Exp(u));
            weights += weight;
        }
    }

    private static double NormalRangeAbove(double range, int groups)
    {
        // Given the largest value z, the others all lie below it, but not all within the range of it.
        const double Step = 0.3;
        double sum = 0;
        for (var i = -24; i <= 24; i++)
        {
            var z = range / 2 + i * Step;
            var below = NormalAbove(-z);
            var outside = NormalAbove(range - z) / below;
            var anyOutside = outside < 1e-8 ? (groups - 1) * outside : 1 - Math.Pow(1 - outside, groups - 1);
            sum += Normal.PDF(0, 1, z) * Math.Pow(below, groups - 1) * anyOutside;
        }

        return groups * sum * Step;
    }

    /// <summary>Where a falling tail reaches the area, sought on a logarithmic scale; NaN if that is beyond the limit.</summary>
    private static double Solve(Func<double, double> tail, double area, double logLimit) =>
        Brent.TryFindRoot(log => tail(Math.Exp(log)) - area, -logLimit, logLimit, 1e-11, 300, out var root) ? Math.Exp(root) : double.NaN;
}
