using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Tests.Pipeline;
using NodaTime;
using static Footfall.Tests.Pipeline.FormulaSource;

namespace Footfall.Tests.Outcomes;

public class HourAndStateTests
{
    /// <summary>Strides of 1 s until 10:00, and then of 1.25 s.</summary>
    private static readonly FormulaSource Slowing = new(200, t => t < 100 ? Gait(t) : Gait(t - 100, strideS: 1.25))
    {
        Info = new() { Name = "slowing", Format = "formula", RateHz = 20, Start = new LocalDateTime(2026, 3, 2, 9, 58, 20) },
    };

    [Fact]
    public void A_walk_across_the_hour_gives_each_hour_its_own_steps_and_cadence()
    {
        var hours = PeakMethod.Analyze(Slowing).Hours;

        Assert.Equal([(9, 200), (10, 160)], hours.Select(hour => (hour.HourOfDay, hour.Outcomes[AmountOutcomes.Steps])));
        Assert.Equal([120, 96], hours.Select(hour => Math.Round(hour.Outcomes[GaitOutcomes.Cadence]!.Value)));
    }

    [Fact]
    public void An_hour_comes_twice_when_the_clocks_go_back()
    {
        var night = new FormulaSource(3 * 3600, t => t % 3600 < 20 ? Gait(t) : null)
        {
            Info = Slowing.Info with { Start = new LocalDateTime(2026, 10, 25, 0, 0) },
        };

        var hours = PeakMethod.Analyze(night, new() { TimeZone = "Europe/London" }).Hours;

        Assert.Equal([(0, 40), (1, 40), (1, 40)], hours.Select(hour => (hour.HourOfDay, hour.Outcomes[AmountOutcomes.Steps])));
    }

    [Fact]
    public void Each_state_gets_the_outcomes_of_all_its_times_however_they_are_written()
    {
        StateEntry[] diary =
        [
            new("On", new GivenSpan.Seconds(0, 30)),
            new("off", new GivenSpan.TimesOfDay(new(10, 0), new(11, 0))),
            new("on", new GivenSpan.DateTimes(new(2026, 3, 2, 9, 59, 30), new(2026, 3, 2, 10, 0))),
            new("asleep", new GivenSpan.TimesOfDay(new(23, 0), new(6, 0))),
        ];

        var states = PeakMethod.Analyze(Slowing, new() { States = diary }).States;

        Assert.Equal(
            [("On", 120), ("off", 160), ("asleep", null)], states.Select(state => (state.State, state.Outcomes[AmountOutcomes.Steps])));
        Assert.Equal([60, 100, 0], states.Select(state => Math.Round(60 * state.Outcomes[WearOutcomes.Wear]!.Value)));
        Assert.Equal(96, states[1].Outcomes[GaitOutcomes.Cadence]!.Value, 0.1);
    }

    [Fact]
    public void Clock_times_of_states_need_a_recording_with_a_clock()
    {
        var options = new AnalysisOptions { States = [new("on", new GivenSpan.TimesOfDay(new(10, 0), new(11, 0)))] };

        Assert.Contains("has no dates", Assert.Throws<BadInputException>(
            () => PeakMethod.Analyze(new FormulaSource(9, t => Gait(t)), options)).Message);
    }
}
