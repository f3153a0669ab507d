using Footfall.Devices.References;
using Footfall.Outcomes;
using Footfall.Signals;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Validation;

/// <summary>Scores foot contacts, and the times between them.</summary>
internal sealed class ContactScoring(Scorecard card, Reference truth, StoredRecording found, Intervals scored, double toleranceS)
{
    /// <summary>Contacts further apart have a pause between them.</summary>
    private const double MaxCycleS = 3;

    private const double MaxShareFromMedian = 0.25;
    private const int LeastCyclesForVariability = 15;

    /// <summary>Without a summary, contacts that all have the same side show a leg sensor.</summary>
    private readonly bool isLeg = found.Site?.IsLeg() ?? SidesOf(found.Timeline) is [not null];

    public void Score()
    {
        if (isLeg && truth.Origin == TimeOrigin.Walk && SidesOf(truth) is [null])
        {
            throw new BadInputException(
                $"A leg sensor sees one foot, and {truth.Name} does not say which footfalls are that foot's. Give --gaitrite-left.");
        }

        var side = isLeg ? found.Side ?? SidesOf(found.Timeline).FirstOrDefault() ?? BestSide() : null;
        var (trueLandings, landings) = (Landings(truth, side), Landings(found.Timeline, side));
        var (trueLifts, lifts) = (Contacts(truth, EventKind.FinalContact, side), Contacts(found.Timeline, EventKind.FinalContact, side));
        if (trueLandings.Count > 0 && IsSought(EventKind.InitialContact))
        {
            ScoreLandings(trueLandings, landings);
            ScoreMeans(Cycles(trueLandings, trueLifts), Cycles(landings, lifts));
        }

        if (trueLifts.Count > 0 && IsSought(EventKind.FinalContact, isExpected: isLeg || lifts.Count > 0))
        {
            Match(EventKind.FinalContact, trueLifts, lifts);
        }
    }

    /// <summary>Notes it on the card if not. A wrist is never asked for contacts, nor a trunk for final ones.</summary>
    private bool IsSought(EventKind contact, bool isExpected = true)
    {
        var isSought = isExpected && found.Site?.IsArm() != true && found.Scope.Holds(contact);
        if (!isSought)
        {
            card.Unsought.Add(contact.Snake());
        }

        return isSought;
    }

    private static List<Side?> SidesOf(Reference timeline) => [.. Landings(timeline, null).Select(contact => contact.Side).Distinct()];

    private static List<MobilityEvent> Landings(Reference timeline, Side? side) => Contacts(timeline, EventKind.InitialContact, side);

    private static List<MobilityEvent> Contacts(Reference timeline, EventKind kind, Side? side) =>
        [.. timeline.Events.Where(item => item.Kind == kind && (side is null || item.Side is null || item.Side == side))];

    private static List<double> Times(List<MobilityEvent> contacts) => contacts.ConvertAll(contact => contact.StartS);

    /// <summary>For a leg sensor whose side was not given: the reference's foot that its contacts lie nearer to.</summary>
    private Side? BestSide() => Enum.GetValues<Side>().MinBy(side =>
    {
        var (ofSide, ours) = (Times(Landings(truth, side)), Times(Landings(found.Timeline, null)));
        return ofSide.Count == 0
            ? double.MaxValue
            : Matching.Instants(ofSide, ours, toleranceS).Sum(pair => Math.Abs(ofSide[pair.Key] - ours[pair.Value]) - toleranceS);
    });

    /// <summary>Pairs are made everywhere, so that a contact just outside a scored span is not taken for a false one just inside.</summary>
    private Dictionary<int, int> Match(EventKind kind, List<MobilityEvent> wanted, List<MobilityEvent> given)
    {
        var pairs = Matching.Instants(Times(wanted), Times(given), toleranceS);
        var hits = pairs.Where(pair => scored.Contains(wanted[pair.Key].StartS)).OrderBy(pair => pair.Key).ToDictionary();
        var unpaired = Enumerable.Range(0, given.Count).Except(pairs.Values).Count(j => scored.Contains(given[j].StartS));
        card.Events[kind.Snake()] = new(hits.Count, unpaired, wanted.Count(contact => scored.Contains(contact.StartS)) - hits.Count);
        foreach (var (i, j) in hits)
        {
            card.Pair(kind.Snake(), Grain.Contact, wanted[i].StartS, given[j].StartS);
        }

        return hits;
    }

    private void ScoreLandings(List<MobilityEvent> wanted, List<MobilityEvent> given)
    {
        var hits = Match(EventKind.InitialContact, wanted, given);
        var counts = card.Events[EventKind.InitialContact.Snake()];
        card.Pair("initial_contacts", Grain.Recording, counts.Hits + counts.Missed, counts.Hits + counts.False);
        foreach (var (i, j) in hits)
        {
            if (!isLeg && wanted[i].Side is not null && given[j].Side is not null)
            {
                card.Sides += wanted[i].Side == given[j].Side ? new(1, 0, 0) : new(0, 0, 1);
            }

            if (hits.TryGetValue(i + 1, out var next) && IsCycle(wanted[i].StartS, wanted[i + 1].StartS))
            {
                var outcome = isLeg ? "single_stride_time_s" : "single_step_time_s";
                card.Pair(outcome, Grain.Cycle, wanted[i + 1].StartS - wanted[i].StartS, given[next].StartS - given[j].StartS);
            }
        }
    }

    private bool IsCycle(double fromS, double toS) => toS > fromS && toS - fromS <= MaxCycleS && !scored.MissingFrom(new(fromS, toS)).Any();

    /// <summary>
    /// The times between initial contacts that lie near their median, each with its stance if one final contact falls in it.
    /// </summary>
    private List<(double DurationS, double? StanceS)> Cycles(List<MobilityEvent> landings, List<MobilityEvent> lifts)
    {
        var cycles = landings.Zip(landings.Skip(1), (first, next) => new Interval(first.StartS, next.StartS))
            .Where(span => IsCycle(span.StartS, span.EndS))
            .Select(span =>
            {
                var first = lifts.PartitionPoint(lift => lift.StartS <= span.StartS);
                var end = lifts.PartitionPoint(lift => lift.StartS < span.EndS);
                return (span.DurationS, StanceS: end - first == 1 ? lifts[first].StartS - span.StartS : (double?)null);
            })
            .ToList();
        var medianS = cycles.Select(cycle => cycle.DurationS).Median() ?? 0;
        return cycles.FindAll(cycle => Math.Abs(cycle.DurationS - medianS) <= MaxShareFromMedian * medianS);
    }

    private void ScoreMeans(List<(double DurationS, double? StanceS)> wanted, List<(double DurationS, double? StanceS)> given)
    {
        if (isLeg)
        {
            Add(GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv, cycle => cycle.DurationS);
            Add(GaitOutcomes.StanceTime, GaitOutcomes.StanceTimeCv, cycle => cycle.StanceS);
            Add(GaitOutcomes.SwingTime, GaitOutcomes.SwingTimeCv, cycle => cycle.DurationS - cycle.StanceS);
        }
        else
        {
            Add(GaitOutcomes.StepTime, GaitOutcomes.StepTimeCv, cycle => cycle.DurationS);
        }

        void Add(Outcome mean, Outcome variability, Func<(double DurationS, double? StanceS), double?> time)
        {
            var (theirs, ours) = (wanted.Select(time).Known().ToList(), given.Select(time).Known().ToList());
            card.Pair(mean.Name, Grain.Recording, theirs.Count >= 2 ? theirs.Mean() : null, ours.Mean());
            card.Pair(
                variability.Name, Grain.Recording, theirs.Count >= LeastCyclesForVariability ? theirs.CvPercent() : null, ours.CvPercent());
        }
    }
}
