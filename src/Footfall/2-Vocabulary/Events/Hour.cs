using Footfall.Outcomes;
using NodaTime;

namespace Footfall.Events;

/// <summary>One row of hours.csv. When the clocks go back, two rows have the same hour.</summary>
/// <param name="Date">Null when the file has no clock: hours then count from the first sample.</param>
/// <param name="HourOfDay">From 0 to 23.</param>
/// <param name="Span">The whole hour, so the first may start before 0.</param>
/// <param name="Outcomes">The hour's totals and means.</param>
internal sealed record Hour(LocalDate? Date, int HourOfDay, Interval Span, OutcomeValues Outcomes);
