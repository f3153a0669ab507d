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

    public void Add(SampleBlock block, Range epoch)
    {
        var length = (epoch.End.Value - epoch.Start.Value) / Parts;
        for (var first = epoch.Start.Value; length >= MinSamples && first + length <= epoch.End.Value; first += length)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                var values = block.Acc(axis).AsSpan(first, length);
                if (values[0] == values[^1] && !values.ContainsAnyExcept(values[0])
                    && Sd(block, (axis + 1) % 3, first, length) > BriskSdG && Sd(block, (axis + 2) % 3, first, length) > BriskSdG)
                {
                    byAxis[axis].Add(new(block.TimeS[first], block.TimeS[first + length - 1]));
                }
            }
        }
    }

    private static double Sd(SampleBlock block, int axis, int first, int length) =>
        new ReadOnlySpan<float>(block.Acc(axis), first, length).Sd();
}
