using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;

namespace Footfall.Tests.Methods;

/// <summary>The default method on signals of known truth. Its networks never learned from the simulator or its chorea.</summary>
public class DefaultMethodTests
{
    public static TheoryData<Site> EverySite => [.. Sites.All];

    public static TheoryData<Site> SitesWithContacts => [.. Sites.LegAndTrunk];

    [Theory]
    [MemberData(nameof(EverySite))]
    public void Steps_are_counted_from_a_slow_shuffle_to_a_brisk_walk(Site site)
    {
        foreach (var (cadenceSpm, speedMps) in new[] { (70, 0.45), (90, 0.8), (110, 1.2), (125, 1.6) })
        {
            var walk = Walk(site, new() { CadenceSpm = cadenceSpm, SpeedMps = speedMps });
            var analysis = DefaultAnalysis.Of(walk.AccG, site);
            Assert.Equal(EventKind.Walking, Assert.Single(analysis.Bouts).Bout.Kind);
            Assert.InRange(analysis.Steps() / walk.Of(EventKind.Walking).Single().Value!.Value, 0.95, 1.05);
        }
    }

    [Theory]
    [MemberData(nameof(SitesWithContacts))]
    public void Contacts_are_timed_and_given_their_side(Site site)
    {
        var walk = Walk(site, new());
        var found = DefaultAnalysis.Of(walk.AccG, site).Events.Where(e => e.Side == Side.Left).ToList();
        foreach (var kind in site.IsLeg() ? new[] { EventKind.InitialContact, EventKind.FinalContact } : [EventKind.InitialContact])
        {
            var (f1, errorS) = DefaultAnalysis.Compare(walk.Events.Where(e => e.Side == Side.Left).Times(kind), found.Times(kind));
            Assert.InRange(f1, 0.97, 1);
            Assert.InRange(errorS, 0, 0.04);
        }
    }

    [Theory]
    [MemberData(nameof(SitesWithContacts))]
    public void Variability_is_neither_smoothed_away_nor_made_up(Site site)
    {
        foreach (var (variabilityPct, severity) in new[] { (1.5, 0), (8, 0), (2, 1) })
        {
            var walk = Walk(site, new() { VariabilityPct = variabilityPct }, 90).With(Chorea.Of(severity, site));
            var truePct = walk.Of(EventKind.Stride).Skip(2).SkipLast(2).Select(stride => stride.Span.DurationS).CvPercent()!.Value;
            Assert.Equal(truePct, DefaultAnalysis.Of(walk.AccG, site).Outcomes[GaitOutcomes.StrideTimeCv]!.Value, 0.3 + 0.12 * truePct);
        }
    }

    [Theory]
    [MemberData(nameof(EverySite))]
    public void Chorea_at_rest_gives_no_freezing_and_no_steps_or_when_severe_hardly_any(Site site)
    {
        foreach (var (severity, maxStepsPerHour) in new[] { (0.5, 0), (1, 0), (2, 20) })
        {
            var rest = new Simulator(site) { RateHz = 50 }.Record(new Script().Stand(1800)).With(Chorea.Of(severity, site));
            var analysis = DefaultAnalysis.Of(rest.AccG, site);
            Assert.InRange(2 * analysis.Steps(), 0, maxStepsPerHour);
            Assert.Empty(analysis.Events.Times(EventKind.Freezing));
        }
    }

    [Theory]
    [MemberData(nameof(EverySite))]
    public void Tremor_at_rest_gives_no_steps(Site site)
    {
        var tremor = Waves.Of(timeS => 0.15 * Math.Sin(Math.Tau * 5 * timeS), 60);
        Assert.Equal(0, DefaultAnalysis.Of(new(Waves.Of(_ => 1, 60).Minus(tremor), tremor, tremor.Times(0.5)), site).Steps());
    }

    [Theory]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Wrist)]
    public void Plain_sine_waves_at_the_rates_of_step_and_stride_are_counted(Site site)
    {
        static Signal Wave(double sizeG, double hz, double meanG = 0) =>
            Waves.Of(timeS => meanG + sizeG * Math.Sin(Math.Tau * hz * timeS), 60);
        var forward = site.IsArm() ? Wave(0.25, 0.9) : Waves.Of(timeS => 0.15 * Math.Cos(Math.Tau * 1.8 * timeS), 60);
        Assert.InRange(DefaultAnalysis.Of(new(Wave(0.25, 1.8, 1), forward, Wave(0.08, 0.9)), site).Steps(), 104, 110);
    }

    [Theory]
    [InlineData(75, 0.5)]
    [InlineData(95, 0.9)]
    [InlineData(115, 1.4)]
    public void Speed_follows_the_truth_from_slow_to_brisk(double cadenceSpm, double speedMps)
    {
        var walk = Walk(Site.LowerBack, new() { CadenceSpm = cadenceSpm, SpeedMps = speedMps });

        // The simulator's trunk is not an exact pendulum, so this guards against a gross error only; the corpus measures accuracy.
        Assert.Equal(speedMps, DefaultAnalysis.Of(walk.AccG, Site.LowerBack).Outcomes[GaitOutcomes.Speed]!.Value, 0.2);
    }

    [Fact]
    public void Any_one_measure_of_the_body_gives_lengths_and_none_gives_none()
    {
        var walk = Walk(Site.LowerBack, new());
        double? LengthM(AnalysisOptions options) =>
            Analyzer.Analyze(walk.Source, options with { Site = Site.LowerBack }).Outcomes[GaitOutcomes.StrideLength];
        var usualM = LengthM(new() { HeightM = 1.75 })!.Value;
        Assert.Equal(usualM, LengthM(new() { LegLengthM = 0.93 })!.Value, 0.02);
        Assert.Equal(usualM, LengthM(new() { SensorHeightM = 1.05 })!.Value, 0.02);
        Assert.Null(LengthM(new()));
    }

    [Theory]
    [InlineData(Site.Shank)]
    [InlineData(Site.LowerBack)]
    public void Confidence_falls_as_chorea_grows(Site site)
    {
        double Confidence(double severity) =>
            DefaultAnalysis.Of(Walk(site, new()).With(Chorea.Of(severity, site)).AccG, site)
                .Bouts.Average(result => result.Bout.Confidence!.Value);
        var fall = Confidence(0) - Confidence(3);
        if (fall < 0.05)
        {
            KnownMisses.AssertListed("simulated", site.Kebab(), "confidence_fall_with_chorea", fall);
        }
    }

    [Theory]
    [InlineData(50, 0.35, 100, "steps a minute")]
    [InlineData(110, 1.2, 20, "tested at 25 Hz")]
    public void Gait_or_a_rate_outside_the_tested_range_gets_a_warning(double cadenceSpm, double speedMps, double rateHz, string words)
    {
        var walk = new Simulator(Site.LowerBack) { RateHz = rateHz }
            .Record(new Script().Walk(40, new() { CadenceSpm = cadenceSpm, SpeedMps = speedMps }));
        Assert.Contains(DefaultAnalysis.Of(walk.AccG, Site.LowerBack).Warnings, warning => warning.Contains(words));
    }

    [Theory]
    [MemberData(nameof(EverySite))]
    public void An_ordinary_walk_gets_no_warning_from_the_method(Site site)
    {
        var analysis = DefaultAnalysis.Of(Walk(site, new()).AccG, site);
        var tested = new Footfall.Methods.TestedRange();
        Assert.Empty(tested.OfSite(analysis.Bouts, site).Concat(tested.OfPace(analysis.Bouts)));
    }

    [Fact]
    public void A_steady_walk_at_the_wrist_is_one_long_bout_and_not_irregular()
    {
        var analysis = DefaultAnalysis.Of(Walk(Site.Wrist, new()).AccG, Site.Wrist);
        Assert.Equal(0, analysis.Outcomes[Footfall.Outcomes.QualityOutcomes.IrregularBouts]);
        Assert.Equal(1, analysis.Outcomes[Footfall.Outcomes.WristOutcomes.LongBouts]);
    }

    private static SimulatedRecording Walk(Site site, Gait gait, double durationS = 45) =>
        new Simulator(site) { Rotation = new Seeded(5).Rotation() }.Record(new Script().Stand(5).Walk(durationS, gait).Stand(5));
}
