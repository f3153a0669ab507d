using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;

namespace Footfall.Tests.Methods;

/// <summary>What holds for every method, at each of its sites, whatever it is given.</summary>
public class MethodContractTests
{
    public static TheoryData<string, Site> Methods =>
        [.. MethodCatalogue.All.SelectMany(method => method.Sites.Select(site => (method.Name, site)))];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Silence_holds_no_step_turn_or_transition(string method, Site site)
    {
        foreach (var noiseG in new[] { 0, 0.003 })
        {
            var noise = Noise(60, noiseG);
            var still = noise with { X = noise.X.Minus(Waves.Of(_ => -1, 60)) };
            foreach (var test in new ClinicTest?[] { null, ClinicTest.TenMetreWalk })
            {
                var analysis = Analyze(method, site, Source(still, Noise(60, 50 * noiseG)), test);
                Assert.Empty(analysis.Bouts);
                Assert.DoesNotContain(analysis.Events, e => e.Kind is EventKind.Turning or EventKind.SitToStand or EventKind.StandToSit);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Loud_noise_gives_orderly_events(string method, Site site) =>
        AssertOrderly(Analyze(method, site, Source(Noise(60, 2), Noise(60, 300))), 60);

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_few_seconds_or_samples_give_orderly_events(string method, Site site)
    {
        var walk = Walk(site, 100);
        foreach (var durationS in new[] { 3, 0.5, 0.02 })
        {
            var part = walk.Segment.Slice(new(20, 20 + durationS));
            AssertOrderly(Analyze(method, site, Source(part.AccG, part.GyroDps)), durationS);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Nothing_spans_a_gap(string method, Site site)
    {
        var gap = new Interval(23, 27);
        var analysis = Analyze(method, site, new WithGap(Walk(site, 100), gap));
        var found = analysis.Events.Where(e => e.Kind is not EventKind.Gap).ToList();
        Assert.DoesNotContain(found, e => e.Span.EndS > gap.StartS + 0.05 && e.StartS < gap.EndS - 0.05);
        Assert.Contains(analysis.Bouts, bout => bout.Bout.Span.EndS < gap.MiddleS);
        Assert.Contains(analysis.Bouts, bout => bout.Bout.Span.StartS > gap.MiddleS);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_walk_is_found_at_every_rate_with_or_without_a_gyroscope(string method, Site site)
    {
        foreach (var (rateHz, hasGyro) in new[] { (20, true), (30, false), (62.5, true), (85.7, false), (128, true), (250, false) })
        {
            var walk = Walk(site, rateHz, hasGyro);
            var analysis = Analyze(method, site, walk.Source);
            var (truth, found) = (walk.Of(EventKind.Walking).Single().Span, analysis.Bouts.Select(bout => bout.Bout.Span).ToIntervals());
            AssertOrderly(analysis, walk.AccG.Span.EndS);
            Assert.True(found.OverlapS(truth) > 0.85 * truth.DurationS, $"{found.OverlapS(truth):0.0} s were found at {rateHz} Hz.");
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Results_do_not_depend_on_block_size_or_threads(string method, Site site)
    {
        // Long enough to be cut into windows, one of them in the middle of a walk.
        var script = new Script().Sit(30).Walk(20).Turn(180).Walk(20).Stand(290).Walk(290).Sit(30);
        var walk = new Simulator(site) { RateHz = 25 }.Record(script);
        Analysis Run(int blockSize, int threads) => Analyzer.Analyze(
            new MemorySource(walk.Info, walk.AccG, walk.GyroDps, blockSize),
            new() { Method = method, Site = site, HeightM = 1.75, Threads = threads });

        var (usual, other) = (Run(SampleBlock.UsualCapacity, 1), Run(37, 4));

        Assert.NotEmpty(usual.Bouts);
        Assert.Equal(usual.Events, other.Events);
        Assert.Equal(Catalogue.All.Select(outcome => usual.Outcomes[outcome]), Catalogue.All.Select(outcome => other.Outcomes[outcome]));
    }

    private static void AssertOrderly(Analysis analysis, double durationS)
    {
        var events = analysis.Events.ToList();
        Assert.Equal(events.Select(e => e.StartS).Order(), events.Select(e => e.StartS));
        Assert.All(events, e =>
        {
            Assert.InRange(e.StartS, 0, durationS);
            Assert.InRange(e.Span.EndS, e.StartS, durationS + 0.05);
            Assert.True(double.IsFinite(e.Value ?? 0));
        });
        Assert.All(
            analysis.Bouts.Zip(analysis.Bouts.Skip(1), (last, next) => next.Bout.Span.StartS - last.Bout.Span.EndS),
            pauseS => Assert.True(pauseS >= 0));
    }

    private static Analysis Analyze(string method, Site site, ISampleSource source, ClinicTest? test = null) =>
        Analyzer.Analyze(source, new() { Method = method, Site = site, Side = Side.Left, HeightM = 1.75, Test = test });

    private static SimulatedRecording Walk(Site site, double rateHz, bool hasGyro = true) =>
        new Simulator(site) { RateHz = rateHz, HasGyro = hasGyro }.Record(new Script().Stand(5).Walk(40).Stand(5));

    private static Signal3 Noise(int durationS, double size) =>
        new Signal3(Waves.Noise(100 * durationS, 1), Waves.Noise(100 * durationS, 2), Waves.Noise(100 * durationS, 3))
            .Map(axis => axis.Times(size));

    private static MemorySource Source(Signal3 accG, Signal3? gyroDps) =>
        new(new() { Name = "test", Format = "memory", RateHz = accG.RateHz, HasGyro = true }, accG, gyroDps);

    /// <summary>Leaves out whole seconds of a recording at 100 Hz.</summary>
    private sealed class WithGap(SimulatedRecording recording, Interval gap) : ISampleSource
    {
        public RecordingInfo Info => recording.Info;

        public IEnumerable<SampleBlock> Read(ReadLog log) =>
            new MemorySource(Info, recording.AccG, recording.GyroDps, blockSize: 100).Read(log)
                .Where(block => !gap.Contains(block.TimeS[0]));
    }
}
