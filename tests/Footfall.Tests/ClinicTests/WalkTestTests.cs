using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Tests.ClinicTests;

public class WalkTestTests
{
    private static readonly AnalysisOptions TwoMinutes = new() { Test = ClinicTest.TwoMinuteWalk };
    private static readonly AnalysisOptions TenMetres = new() { Test = ClinicTest.TenMetreWalk };

    [Fact]
    public void A_two_minute_walk_keeps_its_pause_and_leaves_out_the_walks_to_and_from_it()
    {
        var result = Score(TwoMinutes, (2, 14), (20, 22), (30, 80), (95, 150), (158, 175));

        Assert.Equal(new Interval(30, 150), result.Span);
        Assert.Equal(15, result.Outcomes[WalkPauses]);

        // Each of the two starts from standing costs one step's length.
        Assert.Equal(208 * 0.6, result.Outcomes[WalkDistance]!.Value, 1e-4);
        Assert.Equal(1.04, result.Outcomes[WalkSpeed]!.Value, 1e-4);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(70)]
    [InlineData(160)]
    public void A_two_minute_walk_of_another_length_is_scored_as_it_is_with_a_warning(double durationS)
    {
        var result = Score(TwoMinutes, (10, 10 + durationS));

        Assert.Equal(durationS, result.Outcomes[WalkDuration]);
        Assert.Contains($"lasted {durationS} s", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Steps_into_position_are_not_part_of_a_short_walk() =>
        Assert.Equal(new Interval(10, 18), Score(TenMetres, (6, 8), (10, 18), (30, 33)).Span);

    [Fact]
    public void Each_walk_of_a_like_length_is_a_trial() =>
        Assert.Equal([new(10, 18), new(30, 37)], Find(TenMetres, (10, 18), (30, 37), (50, 53)).Trials.Select(trial => trial.Span!.Value));

    [Fact]
    public void Marks_inside_a_walk_with_a_run_up_give_the_speed_and_step_length_between_them()
    {
        var result = Score(TenMetres with { FromS = 12.2, ToS = 20.2, DistanceM = 10 }, (10, 22));

        Assert.Equal(1.25, result.Outcomes[GaitOutcomes.Speed]!.Value, 1e-9);
        Assert.Equal(10 / 16.0, result.Outcomes[GaitOutcomes.StepLength]!.Value, 1e-9);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_distance_that_does_not_fit_the_walking_gets_a_warning()
    {
        Assert.Contains("run-up", Assert.Single(Score(TenMetres with { DistanceM = 10 }, (10, 22)).Warnings));
        Assert.All(Find(TenMetres with { DistanceM = 10 }, (10, 18), (30, 36)).Trials, trial => Assert.NotEmpty(trial.Verdict.Reasons));
    }

    [Fact]
    public void A_generous_start_and_end_cost_neither_the_time_nor_the_verdict()
    {
        var result = Score(TenMetres with { FromS = 0, ToS = 30 }, (10, 18));

        Assert.Equal(new Interval(10, 18), result.Span);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void No_walking_gives_no_test() => Assert.Equal("no walking was found", Find(TenMetres).Nothing.Outcomes.WhyEmpty(WalkDuration));

    [Theory]
    [InlineData(Site.Thigh, "default")]
    [InlineData(Site.Ankle, "default")]
    [InlineData(Site.LowerBack, "default")]
    [InlineData(Site.Wrist, "default")]
    [InlineData(Site.Shank, "published")]
    [InlineData(Site.Sternum, "published")]
    public void A_measured_ten_metres_give_speed_and_step_length_at_any_site(Site site, string method)
    {
        var recording = new Simulator(site) { HasGyro = !site.IsLowerLeg() }
            .Record(new Script().Stand(2).Handle(4).Stand(10).WalkMetres(10).Stand(10).Walk(2).Stand(3));
        var options = TenMetres with { Site = site, Method = method };
        var (measured, unmeasured) =
            (Analyzer.Analyze(recording.Source, options with { DistanceM = 10 }), Analyzer.Analyze(recording.Source, options));

        // One step in seventeen; the leg's published method also loses the gentle first stride.
        var share = (site.IsLeg() && method == "published" ? 2.5 : 1.2) / 17;
        var (speedMps, stepM) = (recording.Of(EventKind.Speed)[0].Value!.Value, 10 / recording.Of(EventKind.Walking)[0].Value!.Value);
        Assert.Equal(speedMps, measured.Outcomes[WalkSpeed]!.Value, share * speedMps);
        Assert.Equal(stepM, measured.Outcomes[GaitOutcomes.StepLength]!.Value, share * stepM);
        Assert.Contains("AnalysisOptions.DistanceM", unmeasured.Outcomes.WhyEmpty(WalkSpeed));
    }

    private static Footfall.ClinicTests.TestResult Score(AnalysisOptions options, params (double FromS, double ToS)[] walks) =>
        Assert.Single(Find(options, walks).Trials).Result;

    /// <summary>Walks of two steps a second, each 0.6 m long.</summary>
    private static FoundTests Find(AnalysisOptions options, params (double FromS, double ToS)[] walks)
    {
        var flat = Waves.Of(_ => 0, 200, rateHz: 1);
        Bout BoutOf((double FromS, double ToS) walk) => new(new(walk.FromS, walk.ToS),
        [
            .. Enumerable.Range(1, (int)(2 * (walk.ToS - walk.FromS)))
                .Select(i => new Contact(walk.FromS + i / 2.0, ContactKind.Initial) { StepLengthM = 0.6f })
        ]);
        var whole = new Segment(new Signal3(flat, flat, flat), null, new(Site.LowerBack) { HeightM = 1.7 });
        var clock = new LocalClock(new MemorySource(whole.AccG).Info, null, null);
        return new ClinicTestScorer().Find([whole], new() { Bouts = [.. walks.Select(BoutOf)] }, options, clock, []);
    }
}
