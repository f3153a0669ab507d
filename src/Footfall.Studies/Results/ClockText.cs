using Footfall.Recordings;
using Footfall.Results.Output;
using NodaTime;

namespace Footfall.Studies.Results;

/// <summary>Clock times as the tables write them, in a form that R, pandas and Excel all take for a date and time.</summary>
internal static class ClockText
{
    public static string Of(LocalDateTime local) => Json.Iso(local)[..19].Replace('T', ' ');

    public static string? TextAt(this LocalClock clock, double? timeS) =>
        timeS is { } known && clock.LocalAt(known) is { } local ? Of(local) : null;
}
