using CsCheck;
using Footfall.Signals;

namespace Footfall.Tests.Signals;

/// <summary>The vector loops against plain arithmetic, at lengths with and without a remainder.</summary>
public class SimdTests
{
    private static readonly Gen<float[]> Values = Gen.Float[-8, 8].Array[1, 70];

    [Fact]
    public void Each_operation_gives_what_a_plain_loop_gives() => Values.ForAll(x =>
    {
        float[] y = [.. Enumerable.Reverse(x)], result = new float[x.Length];
        void AssertResult(Func<float, float, float> of) => Assert.Equal(x.Zip(y, of), result);

        Simd.Scale(x, 1.5f, -2, result);
        AssertResult((a, _) => a * 1.5f - 2);
        Simd.AddScaled(x, y, -0.5f, result);
        AssertResult((a, b) => a - b / 2);
        Simd.MaxScaled(x, y, -1, result);
        AssertResult((a, b) => Math.Max(a, -b));
        Simd.Multiply(x, y, result);
        AssertResult((a, b) => a * b);
        Simd.Divide(x, y, result);
        AssertResult((a, b) => a / b);
        Simd.Norm(x, y, x, result);
        AssertResult((a, b) => MathF.Sqrt(a * a + b * b + a * a));
        x.CopyTo(result, 0);
        Simd.Root(result);
        AssertResult((a, _) => MathF.Sqrt(Math.Abs(a)));

        var wide = new double[x.Length];
        Simd.Widen(x, wide);
        Simd.Narrow(wide, result);
        Assert.Equal(x.Select(a => (double)a), wide);
        AssertResult((a, _) => a);
        Assert.Equal((x.Min(), x.Max()), Simd.Extremes(x));
    });

    [Fact]
    public void The_logarithm_is_within_its_stated_error() => Values.ForAll(powers =>
    {
        var values = Array.ConvertAll(powers, MathF.Exp);
        Simd.Log(values);
        Assert.Equal(powers, values, (a, b) => Math.Abs(a - b) < 1e-5);
    });

    [Fact]
    public void Strands_hold_every_nth_value() => Gen.Select(Gen.Float[-8, 8].Array[8, 300], Gen.Int[1, 8]).ForAll((values, step) =>
    {
        var blocks = values.Chunk(step).Where(block => block.Length == step).ToArray();
        var (strand, means, back) = (new float[blocks.Length], new float[blocks.Length], new float[values.Length]);
        Strands.Gather(values, step, strand);
        Strands.MeansOfBlocks(values, step, means);
        Strands.Scatter(strand, step, back);

        Assert.Equal(blocks.Select(block => block[0]), strand);
        Assert.Equal(blocks.Select(block => block.Average()), means, (a, b) => Math.Abs(a - b) < 1e-5);
        Assert.Equal(values.Select((value, i) => i % step == 0 && i / step < blocks.Length ? value : 0), back);
    });

    [Fact]
    public void Sliding_means_are_right_at_any_width() => Gen.Select(Gen.Float[-8, 8].Array[300, 400], Gen.Int[1, 300]).ForAll((x, width) =>
    {
        var means = new float[x.Length - width + 1];
        SlidingSums.Means([.. x], width, means);
        Assert.Equal(means.Select((_, i) => x[i..(i + width)].Average()), means, (a, b) => Math.Abs(a - b) < 1e-5);
    });

    [Fact]
    public void A_series_is_smoothed_over_what_there_is_of_each_window() => Gen.Select(Values, Gen.Int[1, 50]).ForAll((x, half) =>
    {
        var series = new VectorSeries(x.Length);
        Array.ForEach([0, 1, 2], axis => x.CopyTo(series.Axis(axis)));
        var expected = x.Select((_, i) => x[Math.Max(0, i - half)..Math.Min(x.Length, i + half + 1)].Average());
        Assert.Equal(expected, series.Smooth(half).Axis(2).ToArray(), (a, b) => Math.Abs(a - b) < 1e-4);
    });

    [Fact]
    public void A_percentile_is_that_of_the_sorted_values_also_among_ties() =>
        Gen.Select(Gen.Int[0, 12].Array[1, 90], Gen.Double[0, 100]).ForAll((whole, percent) =>
        {
            double[] values = [.. whole.Select(value => (double)value)], sorted = [.. values.Order()];
            var position = percent / 100 * (sorted.Length - 1);
            var expected = double.Lerp(sorted[(int)position], sorted[(int)Math.Ceiling(position)], position % 1);
            Assert.Equal(expected, OrderStatistics.Percentile<double>(values, percent), 1e-9);
        });

    [Theory]
    [InlineData(100, 25)]
    [InlineData(128, 50)]
    [InlineData(20, 50)]
    [InlineData(50, 50)]
    public void Resampling_a_span_gives_the_same_samples_as_resampling_everything(double fromHz, double toHz)
    {
        var signal = Waves.Of(timeS => Math.Sin(9 * timeS) + Math.Cos(31 * timeS), 10, fromHz);
        foreach (var span in new Interval[] { new(0, 10), new(0.16, 1.6), new(3.2, 4.8), new(8, 9.92) })
        {
            Assert.Equal(
                signal.Resample(toHz).Slice(span).Values, signal.Resample(toHz, span).Values, (a, b) => Math.Abs(a - b) < 1e-3);
        }
    }
}
