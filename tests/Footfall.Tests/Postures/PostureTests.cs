using System.Numerics;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Postures;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;

namespace Footfall.Tests.Postures;

public class PostureTests
{
    private static readonly Script Chairs =
        new Script().Stand(5).Walk(25).SitDown(2.5).Sit(20).StandUp(1.5).Walk(10).Stand(3).Sit(10).Stand(10);

    [Theory]
    [InlineData(Site.Thigh, 20, 0)]
    [InlineData(Site.Thigh, 100, 1)]
    [InlineData(Site.LowerBack, 25, 0)]
    [InlineData(Site.LowerBack, 100, 0.5)]
    [InlineData(Site.Sternum, 100, 0)]
    public void Each_chair_transition_is_found_once_in_a_sensor_turned_any_way(Site site, double rateHz, double chorea)
    {
        var recording =
            new Simulator(site) { RateHz = rateHz, Rotation = new Seeded(3).Rotation() }.Record(Chairs).With(Chorea.Of(chorea, site));
        var found = Transitions(Analyzer.Analyze(recording.Source, new() { Site = site }).Events);

        Assert.Equal(Transitions(recording.Events), found, (a, b) => a.Kind == b.Kind && Math.Abs(a.Span.MiddleS - b.Span.MiddleS) < 0.6);
    }

    [Theory]
    [InlineData(Site.LowerBack, 1)]
    [InlineData(Site.Sternum, 1)]
    [InlineData(Site.Sternum, 3)]
    public void A_brief_sit_is_one_descent_and_one_rise(Site site, double seatedS)
    {
        var recording = new Simulator(site).Record(new Script().Stand(10).SitDown(1.5).Sit(seatedS).StandUp(1.2).Stand(10));
        var found = Transitions(Analyzer.Analyze(recording.Source, new() { Site = site }).Events);

        Assert.Equal([EventKind.StandToSit, EventKind.SitToStand], found.Select(e => e.Kind));
    }

    [Theory]
    [InlineData(Site.Thigh)]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Sternum)]
    public void Chorea_in_a_chair_is_no_transition(Site site)
    {
        var recording = new Simulator(site) { RateHz = 50 }.Record(new Script().Sit(600)).With(Chorea.Of(1, site));

        Assert.Empty(Transitions(Analyzer.Analyze(recording.Source, new() { Site = site, UpAxis = Vector3.UnitX }).Events));
    }

    [Fact]
    public void Long_stillness_counts_as_sedentary_and_time_off_the_body_does_not()
    {
        var script = new Script().Walk(30).Sit(3600).Stand(600).Walk(30).OffTheBody(3 * 3600).Stand(5).Walk(30).Lie(3600);
        var outcomes = Analyzer.Analyze(
            new Simulator(Site.Thigh) { RateHz = 20, HasGyro = false }.Stream(script), new() { Site = Site.Thigh }).Outcomes;

        Assert.Equal(120, outcomes[ActivityOutcomes.Sedentary]!.Value, 1.0);
        Assert.Equal(10, outcomes[ActivityOutcomes.Standing]!.Value, 0.5);
    }

    [Fact]
    public void A_thigh_that_swings_level_and_back_gives_the_time_between()
    {
        var source = Tilting(t => 90 * (Math.Clamp(t - 10, 0, 1) - Math.Clamp(t - 33, 0, 1)), _ => 0);
        var events = Analyzer.Analyze(source, new() { Site = Site.Thigh, UpAxis = Vector3.UnitX }).Events.ToList();
        var sedentary = Assert.Single(events, e => e.Kind == EventKind.Sedentary);

        Assert.Equal(10.5, sedentary.StartS, 0.1);
        Assert.Equal(33.5, sedentary.EndS!.Value, 0.1);
        Assert.Equal([EventKind.StandToSit, EventKind.SitToStand], Transitions(events).Select(e => e.Kind));
    }

    [Fact]
    public void Without_walking_or_a_stated_axis_postures_are_not_guessed()
    {
        var analysis = Analyzer.Analyze(Tilting(t => 90 * Math.Clamp(t - 10, 0, 1), _ => 0), new() { Site = Site.Thigh });

        Assert.Empty(analysis.Episodes);
        Assert.Null(analysis.Outcomes[ActivityOutcomes.Sedentary]);
        Assert.Contains(analysis.Warnings, warning => warning.Contains("AnalysisOptions.UpAxis"));
        Assert.Null(Analyzer.Analyze(Tilting(_ => 90, _ => 0), new() { Site = Site.Sternum }).Outcomes[ActivityOutcomes.Lying]);
    }

    [Fact]
    public void Lying_is_timed_on_the_trunk_and_lying_down_is_no_chair_transition()
    {
        var recording = new Simulator(Site.LowerBack).Record(new Script().Walk(25).Lie(120).Walk(10));
        var events = Analyzer.Analyze(recording.Source, new() { Site = Site.LowerBack }).Events.ToList();

        Assert.Equal(120, Assert.Single(events, e => e.Kind == EventKind.Lying).Span.DurationS, 6.0);
        Assert.Empty(Transitions(events));
    }

    [Theory]
    [InlineData(40, 0.35, EventKind.SitToStand)]
    [InlineData(40, -0.35, EventKind.StandToSit)]
    [InlineData(40, 0, null)]
    [InlineData(0, 0.35, null)]
    public void A_trunk_transition_needs_both_a_lean_and_a_change_of_height(double leanDeg, double riseM, EventKind? expected)
    {
        static double Share(double t) => Math.Clamp((t - 20) / 2, 0, 1);
        var source =
            Tilting(t => leanDeg * Math.Pow(Math.Sin(Math.PI * Share(t)), 2), t => riseM * Math.Tau / 4 * Math.Sin(Math.Tau * Share(t)));
        var found = Transitions(Analyzer.Analyze(source, new() { Site = Site.LowerBack }).Events);

        Assert.Equal(expected, found.Select(e => (EventKind?)e.Kind).SingleOrDefault());
    }

    [Fact]
    public void A_gain_that_differs_between_the_axes_is_no_change_of_height()
    {
        static double Lean(double t) => double.DegreesToRadians(45 * Math.Clamp(t - 20, 0, 1));
        var accG =
            new Signal3(Waves.Of(t => 1.04 * Math.Cos(Lean(t)), 40), Waves.Of(t => 0.96 * Math.Sin(Lean(t)), 40), Waves.Of(_ => 0, 40));

        Assert.Empty(new TrunkTransitions().Detect(accG, Intervals.Empty));
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(-0.05)]
    public void An_offset_on_one_axis_does_not_hide_or_reverse_a_brief_sit(double offsetG)
    {
        // The trunk leans 50 degrees on the way down and up, and reclines by 25 for the four seconds between.
        static double Share(double t, double startS) => Math.Clamp((t - startS) / 2, 0, 1);
        static double Lean(double t) => double.DegreesToRadians(-25 * (Share(t, 15) - Share(t, 21))
            + 50 * (Math.Pow(Math.Sin(Math.PI * Share(t, 15)), 2) + Math.Pow(Math.Sin(Math.PI * Share(t, 21)), 2)));
        static double SizeG(double t) =>
            1 + 0.4 * Math.Tau / 4 * (Math.Sin(Math.Tau * Share(t, 21)) - Math.Sin(Math.Tau * Share(t, 15))) / StandardGravity.Mps2;
        var accG = new Signal3(
            Waves.Of(
                t => SizeG(t) * Math.Cos(Lean(t)), 40), Waves.Of(t => SizeG(t) * Math.Sin(Lean(t)) + offsetG, 40), Waves.Of(_ => 0, 40));
        var found = new TrunkTransitions().Detect(accG, Intervals.Empty);

        Assert.Equal([EventKind.StandToSit, EventKind.SitToStand], found.Select(transition => transition.Kind));
        Assert.Equal([16.0, 22], found.Select(transition => transition.Span.MiddleS), (a, b) => Math.Abs(a - b) < 1);
    }

    [Fact]
    public void A_few_false_steps_do_not_overrule_the_stated_axis()
    {
        var lying = new Bout(new(0, 4), []) { GravityG = Vector3.UnitZ };
        var wearings = Footfall.Preparation.Wearings.Find([lying], Vector3.UnitX, new(0, 100), new(), Intervals.Empty);

        Assert.Equal(Vector3.UnitX, Assert.Single(wearings).Up);
    }

    private static List<MobilityEvent> Transitions(IEnumerable<MobilityEvent> events) =>
        [.. events.Where(e => e.Kind is EventKind.SitToStand or EventKind.StandToSit)];

    /// <summary>Forty seconds of a sensor that pitches while it is lifted.</summary>
    private static MemorySource Tilting(Func<double, double> pitchDeg, Func<double, double> liftMps2)
    {
        Signal Axis(Func<double, double> part, int seed) =>
            Waves.Of(t => (1 + liftMps2(t) / 9.81) * part(double.DegreesToRadians(pitchDeg(t))), 40)
                .Minus(Waves.Noise(4000, seed).Times(0.005));
        return new(new(Axis(Math.Cos, 1), Axis(Math.Sin, 2), Axis(_ => 0, 3)));
    }
}
