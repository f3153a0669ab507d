using System.Numerics;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Quality;
using Footfall.Signals;
using Footfall.Simulation;
using static Footfall.Tests.Signals.Waves;

namespace Footfall.Tests.Quality;

public class GaitQualityTests
{
    private const double StrideHz = 0.937;
    private const double DurationS = 120;
    private static readonly BodyFrame Upright = new(Vector3.UnitX, Vector3.UnitY);

    [Theory]
    [InlineData(100, 0)]
    [InlineData(100, 25)]
    [InlineData(50, -10)]
    [InlineData(250, 0)]
    public void Trunk_regularity_and_harmonic_ratio_follow_from_the_sizes_of_step_and_stride_waves(double rateHz, float tiltDeg)
    {
        var body = new Signal3(Wave(1, 0.3, 0.1, rateHz), Wave(0, 0.2, 0.1, rateHz), Wave(0, 0.05, 0.2, rateHz));
        var (sin, cos) = float.SinCos(float.DegreesToRadians(tiltDeg));
        var device = new BodyFrame(new(cos, sin, 0), new(-sin, cos, 0)).Turn(body);

        var values = Measure(Site.LowerBack, device, 2 * StrideHz);

        // With sizes A and B, a step apart the waves correlate (A² - B²) / (A² + B²); the harmonic ratio is A / B, or B / A sideways.
        double[] step = [0.8, 0.6], harmonic = [3, 2, 4];
        for (var axis = 0; axis < 3; axis++)
        {
            Assert.Equal(1, values[QualityOutcomes.StrideRegularityByAxis[axis]]!.Value, 0.01);
            Assert.Equal(harmonic[axis], values[QualityOutcomes.HarmonicRatioByAxis[axis]]!.Value, 0.05 * harmonic[axis]);
            Assert.Equal(axis < 2 ? step[axis] : -15 / 17.0, values[QualityOutcomes.StepRegularityByAxis[axis]]!.Value, 0.01);
            Assert.Equal(axis < 2 ? step[axis] : -15 / 17.0, values[QualityOutcomes.RegularityRatioByAxis[axis]]!.Value, 0.01);
        }
    }

    [Fact]
    public void A_legs_stride_regularity_is_the_periodic_share_of_its_variance()
    {
        // Uniform noise of size 0.3 has a variance of 0.03, and the waves one of 0.05.
        var noisy = Wave(2, 0.1, 0.3).Minus(Noise(12_000, seed: 1).Times(0.3));
        Assert.Equal(0.05 / 0.08, Measure(Site.Thigh, Alone(noisy), StrideHz)[QualityOutcomes.StrideRegularity]!.Value, 0.02);
    }

    [Fact]
    public void The_spectral_arc_of_a_bell_curve_is_that_of_its_known_spectrum()
    {
        // The spectrum of exp(-5t²) is a bell too, which falls to 0.05 at the end of the arc.
        static double Height(int i) => Math.Pow(0.05, i * i / 1e6);
        var arc = Enumerable.Range(0, 1000).Sum(i => double.Hypot(1e-3, Height(i + 1) - Height(i)));
        Assert.Equal(-arc, new Smoothness().Sparc(Of(t => Math.Exp(-5 * t * t), 4, startS: -2).Values, 100)!.Value, 0.005);
    }

    [Fact]
    public void A_jerky_walk_has_a_longer_spectral_arc()
    {
        double Sparc(Signal up) => Measure(Site.Sternum, Alone(up), 2 * StrideHz)[QualityOutcomes.Sparc]!.Value;
        Assert.True(Sparc(Wave(1, 0.3, 0).Minus(Of(t => 0.2 * Sine(7.3, t), DurationS))) < Sparc(Wave(1, 0.3, 0)) - 0.5);
    }

    [Fact]
    public void The_wrist_measures_of_a_sine_are_its_own()
    {
        var values = Measure(Site.Wrist, Alone(Wave(1, 0.3, 0)), 2 * StrideHz);
        Assert.Equal(2 * StrideHz, values[QualityOutcomes.DominantFrequency]!.Value, 0.025);
        Assert.Equal(0.6, values[QualityOutcomes.AccelerationRange]!.Value, 0.005);
        Assert.Equal(0.3 / Math.Sqrt(2), values[QualityOutcomes.AccelerationRms]!.Value, 0.001);
        Assert.Equal(1, values[QualityOutcomes.StepRegularity]!.Value, 0.01);
        Assert.Equal(0, values[QualityOutcomes.StepTimeVariability]!.Value, 1e-6);
        Assert.Equal(0, values[QualityOutcomes.Irregular]);

        // Hamming's window is 1.30 bins wide at half power and 1.36 in noise bandwidth, and a bin of 2 s is 0.5 Hz.
        Assert.Equal(1.30 * 0.5, values[QualityOutcomes.DominantWidth]!.Value, 0.01);
        Assert.Equal(1 / (1.363 * 0.5), values[QualityOutcomes.DominantAmplitude]!.Value, 0.02);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(2, true)]
    public void Simulated_chorea_makes_a_bout_irregular(double severity, bool expected)
    {
        var walk = new Simulator(Site.Wrist).Record(new Script().Walk(60)).With(Chorea.Of(severity, Site.Wrist));
        Assert.Equal(expected, new IrregularMovement().IsIn(walk.AccG.Filter(new WristQuality().Filter.Design())));
    }

    [Theory]
    [InlineData(Site.Shank)]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Wrist)]
    public void A_bout_of_two_steps_or_none_has_no_regularity_and_says_why(Site site)
    {
        var segment = new Segment(Alone(Wave(1, 0.3, 0)), null, new(site));
        var outcome = site.IsTrunk() ? QualityOutcomes.StrideRegularityByAxis[0] : QualityOutcomes.StrideRegularity;
        Bout[] bouts = [new(new(1, 1), []), new(new(1, 2), [new(1, ContactKind.Initial), new(2, ContactKind.Initial)])];
        Assert.All(bouts, bout => Assert.Equal(CycleTimes.TooFew, new GaitQuality().Measure(segment, Upright, bout).WhyEmpty(outcome)));
    }

    private static Signal Wave(double level, double stepSize, double strideSize, double rateHz = 100) =>
        Of(t => level + stepSize * Sine(2 * StrideHz, t) + strideSize * Sine(StrideHz, t + 0.2), DurationS, rateHz);

    private static Signal3 Alone(Signal up) => new(up, up.Times(0), up.Times(0));

    private static OutcomeValues Measure(Site site, Signal3 accG, double contactHz)
    {
        Contact[] contacts = [.. Enumerable.Range(2, (int)(116 * contactHz)).Select(i => new Contact(i / contactHz, ContactKind.Initial))];
        return new GaitQuality().Measure(new(accG, null, new(site)), Upright, new(new(contacts[0].TimeS, contacts[^1].TimeS), contacts));
    }
}
