using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using NodaTime;

namespace Footfall.Summaries;

/// <summary>How much wear makes a day count, and how many such days make a recording count.</summary>
internal sealed record ValidDayRule
{
    public static ValidDayRule MobiliseD { get; } = new();

    public static ValidDayRule Keren2021 { get; } = new() { MinWearH = 10, FromHour = 8, ToHour = 20 };

    /// <summary>Every day with a minute of wear counts, as in papers that state no rule.</summary>
    public static ValidDayRule Any { get; } = new() { MinWearH = 1.0 / 60, FromHour = 0, ToHour = 24, MinDays = 1 };

    [Description("Hours of wear that a valid day needs between the two clock hours")]
    public double MinWearH { get; init; } = 12;

    [Description("Clock hour from which wear is counted")]
    [Range(0, 23)]
    public int FromHour { get; init; } = 7;

    [Description("Clock hour until which wear is counted")]
    [Range(1, 24)]
    public int ToHour { get; init; } = 22;

    [Description("Valid days needed for a recording's daily outcomes")]
    public int MinDays { get; init; } = 3;

    /// <summary>The part of a day in which wear counts, given the seconds at which a local time falls.</summary>
    public Interval HoursOn(LocalDate date, Func<LocalDateTime, double> timeOf) =>
        new(timeOf(date.AtMidnight().PlusHours(FromHour)), timeOf(date.AtMidnight().PlusHours(ToHour)));

    public bool IsMetBy(double wornS) => wornS > 0 && wornS >= 3600 * MinWearH - 1e-6;
}
