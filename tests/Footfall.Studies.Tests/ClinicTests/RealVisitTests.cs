using System.Numerics;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Studies.Tests.ClinicTests;

/// <summary>Visits spliced from real tests. Each trial must give what its own recording gives.</summary>
public class RealVisitTests
{
    private static readonly AnalysisOptions Back = new() { Site = Site.LowerBack, HeightM = 1.72 };

    [Theory]
    [InlineData(null)]
    [InlineData(8.0)]
    public void Each_test_of_a_visit_gives_its_own_result_unaided_or_with_generous_marks(double? marginS)
    {
        // The Timed Up and Go's sensor was worn upside down, and has no gyroscope.
        var upsideDown = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, MathF.PI);
        (ClinicTest Test, Outcome Outcome, RealSignal Real)[] parts =
        [
            (ClinicTest.Romberg, SwayTotal, One("felius-balance", "s001p-floor-open1")),
            (ClinicTest.TwoMinuteWalk, WalkDistance, One("felius-2mwt", "s2354h")),
            (ClinicTest.TimedUpAndGo, TugTotal, One("axivity-tug", "test1").Cut(new(20, 54)).Rotated(upsideDown)),
            (ClinicTest.TimedUpAndGo, TugTotal, One("axivity-tug", "test2").Cut(new(15, 48)).Rotated(upsideDown)),
            (ClinicTest.TwoMinuteWalk, WalkDistance, One("felius-2mwt", "s9849h")),
        ];
        var visit = RealSignal.Spliced([.. parts.Select(part => part.Real)]);
        var marks = parts.Zip(visit.Truth["test"], (part, span) =>
            new TestMark(part.Test, new GivenSpan.Seconds(span.StartS - marginS ?? 0, span.EndS + marginS ?? 0)));
        var trials = visit.Analyze(Back with { Test = ClinicTest.Visit, Marks = marginS is null ? [] : [.. marks] }).Trials;

        Assert.Equal(parts.Select(part => part.Test), trials.Select(trial => trial.Test));
        Assert.All(parts.Zip(trials), pair =>
        {
            var ((test, outcome, real), trial) = pair;
            var alone = (real with { GyroDps = null }).Analyze(Back with { Test = test });
            Assert.Equal(1, (trial.Outcomes[outcome] / alone.Outcomes[outcome])!.Value, 0.03);
            Assert.Empty(trial.Result.Warnings);
        });
    }

    [Theory]
    [InlineData(ClinicTest.TimedUpAndGo)]
    [InlineData(ClinicTest.Visit)]
    public void Ten_tests_with_a_second_of_sitting_between_them_are_ten_trials(ClinicTest test)
    {
        var parts = RealSignal.All("matey-tug", "s08-*").Take(10).ToList();
        var thigh = new AnalysisOptions { Site = Site.Thigh, Test = ClinicTest.TimedUpAndGo };
        var visit = RealSignal.Spliced(parts).Analyze(thigh with { Test = test });

        Assert.Equal(
            parts.Select(part => part.Analyze(thigh).Outcomes[TugTotal]!.Value),
            visit.Trials.Select(trial => trial.Outcomes[TugTotal] ?? 0),
            (alone, inVisit) => Math.Abs(alone - inVisit) < 0.5);
    }

    [Fact]
    public void Real_standing_is_found_whole_and_usable() => Assert.All(RealSignal.All("felius-balance"), real =>
    {
        var analysis = real.Analyze(Back with { Test = ClinicTest.Romberg });

        Assert.InRange(Assert.Single(analysis.Trials).Span!.Value.OverlapS(real.Test) / real.Test.DurationS, 0.85, 1.01);
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
    });

    [Fact]
    public void Four_conditions_back_to_back_are_not_one_usable_test_and_marks_give_each_its_own_sway()
    {
        string[] names = ["floor-open2", "floor-closed2", "feet-together1", "foam2"];
        string[] conditions = ["eyes open", "eyes closed", "feet together", "foam"];
        var parts = names.Select(name => One("felius-balance", $"s001p-{name}").Cut(new(3, 32))).ToList();
        var (visit, romberg) = (RealSignal.Spliced(parts), Back with { Test = ClinicTest.Romberg });
        var marks = conditions.Select((condition, i) =>
            new TestMark(ClinicTest.Romberg, new GivenSpan.Seconds(29 * i - 3, 29 * i + 32)) { Condition = condition });
        var marked = visit.Analyze(romberg with { Marks = [.. marks] });
        var aloneG = parts.ConvertAll(part => part.Analyze(romberg).Outcomes[SwayTotal]!.Value);

        Assert.Equal(Usability.Doubtful, visit.Analyze(romberg).Verdict.Usability);
        Assert.Equal(aloneG, marked.Trials.Select(trial => trial.Outcomes[SwayTotal]!.Value), (a, b) => Math.Abs(a / b - 1) < 0.05);
        Assert.Equal(aloneG[1] / aloneG[0], marked.Outcomes[RombergRatio]!.Value, 0.05);
        Assert.All(marked.Trials, trial => Assert.Equal(Usability.Usable, trial.Verdict.Usability));
    }

    [Fact]
    public void Long_standing_is_divided_where_the_person_stirs()
    {
        var visit = RealSignal.Spliced([One("felius-balance", "s001p-floor-open1"), One("felius-balance", "s001p-floor-closed2")]);

        Assert.Equal(
            visit.Truth["test"].Select(span => span.MiddleS),
            visit.Analyze(Back with { Test = ClinicTest.Romberg }).Trials.Select(trial => trial.Span!.Value.MiddleS),
            (truth, found) => Math.Abs(truth - found) < 2);
    }

    [Fact]
    public void A_six_minute_walk_keeps_its_rest()
    {
        var analysis = Case("shank-6mwt-with-rest", new() { Site = Site.Shank, Test = ClinicTest.SixMinuteWalk, DistanceM = 360 });

        Assert.Equal(360, analysis.Outcomes[WalkDuration]!.Value, 2.0);
        Assert.Equal(1, analysis.Outcomes[WalkSpeed]!.Value, 0.01);
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
    }

    [Theory]
    [InlineData("shank")]
    [InlineData("shank-with-run-up")]
    public void Variability_is_that_of_the_steady_walking(string name)
    {
        var analysis = Case(name, new() { Site = Site.Shank, Test = ClinicTest.Walk });

        Assert.Equal(1.8, analysis.Outcomes[GaitOutcomes.StrideTimeCv]!.Value, 0.15);
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
        Assert.Empty(analysis.Outcomes.Doubted);
    }

    [Fact]
    public void A_handful_of_strides_casts_doubt_on_the_variabilities_alone()
    {
        var analysis = Case("shank-7-s", new() { Site = Site.Shank, Test = ClinicTest.Walk });

        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
        Assert.Contains(GaitOutcomes.StrideTimeCv, analysis.Outcomes.Doubted);
        Assert.All(analysis.Outcomes.Doubted, outcome => Assert.EndsWith("_cv_pct", outcome.Name));
    }

    [Fact]
    public void Plain_sway_is_usable()
    {
        var analysis = Case("romberg", new() { Site = Site.Sternum, Test = ClinicTest.Romberg, ForwardAxis = Vector3.UnitZ });

        Assert.Equal(0.019, analysis.Outcomes[SwayTotal]!.Value, 0.001);
        Assert.Equal(Usability.Usable, analysis.Verdict.Usability);
        Assert.Empty(analysis.Outcomes.Doubted);
    }

    private static RealSignal One(string dataset, string name) => RealSignal.All(dataset, name).Single();

    private static Analysis Case(string name, AnalysisOptions options) =>
        Analyzer.Analyze(Devices.RecordingFile.Open(SharedData.Path($"cases/signals/{name}.csv.gz")), options);
}
