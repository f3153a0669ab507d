using System.Globalization;
using Footfall.Events;
using Footfall.Recordings;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>Days and times where the sensor was worn, in forms that no country misreads.</summary>
internal static class Dates
{
    private const double DayS = 86_400;
    private const string ToTheSecond = "ddd d MMM HH:mm:ss";

    /// <summary>A mistyped time in a correction may lie beyond the calendar.</summary>
    private const double MaxS = 3650 * DayS;

    public static string? Start(LocalClock clock, double timeS) => Format(clock, timeS, "d MMMM yyyy, HH:mm");

    public static string Moment(LocalClock clock, double timeS) => Format(clock, timeS, "ddd d MMM HH:mm") ?? $"at {Words.Duration(timeS)}";

    /// <summary>Such as "12.0 to 15.5 s (Mon 3 Mar 07:00:12)".</summary>
    public static string Stretch(LocalClock clock, Interval span) =>
        Phrases.Seconds(span) + (Format(clock, span.StartS, ToTheSecond) is { } onTheClock ? $" ({onTheClock})" : "");

    /// <summary>A start in a table: in seconds and, if the file has one, on the clock.</summary>
    public static Column[] StartColumns(LocalClock clock)
    {
        var seconds = new Column("Start", IsNumber: true) { Unit = "s" };
        return clock.IsKnown ? [seconds, new("Clock")] : [seconds];
    }

    public static Cell[] StartCells(LocalClock clock, double? startS, bool withDay = true)
    {
        var onTheClock = startS is not { } known ? Numbers.Missing : Format(clock, known, withDay ? ToTheSecond : "HH:mm:ss");
        return clock.IsKnown ? [Cell.Number(startS, 1), new(Html.Text(onTheClock), startS)] : [Cell.Number(startS, 1)];
    }

    public static Axis HourAxis(LocalClock clock, int stepH) => new(
        clock.IsKnown ? "Hour of the day" : "Hours into the day (the file has no clock)",
        0,
        24,
        [.. Enumerable.Range(0, 24 / stepH + 1).Select(i => new Tick(stepH * i, $"{stepH * i:00}"))]);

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
        Math.Abs(timeS) < MaxS ? clock.LocalAt(timeS)?.ToDateTimeUnspecified().ToString(format, CultureInfo.InvariantCulture) : null;

    private static string? Format(Day day, string format) =>
        day.Date?.ToDateTimeUnspecified().ToString(format, CultureInfo.InvariantCulture);
}
