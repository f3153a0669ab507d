using System.Numerics;
using Footfall.Events;
using Footfall.Freezing;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;

namespace Footfall.Tests.Methods;

/// <summary>The default method on what shakes a sensor but is no gait, and on gait at the edge of its range.</summary>
public class DefaultDailyLifeTests
{
    [Fact]
    public void A_car_ride_after_a_stroll_adds_no_steps()
    {
        var analysis = DefaultAnalysis.Of(DefaultAnalysis.Read("cases/signals/stroll-then-car"), Site.LowerBack);
        Assert.InRange(analysis.Steps(), 255, 257);
        Assert.Empty(analysis.Events.Times(EventKind.Freezing));
    }

    [Fact]
    public void A_sensor_left_on_a_washing_machine_does_not_freeze() => Assert.Empty(
        DefaultAnalysis.Of(DefaultAnalysis.Read("cases/signals/shank-then-washing-machine"), Site.Shank).Events.Times(EventKind.Freezing));

    [Fact]
    public void A_very_slow_hour_has_its_steps_doubted_though_the_recording_is_mostly_brisk()
    {
        var script = new Script().Walk(120).Stand(3600).Walk(60, new() { CadenceSpm = 48, SpeedMps = 0.4 }).Stand(5);
        var source = new Simulator(Site.Shank) { RateHz = 25, HasGyro = false }.Stream(script);
        var hours = Analyzer.Analyze(source, new() { Site = Site.Shank }).Hours;

        Assert.Null(hours[0].Outcomes.WhyDoubted(AmountOutcomes.Steps));
        Assert.Contains("very slow (48 steps a minute)", hours[1].Outcomes.WhyDoubted(AmountOutcomes.Steps));
    }

    /// <summary>Filtered noise, which is not how the networks' vehicles were made.</summary>
    [Theory]
    [MemberData(nameof(DefaultMethodTests.EverySite), MemberType = typeof(DefaultMethodTests))]
    public void The_bounce_and_rattle_of_a_vehicle_give_hardly_a_step(Site site)
    {
        const int RideS = 600;
        static Signal Band(int seed, double lowHz, double highHz, double rmsG)
        {
            var noise = Waves.Noise(100 * RideS, seed).Filter(Butterworth.BandPass(2, lowHz, highHz));
            return noise.Times(rmsG / noise.Values.Rms());
        }

        foreach (var bounceG in new[] { 0.04, 0.1 })
        {
            var upG = Waves.Of(_ => 1, RideS).Minus(Band(1, 1, 2.2, bounceG)).Minus(Band(2, 5, 12, 0.03));
            var analysis = DefaultAnalysis.Of(new(upG, Band(3, 0.2, 8, 0.04), Band(4, 0.2, 8, 0.04)), site);
            Assert.InRange(analysis.Steps(), 0, 10);
            Assert.Empty(analysis.Events.Times(EventKind.Freezing));
        }
    }

    [Fact]
    public void A_freeze_counts_only_while_the_sensor_is_as_upright_as_in_walking()
    {
        var (upright, flat) = (new Episode(EventKind.Freezing, new(10, 15)), new Episode(EventKind.Freezing, new(40, 45)));
        var found = new Findings { Episodes = [upright, flat], TiltChanges = [new(new(29, 31), Vector3.UnitX, Vector3.UnitZ)] };
        var whole = new Interval(0, 60);
        var context = new RecordingContext(new(Site.Shank), new(), new([whole]), [new(whole, Vector3.UnitX)]);
        Assert.Equal([upright], new LearnedFreezing().WhileUpright(found, context).Episodes);
    }

    [Theory]
    [InlineData(65, 0.25)]
    [InlineData(110, 0.3)]
    [InlineData(135, 0.4)]
    public void In_very_slow_or_shuffling_gait_the_trunks_lengths_are_doubted_and_its_steps_are_not(double cadenceSpm, double speedMps)
    {
        var outcomes = OutcomesOf(new() { CadenceSpm = cadenceSpm, SpeedMps = speedMps });
        Assert.Contains("lengths from the trunk", outcomes.WhyDoubted(GaitOutcomes.Speed));
        Assert.Null(outcomes.WhyDoubted(AmountOutcomes.Steps));
    }

    [Fact]
    public void A_usual_walks_lengths_are_not_doubted_and_its_variability_only_at_a_low_rate()
    {
        Assert.Empty(OutcomesOf(new()).Doubted);
        var coarse = OutcomesOf(new(), rateHz: 20);
        Assert.Contains("20 Hz", coarse.WhyDoubted(GaitOutcomes.StrideTimeCv));
        Assert.Null(coarse.WhyDoubted(GaitOutcomes.Speed));
    }

    [Theory]
    [InlineData(Site.Shank)]
    [InlineData(Site.LowerBack)]
    public void Strides_of_more_than_three_seconds_are_timed(Site site)
    {
        var walk = new Simulator(site).Record(new Script().Stand(5).Walk(90, new() { CadenceSpm = 36, SpeedMps = 0.3 }).Stand(5));
        Assert.Equal(120 / 36.0, DefaultAnalysis.Of(walk.AccG, site).Outcomes[GaitOutcomes.StrideTime]!.Value, 0.1);
    }

    [Fact]
    public void A_pause_in_a_walk_gives_no_steps_at_the_wrist()
    {
        var script = Enumerable.Range(0, 8).Aggregate(new Script().Stand(5), (soFar, _) => soFar.Walk(12).Stand(2.5));
        var walk = new Simulator(Site.Wrist).Record(script);
        var trueSteps = walk.Of(EventKind.Walking).Sum(bout => bout.Value!.Value);
        Assert.InRange(DefaultAnalysis.Of(walk.AccG, Site.Wrist).Steps() / trueSteps, 0.92, 1.05);
    }

    private static OutcomeValues OutcomesOf(Gait gait, double rateHz = 100)
    {
        var walk = new Simulator(Site.LowerBack) { RateHz = rateHz }.Record(new Script().Stand(5).Walk(60, gait).Stand(5));
        return DefaultAnalysis.Of(walk.AccG, Site.LowerBack).Outcomes;
    }
}
