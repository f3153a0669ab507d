using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Simulation;
using NodaTime;
using static Footfall.CorrectionAction;
using static Footfall.Tests.Pipeline.FormulaSource;

namespace Footfall.Tests.Pipeline;

/// <summary>A leg lands once a second, at a quarter past, for 100 s: 200 steps.</summary>
public class ReviewTests
{
    private static readonly FormulaSource Walk = new(100, t => Gait(t));

    [Fact]
    public void Rejected_walking_leaves_every_outcome_and_the_uncorrected_figures_are_kept()
    {
        var slowInTheMiddle = new FormulaSource(100, t => Gait(t, strideS: t is >= 40 and < 60 ? 2 : 1));

        var analysis = Corrected(slowInTheMiddle, new ManualCorrection(Reject) { StartS = 40, EndS = 60 });

        Assert.Equal((160, 2), (analysis.Outcomes[AmountOutcomes.Steps], analysis.Bouts.Count));
        Assert.Equal(120, analysis.Outcomes[GaitOutcomes.Cadence]!.Value, 0.01);
        Assert.DoesNotContain(analysis.Events, row => row.Span.OverlapS(new(40, 60)) > 0 || row.StartS is > 40 and < 60);
        Assert.Equal(100 / 60.0, analysis.Outcomes[WearOutcomes.Wear]!.Value, 1e-9);
        Assert.Equal(180, analysis.Review!.UncorrectedOutcomes[AmountOutcomes.Steps]);
    }

    [Fact]
    public void Marked_non_wear_leaves_the_wear_time_too()
    {
        var analysis = Corrected(Walk, new ManualCorrection(NonWear) { StartS = 70, EndS = 200 });

        Assert.Equal(140, analysis.Outcomes[AmountOutcomes.Steps]);
        Assert.Equal(0.5, analysis.Outcomes[WearOutcomes.NonWear]!.Value, 1e-9);
        Assert.Contains(analysis.Events, row => row is { Kind: EventKind.NonWear, StartS: 70 });
    }

    [Fact]
    public void A_rejected_day_is_not_valid_and_its_steps_are_unknown()
    {
        var overMidnight = Walk with { Info = Walk.Info with { Start = new LocalDateTime(2026, 3, 2, 23, 58, 50) } };
        var options = new AnalysisOptions
        {
            Settings = new Dictionary<string, string> { ["valid_days.preset"] = "any" },
            Corrections = [new(RejectDay) { StartS = 5 }],
        };

        var analysis = PeakMethod.Analyze(overMidnight, options);

        Assert.Equal([null, 60], analysis.Days.Select(day => day.Outcomes[AmountOutcomes.Steps]));
        Assert.False(analysis.Days[0].IsValid);
        Assert.Equal(1, analysis.Review!.UncorrectedOutcomes[WearOutcomes.ValidDays]);
    }

    [Fact]
    public void A_contact_that_is_removed_and_added_again_restores_the_strides()
    {
        ManualCorrection remove = new(RemoveContact) { StartS = 50.3 }, add = new(AddInitialContact) { StartS = 50.25 };

        var (without, restored) = (Corrected(Walk, remove), Corrected(Walk, remove, add));

        Assert.Equal(198, without.Outcomes[AmountOutcomes.Steps]);
        Assert.Equal(2, without.Bouts[0].Strides.Max(stride => stride.Span.DurationS), 0.01);
        Assert.Equal(200, restored.Outcomes[AmountOutcomes.Steps]);
        Assert.Equal(0, restored.Outcomes[GaitOutcomes.StrideTimeCv]!.Value, 0.01);
    }

    [Fact]
    public void A_moved_test_lasts_exactly_as_long_as_the_reviewer_says()
    {
        var walk = new Simulator(Site.Shank).Stream(new Script().Stand(5).Walk(30).Stand(5));
        ManualCorrection move = new(MoveTest) { StartS = 10, EndS = 22 };

        var analysis = Analyzer.Analyze(walk, new() { Site = Site.Shank, Test = ClinicTest.Walk, Corrections = [move] });

        Assert.Equal(12, analysis.Outcomes[ClinicOutcomes.WalkDuration]!.Value, 1e-6);
        Assert.Equal(30, analysis.Review!.UncorrectedOutcomes[ClinicOutcomes.WalkDuration]!.Value, 1.5);
    }

    [Fact]
    public void A_verdict_and_a_doubt_can_be_overruled()
    {
        var withGap = new FormulaSource(100, t => t is >= 40 and < 70 ? null : Gait(t));
        var accept = new ManualCorrection(SetVerdict) { Verdict = Usability.Usable };
        var clear = new ManualCorrection(ClearDoubt) { Outcome = AmountOutcomes.Steps };

        var analysis = Corrected(withGap, accept, clear);

        Assert.Equal((Usability.Usable, Usability.Doubtful), (analysis.Verdict.Usability, analysis.Review!.UncorrectedVerdict.Usability));
        Assert.Null(analysis.Outcomes.WhyDoubted(AmountOutcomes.Steps));
        Assert.NotNull(analysis.Outcomes.WhyDoubted(AmountOutcomes.Walking));
        Assert.NotNull(analysis.Review.UncorrectedOutcomes.WhyDoubted(AmountOutcomes.Steps));
    }

    [Theory]
    [InlineData(nameof(Reject), 500, 600.0, "lasts from 0 to 100 s")]
    [InlineData(nameof(Reject), 5, null, "no end")]
    [InlineData(nameof(RemoveContact), 50.7, null, "no contact lies")]
    [InlineData(nameof(AddInitialContact), 50.26, null, "already")]
    [InlineData(nameof(RejectDay), 200_000, null, "does not touch")]
    [InlineData(nameof(MoveTest), 5, 10.0, "free living")]
    public void A_correction_that_does_not_fit_is_named_and_changes_nothing(string action, double startS, double? endS, string why)
    {
        var analysis = Corrected(Walk, new ManualCorrection(Enum.Parse<CorrectionAction>(action)) { StartS = startS, EndS = endS });

        Assert.Contains(why, Assert.Single(analysis.Review!.Corrections).WhyNotApplied);
        Assert.Contains(analysis.Warnings, warning => warning.Contains("was not applied") && warning.Contains(why));
        Assert.Equal(PeakMethod.Analyze(Walk).Events, analysis.Events);
    }

    private static Analysis Corrected(FormulaSource source, params ManualCorrection[] corrections) =>
        PeakMethod.Analyze(source, new() { Corrections = corrections });
}
