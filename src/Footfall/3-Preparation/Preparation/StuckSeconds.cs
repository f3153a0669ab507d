using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Finds an axis that sticks for too short a time to fill whole epochs: single seconds of it, in brisk movement.</summary>
internal sealed class StuckSeconds
{
    /// <summary>Both other axes must move by this SD, which no movement does without stirring the third.</summary>
    private const double BriskSdG = 0.06;

    private const int Parts = (int)Epochs.LengthS;
    private const int MinSamples = 8;

    private readonly List<Interval>[] byAxis = [[], [], []];

    /// <summary>It stuck and came free somewhere in the seconds on either side.</summary>
    public Intervals Of(int axis) => new Intervals(byAxis[axis]).Widened(1);

    public void Add(SampleBlock epoch)
    {
        var length = epoch.Count / Parts;
        for (var first = 0; length >= MinSamples && first + length <= epoch.Count; first += length)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                var values = epoch.Acc(axis).AsSpan(first, length);
                if (values[0] == values[^1] && !values.ContainsAnyExcept(values[0])
                    && Sd(epoch, (axis + 1) % 3, first, length) > BriskSdG && Sd(epoch, (axis + 2) % 3, first, length) > BriskSdG)
                {
                    byAxis[axis].Add(new(epoch.TimeS[first], epoch.TimeS[first + length - 1]));
                }
            }
        }
    }

    private static double Sd(SampleBlock epoch, int axis, int first, int length) =>
        new ReadOnlySpan<float>(epoch.Acc(axis), first, length).Sd();
}
