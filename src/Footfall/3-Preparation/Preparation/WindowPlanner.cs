using System.ComponentModel;
using System.Numerics;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>A stretch for a method to see. It answers for the core; the rest overlaps its neighbours.</summary>
internal readonly record struct Window(Interval Span, Interval Core);

/// <summary>Chooses the stretches on which the costly stages run: those in which the person moves, in bounded lengths.</summary>
internal sealed record WindowPlanner
{
    private const double MaxCoreS = 600;
    private const double OverlapS = 30;

    [Description("Five seconds count as movement when the SD of the acceleration vector exceeds this; 0 skips nothing")]
    public double MinMovementSdG { get; init; } = 0.025;

    [Description("Stillness kept on each side of a movement")]
    public double MarginS { get; init; } = 15;

    public Intervals Movement(Epochs epochs) =>
        Enumerable.Range(0, epochs.Count).Where(i => IsMoving(epochs, i)).Select(i => Epochs.SpanOf(i).Widened(MarginS)).ToIntervals();

    /// <summary>Cuts long stretches where they are calmest, so that few cuts fall in a walk.</summary>
    public static IEnumerable<Window> Cut(Intervals stretches, Epochs epochs)
    {
        foreach (var stretch in stretches)
        {
            for (var fromS = stretch.StartS; fromS < stretch.EndS;)
            {
                var choices = new Interval(fromS + MaxCoreS * 2 / 3, Math.Min(fromS + MaxCoreS, stretch.EndS - OverlapS));
                var toS = stretch.EndS - fromS <= MaxCoreS
                    ? stretch.EndS
                    : Epochs.SpanOf(epochs.During(choices).MinBy(i => epochs[i - 1].SdG.Length() + epochs[i].SdG.Length())).StartS;
                var core = new Interval(fromS, toS);
                yield return new(core.Widened(OverlapS).ClippedTo(stretch), core);
                fromS = toS;
            }
        }
    }

    private bool IsMoving(Epochs epochs, int index) =>
        epochs[index].IsMeasured && (epochs[index].SdG.Length() >= MinMovementSdG
            || (index > 0 && epochs[index - 1].IsMeasured
                && Vector3.Distance(epochs[index].MeanG, epochs[index - 1].MeanG) > 4 * MinMovementSdG));
}
