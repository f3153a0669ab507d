using Footfall.Events;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Compares the axes that the user stated with those that the walking shows.</summary>
internal sealed class AxisCheck
{
    private const double MinBoutS = 6;
    private const double MaxBoutS = 60;
    private const int MaxBouts = 30;

    private int checkedBouts;
    private int contradictions;

    public void Observe(Segment segment, Findings found)
    {
        if (segment.Placement.Forward is not { } stated || segment.Site.IsArm() || checkedBouts == MaxBouts
            || found.Bouts.MaxBy(bout => bout.Span.DurationS)?.Span is not { DurationS: >= MinBoutS } span)
        {
            return;
        }

        var frame = Orientation.Find(segment.Slice(span with { EndS = Math.Min(span.EndS, span.StartS + MaxBoutS) }));
        var angleDeg = frame.Forward.AngleDegTo(stated);

        // On a leg the line of the swing is sure, and its sign is not.
        checkedBouts++;
        contradictions += (segment.Site.IsLeg() ? Math.Min(angleDeg, 180 - angleDeg) : angleDeg) > 70 ? 1 : 0;
    }

    public IEnumerable<string> Doubts(Placement placement, IReadOnlyList<Wearing> wearings)
    {
        if (placement.Up is { } up && wearings.Count > 0 && wearings.All(w => w.Up.AngleDegTo(up) > Orientation.MaxStatedErrorDeg))
        {
            yield return $"The up axis was given as {up.NearestAxis()}, but the walking shows {wearings[0].Up.NearestAxis()}, "
                + "which was used. Check AnalysisOptions.UpAxis and the site.";
        }
        else if (2 * contradictions > checkedBouts)
        {
            yield return $"The walking does not go along the given forward axis, {placement.Forward!.Value.NearestAxis()}. "
                + "Check AnalysisOptions.ForwardAxis, or leave it out to have it found.";
        }
    }
}
