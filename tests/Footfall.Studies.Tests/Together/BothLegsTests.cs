using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Together;
using static Footfall.Outcomes.GaitOutcomes;
using static Footfall.Together.CombinedOutcomes;

namespace Footfall.Studies.Tests.Together;

/// <summary>A limp of known times: strides of 1.2 s, in which the right step takes 0.66 s and the stances 0.84 and 0.72 s.</summary>
public sealed class BothLegsTests
{
    [Fact]
    public void A_known_limp_gives_its_known_figures()
    {
        var values = CorpusSensors.Combine(Leg(Side.Left), Leg(Side.Right)).Outcomes;

        Assert.Equal(0.6, values[StepTime]!.Value, 0.002);
        Assert.Equal(0.54, values[Named("left_step_time_s")]!.Value, 0.002);
        Assert.Equal(0.66, values[Named("right_step_time_s")]!.Value, 0.002);
        Assert.Equal(20, values[StepTimeAsymmetry]!.Value, 0.2);
        Assert.Equal(30, values[DoubleSupport]!.Value, 0.1);
        Assert.Equal(0.36, values[DoubleSupportTime]!.Value, 0.002);
        Assert.Equal(100 * 0.12 / 0.78, values[StanceAsymmetry]!.Value, 0.2);
        Assert.Equal(100 * 0.12 / 0.42, values[SwingAsymmetry]!.Value, 0.3);
        Assert.Empty(values.Doubted);
    }

    [Fact]
    public void Legs_that_cannot_be_timed_against_each_other_keep_what_needs_no_clock()
    {
        var values = CorpusSensors.Combine(Leg(Side.Left) with { File = "a" }, Leg(Side.Right, lateS: 5.3) with { File = "b" }).Outcomes;

        Assert.Null(values[StepTimeAsymmetry]);
        Assert.Equal(30, values[DoubleSupport]!.Value, 0.1);
        Assert.Equal(100 * 0.12 / 0.42, values[SwingAsymmetry]!.Value, 0.3);
        Assert.Null(values.WhyDoubted(DoubleSupport));
    }

    [Fact]
    public void A_doubt_on_one_leg_passes_to_what_rests_on_it()
    {
        var right = Leg(Side.Right);
        right.Whole.Outcomes.Set(StanceTime, 0.72).Doubt(StanceTime, "the sensor slipped");
        var values = CorpusSensors.Combine(Leg(Side.Left), right).Outcomes;

        Assert.Equal("the sensor slipped", values.WhyDoubted(DoubleSupport));
        Assert.Null(values.WhyDoubted(StepTime));
    }

    [Fact]
    public void A_shank_against_a_thigh_gives_no_sound_asymmetry()
    {
        var trial = CorpusSensors.Combine(Leg(Side.Left), Leg(Side.Right) with { Site = Site.Thigh });

        Assert.Equal("left shank and right thigh", trial.Sources[DoubleSupport]);
        Assert.All([StepTimeAsymmetry, StanceAsymmetry, SwingAsymmetry], outcome => Assert.NotNull(trial.Outcomes.WhyDoubted(outcome)));
    }

    [Fact]
    public void Legs_that_disagree_on_cadence_are_a_warning()
    {
        var right = Leg(Side.Right);
        right.Whole.Outcomes.Set(Cadence, 110);
        var trial = CorpusSensors.Combine(Leg(Side.Left), right);

        Assert.Equal(Usability.Doubtful, trial.Verdict.Usability);
        Assert.Contains("100 steps/min in Left and 110 in Right", Assert.Single(trial.Verdict.Reasons), StringComparison.Ordinal);
        Assert.NotNull(trial.Outcomes.WhyDoubted(DoubleSupport));
    }

    [Fact]
    public void A_trial_that_one_sensor_missed_does_not_shift_the_others()
    {
        static SensorTrial Trial(ClinicTest test, double startS, double endS, double cadenceSpm) =>
            new(new(Usability.Usable, []), new OutcomeValues().Set(Cadence, cadenceSpm)) { Test = test, Span = new(startS, endS) };

        var left = Leg(Side.Left) with
        {
            File = "a",
            Trials = [Trial(ClinicTest.Walk, 0, 20, 90), Trial(ClinicTest.Walk, 22, 45, 100), Trial(ClinicTest.Walk, 47, 70, 110)],
        };
        var right = Leg(Side.Right, lateS: 20) with
        {
            File = "b",
            Trials = [Trial(ClinicTest.Romberg, 0, 18, 0), Trial(ClinicTest.Walk, 42, 65, 102), Trial(ClinicTest.Walk, 67, 90, 112)],
        };
        var trials = new SensorSet([left, right], [], default).Combine();

        Assert.Equal([1, 2, 3, 4], trials.Select(trial => trial.TrialNumber));
        Assert.Equal([0, 90, 101, 111], trials.Select(trial => trial.Outcomes[Cadence]));
        Assert.Equal([false, false, true, true], trials.Select(trial => trial.Outcomes[DoubleSupport] is not null));
        Assert.StartsWith("No trial of Right", Assert.Single(trials[1].Verdict.Reasons), StringComparison.Ordinal);
    }

    private static Outcome Named(string name) => All.Single(outcome => outcome.Name == name);

    /// <summary>Each step is up to 20 ms long or short. The signal is silent, and shows no shocks.</summary>
    private static WornSensor Leg(Side side, double lateS = 0)
    {
        var random = new Random(1);
        double[] Surprises()
        {
            var drawn = Enumerable.Range(0, 60).Select(_ => 0.04 * random.NextDouble()).ToList();
            return [.. drawn.Select(value => value - drawn.Average())];
        }

        double[][] surprisesS = [Surprises(), Surprises()];
        var landingsS = new List<double> { 1 + lateS };
        for (var step = 0; step < 120; step++)
        {
            landingsS.Add(landingsS[^1] + (step % 2 == 0 ? 0.66 : 0.54) + surprisesS[step % 2][step / 2]);
        }

        var own = landingsS.Where((_, index) => index % 2 == (int)side).ToList();
        var strides = own.Zip(own.Skip(1), (startS, endS) => new Stride(new(startS, endS), side)
        {
            StanceS = (float)((side == Side.Left ? 0.7 : 0.6) * (endS - startS)),
            IsSelected = true,
        });
        var silence = new float[(int)(100 * (80 + lateS))];
        var values = new OutcomeValues().Set(Cadence, 100).Set(GaitOutcomes.Strides, 60);
        var signal = new MemorySource(new Signal3(silence, silence, silence, 100));
        return new($"{side}", Site.Shank, side, signal, new(new(Usability.Usable, []), values))
        {
            Strides = [.. strides],
            File = "both",
        };
    }
}
