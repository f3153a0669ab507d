namespace Footfall.Events;

/// <summary>A stretch whose events may be wrong, with the reason as a lower-case clause.</summary>
internal readonly record struct DoubtedSpan(Interval Span, string Reason);
