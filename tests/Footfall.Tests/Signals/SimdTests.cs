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
