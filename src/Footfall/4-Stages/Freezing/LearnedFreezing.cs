using System.ComponentModel;
using Footfall.Events;
using Footfall.Networks;
using Footfall.Postures;
using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Walking;

namespace Footfall.Freezing;

/// <summary>Finds freezing of gait at the leg or lower back. A brief spell counts only beside steps, so that fidgeting is none.</summary>
internal sealed record LearnedFreezing
{
    [Description("Steps, also those on the spot")]
    public SpellRule Footwork { get; init; } = new() { MinPeakProbability = 0.9, MinDurationS = 2 };

    [Description("The freezes")]
    public SpellRule Spells { get; init; } = new() { SmoothingS = 0.8, MinProbability = 0.35, MinPeakProbability = 0.7 };

    [Description("A freeze must begin or end this close to steps")]
    public double MaxFromFootworkS { get; init; } = 2;

    [Description("At the shank and ankle a freeze this long needs no steps beside it, since some people cannot start at all")]
    public double MinAloneS { get; init; } = 10;

    [Description("Such a freeze needs this mean probability")]
    public double MinAloneProbability { get; init; } = 0.8;

    [Description("At the thigh and lower back freezes are sought this far from steps")]
    public double MaxReachS { get; init; } = 20;

    [Description("A sensor tilted further than this from its tilt in walking is not on a standing person")]
    public double MaxTiltDeg { get; init; } = 50;

    public IEnumerable<Interval> Detect(BodySignal body, Activities activities, Models models)
    {
        var footwork = Footwork.Find(activities[Activity.Footwork]);
        IEnumerable<BodySignal> parts = body.Site.IsLowerLeg() ? [body] : footwork.Widened(MaxReachS).Select(body.Slice);
        return parts.SelectMany(part => FreezesIn(part, footwork, models));
    }

    /// <summary>Once upright is known: nobody freezes while sitting or lying, and a sensor that lies flat is not worn.</summary>
    public Findings WhileUpright(Findings joined, RecordingContext context)
    {
        if (!joined.Episodes.Any(episode => episode.Kind == EventKind.Freezing))
        {
            return joined;
        }

        var tilted = TiltHistory.Beyond(MaxTiltDeg, context, joined.TiltChanges);
        bool IsTiltedFreeze(Episode episode) =>
            episode.Kind == EventKind.Freezing && tilted.OverlapS(episode.Span) > episode.Span.DurationS / 2;
        return joined with { Episodes = [.. joined.Episodes.Where(episode => !IsTiltedFreeze(episode))] };
    }

    private IEnumerable<Interval> FreezesIn(BodySignal body, Intervals footwork, Models models)
    {
        var probability = models[Model.Freezing].Probabilities(body, FreezingInputs.Of)[0];
        bool StandsAlone(Interval freeze) =>
            body.Site.IsLowerLeg() && freeze.DurationS >= MinAloneS && probability.During(freeze).Mean() >= MinAloneProbability;
        return Spells.Find(probability).Where(freeze => footwork.OverlapS(freeze.Widened(MaxFromFootworkS)) > 0 || StandsAlone(freeze));
    }
}
