using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>Sedentary and standing time and the transitions between them, from how far the thigh is tilted.</summary>
internal sealed record ThighPostures
{
    public TiltChanges Changes { get; init; } = new();

    [Description("A thigh tilted further than this from upright is sitting or lying")]
    public double SedentaryDeg { get; init; } = 45;

    [Description("A shorter tilt is a lifted knee")]
    public double MinSedentaryS { get; init; } = 1;

    [Description("A shorter time upright is a shift in the seat")]
    public double MinUprightS { get; init; } = 0.5;

    [Description("A transition tilts the thigh by at least this")]
    public double MinTransitionDeg { get; init; } = 25;

    [Description("A transition goes on through a halt of up to this long")]
    public double MaxHesitationS { get; init; } = 1;

    /// <summary>
    /// Postures and transitions. Sedentary time, standing, the bouts and cycling share out the time in which upright is known.
    /// </summary>
    public IEnumerable<Episode> Name(Findings joined, RecordingContext context)
    {
        var known = TiltHistory.Known(context).ToList();
        var bouts = joined.Bouts.Select(bout => bout.Span).ToIntervals();
        var cycling = joined.Episodes.Where(episode => episode.Kind == EventKind.Cycling).Select(episode => episode.Span).ToIntervals();
        var idle = known.Select(wearing => wearing.Span).ToIntervals().Except(bouts).Except(cycling);
        var sedentary = TiltHistory.Beyond(SedentaryDeg, context, joined.TiltChanges)
            .Bridging(MinUprightS).Intersect(idle).WithoutShorterThan(MinSedentaryS);
        return known.SelectMany(wearing => Crossings(joined.TiltChanges.Inside(wearing.Span), wearing.Up))
            .Where(crossing => IsAnEdgeOf(sedentary, crossing) && cycling.OverlapS(crossing.Span) == 0)
            .Concat(sedentary.Select(span => new Episode(EventKind.Sedentary, span)))
            .Concat(idle.Except(sedentary).Select(span => new Episode(EventKind.Standing, span)));
    }

    /// <summary>The changes of tilt that pass between upright and sedentary.</summary>
    public IEnumerable<Episode> Crossings(IEnumerable<TiltChange> changes, Vector3 up)
    {
        var moves = new List<(Interval Span, double FromDeg, double ToDeg)>();
        foreach (var change in changes)
        {
            var (fromDeg, toDeg) = (change.Before.AngleDegTo(up), change.After.AngleDegTo(up));
            if (Math.Abs(toDeg - fromDeg) < Changes.MinChangeDeg)
            {
                continue;
            }

            if (moves is [.., var last] && change.Span.StartS - last.Span.EndS <= MaxHesitationS
                && (toDeg > fromDeg) == (last.ToDeg > last.FromDeg))
            {
                moves[^1] = (last.Span with { EndS = change.Span.EndS }, last.FromDeg, toDeg);
            }
            else
            {
                moves.Add((change.Span, fromDeg, toDeg));
            }
        }

        return moves
            .Where(move => (move.FromDeg > SedentaryDeg) != (move.ToDeg > SedentaryDeg)
                && Math.Abs(move.ToDeg - move.FromDeg) >= MinTransitionDeg)
            .Select(move => new Episode(move.ToDeg > move.FromDeg ? EventKind.StandToSit : EventKind.SitToStand, move.Span));
    }

    private bool IsAnEdgeOf(Intervals sedentary, Episode crossing) => sedentary.Within(crossing.Span.Widened(2 * MinSedentaryS))
        .Any(span => crossing.Span.Widened(MinSedentaryS).Contains(crossing.Kind == EventKind.StandToSit ? span.StartS : span.EndS));
}
