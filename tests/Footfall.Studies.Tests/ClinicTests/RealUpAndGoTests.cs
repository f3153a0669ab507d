using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Signals;
using Footfall.Simulation;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Studies.Tests.ClinicTests;

/// <summary>The Timed Up and Go on real people: a phone in the pocket against video, and a sensor on the back among handling.</summary>
public class RealUpAndGoTests
{
    private const string Pocket = "matey-tug";
    private const string Back = "axivity-tug";

    public static MatrixTheoryData<string, string> Changes =>
        new([Pocket, Back], ["rotated", "at 20 Hz", "without a gyroscope", "twice as slow", "three times as slow", "with chorea"]);

    [Theory]
    [InlineData(Pocket, 0.97, 0.35)]
    [InlineData(Back, 1, 0.5)]
    public void Real_tests_are_found_timed_and_trusted(string dataset, double leastFound, double maxErrorS)
    {
        var scored = Score(dataset, RealSignal.All(dataset));

        Assert.InRange(scored.Count(one => one.ErrorS is not null) / (double)scored.Count, leastFound, 1);
        Assert.InRange(scored.Average(one => one.ErrorS)!.Value, 0, maxErrorS);
        Assert.DoesNotContain(scored, one => one.IsWrong && one.IsTrusted);
        Assert.InRange(scored.Count(one => one.ErrorS is not null && !one.IsTrusted) / (double)scored.Count, 0, 0.15);
        if (dataset == Pocket)
        {
            Assert.InRange(scored.Average(one => PhaseErrorS(one, TugTurn, "turning"))!.Value, 0, 0.35);
        }
    }

    /// <summary>The limit is a share of the total, so that it grows with a slower test.</summary>
    [Theory]
    [MemberData(nameof(Changes))]
    public void Changed_copies_of_real_tests_are_timed_within_a_twentieth(string dataset, string change)
    {
        var site = SiteOf(dataset);
        var oneOfEachPerson = RealSignal.All(dataset, dataset == Pocket ? "*tug02" : "*");
        var scored = Score(dataset, oneOfEachPerson.Select((real, i) => change switch
        {
            "rotated" => real.Rotated(new Seeded(i).Rotation()),
            "at 20 Hz" => real with { AccG = real.AccG.Resample(20), GyroDps = real.GyroDps?.Resample(20) },
            "without a gyroscope" => real with { GyroDps = null },
            "twice as slow" => real.Slowed(2),
            "three times as slow" => real.Slowed(3),
            _ => real.With(Chorea.Of(1, site), seed: i),
        }));

        Assert.InRange(scored.Count(one => one.ErrorS is not null) / (double)scored.Count, 0.9, 1);
        Assert.InRange(scored.Average(one => one.ErrorS / one.Real.Test.DurationS)!.Value, 0, 0.05);
        Assert.DoesNotContain(scored, one => one.IsWrong && one.IsTrusted);
    }

    [Fact]
    public void Steps_are_not_counted_while_the_person_sits_down() => Assert.All(Score(Back, RealSignal.All(Back)), one =>
    {
        var walked = one.Real.Truth["walking"].Single().Widened(0.75);
        var landings = one.Analysis.Events.Count(e => e.Kind == EventKind.InitialContact && walked.Contains(e.StartS));

        Assert.InRange(one.Analysis.Outcomes[AmountOutcomes.Steps]!.Value, landings - 4, landings);
    });

    private static Site SiteOf(string dataset) => dataset == Pocket ? Site.Thigh : Site.LowerBack;

    private static double? PhaseErrorS(Scored one, Outcome phase, string kind) =>
        one.Analysis.Outcomes[phase] - one.Real.Truth[kind].FirstOrDefault().DurationS is { } errorS ? Math.Abs(errorS) : null;

    private static List<Scored> Score(string dataset, IEnumerable<RealSignal> tests)
    {
        var options = new AnalysisOptions { Site = SiteOf(dataset), Test = ClinicTest.TimedUpAndGo };
        var scored = tests.Select(real => new Scored(real, real.Analyze(options))).ToList();
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{scored.Count(one => one.ErrorS is not null)} of {scored.Count} found, {scored.Count(one => one.IsTrusted)} trusted, "
            + $"{scored.Count(one => one.IsWrong)} wrong; total {scored.Average(one => one.ErrorS):0.00} s, "
            + $"standing up {scored.Average(one => PhaseErrorS(one, TugStandUp, "sit_to_stand")):0.00} s, "
            + $"turn {scored.Average(one => PhaseErrorS(one, TugTurn, "turning")):0.00} s, "
            + $"sitting down {scored.Average(one => PhaseErrorS(one, TugSitDown, "stand_to_sit")):0.00} s");
        return scored;
    }

    private sealed record Scored(RealSignal Real, Analysis Analysis)
    {
        public double? ErrorS => Analysis.Outcomes[TugTotal] is { } totalS ? Math.Abs(totalS - Real.Test.DurationS) : null;

        public bool IsWrong => ErrorS > 0.2 * Real.Test.DurationS;

        public bool IsTrusted => Analysis.Verdict.Usability == Usability.Usable && Analysis.Outcomes.WhyDoubted(TugTotal) is null;
    }
}
