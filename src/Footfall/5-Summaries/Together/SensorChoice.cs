using Footfall.Outcomes;
using Footfall.Recordings;

namespace Footfall.Together;

/// <summary>One site's outcomes, and the words for it, such as "both shanks".</summary>
internal sealed record SiteValues(Site Site, string InWords, OutcomeValues Outcomes)
{
    /// <summary>Whether the verdict on each of its recordings is "usable".</summary>
    public bool IsUsable { get; init; }
}

/// <summary>Which site measures each outcome best.</summary>
internal static class SensorChoice
{
    private static readonly BodyPart[] FeetFirst = [BodyPart.LowerLeg, BodyPart.Thigh, BodyPart.Trunk, BodyPart.Arm];
    private static readonly BodyPart[] ThighFirst = [BodyPart.Thigh, BodyPart.Trunk, BodyPart.LowerLeg, BodyPart.Arm];
    private static readonly BodyPart[] TrunkFirst = [BodyPart.Trunk, BodyPart.Thigh, BodyPart.LowerLeg, BodyPart.Arm];

    /// <summary>The best site whose value is sound or, if none is, the best that has one. Null if none has.</summary>
    public static SiteValues? BestFor(Outcome outcome, IEnumerable<SiteValues> sites)
    {
        var order = OrderFor(outcome);
        return sites.Where(site => site.Outcomes[outcome] is not null)
            .OrderBy(site => !site.IsUsable || site.Outcomes.WhyDoubted(outcome) is not null)
            .ThenBy(site => Array.IndexOf(order, site.Site.Part()))
            .ThenBy(site => site.Site)
            .FirstOrDefault();
    }

    private static BodyPart[] OrderFor(Outcome outcome)
    {
        Outcome[] ofSteps =
        [
            ActivityOutcomes.Freezes, ActivityOutcomes.Freezing,
            ClinicOutcomes.WalkDuration, ClinicOutcomes.WalkPauses, ClinicOutcomes.WalkDistance, ClinicOutcomes.WalkSpeed,
        ];
        var basis = outcome.DailyOf ?? outcome;
        if (ofSteps.Contains(basis) || IsInTopicOf(GaitOutcomes.Cadence, basis) || IsInTopicOf(AmountOutcomes.Steps, basis))
        {
            return FeetFirst;
        }

        return IsInTopicOf(ActivityOutcomes.Sedentary, basis) && !OutcomeGroups.Turns.Contains(basis) ? ThighFirst : TrunkFirst;
    }

    private static bool IsInTopicOf(Outcome example, Outcome outcome) =>
        Catalogue.Topics.First(topic => topic.Outcomes.Contains(example)).Outcomes.Contains(outcome);
}
