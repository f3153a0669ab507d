using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;

namespace Footfall.Pipeline;

/// <summary>Joins what was found in overlapping windows, so that each event counts once and a walk across a cut stays whole.</summary>
internal sealed class FindingsJoiner
{
    // Two windows time the same contact a few milliseconds apart, and a foot never lands twice this quickly.
    private const double SameContactS = 0.1;
    private const double MinFragmentS = 1;

    private readonly List<Bout> bouts = [];
    private readonly List<Episode> episodes = [];
    private readonly List<TiltChange> tiltChanges = [];
    private readonly List<string> warnings = [];

    public Findings Joined => new()
    {
        Bouts = bouts,
        Episodes = [.. episodes.OrderBy(episode => episode.Span.StartS)],
        TiltChanges = tiltChanges,
        Warnings = [.. warnings.Distinct()],
    };

    /// <summary>Windows must come in order.</summary>
    public void Add(Window window, Findings found)
    {
        foreach (var bout in found.Bouts.Where(bout => bout.Span.OverlapS(window.Core) > 0))
        {
            Add(Clip(bout, window), startsAtCut: bout.Span.StartS <= window.Core.StartS && window.Span.StartS < window.Core.StartS);
        }

        foreach (var episode in found.Episodes)
        {
            Add(episode, window);
        }

        tiltChanges.AddRange(found.TiltChanges.Where(change => window.Core.Contains(change.Span.MiddleS)));
        warnings.AddRange(found.Warnings.Except(warnings).ToList());
    }

    private static Bout Clip(Bout bout, Window window)
    {
        var span = bout.Span.ClippedTo(window.Core);
        var kept = new Interval(
            span.StartS > bout.Span.StartS && span.StartS > window.Span.StartS ? span.StartS - SameContactS : window.Span.StartS,
            span.EndS < bout.Span.EndS && span.EndS < window.Span.EndS ? span.EndS + SameContactS : window.Span.EndS);
        return bout with { Span = span, Contacts = bout.Contacts.Where(contact => kept.Contains(contact.TimeS)).ToArray() };
    }

    private void Add(Bout bout, bool startsAtCut)
    {
        if (startsAtCut && bouts is [.., var before] && bout.Span.StartS - before.Span.EndS < MinFragmentS)
        {
            bouts[^1] = Merge(before, bout);
        }
        else if (!startsAtCut || bout.Span.DurationS >= MinFragmentS)
        {
            bouts.Add(bout);
        }
    }

    private static Bout Merge(Bout first, Bout second)
    {
        var share = second.Span.DurationS / (first.Span.DurationS + second.Span.DurationS);
        double? Mix(double? a, double? b) => a is null || b is null ? a ?? b : a + share * (b - a);

        var measures = new OutcomeValues().SetAll(second.Measures).SetAll(first.Measures);
        foreach (var outcome in second.Measures.Outcomes.Where(outcome => second.Measures[outcome] is not null))
        {
            measures.Set(outcome, Mix(first.Measures[outcome], second.Measures[outcome]));
        }

        var tail = first.Contacts.TakeLast(2).ToList();
        var fresh = second.Contacts.Where(next => !tail.Any(seen => seen.Kind == next.Kind && next.TimeS < seen.TimeS + 2 * SameContactS));
        return new(first.Span with { EndS = second.Span.EndS }, first.Contacts.Concat(fresh).OrderBy(contact => contact.TimeS).ToArray())
        {
            Kind = share > 0.5 ? second.Kind : first.Kind,
            Confidence = Mix(first.Confidence, second.Confidence),
            SiteFit = Mix(first.SiteFit, second.SiteFit),
            BounceG = Mix(first.BounceG, second.BounceG),
            Measures = measures,
            GravityG = System.Numerics.Vector3.Lerp(first.GravityG, second.GravityG, (float)share),
        };
    }

    private void Add(Episode episode, Window window)
    {
        if (episode.Kind is EventKind.Turning or EventKind.SitToStand or EventKind.StandToSit)
        {
            if (window.Core.Contains(episode.Span.MiddleS))
            {
                episodes.Add(episode with { Span = episode.Span.ClippedTo(window.Span) });
            }
        }
        else if (episode.Span.ClippedTo(window.Core) is { DurationS: > 0 } span)
        {
            var before = span.StartS > window.Core.StartS ? -1 : episodes.FindLastIndex(other => other.Kind == episode.Kind);
            if (before >= 0 && episodes[before].Span.EndS == span.StartS)
            {
                episodes[before] = episode with { Span = span with { StartS = episodes[before].Span.StartS } };
            }
            else
            {
                episodes.Add(episode with { Span = span });
            }
        }
    }
}
