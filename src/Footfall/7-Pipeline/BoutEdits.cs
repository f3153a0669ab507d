using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Pipeline;

/// <summary>Changes bouts as a reviewer asks. Whatever was measured across a change is emptied, and not left stale.</summary>
internal static class BoutEdits
{
    /// <summary>How near a time must be to a contact to mean it.</summary>
    private const double SameContactS = 0.1;

    /// <summary>A contact this far outside a bout lengthens it.</summary>
    private const double MaxOutsideS = 2;

    /// <summary>A shorter remnant is the reviewer's imprecision, and no bout.</summary>
    private const double MinRemnantS = 1;

    public static IReadOnlyList<Bout> Cut(IReadOnlyList<Bout> bouts, Interval span) =>
        [.. bouts.SelectMany(bout => bout.Span.OverlapS(span) == 0 ? [WithoutContactsIn(bout, span)] : Remnants(bout, span))];

    public static (IReadOnlyList<Bout> Bouts, string? WhyNot) Add(IReadOnlyList<Bout> bouts, Contact contact, Site site)
    {
        double DistanceS(Bout bout) => Math.Max(bout.Span.StartS - contact.TimeS, contact.TimeS - bout.Span.EndS);

        if (contact.Kind == ContactKind.Final && !site.IsLeg())
        {
            return (bouts, $"final contacts are not timed at the {site.InWords()}");
        }

        if (bouts.MinBy(DistanceS) is not { Contacts.Count: > 0 } bout || DistanceS(bout) > MaxOutsideS)
        {
            return (bouts, "no walk with contacts lies at that time");
        }

        contact = contact with { Kind = site.IsArm() ? ContactKind.Step : contact.Kind };
        if (bout.Contacts.Any(other => other.Kind == contact.Kind && Math.Abs(other.TimeS - contact.TimeS) < SameContactS))
        {
            return (bouts, "there is such a contact already");
        }

        var index = bout.Contacts.PartitionPoint(other => other.TimeS < contact.TimeS);
        var neighbour = bout.Contacts[Math.Max(0, index - 1)].Side;
        var side = !site.IsTrunk() || neighbour is null ? null : contact.Side ?? (Side?)(neighbour == Side.Left ? Side.Right : Side.Left);
        var contacts = WithoutLengthsInto(bout.Contacts, index);
        contacts.Insert(index, contact with { Side = side });
        var span = new Interval(Math.Min(bout.Span.StartS, contact.TimeS), Math.Max(bout.Span.EndS, contact.TimeS));
        return (Replace(bouts, bout, bout with { Span = span, Contacts = contacts }), null);
    }

    public static (IReadOnlyList<Bout> Bouts, string? WhyNot) Remove(IReadOnlyList<Bout> bouts, double timeS)
    {
        var near = bouts.Where(bout => bout.Span.Widened(MaxOutsideS).Contains(timeS))
            .SelectMany(bout => bout.Contacts.Select((contact, index) => (Bout: bout, Index: index, OffS: Math.Abs(contact.TimeS - timeS))))
            .Where(found => found.OffS <= SameContactS)
            .ToList();
        if (near is [])
        {
            return (bouts, $"no contact lies within {SameContactS} s of that time");
        }

        var (bout, index, _) = near.MinBy(found => found.OffS);
        var contacts = WithoutLengthsInto(bout.Contacts, index);
        contacts.RemoveAt(index);
        return (Replace(bouts, bout, bout with { Contacts = contacts }), null);
    }

    private static IEnumerable<Bout> Remnants(Bout bout, Interval cut)
    {
        var stale = OutcomeValues.Empty(bout.Measures.Outcomes, "part of the bout was taken out in review");
        foreach (var part in new Intervals([cut]).MissingFrom(bout.Span).Where(part => part.DurationS >= MinRemnantS))
        {
            var isBefore = part.StartS < cut.StartS;
            var contacts = bout.Contacts.Where(contact => isBefore ? contact.TimeS < cut.StartS : contact.TimeS >= cut.EndS).ToList();
            yield return bout with { Span = part, Contacts = contacts, Measures = stale };
        }
    }

    private static Bout WithoutContactsIn(Bout bout, Interval span) => bout.Span.Widened(MaxOutsideS).OverlapS(span) == 0
        ? bout
        : bout with { Contacts = [.. bout.Contacts.Where(contact => !span.Contains(contact.TimeS))] };

    /// <summary>A stride's length is kept with the contact that begins it, which lies up to two places before a change.</summary>
    private static List<Contact> WithoutLengthsInto(IReadOnlyList<Contact> contacts, int index) =>
    [
        .. contacts.Select(
            (contact, i) => i < index && i >= index - 2 ? contact with { StepLengthM = null, StrideLengthM = null } : contact)
    ];

    private static List<Bout> Replace(IReadOnlyList<Bout> bouts, Bout before, Bout after) =>
        [.. bouts.Select(bout => ReferenceEquals(bout, before) ? after : bout)];
}
