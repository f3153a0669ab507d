using System.ComponentModel;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>Sums up a wrist recording as Keren 2021 does: amounts over valid days, and quality over long bouts.</summary>
internal sealed record WristSummary
{
    [Description("A bout of at least this length is long, and counts towards gait quality")]
    public double MinLongBoutS { get; init; } = 30;

    [Description("Long bouts that a recording needs for its gait quality")]
    public int MinLongBouts { get; init; } = 10;

    /// <summary>What a clinic test has too. The bouts carry the measures of the wrist's gait quality.</summary>
    public static OutcomeValues OfAnyWalking(IEnumerable<MeasuredBout> bouts)
    {
        var irregular = Walks(bouts).Select(walk => walk.Outcomes[QualityOutcomes.Irregular]).Known();
        var sharePct = irregular.Select(share => share >= 0.5 ? 100.0 : 0).Mean();
        return new OutcomeValues().Set(QualityOutcomes.IrregularBouts, sharePct, "no bout is long enough to judge");
    }

    /// <summary>From the bouts that begin in a day, and its common outcomes.</summary>
    public OutcomeValues OfDay(IEnumerable<MeasuredBout> bouts, OutcomeValues common) =>
        Count(WristOutcomes.LongBouts, LongWalks(bouts).Count, common);

    /// <summary>From a free-living recording's bouts and days, and its common outcomes.</summary>
    public OutcomeValues OfDailyLiving(IEnumerable<MeasuredBout> bouts, IEnumerable<Day> days, OutcomeValues common)
    {
        var longWalks = LongWalks(bouts);
        var regularWalks = longWalks.FindAll(result => result.Outcomes[QualityOutcomes.Irregular] < 0.5);
        var values = Count(WristOutcomes.LongBouts, longWalks.Count, common)
            .SetAll(Count(WristOutcomes.RegularLongBouts, regularWalks.Count, common));
        AddQuality(values, WristOutcomes.OverLongBouts, longWalks, "long bouts");
        AddQuality(values, WristOutcomes.OverRegularBouts, regularWalks, "regular long bouts");

        foreach (var (measure, median, sd) in WristOutcomes.OverLongBouts.Concat(WristOutcomes.OverRegularBouts))
        {
            values.Doubt([median, sd], common.WhyDoubted(measure));
        }

        // The daily mean is empty exactly when there are too few valid days, and knows how many are needed.
        var tooFewDays = common.WhyEmpty(AmountOutcomes.DailyBouts);
        var counted = days.Where(day => day.IsValid && tooFewDays is null);
        foreach (var (daily, median) in WristOutcomes.OverDays)
        {
            values.Set(median, counted.Select(day => day.Outcomes[daily]).Known().Median(), tooFewDays ?? "no valid day has it")
                .Doubt(median, Day.DoubtOver(counted, daily));
        }

        return values;
    }

    private static IEnumerable<MeasuredBout> Walks(IEnumerable<MeasuredBout> bouts) =>
        bouts.Where(result => result.Bout.Kind == EventKind.Walking);

    /// <summary>Where the number of bouts is unknown, as without wear, so is that of the long ones.</summary>
    private static OutcomeValues Count(Outcome outcome, int count, OutcomeValues common) =>
        new OutcomeValues().Set(outcome, common[AmountOutcomes.Bouts] is null ? null : count, common.WhyEmpty(AmountOutcomes.Bouts) ?? "")
            .Doubt(outcome, common.WhyDoubted(AmountOutcomes.Bouts));

    private List<MeasuredBout> LongWalks(IEnumerable<MeasuredBout> bouts) =>
        [.. Walks(bouts).Where(result => result.Bout.Span.DurationS >= MinLongBoutS - 1e-9)];

    private void AddQuality(OutcomeValues values, IEnumerable<WristOutcomes.AcrossBouts> outcomes, List<MeasuredBout> bouts, string kind)
    {
        foreach (var (measure, median, sd) in outcomes)
        {
            var known = bouts.Select(result => result.Outcomes[measure]).Known().ToList();
            var (isEnough, why) = (known.Count >= MinLongBouts, $"it needs {MinLongBouts} {kind}, and the recording has {known.Count}");
            values.Set(median, isEnough ? known.Median() : null, why).Set(sd, isEnough ? known.Sd() : null, why);
        }
    }
}
