using Footfall.Events;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>A bout as a count of steps that rises with time, so that it can be timed, and cut anywhere.</summary>
internal sealed class CountedWalk
{
    private readonly List<(Interval Span, double Steps)> pieces = [];

    public CountedWalk(Bout bout, Site site)
    {
        Landings = [.. bout.Contacts.Where(contact => contact.Kind != ContactKind.Final)];
        var stepsEach = site.StepsPerLanding();
        pieces.AddRange(Landings.Zip(Landings.Skip(1), (a, b) => (new Interval(a.TimeS, b.TimeS), (double)stepsEach)));
        if (pieces.Select(piece => piece.Span.DurationS).Median() / stepsEach is not { } stepS)
        {
            Span = bout.Span;
            return;
        }

        // The other leg, which a leg sensor does not see, takes the first step half of the time, and likewise the last.
        var unseen = site.IsLeg() ? 0.5 : 0;
        Span = new(Landings[0].TimeS - (1 + unseen) * stepS, Landings[^1].TimeS + unseen * stepS);
        pieces.Add((Span with { EndS = Landings[0].TimeS }, 1 + unseen));
        pieces.Add((Span with { StartS = Landings[^1].TimeS }, unseen));
    }

    public IReadOnlyList<Contact> Landings { get; }

    /// <summary>From one step before the first landing to the last. The bout's own span if the method gives no contacts.</summary>
    public Interval Span { get; }

    public Interval AfterFirstStep => Landings.Count > 0 ? Span with { StartS = Landings[0].TimeS } : Span;

    /// <summary>Steps of both feet. One that lies partly inside counts in part.</summary>
    public double StepsIn(Interval span) =>
        pieces.Where(piece => piece.Span.DurationS > 0).Sum(piece => piece.Steps * piece.Span.OverlapS(span) / piece.Span.DurationS);
}
