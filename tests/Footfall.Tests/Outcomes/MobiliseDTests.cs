using System.Globalization;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Strides;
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

    private static IEnumerable<Dictionary<string, double?>> Rows(string name)
    {
        var lines = File.ReadAllLines(SharedData.Path($"tables/mobilised-aggregation/{name}")).Select(line => line.Split(',')).ToList();
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary(
            pair => pair.First, pair => double.TryParse(pair.Second, CultureInfo.InvariantCulture, out var value) ? value : (double?)null));
    }
}
