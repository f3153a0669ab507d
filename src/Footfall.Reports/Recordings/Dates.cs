using System.Globalization;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Recordings;

namespace Footfall.Reports.Recordings;

/// <summary>Days and times where the sensor was worn, in forms that no country misreads.</summary>
internal static class Dates
{
    private const double DayS = 86_400;

    public static string? Start(LocalClock clock, double timeS) => Format(clock, timeS, "d MMMM yyyy, HH:mm");

    public static string Moment(LocalClock clock, double timeS) => Format(clock, timeS, "ddd d MMM HH:mm") ?? $"at {Words.Duration(timeS)}";

    /// <summary>Such as "Mon 3 Mar", or "Day 1" without a clock.</summary>
    public static string Name(Day day) => Format(day, "ddd d MMM") ?? $"Day {NumberOf(day)}";

    public static string ShortName(Day day, bool isWithinAWeek) => Format(day, isWithinAWeek ? "ddd" : "d MMM") ?? $"{NumberOf(day)}";

    /// <summary>The hour on the wall clock, from 0 to 24.</summary>
    public static double HourAt(LocalClock clock, Day day, double timeS) =>
        day.Span.DurationS == DayS || timeS >= day.Span.EndS
            ? 24 * (timeS - day.Span.StartS) / day.Span.DurationS
            : clock.LocalAt(timeS)!.Value.NanosecondOfDay / 3.6e12;

    private static int NumberOf(Day day) => 1 + (int)Math.Round(day.Span.StartS / DayS);

    // Through DateTime, whose formatting is compiled ahead of time.
    private static string? Format(LocalClock clock, double timeS, string format) =>
        clock.LocalAt(timeS)?.ToDateTimeUnspecified().ToString(format, CultureInfo.InvariantCulture);

    private static string? Format(Day day, string format) =>
        day.Date?.ToDateTimeUnspecified().ToString(format, CultureInfo.InvariantCulture);
}
