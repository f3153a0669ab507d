using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Pipeline;

/// <summary>Keeps signal for the report while the rest streams by: a lottery among the bouts, and the least sure ones.</summary>
internal sealed class ExcerptPicker(bool keepAll)
{
    private const int Drawn = 10;
    private const int Doubtful = 4;
    private const double MaxSureConfidence = 0.8;
    private const double LeadS = 3;
    private const double MaxLengthS = 40;

    private readonly List<Pick> drawn = [];
    private readonly List<Pick> doubtful = [];

    public void Offer(Window window, Segment segment, Findings found)
    {
        if (keepAll)
        {
            drawn.Add(new(0, segment.Slice(window.Core), null));
            return;
        }

        foreach (var bout in found.Bouts.Where(bout => window.Core.Contains(bout.Span.StartS)))
        {
            // Chances grow with length, so that the sample stands for the time spent walking.
            Keep(drawn, Drawn, -Math.Log(Ticket(bout.Span.StartS)) / bout.Span.DurationS, segment, bout);
            if (bout.Confidence is { } confidence and < MaxSureConfidence)
            {
                // A long unsure bout costs more steps than a short one, and is the one that gets a doubt.
                Keep(doubtful, Doubtful, (confidence - MaxSureConfidence) * Math.Min(bout.Span.DurationS, MaxLengthS), segment, bout);
            }
        }
    }

    public IReadOnlyList<Excerpt> Excerpts(IReadOnlyList<Bout> bouts) =>
    [
        .. doubtful.Select(pick => (Pick: pick, IsDoubtful: true)).Concat(drawn.Select(pick => (Pick: pick, IsDoubtful: false)))
            .DistinctBy(chosen => chosen.Pick.Segment.Span.StartS)
            .OrderBy(chosen => chosen.Pick.Segment.Span.StartS)
            .Select(chosen => new Excerpt(
                Orientation.FrameOf(chosen.Pick.Segment).Turn(chosen.Pick.Segment.AccG),
                chosen.Pick.BoutS is { } timeS ? NumberAt(bouts, timeS) : null,
                chosen.IsDoubtful))
            .Where(excerpt => keepAll || excerpt.Bout is not null)
    ];

    /// <summary>The excerpts with their bouts' numbers after a review, and without those whose bout no longer begins in them.</summary>
    public static IReadOnlyList<Excerpt> Renumbered(
        IReadOnlyList<Excerpt> excerpts, IReadOnlyList<Bout> before, IReadOnlyList<Bout> after) =>
    [
        .. excerpts.Select(excerpt => (Was: excerpt, Now: excerpt.Bout is { } old ? NumberAt(after, before[old - 1].Span.StartS) : null))
            .Where(excerpt => excerpt.Was.Bout is null || excerpt.Now is not null)
            .Select(excerpt => excerpt.Was with { Bout = excerpt.Now })
    ];

    private static int? NumberAt(IReadOnlyList<Bout> bouts, double timeS) =>
        bouts.PartitionPoint(bout => bout.Span.EndS <= timeS) is var i && i < bouts.Count && bouts[i].Span.Contains(timeS)
            ? i + 1
            : null;

    private static void Keep(List<Pick> picks, int most, double rank, Segment segment, Bout bout)
    {
        if (picks.Count < most || rank < picks[^1].Rank)
        {
            var span = bout.Span.Widened(LeadS);
            var pick = new Pick(rank, segment.Slice(span with { EndS = Math.Min(span.EndS, span.StartS + MaxLengthS) }), bout.Span.StartS);
            picks.Insert(picks.Count(other => other.Rank <= rank), pick);
            picks.RemoveRange(Math.Min(most, picks.Count), Math.Max(0, picks.Count - most));
        }
    }

    /// <summary>A number in (0, 1] that looks random and is the same in every run.</summary>
    private static double Ticket(double timeS)
    {
        var bits = (ulong)(timeS + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 31)) * 0xBF58476D1CE4E5B9;
        return ((bits >> 11) + 1) / (double)(1UL << 53);
    }

    private sealed record Pick(double Rank, Segment Segment, double? BoutS);
}
