using System.Numerics;
using Footfall.Simulation;

namespace Footfall.Tests.Library;

/// <summary>The public API, as a programmer calls it. Only the signals and their truth come from inside.</summary>
public class LibraryTests
{
    private static readonly DateTime Noon = new(2026, 3, 4, 12, 0, 0);
    private static readonly AnalysisOptions OnShank = new() { Site = Site.Shank, Side = Side.Left };

    private static readonly SimulatedRecording Walk =
        new Simulator(Site.Shank) { Gait = new() { CadenceSpm = 100 } }.Record(new Script().Stand(10).Walk(40).Stand(10));

    [Fact]
    public void A_result_has_a_verdict_a_start_and_typed_bouts_and_strides()
    {
        var result = Recording.FromStream(100, Samples(Walk), Noon).Analyze(OnShank);

        Assert.Equal((Usability.Usable, Noon), (result.Verdict.Usability, result.Start));
        var bout = Assert.Single(result.Bouts);
        Assert.Equal(Walk.Of(EventKind.Walking).Single().StartS, bout.StartS, 1.0);
        Assert.Equal(100, bout.Outcomes.CadenceSpm!.Value, 1.0);
        Assert.Equal(1.2, bout.Strides.Where(stride => stride.IsSelected).Average(stride => stride.DurationS), 0.02);
        Assert.All(bout.Strides, stride => Assert.Equal(Side.Left, stride.Side));
        Assert.Equal("steps/min", OutcomeSet.UnitOf("cadence_spm"));
    }

    [Fact]
    public void A_stream_gives_what_the_same_samples_give_in_memory()
    {
        var samples = Samples(Walk).ToList();
        var inMemory = Recording.FromSamples(100, [.. samples.Select(s => s.AccG)], [.. samples.Select(s => s.GyroDps!.Value)]);

        Assert.Equal(inMemory.Analyze(OnShank).Events, Recording.FromStream(100, samples).Analyze(OnShank).Events);
    }

    [Fact]
    public void A_stream_that_is_out_of_order_or_differs_between_reads_is_refused()
    {
        var reads = 0;
        IEnumerable<SensorSample> Dwindling()
        {
            foreach (var sample in Samples(Walk).SkipLast(500 * reads++))
            {
                yield return sample;
            }
        }

        Assert.Contains("time order", Refusal(Recording.FromStream(100, Samples(Walk).Reverse()), OnShank));
        Assert.Contains("changed while it was being read", Refusal(Recording.FromStream(100, Dwindling()), OnShank));
    }

    [Fact]
    public void Time_that_a_diary_gives_as_removed_is_not_worn()
    {
        var options = OnShank with { RemovedPeriods = [(Noon.AddSeconds(30), Noon.AddHours(1))] };

        var result = Recording.FromStream(100, Samples(Walk), Noon).Analyze(options);

        Assert.Equal(0.5, result.Outcomes["wear_min"]!.Value, 1e-6);
        Assert.Equal(20 * 100 / 60.0, result.Outcomes.Steps!.Value, 3.0);
    }

    [Fact]
    public void A_given_calibration_undoes_a_sensors_error()
    {
        var wrong = Samples(Walk).Select(sample => new SensorSample(sample.TimeS, sample.AccG / 1.15f));
        var options = OnShank with { Calibration = new(new Vector3(1.15f), Vector3.Zero) };

        var enmoMg = Recording.FromStream(100, Samples(Walk)).Analyze(OnShank).Outcomes["enmo_mg"]!.Value;

        Assert.Equal(enmoMg, Recording.FromStream(100, wrong).Analyze(options).Outcomes["enmo_mg"]!.Value, 0.01);
        Assert.True(Recording.FromStream(100, wrong).Analyze(OnShank).Outcomes["enmo_mg"] < 0.8 * enmoMg);
    }

    [Fact]
    public void Own_walking_is_given_contacts_and_outcomes_by_the_rest()
    {
        var result = Recording.FromStream(100, Samples(Walk)).Analyze(OnShank with { WalkingDetector = new Known(Walk) });

        var bout = Assert.Single(result.Bouts);
        Assert.Equal((20, 32), (bout.StartS, bout.EndS));
        Assert.Equal(100, result.Outcomes.CadenceSpm!.Value, 2.0);
    }

    [Theory]
    [InlineData(Site.Shank)]
    [InlineData(Site.LowerBack)]
    public void Own_contacts_and_lengths_become_strides_and_speed(Site site)
    {
        var walk = new Simulator(site) { Gait = new() { CadenceSpm = 100 } }.Record(new Script().Stand(10).Walk(40).Stand(10));
        var known = new Known(walk);

        var result = Recording.FromStream(100, Samples(walk))
            .Analyze(new() { Site = site, ContactDetector = known, StrideLengthEstimator = known });

        var landingsS = result.Events.Where(found => found.Kind == EventKind.InitialContact).Select(found => found.StartS).ToHashSet();
        Assert.Subset(walk.Of(EventKind.InitialContact).Select(truth => truth.StartS).ToHashSet(), landingsS);
        Assert.Equal(Known.SpeedMps, result.Outcomes.SpeedMps!.Value, 0.01);
    }

    [Fact]
    public void A_papers_method_takes_no_stage_of_ones_own() =>
        Assert.Contains("only as it was published", Refusal(
            Recording.FromStream(100, Samples(Walk)), OnShank with { Method = "published", WalkingDetector = new Known(Walk) }));

    [Fact]
    public void Messages_name_properties_and_no_flags()
    {
        var recording = Recording.FromStream(100, Samples(Walk));

        Assert.Contains("Give AnalysisOptions.Site", Refusal(recording, new()));
        Assert.Contains("AnalysisOptions.HeightM", recording.Analyze(new() { Site = Site.LowerBack }).Outcomes.WhyEmpty("speed_mps"));
    }

    private static string Refusal(Recording recording, AnalysisOptions options) =>
        Assert.Throws<BadInputException>(() => recording.Analyze(options)).Message;

    private static IEnumerable<SensorSample> Samples(SimulatedRecording walk) =>
        Enumerable.Range(0, walk.AccG.Length).Select(i => new SensorSample(i / 100.0, walk.AccG[i], walk.GyroDps![i]));

    /// <summary>Stages whose answers no algorithm of Footfall's would give exactly.</summary>
    private sealed class Known(SimulatedRecording walk) : IWalkingDetector, IContactDetector, IStrideLengthEstimator
    {
        public const double SpeedMps = 0.77;

        public IEnumerable<(double StartS, double EndS)> FindWalking(SignalWindow signal) => [(20, 32)];

        IEnumerable<MobilityEvent> IContactDetector.FindContacts(SignalWindow signal) => walk.Of(EventKind.InitialContact);

        public double? LengthM(SignalWindow stride) => SpeedMps * stride.AccG.Count / stride.RateHz;
    }
}
