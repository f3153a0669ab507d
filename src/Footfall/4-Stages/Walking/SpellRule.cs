using System.ComponentModel;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Turns a probability over time into the spells in which something happens.</summary>
internal sealed record SpellRule
{
    [Description("The probability is averaged over this long")]
    public double SmoothingS { get; init; } = 0.48;

    [Description("A spell lasts while the probability exceeds this")]
    public double MinProbability { get; init; } = 0.5;

    [Description("Somewhere in a spell the probability must reach this")]
    public double MinPeakProbability { get; init; }

    [Description("The mean probability in a spell must reach this")]
    public double MinMeanProbability { get; init; }

    [Description("Spells are joined across breaks up to this long")]
    public double MaxBreakS { get; init; } = 1;

    [Description("Shorter spells are dropped")]
    public double MinDurationS { get; init; } = 1;

    public Intervals Find(Signal probability)
    {
        var smooth = probability.MovingMean(SmoothingS);
        return smooth.Where(p => p > MinProbability).Bridging(MaxBreakS).WithoutShorterThan(MinDurationS)
            .Where(spell => smooth.During(spell).Maximum() >= MinPeakProbability && smooth.During(spell).Mean() >= MinMeanProbability)
            .ToIntervals();
    }
}
