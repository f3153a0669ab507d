using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Tests.Pipeline;

namespace Footfall.Tests.Outcomes;

public class GaitMeasuresTests
{
    [Fact]
    public void Means_and_variability_leave_out_strides_over_a_quarter_from_the_median()
    {
        var values = Measure(new(Site.Thigh), new() { MaxShareFromMedian = 0.25 }, Leg(0, 1.0, 1.1, 0.9, 2.0, 1.0));

        // R: x <- c(1, 1.1, 0.9, 1); 100 * sd(x) / mean(x)
        Assert.Equal(8.164966, values[GaitOutcomes.StrideTimeCv]!.Value, 1e-5);
        Assert.Equal(4, values[GaitOutcomes.Strides]);
        Assert.Equal(0.6, values[GaitOutcomes.StanceTime]!.Value, 1e-6);
        Assert.Equal(0.4, values[GaitOutcomes.SwingTime]!.Value, 1e-6);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 21.908902)]
    public void A_change_of_pace_between_bouts_counts_as_variability_only_when_they_are_pooled(bool within, double cvPct)
    {
        var values = Measure(new(Site.Shank), new() { VariabilityWithinBouts = within }, Leg(0, 1, 1, 1), Leg(10, 1.5, 1.5, 1.5));

        Assert.Equal(cvPct, values[GaitOutcomes.StrideTimeCv]!.Value, 1e-5);
    }

    [Theory]
    [InlineData(false, 100, "it needs a gyroscope")]
    [InlineData(true, 30, "the sample rate is too low")]
    public void A_shank_that_gives_no_lengths_says_what_it_lacks(bool hasGyro, double rateHz, string why)
    {
        var walk = new Simulator(Site.Shank) { HasGyro = hasGyro, RateHz = rateHz }.Record(new Script().Stand(5).Walk(20).Stand(5));

        var values = Analyzer.Analyze(walk.Source, new() { Site = Site.Shank }).Outcomes;

        Assert.Contains(why, values.WhyEmpty(GaitOutcomes.Speed));
        Assert.Contains(why, values.WhyEmpty(GaitOutcomes.StrideLength));
    }

    [Fact]
    public void A_limp_gives_its_asymmetry_speed_and_values_for_height()
    {
        var contacts = Enumerable.Range(0, 22).Select(i =>
            new Contact(i / 2 + i % 2 * 0.55, ContactKind.Initial, i % 2 == 0 ? Side.Left : Side.Right) { StepLengthM = 0.6f });

        var values = Measure(new(Site.LowerBack) { HeightM = 1.8 }, new(), new Bout(new(0, 11), [.. contacts]));

        Assert.Equal(20, values[GaitOutcomes.StepTimeAsymmetry]!.Value, 1e-3);
        Assert.Equal(1.2, values[GaitOutcomes.Speed]!.Value, 1e-6);
        Assert.Equal(1.2 / Math.Sqrt(9.80665 * 1.8), values[GaitOutcomes.NormalisedSpeed]!.Value, 1e-6);
        Assert.Equal(2 * Math.Sqrt(1.8 / 9.80665), values[GaitOutcomes.NormalisedCadence]!.Value, 1e-6);
    }

    [Fact]
    public void Strides_in_a_turn_or_at_a_bouts_ends_are_not_steady()
    {
        var selection = new StrideSelection { StraightOnly = true, EdgeStrides = 1 };

        var strides = StrideBuilder.Build(Leg(0, 1, 1, 1, 1, 1, 1), 1, new(Site.Ankle), selection, new([new(2.5, 3.5)]));

        Assert.Equal([false, true, false, false, true, false], strides.Select(stride => stride.IsSelected));
    }

    [Fact]
    public void A_missed_step_makes_no_long_stride_on_the_trunk()
    {
        Contact[] contacts = [.. new[] { 0, 1, 2, 4, 5, 6 }.Select(i => new Contact(i / 2.0, ContactKind.Initial, (Side)(i % 2)))];

        var strides = StrideBuilder.Build(new(new(0, 3), contacts), 1, new(Site.LowerBack), new(), Intervals.Empty);

        Assert.Equal([new(0, 1), new Interval(2, 3)], strides.Select(stride => stride.Span));
    }

    private static Bout Leg(double fromS, params double[] stridesS)
    {
        List<Contact> contacts = [new(fromS, ContactKind.Initial)];
        foreach (var strideS in stridesS)
        {
            contacts.AddRange(
                new(contacts[^1].TimeS + 0.6 * strideS, ContactKind.Final), new(contacts[^1].TimeS + strideS, ContactKind.Initial));
        }

        return new(new(fromS, contacts[^1].TimeS), contacts);
    }

    private static OutcomeValues Measure(Placement placement, StrideSelection selection, params Bout[] bouts)
    {
        var measures = new GaitMeasures(new(new PeakMethod { Strides = selection }, placement, HasGyro: false));
        var values = measures.Of([.. bouts.Select(
            bout => new MeasuredBout(1, bout, StrideBuilder.Build(bout, 1, placement, selection, Intervals.Empty), new()))]);
        return values.SetAll(measures.Normalised(values));
    }
}
