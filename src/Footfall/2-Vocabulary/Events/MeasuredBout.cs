using Footfall.Outcomes;

namespace Footfall.Events;

/// <summary>One row of bouts.csv. Its number counts from 1, and its outcomes include the bout's measures.</summary>
internal sealed record MeasuredBout(int Number, Bout Bout, IReadOnlyList<Stride> Strides, OutcomeValues Outcomes)
{
    /// <summary>The rows of strides.csv. Steps counted at the arm give a cadence, but are not timed well enough to be listed.</summary>
    public IReadOnlyList<Stride> TimedStrides => Bout.Contacts is [{ Kind: ContactKind.Step }, ..] ? [] : Strides;
}
