using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Events;

/// <summary>One row of bouts.csv. Its number counts from 1, and its outcomes include the bout's measures.</summary>
internal sealed record MeasuredBout(int Number, Bout Bout, IReadOnlyList<Stride> Strides, OutcomeValues Outcomes)
{
    /// <summary>The rows of strides.csv. Steps counted at the arm give a cadence, but are not timed well enough to be listed.</summary>
    public IReadOnlyList<Stride> TimedStrides => Bout.Contacts is [{ Kind: ContactKind.Step }, ..] ? [] : Strides;

    /// <summary>With only the strides whose middles lie in a period: one bout may pass the hour, or hold two trials.</summary>
    public MeasuredBout WithStridesIn(Intervals period)
    {
        bool IsInside(Stride stride) => period.Contains(stride.Span.MiddleS);

        return Strides.All(IsInside) ? this : this with { Strides = [.. Strides.Where(IsInside)] };
    }
}
