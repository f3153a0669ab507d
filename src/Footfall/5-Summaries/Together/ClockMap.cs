using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Together;

/// <summary>How far another clock is ahead of this one during a span of this one's time.</summary>
/// <param name="Span">Where it holds.</param>
/// <param name="OffsetS">At the middle of the span.</param>
/// <param name="Drift">The seconds that the other clock gains each second.</param>
internal sealed record ClockPiece(Interval Span, double OffsetS, double Drift = 0)
{
    public double ToOther(double timeS) => timeS + OffsetS + Drift * (Math.Clamp(timeS, Span.StartS, Span.EndS) - Span.MiddleS);
}

/// <summary>Takes times from one sensor's clock to another's. It goes piece by piece, since drift changes with temperature.</summary>
/// <param name="Pieces">In order of time.</param>
internal sealed record ClockMap(IReadOnlyList<ClockPiece> Pieces)
{
    public static ClockMap Constant(double offsetS) => new([new(new(0, double.MaxValue), offsetS)]);

    public ClockMap Shifted(double byS) => new([.. Pieces.Select(piece => piece with { OffsetS = piece.OffsetS + byS })]);

    /// <summary>Null when there is none.</summary>
    public ClockPiece? PieceNearest(double timeS)
    {
        var next = Pieces.PartitionPoint(piece => piece.Span.StartS <= timeS);
        var (before, after) = (Pieces.ElementAtOrDefault(next - 1), Pieces.ElementAtOrDefault(next));
        return before is null || after?.Span.StartS - timeS < timeS - before.Span.EndS ? after : before;
    }

    /// <summary>The strides that lie in a piece, on the other clock.</summary>
    public List<Stride> ToOther(IEnumerable<Stride> strides)
    {
        var moved = new List<Stride>();
        foreach (var stride in strides)
        {
            if (PieceNearest(stride.Span.MiddleS) is { } piece && piece.Span.Contains(stride.Span.MiddleS))
            {
                moved.Add(stride with
                {
                    Span = new(piece.ToOther(stride.Span.StartS), piece.ToOther(stride.Span.EndS)),
                    StanceS = (float?)(stride.StanceS * (1 + piece.Drift)),
                });
            }
        }

        return moved;
    }
}
