using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Strides;

namespace Footfall.Studies.Tests.ClinicTests;

/// <summary>The middle of long real walks, whose pace wanders as a simulation's does not, with known variation and run-ups added.</summary>
public class RealSteadyPaceTests
{
    private static readonly Lazy<List<double[]>> Walks = new(() => [.. StrideTimes()]);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(4, 0)]
    [InlineData(0, 20)]
    [InlineData(4, 20)]
    public void Added_variation_is_kept_and_an_added_run_up_is_not(double addedPct, int runUpStrides)
    {
        var ratios = Walks.Value.Select((realS, seed) =>
        {
            var random = new Seeded(seed);
            double[] variedS = [.. realS.Select(timeS => timeS * (1 + addedPct / 100 * random.Normal()))];
            double Slowness(int i) => i < runUpStrides ? 1 + 0.4 * (runUpStrides - i) / runUpStrides : 1;
            double[] walkS = [.. variedS.Select((timeS, i) => timeS * Slowness(i))];
            return walkS[SteadyPace.Of(walkS, minDriftShare: 0.05)].CvPercent() / variedS[runUpStrides..].CvPercent();
        }).Known().ToList();
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{ratios.Count} walks: median {ratios.Median():0.00} of the truth, from {ratios.Min():0.00} to {ratios.Max():0.00}");

        Assert.Equal(1, ratios.Median()!.Value, 0.05);
        Assert.Equal(1, ratios.Average(), 0.1);
    }

    private static IEnumerable<double[]> StrideTimes()
    {
        foreach (var real in RealSignal.All("hugadb-walk", "*shank-left"))
        {
            var strides = real.Analyze(new() { Site = Site.Shank }).Bouts.MaxBy(bout => bout.Strides.Count)!.Strides;
            if (strides.Count >= 70)
            {
                yield return [.. strides.Skip(5).SkipLast(5).Select(stride => stride.Span.DurationS)];
            }
        }
    }
}
