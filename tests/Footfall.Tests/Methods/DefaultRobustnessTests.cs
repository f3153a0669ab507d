using System.Numerics;
using Footfall.Pipeline;
using Footfall.Signals;
using Footfall.Simulation;

namespace Footfall.Tests.Methods;

/// <summary>Real walks, changed as devices and wearers change them.</summary>
public class DefaultRobustnessTests
{
    public static TheoryData<string, Site> Walks => new()
    {
        { "hugadb-walk/s01-walk00-thigh-right", Site.Thigh },
        { "moving-reality-stroke/pp01-walk2-shank-left", Site.Shank },
        { "stanford-fog/pt6-v50-t1-ankle-left", Site.Ankle },
        { "voisard-healthy/s01-trial1", Site.LowerBack },
        { "moving-reality-trunk/pp01-walk2-lower-back", Site.LowerBack },
        { "stanford-pd-trunk/pt6-visit50-trial1-sternum", Site.Sternum },
        { "hifd-wrist/s01-walk", Site.Wrist },
    };

    [Theory]
    [InlineData(0.4)]
    [InlineData(0.2)]
    public void A_patients_walk_that_is_shrunk_to_a_shuffle_is_still_found_at_the_thigh(double share)
    {
        var accG = DefaultAnalysis.ReadCorpus("stanford-fog/pt6-v27-t1-thigh-left");
        var shrunkG = accG.Map(axis => axis.MovingMean(2).MovingMean(2).Times(1 - share).Plus(axis.Times(share)));
        var (usual, shuffling) = (DefaultAnalysis.Of(accG, Site.Thigh), DefaultAnalysis.Of(shrunkG, Site.Thigh));

        Assert.InRange(shuffling.Stepping().DurationS / accG.Span.DurationS, 0.95, 1.001);
        Assert.InRange(shuffling.Steps() / usual.Steps(), 0.95, 1.05);
    }

    [Theory]
    [MemberData(nameof(Walks))]
    public void Turning_the_sensor_any_way_changes_nothing(string name, Site site)
    {
        var accG = DefaultAnalysis.ReadCorpus(name);
        var usual = DefaultAnalysis.Of(accG, site).Events.ToList();
        for (var seed = 0; seed < 3; seed++)
        {
            var rotation = new Seeded(seed).Rotation();
            Signal Axis(Vector3 direction) => accG.Along(Vector3.Transform(direction, rotation));
            AssertSame(usual, DefaultAnalysis.Of(new(Axis(Vector3.UnitX), Axis(Vector3.UnitY), Axis(Vector3.UnitZ)), site), shiftS: 0);
        }
    }

    [Theory]
    [MemberData(nameof(Walks))]
    public void Dropping_to_25_Hz_without_a_filter_changes_little(string name, Site site) =>
        AssertAlike(name, site, maxErrorS: 0.015, accG => accG.Map(axis => new Signal(
            [.. Enumerable.Range(0, (int)(axis.Span.DurationS * 25) - 1).Select(i => axis[axis.IndexAt(i / 25.0)])], 25)));

    [Theory]
    [MemberData(nameof(Walks))]
    public void Clipping_at_2_g_changes_little(string name, Site site) =>
        AssertAlike(name, site, maxErrorS: 0.005, accG =>
            accG.Map(axis => axis.With(Array.ConvertAll(axis.Values, g => Math.Clamp(g, -2, 2)))));

    [Theory]
    [MemberData(nameof(Walks))]
    public void A_walk_with_chorea_is_still_found_and_timed(string name, Site site) =>
        AssertAlike(name, site, maxErrorS: 0.02, share: 0.9, change: accG =>
            (Chorea.Of(1, site) with { PaceUnevenness = 0 }).AddTo(accG, null, 1).AccG);

    [Fact]
    public void In_a_clinic_test_even_steps_that_look_like_stairs_count_as_walking()
    {
        var source = new Footfall.Recordings.MemorySource(DefaultAnalysis.ReadCorpus("hugadb/s01-04-thigh"));
        IEnumerable<EventKind> Kinds(ClinicTest? test) =>
            Analyzer.Analyze(source, new() { Site = Site.Thigh, Test = test }).Bouts.Select(result => result.Bout.Kind).Distinct();

        Assert.Contains(EventKind.Stairs, Kinds(null));
        Assert.Equal([EventKind.Walking], Kinds(ClinicTest.Walk));
    }

    [Theory]
    [InlineData(Site.Thigh)]
    [InlineData(Site.Shank)]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Wrist)]
    public void A_walk_gives_the_same_events_alone_as_inside_a_long_quiet_recording(Site site)
    {
        const int quietS = 1200;
        var accG = new Simulator(site) { RateHz = 50 }.Record(new Script().Stand(10).Walk(40).Stand(10)).AccG;
        float[] Quiet(Signal axis, Range part) => [.. Enumerable.Repeat(axis.Values[part], quietS / 5).SelectMany(values => values)];
        var longer = accG.Map(axis => axis.With([.. Quiet(axis, ..250), .. axis.Values, .. Quiet(axis, ^250..)]));
        AssertSame([.. DefaultAnalysis.Of(accG, site).Events], DefaultAnalysis.Of(longer, site), quietS);
    }

    [Theory]
    [InlineData("moving-reality-stroke/pp02-walk1-shank-left", Site.LowerBack)]
    [InlineData("moving-reality-stroke/pp02-walk1-shank-left", Site.Thigh)]
    [InlineData("moving-reality-stroke/pp02-walk1-shank-left", Site.Wrist)]
    [InlineData("hugadb-walk/s01-walk00-thigh-right", Site.LowerBack)]
    [InlineData("voisard-healthy/s01-trial1", Site.Thigh)]
    public void A_wrong_site_gets_a_warning(string name, Site stated) =>
        Assert.Contains(
            DefaultAnalysis.Of(DefaultAnalysis.ReadCorpus(name), stated).Warnings, text => text.Contains("Check AnalysisOptions.Site"));

    [Theory]
    [MemberData(nameof(Walks))]
    public void The_right_site_gets_none(string name, Site site) =>
        Assert.DoesNotContain(
            DefaultAnalysis.Of(DefaultAnalysis.ReadCorpus(name), site).Warnings, text => text.Contains("Check AnalysisOptions.Site"));

    private static void AssertSame(List<MobilityEvent> expected, Analysis analysis, double shiftS)
    {
        static List<MobilityEvent> Gait(IEnumerable<MobilityEvent> events) =>
            [.. events.Where(e => e.Kind <= EventKind.Speed).OrderBy(e => e.Kind).ThenBy(e => e.StartS)];
        var (before, after) = (Gait(expected), Gait(analysis.Events));
        Assert.NotEmpty(before);
        Assert.Equal(before.Select(e => (e.Kind, e.Side)), after.Select(e => (e.Kind, e.Side)));
        Assert.All(before.Zip(after), pair =>
        {
            Assert.Equal(pair.First.StartS + shiftS, pair.Second.StartS, 0.001);
            Assert.Equal(pair.First.Value ?? 0, pair.Second.Value ?? 0, 0.002);
        });
    }

    private static void AssertAlike(string name, Site site, double maxErrorS, Func<Signal3, Signal3> change, double share = 0.97)
    {
        var accG = DefaultAnalysis.ReadCorpus(name);
        var (usual, changed) = (DefaultAnalysis.Of(accG, site), DefaultAnalysis.Of(change(accG), site));
        var (before, after) = (usual.Stepping(), changed.Stepping());
        Assert.InRange(before.Intersect(after).DurationS / before.Union(after).DurationS, share, 1.001);
        Assert.InRange(changed.Steps() / usual.Steps(), share - 0.02, 2.02 - share);
        if (!site.IsArm())
        {
            var (f1, errorS) = DefaultAnalysis.Compare(
                usual.Events.Times(EventKind.InitialContact), changed.Events.Times(EventKind.InitialContact));
            Assert.InRange(f1, share, 1);
            Assert.InRange(errorS, 0, maxErrorS);
        }
    }
}
