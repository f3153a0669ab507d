using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>Local maxima, with height, distance, prominence and width as in SciPy's <c>find_peaks</c>.</summary>
internal static class Peaks
{
    /// <summary>The peaks' indices in order. A flat top counts once, at its middle; the ends are never peaks.</summary>
    public static int[] FindPeaks(
        this Signal signal, double minHeight = double.NegativeInfinity, double minDistanceS = 0, double minProminence = 0) =>
        signal.Values.FindPeaks(minHeight, (int)Math.Ceiling(minDistanceS * signal.RateHz - 1e-9), minProminence);

    public static int[] FindPeaks(
        this ReadOnlySpan<float> values, double minHeight = double.NegativeInfinity, int minDistance = 0, double minProminence = 0)
    {
        var peaks = LocalMaxima(values, minHeight);
        if (minDistance > 2)
        {
            peaks = KeepApart(values, peaks, minDistance);
        }

        var kept = 0;
        foreach (var peak in peaks)
        {
            if (minProminence <= 0 || (Falls(values, peak, -1, minProminence) && Falls(values, peak, 1, minProminence)))
            {
                peaks[kept++] = peak;
            }
        }

        return peaks[..kept];
    }

    /// <summary>How far the peak stands above the higher of the two valleys that part it from higher ground.</summary>
    public static double Prominence(this ReadOnlySpan<float> values, int peak) =>
        values[peak] - Math.Max(Valley(values, peak, -1), Valley(values, peak, 1));

    /// <summary>Where the peak's flanks have fallen by a share of its prominence, as fractional indices.</summary>
    public static (double Left, double Right) Flanks(this ReadOnlySpan<float> values, int peak, double shareOfProminence = 0.5) =>
        values.FlanksAt(peak, values[peak] - shareOfProminence * values.Prominence(peak));

    /// <summary>Where the peak's flanks reach a level, or else the ends, as fractional indices.</summary>
    public static (double Left, double Right) FlanksAt(this ReadOnlySpan<float> values, int peak, double level) =>
        (Crossing(values, peak, -1, level), Crossing(values, peak, 1, level));

    /// <summary>The fractional index of the top of the parabola through a peak and its neighbours.</summary>
    public static double RefinePeak(this ReadOnlySpan<float> values, int peak)
    {
        if (peak <= 0 || peak >= values.Length - 1)
        {
            return peak;
        }

        var curvature = 2.0 * values[peak] - values[peak - 1] - values[peak + 1];
        return curvature > 0 ? peak + Math.Clamp((values[peak + 1] - values[peak - 1]) / (2 * curvature), -0.5, 0.5) : peak;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] LocalMaxima(ReadOnlySpan<float> values, double minHeight)
    {
        var peaks = new List<int>();
        for (var i = 1; i < values.Length - 1; i++)
        {
            // One rarely taken branch is quicker than three that noise decides.
            var value = values[i];
            if ((value > values[i - 1]) & (value >= values[i + 1]) & (value >= minHeight))
            {
                var first = i;
                while (i < values.Length - 2 && values[i + 1] == value)
                {
                    i++;
                }

                if (values[i + 1] < value)
                {
                    peaks.Add((first + i) / 2);
                }
            }
        }

        return [.. peaks];
    }

    /// <summary>Each peak, from the highest down, removes its near neighbours.</summary>
    private static int[] KeepApart(ReadOnlySpan<float> values, int[] peaks, int minDistance)
    {
        var (depths, order, removed) = (new float[peaks.Length], new int[peaks.Length], new bool[peaks.Length]);
        for (var i = 0; i < peaks.Length; i++)
        {
            (depths[i], order[i]) = (-values[peaks[i]], i);
        }

        Array.Sort(depths, order);
        foreach (var i in order)
        {
            for (var direction = -1; direction <= 1 && !removed[i]; direction += 2)
            {
                for (var j = i + direction; (uint)j < peaks.Length && Math.Abs(peaks[j] - peaks[i]) < minDistance; j += direction)
                {
                    removed[j] = true;
                }
            }
        }

        return [.. peaks.Where((_, i) => !removed[i])];
    }

    private static bool Falls(ReadOnlySpan<float> values, int peak, int direction, double depth)
    {
        for (var i = peak; (uint)i < values.Length && values[i] <= values[peak]; i += direction)
        {
            if (values[peak] - values[i] >= depth)
            {
                return true;
            }
        }

        return false;
    }

    private static float Valley(ReadOnlySpan<float> values, int peak, int direction)
    {
        var lowest = values[peak];
        for (var i = peak; (uint)i < values.Length && values[i] <= values[peak]; i += direction)
        {
            lowest = float.MinNative(lowest, values[i]);
        }

        return lowest;
    }

    private static double Crossing(ReadOnlySpan<float> values, int peak, int direction, double level)
    {
        var i = peak;
        while (values[i] > level && (uint)(i + direction) < values.Length)
        {
            i += direction;
        }

        return i != peak && values[i] < level ? i - direction * (level - values[i]) / (values[i - direction] - values[i]) : i;
    }
}
