using Footfall.Events;

namespace Footfall;

/// <summary>A stretch of stepping: one row of bouts.csv. Times are in seconds from the recording's first sample.</summary>
public sealed class BoutResult
{
    private readonly MeasuredBout measured;

    internal BoutResult(MeasuredBout measured) => this.measured = measured;

    /// <summary>Walking, stairs or running.</summary>
    public EventKind Kind => measured.Bout.Kind;

    /// <summary>When it began.</summary>
    public double StartS => measured.Bout.Span.StartS;

    /// <summary>When it ended.</summary>
    public double EndS => measured.Bout.Span.EndS;

    /// <summary>Its own outcomes.</summary>
    public OutcomeSet Outcomes => new(measured.Outcomes);

    /// <summary>Its rows of strides.csv. On the trunk every step begins one; the wrist has none.</summary>
    public IEnumerable<StrideResult> Strides => measured.TimedStrides.Select(stride => new StrideResult(stride));
}
