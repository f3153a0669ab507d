using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Tests.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Tests.ClinicTests;

public class TimedUpAndGoTests
{
    private static readonly Outcome[] Phases = [TugStandUp, TugWalkOut, TugTurn, TugWalkBack, TugTurnToSit, TugSitDown];

    /// <summary>Tests of about 5, 11, 25 and 65 s.</summary>
    private static readonly (double SpeedMps, double CadenceSpm, double ChairS, double TurnS)[] Paces =
        [(2.8, 180, 0.7, 0.7), (1.3, 115, 1.4, 1.6), (0.6, 90, 3, 4), (0.18, 70, 6, 10)];

    public static MatrixTheoryData<Site, int, string> Cases =>
        new([Site.LowerBack, Site.Sternum, Site.Thigh, Site.Shank], [0, 1, 2, 3], ["default", "published"]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_test_and_its_phases_are_timed_at_any_pace_among_other_movement(Site site, int pace, string method)
    {
        var simulator = new Simulator(site) { RateHz = 50, Rotation = new Seeded(pace).Rotation(), GyroBiasDps = new(2, -1, 1) };
        var recording = simulator.Record(new Script().Sit(3).Handle(4).Sit(6).Then(Test(pace)).Sit(6).StandUp().Walk(4).Stand(2));
        var analysis = Analyze(recording.Source, site, method);
        var (rise, turns, sit) =
            (recording.Of(EventKind.SitToStand)[0].Span, recording.Of(EventKind.Turning), recording.Of(EventKind.StandToSit)[0].Span);
        var (atMark, atChair) = (turns[0].Span, turns[1].Span);
        Interval[] phases = [rise, new(rise.EndS, atMark.StartS), atMark, new(atMark.EndS, atChair.StartS), atChair, sit];
        var totalS = sit.EndS - rise.StartS;

        // The thigh does not move while the trunk leans forward in the chair.
        Assert.Equal(totalS, analysis.Outcomes[TugTotal]!.Value, 0.3 + (site.IsTrunk() ? 0.01 : 0.06) * totalS);
        Assert.Equal(
            phases.Select(phase => phase.DurationS),
            Phases.Select(phase => analysis.Outcomes[phase]!.Value),
            (truth, found) => Math.Abs(truth - found) < (site.IsTrunk() ? 0.4 + 0.01 * totalS : 0.6 + 0.04 * totalS));
    }

    [Theory]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Sternum)]
    [InlineData(Site.Thigh)]
    public void Chorea_and_halts_do_not_break_the_test(Site site)
    {
        var script =
            new Script().Sit(10).StandUp().Stand(4).WalkMetres(3).Stand(3).Turn(-180, 3).WalkMetres(3).Turn(170).Stand(2).SitDown().Sit(10);
        var recording = new Simulator(site).Record(script).With(Chorea.Of(0.7, site));
        var outcomes = Analyze(recording.Source, site).Outcomes;
        var totalS = recording.Of(EventKind.StandToSit)[0].Span.EndS - recording.Of(EventKind.SitToStand)[0].StartS;

        Assert.Equal(totalS, outcomes[TugTotal]!.Value, 1.2);
        Assert.Equal(recording.Of(EventKind.Turning)[0].Span.DurationS, outcomes[TugTurn]!.Value, 0.8);
    }

    [Theory]
    [InlineData(0.6, 0)]
    [InlineData(0.7, 0.3)]
    [InlineData(0, 0.45)]
    public void A_test_made_of_plain_formulas_is_timed(double leanRad, double reclineRad)
    {
        static double Hump(double t, double fromS, double toS) =>
            t > fromS && t < toS ? Math.Sin(Math.PI * (t - fromS) / (toS - fromS)) : 0;
        double Lean(double t) => leanRad * (Hump(t, 5, 6.5) + Hump(t, 15.5, 17))
            - reclineRad * (Math.Clamp((6.5 - t) / 1.5, 0, 1) + Math.Clamp((t - 15.5) / 1.5, 0, 1));
        static double Bounce(double t) => t is > 6.5 and < 15.5 ? 0.2 * Waves.Sine(2, t) : 0;
        var none = Waves.Of(_ => 0, 22);
        var source = new MemorySource(
            new(Waves.Of(t => Math.Cos(Lean(t)) + Bounce(t), 22), none, Waves.Of(t => Math.Sin(Lean(t)), 22)),
            new(Waves.Of(t => 141.4 * Hump(t, 9.5, 11.5) - 188.5 * Hump(t, 14, 15.5), 22), none, none));
        var outcomes = Analyze(source, Site.LowerBack).Outcomes;

        Assert.Equal(12, outcomes[TugTotal]!.Value, 0.7);
        Assert.Equal([1.5, 3, 2, 2.5, 1.5, 1.5], Phases.Select(phase => outcomes[phase]!.Value), (a, b) => Math.Abs(a - b) < 0.7);
        Assert.Equal(141.4, outcomes[TugTurnPeakRate]!.Value, 4.0);
    }

    [Theory]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Thigh)]
    public void Without_a_gyroscope_only_the_turns_are_missing(Site site)
    {
        var source = new Simulator(site) { HasGyro = false }.Record(new Script().Sit(5).Then(Test(1)).Sit(5)).Source;
        var outcomes = Analyze(source, site).Outcomes;

        Assert.Equal(11.1, outcomes[TugTotal]!.Value, 0.8);
        Assert.Equal(1.4, outcomes[TugStandUp]!.Value, 0.4);
        Assert.Equal("turns need a gyroscope", outcomes.WhyEmpty(TugTurn));
    }

    [Fact]
    public void Two_tests_are_two_trials_and_the_row_is_their_mean()
    {
        var source = new Simulator(Site.LowerBack).Record(new Script().Sit(5).Then(Test(1)).Sit(10).Then(Test(2)).Sit(5)).Source;
        var (both, second) = (Analyze(source, Site.LowerBack), Analyze(source, Site.LowerBack, fromS: 20, toS: 55));

        Assert.Equal([11.1, 25.1], both.Trials.Select(trial => trial.Outcomes[TugTotal]!.Value), (a, b) => Math.Abs(a - b) < 0.5);
        Assert.Equal(18.1, both.Outcomes[TugTotal]!.Value, 0.5);
        Assert.Equal(Usability.Usable, both.Verdict.Usability);
        Assert.Equal(25.1, second.Outcomes[TugTotal]!.Value, 0.8);
    }

    [Theory]
    [InlineData(Site.LowerBack)]
    [InlineData(Site.Thigh)]
    public void A_walk_without_a_chair_or_a_chair_without_a_walk_is_no_test(Site site) => Assert.All(
        [new Script().Stand(5).Walk(4).Turn(180).Walk(4).Stand(5), new Script().Sit(5).Stand(10).Sit(5)],
        script => Assert.Contains("no rise", Analyze(new Simulator(site).Record(script).Source, site).Outcomes.WhyEmpty(TugTotal)));

    [Fact]
    public void Walking_that_is_in_no_test_is_pointed_out()
    {
        var source = new Simulator(Site.Thigh).Record(new Script().Sit(5).Then(Test(1)).Sit(5).Stand(3).Walk(8).Stand(3)).Source;
        var analysis = Analyze(source, Site.Thigh);

        Assert.Matches(@"not taken for a Timed Up and Go \(2[5-7] to 3[3-5] s\)", Assert.Single(analysis.Warnings));
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
    }

    [Fact]
    public void The_wrist_gives_only_a_marked_time()
    {
        var source = new Simulator(Site.Wrist).Record(new Script().Sit(5).Then(Test(1)).Sit(5)).Source;
        var marked = Analyze(source, Site.Wrist, fromS: 5, toS: 16).Outcomes;

        Assert.Contains("wrist", Analyze(source, Site.Wrist).Outcomes.WhyEmpty(TugTotal));
        Assert.Equal(11, marked[TugTotal]);
        Assert.Contains("wrist", marked.WhyEmpty(TugStandUp));
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.3)]
    [InlineData(3)]
    [InlineData(30)]
    public void Noise_of_any_length_is_no_clinic_test_at_any_site(double durationS)
    {
        Signal Noise(int seed) => Waves.Noise((int)(100 * durationS), seed).Times(0.01);
        var accG = new Signal3(Waves.Of(_ => 1, durationS).Minus(Noise(1)), Noise(2), Noise(3));
        var whole = new Footfall.Preparation.Segment(accG, new(Noise(4), Noise(5), Noise(6)), new(Site.Thigh));
        var clock = new LocalClock(new MemorySource(accG).Info, null, null);

        Assert.All(Sites.All.SelectMany(_ => Enum.GetValues<ClinicTest>(), (site, test) => (site, test)), one => Assert.Empty(
            new Footfall.ClinicTests.ClinicTestScorer()
                .Find([whole with { Placement = new(one.site) }], new(), new() { Test = one.test }, clock, []).Trials));
    }

    private static Script Test(int pace)
    {
        var (speedMps, cadenceSpm, chairS, turnS) = Paces[pace];
        var gait = new Gait { SpeedMps = speedMps, CadenceSpm = cadenceSpm };
        return new Script().StandUp(chairS).WalkMetres(3, gait).Turn(180, turnS, gait).WalkMetres(3, gait).Turn(180, turnS, gait)
            .SitDown(chairS);
    }

    private static Analysis Analyze(ISampleSource source, Site site, string method = "default", double? fromS = null, double? toS = null) =>
        Analyzer.Analyze(source, new() { Site = site, Method = method, Test = ClinicTest.TimedUpAndGo, FromS = fromS, ToS = toS });
}
