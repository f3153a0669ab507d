using System.ComponentModel;
using Footfall.Contacts;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Makes bouts of walking, stairs and running from the activity network's output and the contacts.</summary>
internal sealed record LearnedBouts
{
    [Description("Stepping, at the leg and the trunk")]
    public SpellRule Stepping { get; init; } = new() { MinProbability = 0.3, MinPeakProbability = 0.7, MinDurationS = 1.5 };

    [Description("Stepping at the wrist, where hand work must not count")]
    public SpellRule WristStepping { get; init; } = new()
    {
        SmoothingS = 1.12,
        MinPeakProbability = 0.95,
        MinMeanProbability = 0.85,
        MaxBreakS = 2,
        MinDurationS = 4,
    };

    [Description("Stairs within stepping, at the leg")]
    public SpellRule Stairs { get; init; } = new() { SmoothingS = 1.12, MinPeakProbability = 0.9, MaxBreakS = 2, MinDurationS = 3 };

    [Description("Running within stepping")]
    public SpellRule Running { get; init; } = new() { SmoothingS = 1.12, MinPeakProbability = 0.9, MaxBreakS = 2, MinDurationS = 3 };

    [Description("Contacts this far outside a bout still belong to it")]
    public double ContactMarginS { get; init; } = 0.5;

    [Description("Steps of both feet that a bout needs")]
    public int MinSteps { get; init; } = 3;

    [Description("A step at the wrist counts only where stepping is this probable, which keeps out the pauses within a bout")]
    public double MinStepProbability { get; init; } = 0.5;

    [Description("Cut from each end of a bout at the wrist, where the network's bouts begin early and end late")]
    public double WristOverrunS { get; init; } = 0.08;

    [Description("A last step at the wrist that takes this many times the one before is the arm coming to rest")]
    public double MaxLastStepRatio { get; init; } = 1.25;

    [Description("A short spell with less confidence than this is dropped: a few jerks can look like a few steps")]
    public double MinShortConfidence { get; init; } = 0.5;

    [Description("A spell under this is short")]
    public double ShortS { get; init; } = 8;

    [Description("Less level walking than this, beside stairs or running, is part of them")]
    public double MinLevelS { get; init; } = 1.5;

    public Intervals Find(Activities activities, Site site, Intervals cycling)
    {
        var probability = activities[Activity.Stepping];

        // Where the signal itself ends, the walk goes on.
        var inner = probability.Span.Widened(-WristOverrunS);
        Interval CutBack(Interval spell) => new(
            spell.StartS + (spell.StartS > inner.StartS ? WristOverrunS : 0), spell.EndS - (spell.EndS < inner.EndS ? WristOverrunS : 0));
        return site.IsArm()
            ? WristStepping.Find(probability).Select(CutBack).ToIntervals()
            : Stepping.Find(probability).Except(cycling).WithoutShorterThan(Stepping.MinDurationS);
    }

    /// <summary>One spell of stepping, cut where its kind changes. Nothing if it has too few steps.</summary>
    public IEnumerable<Bout> Build(Interval spell, IEnumerable<Candidate> candidates, Activities activities, Segment segment)
    {
        var site = segment.Site;

        // Spells lie more than a break apart, so no contact goes to two of them.
        var reach = spell.Widened(site.IsArm() ? 0 : Math.Min(ContactMarginS, Stepping.MaxBreakS / 2));
        bool IsStepping(double timeS) =>
            activities.MeanDuring(Activity.Stepping, new Interval(timeS, timeS).Widened(0.2)) >= MinStepProbability;
        var contacts = candidates.Where(found => reach.Contains(found.TimeS) && (!site.IsArm() || IsStepping(found.TimeS))).ToList();
        if (site.IsArm() && contacts is [.., var third, var second, var last]
            && last.TimeS - second.TimeS > MaxLastStepRatio * (second.TimeS - third.TimeS))
        {
            contacts.RemoveAt(contacts.Count - 1);
        }

        if (contacts.Count(found => found.Contact.Kind != ContactKind.Final) * site.StepsPerLanding() < MinSteps
            || (spell.DurationS < ShortS && Confidence(spell, contacts, activities) < MinShortConfidence))
        {
            yield break;
        }

        // A clinic test is on level ground, however much a limp or a fast walk looks like stairs or running.
        foreach (var (span, kind) in segment.Test is null ? Parts(spell, activities, site) : [(spell, EventKind.Walking)])
        {
            var own = contacts
                .Where(found => found.TimeS >= span.StartS || span.StartS == spell.StartS)
                .Where(found => found.TimeS < span.EndS || span.EndS == spell.EndS)
                .ToList();
            yield return new(span, [.. own.Select(found => found.Contact)])
            {
                Kind = kind,
                Confidence = Confidence(span, own, activities),
                SiteFit = 1 - activities.MeanDuring(Activity.OtherSite, span),
            };
        }
    }

    /// <summary>How sure the one network is of the stepping, times how sure the other is of the contacts.</summary>
    private static double Confidence(Interval span, List<Candidate> contacts, Activities activities) =>
        contacts.Count == 0 ? 0 : activities.MeanDuring(Activity.Stepping, span) * contacts.Average(found => found.Probability);

    private IEnumerable<(Interval Span, EventKind Kind)> Parts(Interval spell, Activities activities, Site site)
    {
        var running = Running.Find(activities[Activity.Running].Slice(spell));
        var stairs = site.IsLeg() ? Stairs.Find(activities[Activity.Stairs].Slice(spell)) : Intervals.Empty;
        stairs = stairs.Except(running).WithoutShorterThan(MinLevelS);
        var level = running.Union(stairs).MissingFrom(spell).Where(span => span == spell || span.DurationS >= MinLevelS);
        var parts = running.Select(span => (span.StartS, Kind: EventKind.Running))
            .Concat(stairs.Select(span => (span.StartS, Kind: EventKind.Stairs)))
            .Concat(level.Select(span => (span.StartS, Kind: EventKind.Walking)))
            .OrderBy(part => part.StartS).ToList();

        // Each part runs on to the next, and so takes in the slivers.
        double[] cutsS = [spell.StartS, .. parts.Skip(1).Select(part => part.StartS), spell.EndS];
        return parts.Select((part, i) => (new Interval(cutsS[i], cutsS[i + 1]), part.Kind));
    }
}
