using System.Numerics;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Signals;
using Footfall.Simulation;

namespace Footfall.Tests.Simulation;

public class SimulatorTests
{
    private static readonly Script Errand = new Script().Sit(5).Walk(20).Turn(-90).Walk(10).Stand(5).Lie(10).OffTheBody(5);

    public static TheoryData<Site> EverySite => [.. Sites.All];

    [Fact]
    public void A_stream_gives_the_samples_of_a_recording_every_time()
    {
        var simulator = new Simulator(Site.Shank) { RateHz = 250, Seed = 4 };
        var (stream, recorded) = (simulator.Stream(Errand.Sit(30)), simulator.Record(Errand.Sit(30)));
        float[] Read() => [.. stream.Read(new()).SelectMany(block => block.GyroZ[..block.Count])];

        Assert.Equal(recorded.GyroDps!.Z.Values, Read());
        Assert.Equal(recorded.GyroDps.Z.Values, Read());
        Assert.NotEqual(recorded.GyroDps.Z.Values, (simulator with { Seed = 5 }).Record(Errand.Sit(30)).GyroDps!.Z.Values);
    }

    [Fact]
    public void Changes_of_posture_that_the_script_leaves_out_are_put_in() => Assert.Equal(
        [EventKind.Sitting, EventKind.SitToStand, EventKind.Walking, EventKind.Turning, EventKind.Standing, EventKind.StandToSit,
            EventKind.Sitting, EventKind.Lying, EventKind.NonWear],
        new Simulator(Site.Thigh).Stream(Errand).Events
            .Where(e => e.EndS is not null && e.Kind is not (EventKind.Stride or EventKind.Speed)).Select(e => e.Kind));

    [Fact]
    public void The_steps_have_the_cadence_variability_asymmetry_and_speed_that_were_asked_for()
    {
        var gait = new Gait { CadenceSpm = 96, SpeedMps = 0.9, VariabilityPct = 5, AsymmetryPct = 10 };
        var events = new Simulator(Site.LowerBack) { Gait = gait }.Stream(new Script().Walk(1200)).Events;
        var landings = events.Where(e => e.Kind == EventKind.InitialContact).ToList();
        double StepS(Side side) =>
            landings.Zip(landings.Skip(1)).Where(p => p.Second.Side == side).Average(p => p.Second.StartS - p.First.StartS);

        Assert.Equal(0.625 * 1.05, StepS(Side.Left), 0.006);
        Assert.Equal(0.625 * 0.95, StepS(Side.Right), 0.006);
        Assert.Equal(5, events.Where(e => e.Kind == EventKind.Stride).Select(e => e.Span.DurationS).CvPercent()!.Value, 0.3);
        Assert.Equal(0.9, events.Single(e => e.Kind == EventKind.Speed).Value!.Value, 0.01);
    }

    [Fact]
    public void The_gyroscope_adds_up_to_the_turn_and_to_the_thighs_tilt()
    {
        var turn = new Simulator(Site.LowerBack).Record(new Script().Stand(2).Walk(4).Turn(135).Walk(4).Stand(2));
        var sit = new Simulator(Site.Thigh).Record(new Script().Stand(2).Sit(2));

        Assert.Equal(135, turn.GyroDps!.X.Integrate().Values[^1], 6.0);
        Assert.Equal(-sit.AccG[0].AngleDegTo(sit.AccG[^1]), sit.GyroDps!.Z.Integrate().Values[^1], 1.0);
    }

    [Theory]
    [MemberData(nameof(EverySite))]
    public void The_default_method_finds_the_simulated_steps_in_a_sensor_turned_any_way(Site site)
    {
        var recording =
            new Simulator(site) { Side = Side.Right, Rotation = new Seeded(7).Rotation() }.Record(new Script().Stand(4).Walk(30).Stand(4));
        var found = Analyzer.Analyze(recording.Source, new() { Site = site }).Events.ToList();

        Assert.Equal(
            recording.Of(EventKind.Walking)[0].Value!.Value, found.Where(e => e.Kind == EventKind.Walking).Sum(e => e.Value ?? 0), 2.0);
        if (!site.IsArm())
        {
            var landings = found.FindAll(e => e.Kind == EventKind.InitialContact);
            var errorsS = recording.Of(EventKind.InitialContact).Select(truth => landings.Min(e => Math.Abs(e.StartS - truth.StartS)));
            Assert.InRange(errorsS.Median()!.Value, 0, 0.03);
        }
    }

    [Theory]
    [InlineData(1.25, 112)]
    [InlineData(0.8, 95)]
    public void The_trunk_bounces_as_a_pendulum_of_the_simulated_speed_does(double speedMps, double cadenceSpm)
    {
        var simulator = new Simulator(Site.LowerBack) { Gait = new() { SpeedMps = speedMps, CadenceSpm = cadenceSpm } };
        var source = simulator.Record(new Script().Stand(4).Walk(30).Stand(4)).Source;
        var analysis = Analyzer.Analyze(source, new() { Site = Site.LowerBack, Method = "dalton2013", HeightM = simulator.HeightM });

        Assert.Equal(speedMps, analysis.Outcomes[GaitOutcomes.Speed]!.Value, 0.08 * speedMps);
    }

    [Fact]
    public void Chorea_moves_the_events_with_the_signal()
    {
        var steady = new Simulator(Site.Shank).Record(new Script().Stand(2).Walk(60).Stand(2));
        var uneven = steady.With(new Chorea { JerksPerS = 0, TwistsPerS = 0, PaceUnevenness = 0.15 });
        static double Cv(SimulatedRecording r) => r.Of(EventKind.Stride).Select(e => e.Span.DurationS).CvPercent()!.Value;
        static IEnumerable<double> AtLifts(SimulatedRecording r) =>
            r.Of(EventKind.FinalContact).Select(e => (double)r.AccG.X[r.AccG.X.IndexAt(e.StartS)]);

        Assert.True(Cv(uneven) > 3 * Cv(steady));
        Assert.Equal(AtLifts(steady), AtLifts(uneven), (a, b) => Math.Abs(a - b) < 0.15);
    }

    [Fact]
    public void A_choreic_twist_shows_alike_in_gyroscope_and_accelerometer()
    {
        var still = new Simulator(Site.Sternum) { NoiseG = 0, NoiseDps = 0 }.Record(new Script().Sway(30, 0, 0));
        var twisted = still.With(new Chorea { JerksPerS = 0, LeverM = 0, PaceUnevenness = 0, TwistDeg = 15 });
        var (accG, change) = (twisted.AccG, twisted.AccG.Map(axis => axis.Differentiate()));

        Assert.True(accG.Y.Values.Range() > 0.2);
        Assert.All(Enumerable.Range(1, accG.Length - 2), i =>
            Assert.True((change[i] - Vector3.Cross(accG[i], Vector3.DegreesToRadians(twisted.GyroDps![i]))).Length() < 0.01));
    }

    [Fact]
    public void Chorea_of_no_severity_changes_nothing()
    {
        var plain = new Simulator(Site.Wrist).Record(new Script().Walk(5));

        Assert.Equal(plain.AccG.Y.Values, plain.With(Chorea.Of(0, Site.Wrist)).AccG.Y.Values);
    }

    [Fact]
    public void The_demonstrations_patients_walk_less_evenly_than_its_controls()
    {
        var walks = DemoStudy.ClinicVisits().Where(visit => visit.Columns.Contains(("test", "walk"))).ToList();
        double Cv(string cohort) => walks.Where(walk => walk.Columns.Contains(("cohort", cohort)))
            .Average(walk => walk.Events.Where(e => e.Kind == EventKind.Stride).Select(e => e.Span.DurationS).CvPercent()!.Value);

        Assert.Equal(16, walks.DistinctBy(walk => walk.Name).Count());
        Assert.True(Cv("hd") > 2 * Cv("control"));
    }
}
