using System.Numerics;
using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;
using Footfall.Turns;

namespace Footfall.Tests.Turns;

public class TurnTests
{
    [Theory]
    [InlineData(180, 2)]
    [InlineData(-90, 1.5)]
    [InlineData(360, 6)]
    public void A_half_sine_of_rotation_gives_its_angle_duration_and_peak_despite_a_bias(double angleDeg, double durationS)
    {
        var peakDps = angleDeg * Math.PI / 2 / durationS;
        var turn = Assert.Single(Detect(t => 4 + (t > 10 && t < 10 + durationS ? peakDps * Math.Sin(Math.PI * (t - 10) / durationS) : 0)));

        Assert.Equal(angleDeg, turn.AngleDeg!.Value, 0.03 * Math.Abs(angleDeg));
        Assert.Equal(Math.Abs(peakDps), turn.PeakRateDps!.Value, 0.03 * Math.Abs(peakDps));
        Assert.Equal(10 + durationS / 2, turn.Span.MiddleS, 0.1);
        Assert.Equal(durationS, turn.Span.DurationS, 0.12 * durationS);
    }

    [Fact]
    public void The_swing_of_strides_is_no_turn() => Assert.Empty(Detect(t => 80 * Waves.Sine(0.8, t)));

    [Fact]
    public void A_slow_curve_counts_only_during_stepping()
    {
        static double Curve(double t) => t is > 10 and < 15 ? 25 : 0;

        Assert.Empty(Detect(Curve));
        Assert.Single(Detect(Curve, new([new(5, 20)])));
    }

    [Fact]
    public void A_turn_that_the_recording_cuts_off_is_left_out() => Assert.Empty(Detect(t => t > 29 ? 120 : 0));

    [Theory]
    [InlineData(Site.Thigh, 25)]
    [InlineData(Site.Ankle, 128)]
    [InlineData(Site.LowerBack, 100)]
    [InlineData(Site.Sternum, 50)]
    public void Turns_in_choreic_walking_are_found_with_their_sides(Site site, double rateHz)
    {
        var simulator = new Simulator(site) { RateHz = rateHz, Rotation = new Seeded(5).Rotation(), GyroBiasDps = new(3, -2, 1) };
        var script = new Script().Stand(8).Walk(8).Turn(180).Walk(8).Turn(-100).Walk(8).Stand(8);
        var analysis = Analyzer.Analyze(simulator.Record(script).With(Chorea.Of(0.5, site)).Source, new() { Site = site });
        var anglesDeg = analysis.Events.Where(e => e.Kind == EventKind.Turning).Select(e => e.Value!.Value);

        Assert.Equal([180, -100], anglesDeg, (a, b) => Math.Abs(a - b) < 20);
    }

    /// <summary>Thirty seconds of a sensor that is worn askew.</summary>
    private static List<Episode> Detect(Func<double, double> yawDps, Intervals? stepping = null)
    {
        var up = Vector3.Normalize(new(-2, 1, 3));
        Signal3 AlongUp(Signal size) => new(size.Times(up.X), size.Times(up.Y), size.Times(up.Z));
        var segment = new Segment(AlongUp(Waves.Of(_ => 1, 30)), AlongUp(Waves.Of(yawDps, 30)), new(Site.LowerBack));
        return [.. new SustainedRotation().Detect(segment, stepping ?? Intervals.Empty)];
    }
}
