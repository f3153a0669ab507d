using System.ComponentModel;
using Footfall.Networks;
using Footfall.Signals;
using Footfall.Walking;

namespace Footfall.Freezing;

/// <summary>Finds freezing of gait at the shank or ankle. A brief spell counts only beside steps, so that fidgeting is none.</summary>
internal sealed record LearnedFreezing
{
    [Description("Steps, also those on the spot")]
    public SpellRule Footwork { get; init; } = new() { MinPeakProbability = 0.9, MinDurationS = 2 };

    [Description("The freezes")]
    public SpellRule Spells { get; init; } = new() { SmoothingS = 0.8, MinProbability = 0.35, MinPeakProbability = 0.7 };

    [Description("A freeze must begin or end this close to steps")]
    public double MaxFromFootworkS { get; init; } = 2;

    [Description("A freeze this long needs no steps beside it, since some people cannot start at all")]
    public double MinAloneS { get; init; } = 10;

    [Description("Such a freeze needs this mean probability")]
    public double MinAloneProbability { get; init; } = 0.8;

    public IEnumerable<Interval> Detect(BodySignal body, Activities activities, Models models)
    {
        var footwork = Footwork.Find(activities[Activity.Footwork]);
        var probability = models[Model.Freezing].Probabilities(body, FreezingInputs.Of)[0];
        bool StandsAlone(Interval freeze) => freeze.DurationS >= MinAloneS && probability.During(freeze).Mean() >= MinAloneProbability;
        return Spells.Find(probability).Where(freeze => footwork.OverlapS(freeze.Widened(MaxFromFootworkS)) > 0 || StandsAlone(freeze));
    }
}
