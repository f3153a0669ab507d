using Footfall.Outcomes;
using NodaTime;

namespace Footfall.Events;

/// <summary>One row of days.csv: a local calendar day of 23 to 25 hours.</summary>
/// <param name="Date">Null when the file has no clock: days are then 24 hours from the first sample.</param>
/// <param name="Span">From midnight to midnight, so the first day may start before 0.</param>
/// <param name="IsValid">Whether it meets the valid-day rule.</param>
/// <param name="Outcomes">The day's totals and means.</param>
internal sealed record Day(LocalDate? Date, Interval Span, bool IsValid, OutcomeValues Outcomes)
{
    /// <summary>The doubt that a sum or an average over days takes from them, so that a bad day cannot hide in a good week.</summary>
    public static string? DoubtOver(IEnumerable<Day> days, Outcome outcome)
    {
        var reasons = days.Select(day => day.Outcomes.WhyDoubted(outcome)).OfType<string>().ToList();
        return reasons is []
            ? null
            : reasons is [var only] ? $"on one day, {only}" : $"on {reasons.Count} days; on the first, {reasons[0]}";
    }
}
