using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Footfall.Signals;

/// <summary>Summaries of samples (NaN when there are none) and of measurements (null when there are too few).</summary>
internal static class Descriptive
{
    /// <summary>Long float sums drift, so runs of this many vectors are added in double.</summary>
    private const int Run = 32;

    public static double Total(this ReadOnlySpan<float> values) => Sums(values, 0).Sum;

    public static double Mean(this ReadOnlySpan<float> values) =>
        values.IsEmpty ? double.NaN : values[0] + Sums(values, values[0]).Sum / values.Length;

    /// <summary>The population SD, which is the RMS about the mean.</summary>
    public static double Sd(this ReadOnlySpan<float> values) => Math.Sqrt(Sums(values, (float)values.Mean()).Squares / values.Length);

    /// <summary>The population variance, in one pass. <see cref="Sd(ReadOnlySpan{float})"/> keeps more digits.</summary>
    public static double Variance(this ReadOnlySpan<float> values)
    {
        var (sum, squares) = Sums(values, values.IsEmpty ? 0 : values[0]);
        return (squares - sum * sum / values.Length) / values.Length;
    }

    public static double Rms(this ReadOnlySpan<float> values) => Math.Sqrt(Sums(values, 0).Squares / values.Length);

    public static double Maximum(this ReadOnlySpan<float> values) => values.IsEmpty ? double.NaN : Simd.Extremes(values).Greatest;

    public static double Minimum(this ReadOnlySpan<float> values) => values.IsEmpty ? double.NaN : Simd.Extremes(values).Least;

    public static double Range(this ReadOnlySpan<float> values) => values.Maximum() - values.Minimum();

    /// <summary>The first of the largest, or -1 when there are none.</summary>
    public static int IndexOfMax(this ReadOnlySpan<float> values) => values.IndexOf((float)values.Maximum());

    public static double Median(this ReadOnlySpan<float> values) => values.Percentile(50);

    public static double Percentile(this ReadOnlySpan<float> values, double percent) =>
        values.IsEmpty ? double.NaN : OrderStatistics.Percentile<float>(values.ToArray(), percent);

    public static double? Mean(this IEnumerable<double> values) => values.Select(value => (double?)value).Average();

    /// <summary>The sample SD, with n - 1.</summary>
    public static double? Sd(this IEnumerable<double> values)
    {
        double[] all = [.. values];
        var mean = all.Mean();
        return all.Length < 2 ? null : Math.Sqrt(all.Sum(value => (value - mean!.Value) * (value - mean.Value)) / (all.Length - 1));
    }

    /// <summary>The sample SD as a percentage of the mean.</summary>
    public static double? CvPercent(this IEnumerable<double> values)
    {
        double[] all = [.. values];
        return all.Mean() is { } mean and not 0 ? 100 * all.Sd() / mean : null;
    }

    public static double? Median(this IEnumerable<double> values) => values.Percentile(50);

    /// <summary>From 0 to 100, interpolated as by NumPy and by R's default.</summary>
    public static double? Percentile(this IEnumerable<double> values, double percent)
    {
        var all = values.ToArray();
        return all.Length == 0 ? null : OrderStatistics.Percentile<double>(all, percent);
    }

    /// <summary>The values that are not null.</summary>
    public static IEnumerable<double> Known(this IEnumerable<double?> values) =>
        values.Where(value => value.HasValue).Select(value => value.GetValueOrDefault());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Sum, double Squares) Sums(ReadOnlySpan<float> values, float origin)
    {
        double sum = 0, squares = 0;
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(values);
        for (var first = 0; first < vectors.Length; first += Run)
        {
            Vector<float> runSum = default, runSquares = default;
            foreach (var vector in vectors.Slice(first, Math.Min(Run, vectors.Length - first)))
            {
                var offsets = vector - new Vector<float>(origin);
                runSum += offsets;
                runSquares += offsets * offsets;
            }

            sum += Vector.Sum(runSum);
            squares += Vector.Sum(runSquares);
        }

        foreach (var value in values[(vectors.Length * Vector<float>.Count)..])
        {
            double offset = value - origin;
            sum += offset;
            squares += offset * offset;
        }

        return (sum, squares);
    }
}
