using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>An axis that holds one value while the others move.</summary>
/// <param name="Name">"x", "y" or "z".</param>
/// <param name="Times">When it was stuck.</param>
/// <param name="IsMerelyAbsent">It never varies and reads no more than gravity, as in a sensor with two axes or a made-up signal.</param>
internal sealed record StuckAxis(char Name, Intervals Times, bool IsMerelyAbsent)
{
    public const float MovingSdG = 0.05f;

    private const int MinMovingEpochs = 2;

    public static IReadOnlyList<StuckAxis> In(Epochs epochs, StuckSeconds seconds) =>
        [.. Enumerable.Range(0, 3).Select(axis => Find(epochs, axis, seconds.Of(axis))).OfType<StuckAxis>()];

    private static StuckAxis? Find(Epochs epochs, int axis, Intervals seconds)
    {
        var stuck = new List<Interval>();
        var (everVaries, beyondGravity) = (false, false);
        for (var first = 0; first < epochs.Count; first++)
        {
            everVaries |= epochs[first].SdG[axis] > 0;
            var (valueG, end, moving) = (epochs[first].MeanG[axis], first, 0);
            while (end < epochs.Count && epochs[end] is { IsMeasured: true } epoch && epoch.SdG[axis] == 0 && epoch.MeanG[axis] == valueG)
            {
                moving += epoch.SdG.Length() > MovingSdG ? 1 : 0;
                end++;
            }

            if (moving >= MinMovingEpochs)
            {
                // It stuck and came free somewhere in the epochs on either side.
                stuck.Add(new(Epochs.SpanOf(first - 1).StartS, Epochs.SpanOf(end).EndS));
                beyondGravity |= Math.Abs(valueG) > 1.2;
            }

            first = Math.Max(first, end - 1);
        }

        stuck.AddRange(seconds.Where(brief => !stuck.Exists(known => known.OverlapS(brief) > brief.DurationS - 2)).ToList());
        return stuck.Count == 0 ? null : new("xyz"[axis], new(stuck), !everVaries && !beyondGravity);
    }
}
