using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Reports.Recordings;
using Footfall.Signals;
using static Footfall.Reports.Tests.Recordings.Examples;

namespace Footfall.Reports.Tests.Recordings;

/// <summary>Hours, states and bouts on a recording's page.</summary>
public class DailyLifePagesTests
{
    [Fact]
    public void An_hours_walking_is_the_mean_over_the_days_on_which_that_hour_was_worn()
    {
        static Hour At(int hour, double wearMin, double walkingMin) =>
            new(null, hour, default, new OutcomeValues().Set(WearOutcomes.Wear, wearMin).Set(AmountOutcomes.Walking, walkingMin));

        var hours = Section(
            Days(3, new(2025, 1, 6)) with { Hours = [At(9, 60, 10), At(9, 60, 20), At(9, 10, 0), At(10, 60, 0), At(11, 60, 3)] },
            "By hour of the day");

        Assert.Contains("09:00 to 10:00: 15 min, the mean of 2 days", hours);
    }

    [Fact]
    public void States_stand_side_by_side_with_a_rate_of_steps_and_their_doubts()
    {
        static StateOutcomes State(string name, double wearMin, double cadenceSpm, string? doubt) => new(
            name,
            Intervals.Empty,
            new OutcomeValues().Set(WearOutcomes.Wear, wearMin).Set(AmountOutcomes.Steps, 1200)
                .Set(GaitOutcomes.Cadence, cadenceSpm).Doubt(GaitOutcomes.Cadence, doubt));

        var states = Section(
            Days(1, new(2025, 1, 6)) with { States = [State("on", 120, 104, null), State("off", 240, 91, "it rests on 2 strides")] },
            "By state");

        Assert.Matches(">on</th>.*>off</th>", states);
        Assert.Matches("Steps an hour of wear.*>600<.*>300<", states);
        Assert.Matches("Cadence.*>104</td>.*class=\"doubted\"[^>]*it rests on 2 strides[^>]*>91<", states);
    }

    [Fact]
    public void A_bout_starts_in_seconds_and_on_the_clock_even_when_the_clocks_change() => Assert.Matches(
        ">21\u202F600.0</td><td[^>]*>Sun 30 Mar 07:00:00<", Section(Days(1, new(2025, 3, 30)), "Walking"));

    [Fact]
    public void A_sine_has_all_its_power_at_its_frequency_and_repeats_after_its_period()
    {
        var sine = Sine(40, 50, _ => 0.3).X;
        var (densities, correlations) = (BoutRhythm.Densities(sine), BoutRhythm.Correlations(sine, maxLagS: 2));

        Assert.Equal(1, densities.MaxBy(point => point.Y)!.X, 0.05);
        Assert.Equal(1, densities.Sum(point => point.Y) * densities[1].X, 0.01);
        Assert.All(correlations, point => Assert.Equal(Math.Cos(2 * Math.PI * point.X), point.Y, 0.01));
    }

    [Fact]
    public void A_walk_has_a_spectrum_and_an_autocorrelation_unless_it_is_doubted()
    {
        var doubted = Walk.Bouts.Select(bout => bout with { Bout = bout.Bout with { Doubt = "it may be cycling" } });

        Assert.Matches("(?s)Bout 1: spectrum.*Bout 1: autocorrelation", Section(Walk, "Walking"));
        Assert.DoesNotContain("Bout 1: spectrum", Section(Walk with { Bouts = [.. doubted] }, "Walking"));
    }

    [Fact]
    public void A_signal_too_slow_for_the_low_pass_filter_still_has_a_spectrum() =>
        Assert.Contains("Bout 1: spectrum", Section(Walk with { Excerpts = [new(Sine(56, 12.5, _ => 1), null, false)] }, "Walking"));
}
