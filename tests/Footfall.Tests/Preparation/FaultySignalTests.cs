using System.Numerics;
using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Tests.Methods;
using Footfall.Tests.Pipeline;
using static Footfall.Tests.Pipeline.FormulaSource;

namespace Footfall.Tests.Preparation;

public class FaultySignalTests
{
    [Fact]
    public void Rows_of_zeros_are_invalid_and_no_bout_crosses_them()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(100, t => t is >= 40 and < 50 or >= 90 ? Vector3.Zero : Gait(t)));

        var invalid = analysis.Events.Where(row => row.Kind == EventKind.Invalid)
            .Select(row => (Math.Round(row.StartS, 3), Math.Round(row.EndS!.Value, 3)));
        Assert.Equal([(40, 50), (90, 100)], invalid);
        Assert.Equal(160, analysis.Outcomes[AmountOutcomes.Steps]);
        Assert.DoesNotContain(analysis.Events, row => row.Kind == EventKind.Gap);
    }

    [Fact]
    public void A_recording_of_zeros_has_unknown_steps_and_not_none()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(100, _ => Vector3.Zero));

        Assert.Equal(Usability.Unusable, analysis.Verdict.Usability);
        Assert.Null(analysis.Outcomes[AmountOutcomes.Steps]);
        Assert.NotNull(analysis.Outcomes.WhyEmpty(AmountOutcomes.Steps));
    }

    [Fact]
    public void An_axis_that_sticks_is_left_out_while_it_is_stuck()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(300, t => t is >= 102 and < 198 ? Gait(t) with { Y = 0.1f } : Gait(t)));

        Assert.Equal(new Interval(100, 200), Assert.Single(analysis.Preparation.Invalid));
        Assert.Contains(analysis.Warnings, warning => warning.Contains("y axis was stuck"));
    }

    [Fact]
    public void An_axis_that_never_moves_makes_the_recording_doubtful()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(60, t => Gait(t) with { Z = 0 }));

        Assert.Equal(Usability.Doubtful, analysis.Verdict.Usability);
        Assert.Contains("z axis", Assert.Single(analysis.Verdict.Reasons));
    }

    [Theory]
    [InlineData(7)]
    [InlineData(4096)]
    public void A_sensor_that_freezes_in_a_walk_is_invalid_and_the_steps_are_doubted(int blockSize)
    {
        var source = new FormulaSource(100, t => Gait(t is >= 40.1 and < 48 ? 40.1 : t)) { BlockSize = blockSize };

        var analysis = PeakMethod.Analyze(source);

        var frozen = Assert.Single(analysis.Preparation.Invalid);
        Assert.Equal((40.15, 48), (Math.Round(frozen.StartS, 3), Math.Round(frozen.EndS, 3)));
        Assert.Contains(analysis.Warnings, warning => warning.Contains("frozen on one value for 7.8 s") || warning.Contains("for 7.9 s"));
        Assert.Contains("missing", analysis.Outcomes.WhyDoubted(AmountOutcomes.Steps));
        Assert.Null(analysis.Outcomes.WhyDoubted(GaitOutcomes.Cadence));
    }

    [Fact]
    public void A_coarse_sensor_that_comes_to_rest_is_not_frozen()
    {
        // Eight bits over 4 g, as in an activPAL. Each swing dies away within a second.
        static Vector3 Coarse(double t) =>
            Vector3.Round(64 * Vector3.Lerp(new(0.9f, 0.3f, 0.1f), Gait(t), MathF.Exp(-4 * (float)(t % 10)))) / 64;

        Assert.Empty(PeakMethod.Analyze(new FormulaSource(100, t => Coarse(t))).Preparation.Invalid);
    }

    [Theory]
    [InlineData("ntnu-harth/s509-01-thigh")]
    [InlineData("ntnu-harth/s512-01-lower-back")]
    public void A_real_coarse_sensor_that_was_resampled_is_not_frozen(string name) =>
        Assert.Empty(PeakMethod.Analyze(new MemorySource(DefaultAnalysis.ReadCorpus(name))).Preparation.Invalid);

    [Fact]
    public void Single_lost_samples_count_as_missing_time()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(100, t => Math.Round(20 * t) % 40 == 12 ? null : Gait(t)));

        Assert.Equal(100.0 / 40, 60 * analysis.Outcomes[WearOutcomes.Missing]!.Value, 1e-4);
        Assert.Contains(analysis.Warnings, warning => warning.Contains("lost for 2.5 s"));
    }

    [Fact]
    public void Clipped_samples_are_counted()
    {
        // 1 + 2 sin passes 2 g for a third of each cycle.
        var source = new FormulaSource(60, t => Gait(t) with { X = (float)Math.Min(2, 1 + 2 * Math.Sin(t * 7)) });

        var analysis = PeakMethod.Analyze(source);

        Assert.Equal(100.0 / 3, analysis.Preparation.ClippedPct, 1.5);
        Assert.Contains(analysis.Warnings, warning => warning.Contains("2 g range"));
        Assert.Equal(0, PeakMethod.Analyze(new FormulaSource(60, t => Gait(t))).Preparation.ClippedPct);
    }

    [Fact]
    public void Apples_sign_is_turned_to_the_usual_one()
    {
        var source = new FormulaSource(60, t => -Gait(t));

        var analysis = PeakMethod.Analyze(source with { Info = source.Info with { IsAccelerationNegated = true } });

        Assert.Equal(1, Assert.Single(analysis.Preparation.Wearings).Up.X, 0.01);
    }
}
