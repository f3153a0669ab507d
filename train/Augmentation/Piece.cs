using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Train.Corpus;

namespace Footfall.Train.Augmentation;

/// <summary>A changed piece of a recording.</summary>
/// <param name="Segment">It begins at time 0.</param>
/// <param name="SourceS">The moment of the recording behind each sample.</param>
/// <param name="Halts">When the walker has been made to stand.</param>
internal sealed record Piece(Segment Segment, double[] SourceS, Halts Halts)
{
    public Interval SourceSpan => new(SourceS[0], SourceS[^1]);

    public double TimeOf(double sourceS)
    {
        var i = Math.Clamp(SourceS.PartitionPoint(timeS => timeS < sourceS) - 1, 0, SourceS.Length - 2);
        return (i + (sourceS - SourceS[i]) / (SourceS[i + 1] - SourceS[i])) / Segment.RateHz;
    }

    public Interval SpanOf(Interval source) => new(TimeOf(source.StartS), TimeOf(source.EndS));

    /// <summary>The labels at a moment of the piece, given those of the recording.</summary>
    public Label WithHalts(Label labels, double timeS) => Halts.GoingAt(timeS) < 0.4 ? Label.Standing | Label.ActivityScored : labels;

    public double SourceAt(double timeS)
    {
        var position = timeS * Segment.RateHz;
        var i = Math.Clamp((int)position, 0, SourceS.Length - 2);
        return double.Lerp(SourceS[i], SourceS[i + 1], position - i);
    }
}
