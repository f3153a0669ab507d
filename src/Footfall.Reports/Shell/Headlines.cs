using Footfall.Outcomes;
using Footfall.Recordings;
using static Footfall.Outcomes.AmountOutcomes;
using static Footfall.Outcomes.ClinicOutcomes;
using static Footfall.Outcomes.GaitOutcomes;

namespace Footfall.Reports.Shell;

/// <summary>The few outcomes that matter most for a site and a test. An experimental outcome is never among them.</summary>
internal static class Headlines
{
    private const int Count = 6;

    /// <summary>The first places that can be filled, each with the first of its outcomes that has a value.</summary>
    public static IReadOnlyList<Outcome> For(Site site, ClinicTest? test, Func<Outcome, bool> hasValue) =>
        [.. Places(site, test).Select(place => place.FirstOrDefault(hasValue)).OfType<Outcome>().Take(Count)];

    /// <summary>Those that a reader would look for first, and that have no value.</summary>
    public static IReadOnlyList<Outcome> Lacking(Site site, ClinicTest? test, Func<Outcome, bool> hasValue) =>
        [.. Places(site, test).Take(Count).Where(place => !place.Any(hasValue)).Select(place => place[^1])];

    /// <summary>Whether the outcome is a variability, which is only as good as its number of strides.</summary>
    public static bool NeedsStrideCount(Outcome outcome) =>
        outcome == StrideTimeCv || outcome == StanceTimeCv || outcome == SwingTimeCv || outcome == StepTimeCv
        || outcome == StrideLengthCv || outcome == StepLengthCv || outcome == StepTimeAsymmetry;

    /// <summary>A headline's definition, with plain words where it is technical, and without what does not apply to the setting.</summary>
    public static string Meaning(Outcome outcome, ClinicTest? test) =>
        outcome == QualityOutcomes.StepRegularity ? $"How alike one step is to the next; 1 means identical. {outcome.Definition}"
        : outcome == QualityOutcomes.StrideRegularity ? $"How alike one stride is to the next; 1 means identical. {outcome.Definition}"
        : outcome == SwayTotal ? $"How much the trunk moves. {outcome.Definition}"
        : outcome == Steps && test is not null ? "Steps of both feet in the test."
        : test is null && (outcome == Speed || outcome == StrideLength) ? outcome.Definition.Split(". ")[0].TrimEnd('.') + "."
        : outcome.Definition;

    private static IEnumerable<Outcome[]> Places(Site site, ClinicTest? test)
    {
        Outcome[] gait = site.Part() switch
        {
            BodyPart.Arm => [Cadence, QualityOutcomes.StepRegularity, QualityOutcomes.StrideRegularity],
            BodyPart.Trunk => [Speed, Cadence, StrideLength, StepTimeCv, StepTimeAsymmetry, StepTime],
            BodyPart.Thigh or BodyPart.LowerLeg => [Speed, Cadence, StrideTime, StrideTimeCv, StanceShare, StrideLength, SwingTimeCv],
        };
        IEnumerable<Outcome[]> places = test is { } known
            ? OfTest(ClinicTestDescription.Of(known), gait)
            : [Daily(Steps), Daily(AmountOutcomes.Walking), .. Alone(gait), Daily(Bouts), Daily(ActivityOutcomes.Turns)];
        return places.Where(place => place[0].Experimental is null && place[0].Sites.Contains(site));
    }

    /// <summary>A walk's own outcomes are followed by the site's, and one speed is enough. A visit prefers the Romberg ratio.</summary>
    private static IEnumerable<Outcome[]> OfTest(ClinicTestDescription test, Outcome[] gait) => test.Family switch
    {
        TestFamily.Walk => Alone(test.Headlines.Union([.. gait, Steps, WalkDuration])
            .Where(outcome => outcome != Speed || !test.Headlines.Contains(WalkSpeed))),
        TestFamily.Visit => test.Headlines.Select(outcome => outcome == SwayTotal ? [RombergRatio, SwayTotal] : new[] { outcome }),
        TestFamily.TimedUpAndGo or TestFamily.QuietStanding => Alone(test.Headlines),
    };

    private static IEnumerable<Outcome[]> Alone(IEnumerable<Outcome> outcomes) => outcomes.Select(outcome => new[] { outcome });

    /// <summary>The mean of a day or, without enough valid days, the total.</summary>
    private static Outcome[] Daily(Outcome total) => [Catalogue.All.First(outcome => outcome.DailyOf == total), total];
}
