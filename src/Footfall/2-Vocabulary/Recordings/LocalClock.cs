using NodaTime;
using NodaTime.Text;

namespace Footfall.Recordings;

/// <summary>Ties seconds from the first sample to the wall clock where the device was worn.</summary>
internal sealed class LocalClock
{
    private readonly Instant? start;
    private readonly DateTimeZone zone = DateTimeZone.Utc;

    /// <param name="info">Gives the device's clock, which keeps the offset that it was set with.</param>
    /// <param name="wornIn">A zone's name, or null for the file's own or else the device's clock.</param>
    /// <param name="setIn">The zone or offset of the device's clock, or null for the file's own or else the zone it was worn in.</param>
    public LocalClock(RecordingInfo info, string? wornIn, string? setIn)
    {
        var (worn, set) = (wornIn is null ? info.Zone : ParseZone(wornIn), setIn is null ? null : ParseZone(setIn));
        if (info.Start is not { } local)
        {
            return;
        }

        var offset = set?.AtLeniently(local).Offset ?? info.UtcOffset ?? worn?.AtLeniently(local).Offset ?? Offset.Zero;
        start = local.WithOffset(offset).ToInstant();
        zone = worn ?? DateTimeZone.ForOffset(offset);
        ZoneName = worn?.Id;
    }

    public bool IsKnown => start is not null;

    /// <summary>Null when days follow the device's clock, with no daylight saving.</summary>
    public string? ZoneName { get; }

    public LocalDateTime? LocalAt(double timeS) => (start + Duration.FromSeconds(timeS))?.InZone(zone).LocalDateTime;

    public double TimeOf(LocalDateTime local) =>
        (zone.AtLeniently(local).ToInstant() - (start ?? throw new InvalidOperationException("The recording has no clock."))).TotalSeconds;

    /// <summary>The time is read off a wall clock, whatever its kind says.</summary>
    public double TimeOf(DateTime local) => TimeOf(LocalDateTime.FromDateTime(local));

    /// <summary>The calendar days that a span touches. Without a clock they are 24 hours from the first sample.</summary>
    public IEnumerable<(LocalDate? Date, Interval Span)> DaysOf(Interval span)
    {
        if (LocalAt(span.StartS)?.Date is not { } date)
        {
            const double DayS = NodaConstants.SecondsPerDay;
            for (var fromS = Math.Floor(span.StartS / DayS) * DayS; fromS < span.EndS; fromS += DayS)
            {
                yield return (null, new(fromS, fromS + DayS));
            }

            yield break;
        }

        for (; TimeOf(date.AtMidnight()) < span.EndS; date = date.PlusDays(1))
        {
            yield return (date, new(TimeOf(date.AtMidnight()), TimeOf(date.PlusDays(1).AtMidnight())));
        }
    }

    /// <summary>An IANA or Windows zone in any case, a city such as "London", or an offset such as "+01:00" or "UTC-5".</summary>
    public static DateTimeZone ParseZone(string name)
    {
        var text = name.Trim();
        var bare = text.StartsWith("UTC", StringComparison.OrdinalIgnoreCase) || text.StartsWith("GMT", StringComparison.OrdinalIgnoreCase)
            ? text[3..].Trim()
            : text;
        foreach (var pattern in (string[])["+H:mm", "+HHmm", "+H"])
        {
            if (OffsetPattern.CreateWithInvariantCulture(pattern).Parse(bare).TryGetValue(default, out var offset))
            {
                return DateTimeZone.ForOffset(offset);
            }
        }

        var zones = DateTimeZoneProviders.Tzdb;
        var wanted = text.Replace(' ', '_');
        var id = zones.Ids.FirstOrDefault(id => id.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? zones.Ids.FirstOrDefault(id => id.EndsWith('/' + wanted, StringComparison.OrdinalIgnoreCase))
            ?? NodaTime.TimeZones.TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.GetValueOrDefault(text)
            ?? throw new BadInputException(
                $"\"{name}\" is not a time zone. Give a name such as Europe/London, or an offset such as +01:00.");
        return zones[id];
    }
}
