using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Strides;

namespace Footfall.Tests.ClinicTests;

/// <summary>Stride times of known variation, with and without changes of pace at their ends.</summary>
public class SteadyPaceTests
{
    public static MatrixTheoryData<int, double, double> Walks => new([8, 20, 100], [2.0, 5, 12], [0.0, 0.6]);

    [Theory]
    [MemberData(nameof(Walks))]
    public void True_variation_is_kept(int strides, double cvPct, double memory)
    {
        var kept = Enumerable.Range(0, 300).Select(seed => Steady(strides, cvPct, memory, seed))
            .Select(timesS => Trimmed(timesS).CvPercent() / timesS.CvPercent());

        Assert.InRange(kept.Average()!.Value, 0.95, 1.01);
    }

    [Theory]
    [InlineData(3, 0, 2)]
    [InlineData(10, 10, 2)]
    [InlineData(40, 5, 2)]
    [InlineData(0, 80, 2)]
    [InlineData(15, 15, 5)]
    public void Speeding_up_and_slowing_down_are_left_out_however_long_they_last(int before, int after, double cvPct)
    {
        var ratios = Enumerable.Range(0, 100).Select(seed =>
        {
            var timesS = Steady(before + 40 + after, cvPct, memory: 0.3, seed);
            double Slowness(int i) => 1 + 0.4 * Math.Max(0, Math.Max((before - i) / (before + 1e-9), (i - before - 39) / (after + 1e-9)));
            return Trimmed([.. timesS.Select((timeS, i) => timeS * Slowness(i))]).CvPercent() / timesS[before..(before + 40)].CvPercent();
        }).Known().ToList();

        Assert.Equal(1, ratios.Median()!.Value, 0.05);
        Assert.InRange(ratios.Percentile(90)!.Value, 1, 1.25);
    }

    private static double[] Trimmed(double[] timesS) => timesS[SteadyPace.Of(timesS, minDriftShare: 0.05)];

    /// <summary>Each stride keeps a share of the last one's deviation, as real strides do.</summary>
    private static double[] Steady(int strides, double cvPct, double memory, int seed)
    {
        var random = new Seeded(seed);
        double deviation = random.Normal();
        return [.. Enumerable.Range(0, strides).Select(_ =>
        {
            deviation = memory * deviation + Math.Sqrt(1 - memory * memory) * random.Normal();
            return 1.1 * (1 + cvPct / 100 * deviation);
        })];
    }
}
