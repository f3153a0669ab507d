using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;

namespace Footfall.Pipeline;

/// <summary>Makes the rows of events.csv in order, without holding a long recording's contacts a second time.</summary>
internal static class EventList
{
    public static IEnumerable<MobilityEvent> Of(
        IReadOnlyList<MeasuredBout> bouts, IReadOnlyList<Episode> episodes, PreparedRecording recording, Side? legSide)
    {
        var others = episodes.Select(episode => Row(episode.Kind, episode.Span, episode.AngleDeg))
            .Concat(recording.NonWear.Select(span => Row(EventKind.NonWear, span)))
            .Concat(recording.Gaps.Select(span => Row(EventKind.Gap, span)))
            .Concat(recording.Invalid.Select(span => Row(EventKind.Invalid, span)))
            .OrderBy(row => row.StartS)
            .ToList();
        return Merge(bouts, others, legSide);
    }

    private static IEnumerable<MobilityEvent> Merge(IReadOnlyList<MeasuredBout> bouts, List<MobilityEvent> others, Side? legSide)
    {
        var pending = new List<MobilityEvent>();
        var nextOther = 0;
        for (var i = 0; i <= bouts.Count; i++)
        {
            var untilS = i == bouts.Count ? double.MaxValue : EarliestS(bouts[i].Bout);
            for (; nextOther < others.Count && others[nextOther].StartS < untilS; nextOther++)
            {
                pending.Add(others[nextOther]);
            }

            foreach (var row in pending.Where(row => row.StartS < untilS).OrderBy(row => row.StartS))
            {
                yield return row;
            }

            pending.RemoveAll(row => row.StartS < untilS);
            pending.AddRange(i < bouts.Count ? RowsOf(bouts[i], legSide) : []);
        }
    }

    private static double EarliestS(Bout bout) =>
        bout.Contacts is [var first, ..] ? Math.Min(first.TimeS, bout.Span.StartS) : bout.Span.StartS;

    private static IEnumerable<MobilityEvent> RowsOf(MeasuredBout result, Side? legSide)
    {
        yield return Row(result.Bout.Kind, result.Bout.Span, result.Outcomes[AmountOutcomes.Steps]);
        if (result.Outcomes[GaitOutcomes.Speed] is { } speedMps)
        {
            yield return Row(EventKind.Speed, result.Bout.Span, speedMps);
        }

        foreach (var contact in result.Bout.Contacts.Where(contact => contact.Kind != ContactKind.Step))
        {
            var kind = contact.Kind == ContactKind.Initial ? EventKind.InitialContact : EventKind.FinalContact;
            yield return new(kind, contact.TimeS, Side: contact.Side ?? legSide);
        }

        foreach (var stride in result.TimedStrides)
        {
            yield return Row(EventKind.Stride, stride.Span, stride.LengthM) with { Side = stride.Side };
        }
    }

    private static MobilityEvent Row(EventKind kind, Interval span, double? value = null) =>
        new(kind, span.StartS, span.EndS, Value: value);
}
