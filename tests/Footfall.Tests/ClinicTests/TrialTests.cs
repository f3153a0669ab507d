using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using static Footfall.ClinicTest;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Tests.ClinicTests;

public class TrialTests
{
    private static readonly Gait Slow = new() { SpeedMps = 0.8, CadenceSpm = 90 };
    private static readonly AnalysisOptions Back = new() { Site = Site.LowerBack, HeightM = 1.75 };

    private static readonly Script UpAndGo = new Script().StandUp(1.5).WalkMetres(3).Turn(180).WalkMetres(3).Turn(180).SitDown(1.5);

    /// <summary>A usual walk from 10 to 30 s, and a slow one from 40 to 60 s.</summary>
    private static readonly SimulatedRecording TwoWalks =
        new Simulator(Site.LowerBack).Record(new Script().Stand(10).Walk(20).Stand(10).Walk(20, Slow).Stand(10));

    [Theory]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Sternum)]
    [InlineData(Site.Thigh)]
    [InlineData(Site.Shank)]
    public void A_visit_gives_each_kind_of_test_that_the_site_shows_and_takes_its_gait_from_the_walks(Site site)
    {
        var script = new Script().Sit(30).Then(UpAndGo).Sit(30).Then(UpAndGo).Sit(30).Stand(6).Walk(120, Slow).Sit(30)
            .Stand(5).Walk(150, Slow).Stand(18).Walk(190, Slow).Stand(4).Handle(3).Sway(30, 0.01, 0.01);
        var analysis = Analyze(new Simulator(site) { RateHz = 50 }.Record(script), Back with { Site = site, Test = Visit });
        ClinicTest[] expected = [TimedUpAndGo, TimedUpAndGo, TwoMinuteWalk, SixMinuteWalk, Romberg];

        Assert.Equal(site.IsTrunk() ? expected : expected[..^1], analysis.Trials.Select(trial => trial.Test));
        Assert.Equal(Enumerable.Range(1, analysis.Trials.Count), analysis.Trials.Select(trial => trial.Number));
        Assert.Equal(90, analysis.Outcomes[GaitOutcomes.Cadence]!.Value, 1.0);
        Assert.Equal(analysis.Trials.Take(2).Average(trial => trial.Outcomes[TugTotal]), analysis.Outcomes[TugTotal]);
        Assert.Contains("six-minute walk alone", analysis.Outcomes.WhyDoubted(WalkDuration));
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
    }

    [Fact]
    public void Trials_of_one_condition_are_averaged_and_those_of_two_are_not()
    {
        var same = Analyze(TwoWalks, Back with { Marks = [Mark(Walk, 0, 38), Mark(Walk, 25, 70)] });
        var different = Analyze(TwoWalks, Back with { Marks = [Mark(Walk, 0, 38) with { Condition = "dual task" }, Mark(Walk, 25, 70)] });

        Assert.Equal([110, 90], same.Trials.Select(trial => trial.Outcomes[GaitOutcomes.Cadence]!.Value), (a, b) => Math.Abs(a - b) < 1.5);
        Assert.Equal(100, same.Outcomes[GaitOutcomes.Cadence]!.Value, 1.5);
        Assert.Equal(Usability.Usable, same.Verdict.Usability);
        Assert.Equal(90, different.Outcomes[GaitOutcomes.Cadence]!.Value, 1.5);
        Assert.Contains(different.Warnings, warning => warning.Contains("without trial 1"));
    }

    [Fact]
    public void A_marked_test_that_is_not_found_is_an_unusable_trial_in_its_place()
    {
        var analysis = Analyze(TwoWalks, Back with { Marks = [Mark(Walk, 500, 520), Mark(TimedUpAndGo, 35, 65), Mark(Walk, 5, 35)] });

        Assert.Equal([Usability.Usable, Usability.Unusable, Usability.Unusable], analysis.Trials.Select(trial => trial.Verdict.Usability));
        Assert.Contains("No rise from a chair", analysis.Trials[1].Verdict.Reasons[0]);
        Assert.Contains($"runs from 0 s to {TwoWalks.AccG.Span.EndS:0} s", analysis.Trials[2].Verdict.Reasons[0]);
        Assert.Equal(analysis.Trials[0].Outcomes[WalkDuration], analysis.Outcomes[WalkDuration]);
    }

    [Fact]
    public void Clock_marks_for_a_recording_without_a_clock_are_refused()
    {
        var mark = new TestMark(Walk, new GivenSpan.TimesOfDay(new(10, 0), new(10, 1)));

        Assert.Contains("in seconds", Assert.Throws<BadInputException>(() => Analyze(TwoWalks, Back with { Marks = [mark] })).Message);
    }

    [Fact]
    public void A_reviewers_span_moves_the_trial_that_it_overlaps_or_adds_one_that_was_missed()
    {
        var options = Back with { Test = Walk, Marks = [Mark(Walk, 5, 35)], Corrections = [Move(15, 25), Move(42, 58)] };

        Assert.Equal([new(15, 25), new(42, 58)], Analyze(TwoWalks, options).Trials.Select(trial => trial.Span!.Value));
    }

    [Fact]
    public void A_moved_timed_up_and_go_keeps_its_phases_and_its_verdict()
    {
        var recording = new Simulator(Site.LowerBack).Record(new Script().Sit(5).Then(UpAndGo).Sit(5));
        var analysis = Analyze(recording, Back with { Test = TimedUpAndGo, Corrections = [Move(5.4, 18)] });

        Assert.Equal(12.6, analysis.Outcomes[TugTotal]!.Value, 1e-9);
        Assert.Equal(2.2, analysis.Outcomes[TugTurn]!.Value, 0.5);
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
    }

    [Fact]
    public void Short_walks_lose_the_doubt_on_their_variability_once_they_have_thirty_steps_together()
    {
        var script = Enumerable.Range(0, 5).Aggregate(new Script().Stand(3), (walks, _) => walks.WalkMetres(10).Stand(6));
        var analysis = Analyze(new Simulator(Site.LowerBack).Record(script), Back with { Test = TenMetreWalk });

        Assert.Equal(5, analysis.Trials.Count(trial => trial.Outcomes.WhyDoubted(GaitOutcomes.StrideTimeCv) is not null));
        Assert.Empty(analysis.Outcomes.Doubted);
    }

    [Fact]
    public void Standing_is_divided_where_its_sway_steps_up_and_is_then_doubtful()
    {
        var script = new Script().Sway(30, 0.004, 0.004).Sway(30, 0.007, 0.007).Sway(30, 0.012, 0.012).Sway(30, 0.02, 0.02);
        var analysis = Analyze(new Simulator(Site.LowerBack) { NoiseG = 0.0005 }.Record(script), Back with { Test = Romberg });

        Assert.Equal([30, 60, 90, 120], analysis.Trials.Select(trial => trial.Span!.Value.EndS), (a, b) => Math.Abs(a - b) < 5);
        Assert.Equal(Usability.Doubtful, analysis.Verdict.Usability);
    }

    [Fact]
    public void A_walks_distance_shares_the_doubts_on_its_lengths_unless_it_was_measured()
    {
        var twoStrides = new Simulator(Site.LowerBack).Record(new Script().Stand(3).Walk(12).Stand(3));
        var options = Back with { Marks = [Mark(Walk, 8, 9.1)] };
        var (sensed, measured) = (Analyze(twoStrides, options).Outcomes, Analyze(twoStrides, options with { DistanceM = 1.3 }).Outcomes);

        Assert.Contains("one or two strides", sensed.WhyDoubted(WalkDistance));
        Assert.Null(measured.WhyDoubted(WalkDistance));
    }

    private static TestMark Mark(ClinicTest test, double startS, double endS) => new(test, new GivenSpan.Seconds(startS, endS));

    private static ManualCorrection Move(double startS, double endS) => new(CorrectionAction.MoveTest) { StartS = startS, EndS = endS };

    private static Analysis Analyze(SimulatedRecording recording, AnalysisOptions options) => Analyzer.Analyze(recording.Source, options);
}
