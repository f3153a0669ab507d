using Footfall.Signals;
using MathNet.Numerics.Statistics;

namespace Footfall.Statistics.Mathematics;

/// <summary>Some finite values in rising order, with their descriptive figures.</summary>
internal sealed class Sample
{
    public Sample(IEnumerable<double> values)
    {
        Sorted = [.. values.Order()];
        Mean = ArrayStatistics.Mean(Sorted);
        SumOfSquares = IsConstant ? 0 : Sorted.Sum(value => (value - Mean) * (value - Mean));
    }

    public double[] Sorted { get; }

    public int N => Sorted.Length;

    public double Mean { get; }

    /// <summary>About the mean.</summary>
    public double SumOfSquares { get; }

    public double Variance => SumOfSquares / (N - 1);

    public double Sd => Math.Sqrt(Variance);

    public double Median => Quantile(0.5);

    public double InterquartileRange => Quantile(0.75) - Quantile(0.25);

    /// <summary>True also when the values differ only by rounding, as 1.1 - 1.0 and 2.1 - 2.0 do.</summary>
    public bool IsConstant => N == 0 || Sorted[^1] - Sorted[0] <= 1e-12 * Math.Abs(Sorted[0]);

    /// <summary>The sum of t³ - t over the runs of t equal values, by which ties shrink the variance of ranks.</summary>
    public double TieTerm => Sorted.CountBy(value => value).Sum(run => Math.Pow(run.Value, 3) - run.Value);

    public static Sample Pooled(params IEnumerable<Sample> samples) => new(samples.SelectMany(sample => sample.Sorted));

    /// <summary>By linear interpolation, as in R and NumPy.</summary>
    public double Quantile(double share) => SortedArrayStatistics.QuantileCustom(Sorted, share, QuantileDefinition.R7);

    /// <summary>From 1; equal values share the mean of their ranks.</summary>
    public double RankOf(double value) => (CountBelow(value) + CountUpTo(value) + 1) / 2.0;

    public int CountBelow(double value) => Sorted.PartitionPoint(other => other < value);

    public int CountUpTo(double value) => Sorted.PartitionPoint(other => other <= value);

    public static double[] Ranks(IReadOnlyList<double> values) => [.. values.Select(new Sample(values).RankOf)];
}
