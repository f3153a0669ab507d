using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Simulation;
using Footfall.Summaries;

namespace Footfall.Tests.Methods;

/// <summary>How the papers sum up bouts and days.</summary>
public class SummaryTests
{
    [Fact]
    public void Lozano_judges_outliers_by_the_median_of_all_bouts()
    {
        // Strides of 1, 1.2 and 1.6 s: the slow bout is steady in itself, but far from the recording's median.
        static Gait At(double strideS) => new() { CadenceSpm = 120 / strideS, VariabilityPct = 0 };
        var script = new Script().Stand(5).Walk(100, At(1)).Stand(20).Walk(60, At(1.2)).Stand(20).Walk(40, At(1.6)).Stand(5);
        var analysis = Analyzer.Analyze(new Simulator(Site.Shank).Stream(script), new() { Site = Site.Shank, Method = "published" });

        Assert.Equal(1.6, analysis.Bouts[^1].Outcomes[GaitOutcomes.StrideTime]!.Value, 0.02);
        Assert.Equal(160.0 / 150, analysis.Outcomes[GaitOutcomes.StrideTime]!.Value, 0.01);
        Assert.Equal(100 * 0.2 * Math.Sqrt(2.0 / 9) / (160.0 / 150), analysis.Outcomes[GaitOutcomes.StrideTimeCv]!.Value, 0.5);
    }

    [Fact]
    public void Keren_counts_a_walks_steps_and_flags_its_own_rule()
    {
        var recording = new Simulator(Site.Wrist).Record(new Script().Stand(20).Walk(120).Stand(20));
        var analysis = Analyzer.Analyze(recording.Source, new() { Site = Site.Wrist, Method = "published" });

        Assert.Equal(recording.Of(EventKind.Walking).Single().Value!.Value, analysis.Outcomes[AmountOutcomes.Steps]!.Value, 3.0);
        Assert.Equal(0, analysis.Outcomes[QualityOutcomes.IrregularBouts]);
        Assert.Contains(QualityOutcomes.IrregularRuleCaveat, analysis.Warnings);
        Assert.All(WristOutcomes.DailyMedians, median => Assert.Contains("3 valid days", analysis.Outcomes.WhyEmpty(median)));
    }

    [Theory]
    [InlineData(9, null, null)]
    [InlineData(11, 105.0, 3.316625)]
    public void Wrist_quality_needs_ten_long_bouts_and_is_given_with_and_without_the_irregular(int regular, double? median, double? sd)
    {
        MeasuredBout[] bouts = [.. Enumerable.Range(0, regular).Select(i => Bout(30, 100 + i, 0)), Bout(45, 80, 1), Bout(29, 60, 1)];
        var values = Summarise(bouts, []);

        var (without, with) = (WristOutcomes.OverRegularBouts[0], WristOutcomes.OverLongBouts[0]);
        Assert.Equal(median, values[without.Median]);
        Assert.Equal(sd ?? 0, values[without.Sd] ?? 0, 1e-6);
        Assert.Equal(100 + (regular - 2) / 2.0, values[with.Median]);
        Assert.Equal(200.0 / (regular + 2), values[QualityOutcomes.IrregularBouts]!.Value, 1e-9);
        Assert.Equal(regular + 1, values[WristOutcomes.LongBouts]);
    }

    [Fact]
    public void Wrist_amounts_are_medians_over_valid_days()
    {
        static Day Day(int number, double steps, bool isValid) => new(
            null, new(number * 86_400, (number + 1) * 86_400), isValid,
            new OutcomeValues().Set(AmountOutcomes.Steps, steps).Set(AmountOutcomes.Bouts, 1).Set(AmountOutcomes.Enmo, steps / 100));
        Day[] days = [Day(0, 1000, true), Day(1, 2000, true), Day(2, 9000, true), Day(3, 10, false)];

        var values = Summarise([Bout(30, 100, 0)], days);

        Assert.Equal(2000, values[Catalogue.Find("median_daily_steps")!]);
        Assert.Equal(20, values[Catalogue.Find("activity_index_mg")!]);
    }

    [Fact]
    public void A_days_long_bouts_are_those_of_thirty_seconds_or_more()
    {
        var script = new Script().Stand(10).Walk(45).Stand(20).Walk(15).Stand(10);

        var analysis = Analyzer.Analyze(new Simulator(Site.Wrist).Stream(script), new() { Site = Site.Wrist });

        Assert.Equal(2, analysis.Days.Single().Outcomes[AmountOutcomes.Bouts]);
        Assert.Equal(1, analysis.Days.Single().Outcomes[WristOutcomes.LongBouts]);
    }

    [Fact]
    public void Slow_gait_is_doubted_at_the_wrist_too()
    {
        var walk = new Simulator(Site.Wrist) { Gait = new() { CadenceSpm = 100 } }.Record(new Script().Stand(5).Walk(40).Stand(5));
        AnalysisOptions SlowUnder(string cadenceSpm) =>
            new() { Site = Site.Wrist, Settings = new Dictionary<string, string> { ["default.tested.min_cadence_spm"] = cadenceSpm } };

        Assert.Contains(Analyzer.Analyze(walk.Source, SlowUnder("110")).Verdict.Reasons, reason => reason.Contains("very slow (100 steps"));
        Assert.Equal(Usability.Usable, Analyzer.Analyze(walk.Source, SlowUnder("90")).Verdict.Usability);
    }

    private static MeasuredBout Bout(double durationS, double cadenceSpm, int irregular) => new(
        1, new Bout(new(0, durationS), []), [],
        new OutcomeValues().Set(GaitOutcomes.Cadence, cadenceSpm).Set(QualityOutcomes.Irregular, irregular));

    private static OutcomeValues Summarise(MeasuredBout[] bouts, Day[] days)
    {
        var common = new OutcomeValues().Set(AmountOutcomes.Bouts, bouts.Length);
        return new WristSummary().OfDailyLiving(bouts, days, common).SetAll(WristSummary.OfAnyWalking(bouts));
    }
}
