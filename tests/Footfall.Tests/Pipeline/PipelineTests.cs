using System.Numerics;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using static Footfall.Tests.Pipeline.FormulaSource;

namespace Footfall.Tests.Pipeline;

public class PipelineTests
{
    private static readonly FormulaSource Hour =
        new(3600, t => t is > 300 and < 2100 or > 3000 and < 3030 ? Gait(t) : Resting(t, Vector3.UnitX));

    [Fact]
    public void A_walk_that_crosses_several_windows_stays_one_bout_with_each_contact_once()
    {
        var analysis = PeakMethod.Analyze(Hour);

        Assert.Equal([3600, 60], analysis.Bouts.Select(bout => bout.Outcomes[AmountOutcomes.Steps]));
        Assert.All(analysis.Bouts.SelectMany(bout => bout.Strides), stride => Assert.Equal(1, stride.Span.DurationS, 0.002));
        Assert.Equal(3660, analysis.Outcomes[AmountOutcomes.Steps]);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(97, 4)]
    [InlineData(100_000, 2)]
    public void Results_do_not_depend_on_block_size_or_threads(int blockSize, int threads)
    {
        var drifting = Hour with { ClockFactor = 0.987 };
        var usual = PeakMethod.Analyze(drifting, new() { Threads = 1 });

        var other = PeakMethod.Analyze(drifting with { BlockSize = blockSize }, new() { Threads = threads });

        Assert.Equal(usual.Events, other.Events);
        Assert.Equal(Catalogue.All.Select(outcome => usual.Outcomes[outcome]), Catalogue.All.Select(outcome => other.Outcomes[outcome]));
    }

    [Fact]
    public void A_slow_clock_does_not_bias_cadence()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(120, t => Gait(t, strideS: 1.1)) { ClockFactor = 0.984 });

        Assert.Equal(120 / 1.1, analysis.Outcomes[GaitOutcomes.Cadence]!.Value, 0.01);
        Assert.Equal(19.68, analysis.Preparation.MeasuredRateHz, 0.001);
    }

    [Theory]
    [InlineData(0.4, 1)]
    [InlineData(0.7, 2)]
    public void A_stride_never_spans_a_gap_and_only_a_long_gap_ends_a_walk(double gapS, int bouts)
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(60, t => t >= 30.5 && t < 30.499 + gapS ? null : Gait(t)));

        var gap = Assert.Single(analysis.Events, row => row.Kind == EventKind.Gap);
        Assert.Equal((30.5, 30.5 + gapS), (Math.Round(gap.StartS, 6), Math.Round(gap.EndS!.Value, 6)));
        Assert.Equal(gapS, 60 * analysis.Outcomes[WearOutcomes.Missing]!.Value, 1e-6);
        Assert.Equal(bouts, analysis.Bouts.Count);
        Assert.All(analysis.Bouts.SelectMany(bout => bout.Strides), stride => Assert.Equal(0, stride.Span.OverlapS(gap.Span)));
    }

    [Fact]
    public void One_lost_sample_is_bridged()
    {
        var analysis = PeakMethod.Analyze(new FormulaSource(60, t => t == 30.5 ? null : t == 40.5 ? Vector3.Zero : Gait(t)));

        Assert.Single(analysis.Bouts);
        Assert.DoesNotContain(analysis.Events, row => row.Kind is EventKind.Gap or EventKind.Invalid);
    }

    [Fact]
    public void Idle_sleep_is_worn_stillness_and_charging_is_a_gap()
    {
        var source = new FormulaSource(3000, t => t is >= 100 and < 1000 or >= 2000 and < 2600 ? null : Gait(t))
        {
            Pauses =
            [
                new(new(100, 1000), PauseCause.IdleSleep),
                new(new(2000, 2600), PauseCause.Charging),
                new(new(3000, 3600), PauseCause.IdleSleep),
            ],
        };

        var analysis = PeakMethod.Analyze(source);

        Assert.Equal(2000, Assert.Single(analysis.Events, row => row.Kind == EventKind.Gap).StartS, 6);
        Assert.Equal(50, analysis.Outcomes[WearOutcomes.Wear]!.Value, 6);
        Assert.Equal(10, analysis.Outcomes[WearOutcomes.Missing]!.Value, 6);
        Assert.Equal(2 * 1500, analysis.Outcomes[AmountOutcomes.Steps]);
    }

    [Fact]
    public void Only_the_chosen_part_is_analysed_and_times_still_count_from_the_first_sample()
    {
        var analysis = PeakMethod.Analyze(Hour, new() { FromS = 1000, ToS = 1020 });

        Assert.Equal(40, analysis.Outcomes[AmountOutcomes.Steps]);
        Assert.Equal(1000.25, analysis.Events.First().StartS, 0.01);
    }

    [Fact]
    public void Events_come_in_order_of_start()
    {
        var source = new FormulaSource(600, t => t % 100 > 95 ? null : t % 50 < 30 ? Gait(t) : Resting(t, Vector3.UnitX));

        var startsS = PeakMethod.Analyze(source).Events.Select(row => row.StartS).ToList();

        Assert.Equal(12 * (30 + 29 + 1) + 5, startsS.Count);
        Assert.Equal(startsS.Order(), startsS);
    }

    [Fact]
    public void A_long_recording_keeps_a_bounded_sample_of_its_bouts()
    {
        var source = new FormulaSource(7200, t => t % 100 < 20 ? Gait(t) : Resting(t, Vector3.UnitX));

        var analysis = PeakMethod.Analyze(source, new() { KeepExcerpts = true });

        Assert.Equal(10, analysis.Excerpts.Count);
        Assert.All(analysis.Excerpts, excerpt => Assert.True(
            excerpt.AccG.Span.Contains(analysis.Bouts[excerpt.Bout!.Value - 1].Bout.Span.MiddleS)));
    }

    private static Dictionary<AnalysisOptions, string> WrongOptions => new()
    {
        { new(), "AnalysisOptions.Site" },
        { new() { Site = Site.Thigh, HeightM = 175 }, "metres" },
        { new() { Site = Site.Thigh, FromS = 4000 }, "ends at 3600 s" },
        { new() { Site = Site.Thigh, FromS = 20, ToS = 10 }, "AnalysisOptions.ToS" },
        { new() { Site = Site.Thigh, UpAxis = Vector3.UnitX, ForwardAxis = -Vector3.UnitX }, "two different axes" },
    };

    [Fact]
    public void Options_that_cannot_be_right_are_refused_with_the_file_and_the_remedy()
    {
        foreach (var (options, remedy) in WrongOptions)
        {
            var error = Assert.Throws<BadInputException>(() => Analyzer.Analyze(Hour, options, new PeakMethod()));

            Assert.Contains("formula.csv", error.Message);
            Assert.Contains(remedy, error.Message);
        }
    }
}
