using System.Numerics;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Tests.Balance;

public class RombergTests
{
    private static readonly AnalysisOptions Romberg = new() { Site = Site.Sternum, Test = ClinicTest.Romberg, ForwardAxis = Vector3.UnitY };

    [Theory]
    [InlineData("default", 100, 0, 1)]
    [InlineData("default", 20, 25, 0.2)]
    [InlineData("published", 250, 25, 1)]
    [InlineData("default", 100, 10, 4)]
    public void Sinusoidal_sway_gives_its_analytic_measures(string method, double rateHz, float tiltDeg, double size)
    {
        var (forwardG, sidewaysG) = (0.02 * size, 0.01 * size);
        var outcomes = Analyzer.Analyze(Sines(forwardG, sidewaysG, rateHz, tiltDeg), Romberg with { Method = method }).Outcomes;
        static void AssertNear(double expected, double? actual, double share = 0.02) =>
            Assert.Equal(expected, actual!.Value, share * expected);

        AssertNear(forwardG / Math.Sqrt(2), outcomes[SwayForward]);
        AssertNear(sidewaysG / Math.Sqrt(2), outcomes[SwaySideways]);
        AssertNear(double.Hypot(forwardG, sidewaysG) / Math.Sqrt(2), outcomes[SwayTotal]);
        AssertNear(Math.PI * 5.991 * forwardG * sidewaysG / 2 * 9.80665 * 9.80665, outcomes[SwayArea], 0.03);
        AssertNear(Math.Tau * 9.80665 * double.Hypot(0.5 * forwardG, 0.75 * sidewaysG) / Math.Sqrt(2), outcomes[SwayJerk]);
        AssertNear(0.5, outcomes[SwayFrequency], 0.05);
        Assert.Null(outcomes[RombergRatio]);
    }

    [Fact]
    public void The_test_is_found_among_the_table_handling_walking_and_sitting()
    {
        var script = new Script().OffTheBody(45).Stand(2).Walk(5).Sit(40).Stand(1).Walk(4).Sway(30, 0.01, 0.02).Handle(4).OffTheBody(40);
        var analysis = Analyzer.Analyze(new Simulator(Site.Sternum) { NoiseG = 0.004 }.Record(script).Source, Romberg);

        Assert.Equal(30, analysis.Outcomes[SwayDuration]!.Value, 3.0);
        Assert.Equal(double.Hypot(0.01, 0.004), analysis.Outcomes[SwaySideways]!.Value, 0.001);
        Assert.Equal(double.Hypot(0.02, 0.004), analysis.Outcomes[SwayForward]!.Value, 0.002);
    }

    [Fact]
    public void Two_periods_are_taken_as_eyes_open_then_closed_and_that_is_said()
    {
        var script = new Script().Sway(30, 0.01, 0.01).Walk(4).Sway(30, 0.018, 0.018);
        var analysis = Analyzer.Analyze(new Simulator(Site.Sternum) { NoiseG = 0 }.Record(script).Source, Romberg);

        Assert.Equal(1.8, analysis.Outcomes[RombergRatio]!.Value, 0.12);
        Assert.Equal(["Eyes open", "Eyes closed"], analysis.Test!.SwayPaths.Select(path => path.Name));
        Assert.Contains(analysis.Warnings, warning => warning.Contains("taken as eyes open, then eyes closed"));
    }

    [Fact]
    public void Chorea_is_measured_and_not_cut_out()
    {
        var plain = new Simulator(Site.Sternum).Record(new Script().Sway(30, 0.01, 0.01));
        var outcomes = Analyzer.Analyze(plain.With(Chorea.Of(1, Site.Sternum)).Source, Romberg).Outcomes;

        Assert.InRange(outcomes[SwayDuration]!.Value, 20, 30);
        Assert.True(outcomes[SwayTotal] > 0.04);
    }

    [Theory]
    [InlineData("Eyes closed, feet apart", "sway_rms_eyes_closed_g")]
    [InlineData("EO_1", "sway_rms_eyes_open_g")]
    [InlineData("eyes-open", "sway_rms_eyes_open_g")]
    [InlineData("feet close, eyes open", "sway_rms_eyes_open_g")]
    [InlineData("open then closed", null)]
    [InlineData("foam", null)]
    public void A_condition_fills_the_outcome_that_it_names(string condition, string? name)
    {
        var outcomes = Analyzer.Analyze(Sines(0.02, 0.01), Romberg with { Condition = condition }).Outcomes;

        Assert.Equal(name, new[] { SwayEyesOpen, SwayEyesClosed }.SingleOrDefault(eyes => outcomes[eyes] == outcomes[SwayTotal])?.Name);
    }

    [Fact]
    public void An_axis_that_is_not_stated_is_assumed_aloud_or_not_at_all()
    {
        var flat = Analyzer.Analyze(Sines(0.02, 0.01), Romberg with { ForwardAxis = null });
        var endUp = Analyzer.Analyze(Sines(0.02, 0.01, turnDeg: 90), Romberg with { ForwardAxis = null }).Outcomes;

        Assert.Equal(0.01 / Math.Sqrt(2), flat.Outcomes[SwayForward]!.Value, 2e-4);
        Assert.Contains(flat.Warnings, warning => warning.Contains("AnalysisOptions.ForwardAxis"));
        Assert.Contains("AnalysisOptions.ForwardAxis", endUp.WhyEmpty(SwayForward));
        Assert.Equal(flat.Outcomes[SwayTotal]!.Value, endUp[SwayTotal]!.Value, 1e-5);
    }

    [Fact]
    public void A_marked_part_is_measured_alone()
    {
        var source = new Simulator(Site.Sternum) { NoiseG = 0 }.Record(new Script().Sway(30, 0.005, 0.005).Sway(30, 0.02, 0.005)).Source;

        Assert.Equal(0.02, Analyzer.Analyze(source, Romberg with { FromS = 30, ToS = 60 }).Outcomes[SwaySideways]!.Value, 0.0015);
    }

    [Fact]
    public void A_leg_or_a_sensor_on_a_table_gives_no_sway_and_says_why()
    {
        var table = new Simulator(Site.Sternum) { NoiseG = 0.005 }.Record(new Script().OffTheBody(30)).Source;

        Assert.Contains("thigh", Analyzer.Analyze(Sines(0.02, 0.01), Romberg with { Site = Site.Thigh }).Outcomes.WhyEmpty(SwayTotal));
        Assert.Contains("no quiet standing", Analyzer.Analyze(table, Romberg).Outcomes.WhyEmpty(SwayTotal));
    }

    /// <summary>Thirty seconds of sway along y at 0.5 Hz and along z at 0.75 Hz, in a sensor pitched about z or rolled about y.</summary>
    private static MemorySource Sines(double forwardG, double sidewaysG, double rateHz = 100, float tiltDeg = 0, float turnDeg = 0)
    {
        var askew = Quaternion.CreateFromYawPitchRoll(float.DegreesToRadians(turnDeg), 0, float.DegreesToRadians(tiltDeg));
        Signal Axis(int axis) => Waves.Of(
            t => Vector3.Transform(new(1, (float)(forwardG * Waves.Sine(0.5, t)), (float)(sidewaysG * Waves.Sine(0.75, t))), askew)[axis],
            30, rateHz);
        return new(new(Axis(0), Axis(1), Axis(2)));
    }
}
