using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Simulation;

namespace Footfall.Tests.ClinicTests;

/// <summary>A doubt on one trial of a visit reaches that trial, and no other.</summary>
public class TrialDoubtTests
{
    private static readonly Gait Usual = new() { CadenceSpm = 110 };
    private static readonly Gait VerySlow = new() { CadenceSpm = 48, SpeedMps = 0.4 };
    private static readonly AnalysisOptions Visit = new() { Site = Site.Shank, Test = ClinicTest.Visit };

    /// <summary>The long slow walk has most of the visit's strides, and the short one few of them.</summary>
    [Theory]
    [InlineData(100)]
    [InlineData(25)]
    public void A_very_slow_walk_is_doubtful_and_the_other_walks_of_its_visit_are_not(double slowS)
    {
        var script = new Script().Stand(10).Walk(15, Usual).Stand(30).Walk(slowS, VerySlow).Stand(30).Walk(15, Usual).Stand(10);

        var analysis = Analyze(script, Visit);

        Assert.Equal([Usability.Usable, Usability.Doubtful, Usability.Usable], UsabilitiesOf(analysis));
        Assert.Contains("very slow (48 steps", Assert.Single(analysis.Trials[1].Verdict.Reasons));
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
        Assert.Equal(110, analysis.Outcomes[GaitOutcomes.Cadence]!.Value, 1.5);
        Assert.Contains(analysis.Warnings, warning => warning.Contains("without trial 2"));
    }

    [Fact]
    public void The_methods_confidence_is_judged_walk_by_walk()
    {
        var script = new Script().Stand(10).Walk(40, Usual).Stand(30).Walk(8, Usual).Stand(10);
        var confidences = Analyze(script, Visit).Trials.Select(trial => trial.Outcomes[AmountOutcomes.Confidence]!.Value).ToList();
        var between = new Dictionary<string, string>
        {
            ["verdict.min_confidence"] = FormattableString.Invariant($"{confidences.Average()}"),
        };

        var analysis = Analyze(script, Visit with { Settings = between });

        Assert.True(confidences[0] > confidences[1]);
        Assert.Equal([Usability.Usable, Usability.Doubtful], UsabilitiesOf(analysis));
    }

    [Fact]
    public void A_very_slow_walk_leaves_the_steps_of_a_Timed_Up_and_Go_undoubted()
    {
        var analysis = Analyze(UpAndGoThenWalk(VerySlow), Visit with { Site = Site.Thigh });

        Assert.Equal([Usability.Usable, Usability.Doubtful], UsabilitiesOf(analysis));
        Assert.Null(analysis.Trials[0].Outcomes.WhyDoubted(AmountOutcomes.Steps));
        Assert.Null(analysis.Outcomes.WhyDoubted(ClinicOutcomes.TugTotal));
        Assert.NotNull(analysis.Outcomes.WhyDoubted(GaitOutcomes.Cadence));
    }

    [Fact]
    public void A_trial_that_a_reviewer_finds_unusable_leaves_no_value_in_the_recordings_row()
    {
        var reject = new ManualCorrection(CorrectionAction.SetVerdict) { StartS = 35, Verdict = Usability.Unusable };

        var analysis = Analyze(UpAndGoThenWalk(Usual), Visit with { Site = Site.Thigh, Corrections = [reject] });

        Assert.Equal([Usability.Unusable, Usability.Usable], UsabilitiesOf(analysis));
        Assert.NotNull(analysis.Review!.UncorrectedOutcomes[ClinicOutcomes.TugTotal]);
        Assert.Null(analysis.Outcomes[ClinicOutcomes.TugTotal]);
        Assert.Equal(analysis.Span.DurationS / 60, analysis.Outcomes[WearOutcomes.Wear]!.Value, 0.01);
    }

    private static Script UpAndGoThenWalk(Gait gait) => new Script()
        .Sit(30).StandUp(1.5).WalkMetres(3).Turn(180).WalkMetres(3).Turn(180).SitDown(1.5).Sit(30)
        .Stand(10).Walk(60, gait).Stand(10);

    private static Analysis Analyze(Script script, AnalysisOptions options) =>
        Analyzer.Analyze(new Simulator(options.Site!.Value) { RateHz = 50 }.Record(script).Source, options);

    private static IEnumerable<Usability> UsabilitiesOf(Analysis analysis) =>
        analysis.Trials.Select(trial => trial.Verdict.Usability);
}
