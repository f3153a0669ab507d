namespace Footfall.Strides;

/// <summary>
/// Finds the steady part of a run of strides, between speeding up and slowing down. Only the ends are cut, and only where they
/// drift away from the rest, so no stride is left out for being unlike its neighbours.
/// </summary>
internal static class SteadyPace
{
    /// <summary>Fewer values, or under a third of the run, show no level to drift from.</summary>
    private const int MinSteady = 4;

    /// <summary>Pace wanders in steady walking too, so a drift must end this many SDs away from the level.</summary>
    private const double MinDriftSds = 4;

    /// <param name="values">Of each stride in turn, such as its time.</param>
    /// <param name="minDriftShare">The least drift that is a change of pace.</param>
    public static Range Of(ReadOnlySpan<double> values, double minDriftShare)
    {
        // Each end hides the other, so the first guess at the steady part is the run's calmer half.
        var least = Math.Max(MinSteady, values.Length / 3);
        var (first, end) = (0, EndOfCalmestHalf(values));
        for (var pass = 0; pass < 2; pass++)
        {
            first = Drift(values[..end], least, minDriftShare);
            var backwards = values[first..].ToArray();
            backwards.AsSpan().Reverse();
            end = values.Length - Drift(backwards, least, minDriftShare);
        }

        return first..end;
    }

    /// <summary>A real start is curved: steep at first, then gentle. So a second ramp is sought, which goes on the same way.</summary>
    private static int Drift(ReadOnlySpan<double> values, int least, double minDriftShare)
    {
        var steep = Ramp(values, least, minDriftShare);
        var gentle = steep.Count == 0 ? default : Ramp(values[steep.Count..], least, minDriftShare);
        return steep.Count + (gentle.Height * steep.Height > 0 ? gentle.Count : 0);
    }

    private static int EndOfCalmestHalf(ReadOnlySpan<double> values)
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

        return first + length;
    }

    /// <summary>The straight ramp into a level that fits the start best, if it is a clear one and leaves enough values.</summary>
    private static (int Count, double Height) Ramp(ReadOnlySpan<double> values, int least, double minDriftShare)
    {
        var (count, sum, squares) = (values.Length, 0.0, 0.0);
        foreach (var value in values)
        {
            (sum, squares) = (sum + value, squares + value * value);
        }

        // The ramp over k values is k, k - 1, ... 1 and then 0. Its product with the values grows by their running sum.
        var (mean, runningSum, product, explained) = (sum / count, 0.0, 0.0, 0.0);
        (int Count, double Height) best = default;
        for (var k = 1; k <= count - least; k++)
        {
            runningSum += values[k - 1] - mean;
            product += runningSum;
            var rampSum = k * (k + 1.0) / 2;
            var rampSquares = rampSum * (2 * k + 1) / 3 - rampSum * rampSum / count;
            if (product * product / rampSquares > explained)
            {
                (explained, best) = (product * product / rampSquares, (k, k * product / rampSquares));
            }
        }

        // The SD about the fit may be small by chance when there are few values.
        var sd = Math.Sqrt(Math.Max(0, squares - sum * mean - explained) / (count - 2)) * (1 + 6.0 / count);
        return Math.Abs(best.Height) >= Math.Max(minDriftShare * mean, MinDriftSds * sd) ? best : default;
    }
}
