namespace Footfall.Strides;

/// <summary>
/// Finds the steady part of a run of strides, between speeding up and slowing down. Only the ends are cut, and only where they
/// drift away from the rest, so no stride is left out for being unlike its neighbours.
/// </summary>
internal static class SteadyPace
{
    /// <summary>Fewer values show no level to drift from.</summary>
    private const int MinSteady = 4;

    /// <summary>Pace wanders in steady walking too, so a drift must end this many SDs of the steady strides away from them.</summary>
    private const double MinDriftSds = 4;

    /// <param name="values">Of each stride in turn, such as its time.</param>
    /// <param name="minDriftShare">The least drift that is a change of pace.</param>
    public static Range Of(ReadOnlySpan<double> values, double minDriftShare)
    {
        // Each end hides the other, so the first guess at the steady part is the run's calmer half.
        var (first, end) = CalmestHalf(values);
        for (var pass = 0; pass < 2; pass++)
        {
            first = Drift(values[..end], minDriftShare);
            var backwards = values[first..].ToArray();
            backwards.AsSpan().Reverse();
            end = values.Length - Drift(backwards, minDriftShare);
        }

        return first..end;
    }

    private static (int First, int End) CalmestHalf(ReadOnlySpan<double> values)
    {
        var length = Math.Min(values.Length, Math.Max(MinSteady, values.Length / 2));
        var (sum, squares, least, first) = (0.0, 0.0, double.MaxValue, 0);
        for (var i = 0; i < values.Length; i++)
        {
            var leaving = i >= length ? values[i - length] : 0;
            (sum, squares) = (sum + values[i] - leaving, squares + values[i] * values[i] - leaving * leaving);
            if (i >= length - 1 && squares - sum * sum / length < least)
            {
                (least, first) = (squares - sum * sum / length, i - length + 1);
            }
        }

        return (first, first + length);
    }

    /// <summary>How many values at the start lie on the straight ramp into a level that fits best, if that ramp is a clear one.</summary>
    private static int Drift(ReadOnlySpan<double> values, double minDriftShare)
    {
        var (count, mean) = (values.Length, 0.0);
        foreach (var value in values)
        {
            mean += value / count;
        }

        // The ramp over k values is k, k - 1, ... 1 and then 0. Its product with the values grows by their running sum.
        var (runningSum, product, bestGain, best, height) = (0.0, 0.0, 0.0, 0, 0.0);
        for (var k = 1; k <= count - MinSteady; k++)
        {
            runningSum += values[k - 1] - mean;
            product += runningSum;
            var rampSum = k * (k + 1.0) / 2;
            var rampSquares = rampSum * (2 * k + 1) / 3 - rampSum * rampSum / count;
            if (product * product / rampSquares > bestGain)
            {
                (bestGain, best, height) = (product * product / rampSquares, k, k * product / rampSquares);
            }
        }

        if (best == 0)
        {
            return 0;
        }

        var isClear = Math.Abs(height) >= Math.Max(minDriftShare * mean, MinDriftSds * Sd(values[best..]) * Allowance(count - best));

        // A real start is curved: steep at first, then gentle. What is left of it is sought again.
        return isClear ? best + Drift(values[best..], minDriftShare) : 0;
    }

    /// <summary>The SD of a few values may be small by chance.</summary>
    private static double Allowance(int count) => 1 + 4.0 / (count - 1);

    private static double Sd(ReadOnlySpan<double> values)
    {
        var (sum, squares) = (0.0, 0.0);
        foreach (var value in values)
        {
            (sum, squares) = (sum + value, squares + value * value);
        }

        return Math.Sqrt(Math.Max(0, squares - sum * sum / values.Length) / (values.Length - 1));
    }
}
