using Footfall.Contacts;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Methods;

/// <summary>Runs the stages that a programmer put in place of the default method's. Each gives null if there is none.</summary>
internal sealed record CallersStages(IWalkingDetector? Walking, IContactDetector? Contacts, IStrideLengthEstimator? Lengths)
{
    public static CallersStages None { get; } = new(null, null, null);

    public Intervals? FindWalking(Segment segment) => Walking?.FindWalking(Window(segment, Orientation.FrameOf(segment)))
        .Select(walk => new Interval(Finite(walk.StartS, Walking), Finite(walk.EndS, Walking)).ClippedTo(segment.Span))
        .ToIntervals();

    public List<Candidate>? FindContacts(Segment segment, Interval span)
    {
        if (Contacts is null)
        {
            return null;
        }

        var (walk, site) = (segment.Slice(span), segment.Site);
        var contacts = new List<Contact>();
        foreach (var found in Contacts.FindContacts(Window(walk, Orientation.FrameOf(walk))))
        {
            var kind = found.Kind switch
            {
                EventKind.InitialContact => site.IsArm() ? ContactKind.Step : ContactKind.Initial,
                EventKind.FinalContact when site.IsLeg() => ContactKind.Final,
                _ => throw new BadInputException(
                    $"{Contacts.GetType().Name} gave an event of the kind {found.Kind} at the {site.InWords()}. "
                    + "Give initial contacts, and final contacts only on a leg."),
            };
            contacts.Add(new(Finite(found.StartS, Contacts), kind, site.IsTrunk() ? found.Side : null));
        }

        return [.. contacts.OrderBy(contact => contact.TimeS).Select(contact => new Candidate(contact, Probability: 1, Gain: 0))];
    }

    public IReadOnlyList<Contact>? MeasureLengths(Segment segment, Bout bout)
    {
        if (Lengths is null)
        {
            return null;
        }

        var frame = Orientation.FrameOf(segment.Slice(bout.Span));
        var contacts = bout.Contacts.ToArray();
        int[] landings = [.. Enumerable.Range(0, contacts.Length).Where(i => contacts[i].Kind == ContactKind.Initial)];
        foreach (var (first, next) in landings.Zip(landings.Skip(segment.Site.IsLeg() ? 1 : 2)))
        {
            if (Lengths.LengthM(Window(segment.Slice(new(contacts[first].TimeS, contacts[next].TimeS)), frame)) is { } lengthM)
            {
                contacts[first] = contacts[first] with { StrideLengthM = (float)Finite(lengthM, Lengths) };
            }
        }

        return contacts;
    }

    private static SignalWindow Window(Segment segment, BodyFrame frame) =>
        new(frame.Turn(segment.AccG), segment.GyroDps is { } gyroDps ? frame.Turn(gyroDps) : null);

    private static double Finite(double value, object stage) => double.IsFinite(value)
        ? value
        : throw new BadInputException($"{stage.GetType().Name} gave {value}. Give finite numbers, and leave out what is unknown.");
}
