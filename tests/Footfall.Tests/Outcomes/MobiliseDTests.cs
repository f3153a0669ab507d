using System.Globalization;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Summaries;

namespace Footfall.Tests.Outcomes;

public class MobiliseDTests
{
    [Fact]
    public void A_day_of_bouts_gives_the_consortiums_reference_values()
    {
        var bouts = Rows("bouts.csv").Select(row => new MobiliseDBout(new Interval(0, row["duration_s"]!.Value))
        {
            Steps = row["n_steps"],
            Turns = row["n_turns"],
            CadenceSpm = row["cadence_spm"],
            SpeedMps = row["walking_speed_mps"],
            StrideLengthM = row["stride_length_m"],
            StrideS = row["stride_duration_s"],
        }).ToList();
        var expected = Rows("expected.csv").Single();

        Assert.Equal(expected.Keys.Skip(3).Order(), MobiliseDOutcomes.All.Select(outcome => outcome.Name).Order());
        Assert.All(MobiliseDOutcomes.Aggregates, aggregate => Assert.Equal(
            expected[aggregate.Outcome.Name]!.Value, aggregate.Of(bouts)!.Value,
            aggregate.Outcome.Name.EndsWith("p90", StringComparison.Ordinal) ? 0.0011 : 0.00051));
    }

    [Fact]
    public void Bouts_need_four_strides_of_15_cm_and_breaks_of_at_most_3_s()
    {
        static IEnumerable<Stride> Walk(double fromS, int strides, float lengthM) =>
            Enumerable.Range(0, strides).Select(i => new Stride(new(fromS + i / 2.0, fromS + i / 2.0 + 1), null) { LengthM = lengthM });
        Stride[] strides = [.. Walk(0, 2, 1), .. Walk(4, 2, 1), .. Walk(10, 3, 1), .. Walk(20, 9, 0.1f)];

        var bouts = MobiliseDGrouping.Of([new(1, new Bout(new(0, 30), []), strides, new())], [], Site.LowerBack, countsSteps: true);

        Assert.Equal((new Interval(0, 5.5), 8, 120), (Assert.Single(bouts).Span, bouts[0].Steps, bouts[0].CadenceSpm));
    }

    [Theory]
    [InlineData(100, 1.2, 100.0, 1.2, 1.0)]
    [InlineData(180, 1.2, null, 1.2, null)]
    [InlineData(100, 2.7, 100.0, 2.7, 1.0)]
    [InlineData(100, 2.9, 100.0, null, null)]
    public void An_implausible_cadence_or_length_is_masked_and_takes_the_speed_with_it(
        double cadenceSpm, double lengthM, double? keptSpm, double? keptM, double? keptMps)
    {
        var bout = new MobiliseDBout(new Interval(0, 20)) { Steps = 30, CadenceSpm = cadenceSpm, StrideLengthM = lengthM, SpeedMps = 1 };

        Assert.Equal(bout with { CadenceSpm = keptSpm, StrideLengthM = keptM, SpeedMps = keptMps }, bout.Masked(heightM: 1.7));
    }

    private static IEnumerable<Dictionary<string, double?>> Rows(string name)
    {
        var lines = File.ReadAllLines(SharedData.Path($"tables/mobilised-aggregation/{name}")).Select(line => line.Split(',')).ToList();
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary(
            pair => pair.First, pair => double.TryParse(pair.Second, CultureInfo.InvariantCulture, out var value) ? value : (double?)null));
    }
}
