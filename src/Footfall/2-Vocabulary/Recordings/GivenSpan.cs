using NodaTime;

namespace Footfall.Recordings;

/// <summary>A stretch of time as someone wrote it in a table, before it is placed in a recording.</summary>
internal abstract record GivenSpan
{
    private GivenSpan()
    {
    }

    /// <summary>
    /// Where it falls, in seconds from the first sample: once, or for times of day on each day that the recording touches.
    /// Null if it is on the clock and the recording has none.
    /// </summary>
    public abstract IReadOnlyList<Interval>? Place(LocalClock clock, Interval recording);

    /// <summary>From the recording's first sample.</summary>
    public sealed record Seconds(double StartS, double EndS) : GivenSpan
    {
        public override IReadOnlyList<Interval> Place(LocalClock clock, Interval recording) => [new(StartS, EndS)];
    }

    public sealed record DateTimes(LocalDateTime Start, LocalDateTime End) : GivenSpan
    {
        public override IReadOnlyList<Interval>? Place(LocalClock clock, Interval recording) =>
            clock.IsKnown ? [new(clock.TimeOf(Start), clock.TimeOf(End))] : null;
    }

    /// <summary>An end before the start is on the next day.</summary>
    public sealed record TimesOfDay(LocalTime Start, LocalTime End) : GivenSpan
    {
        public override IReadOnlyList<Interval>? Place(LocalClock clock, Interval recording)
        {
            Interval On(LocalDate date) => new(clock.TimeOf(date.At(Start)), clock.TimeOf(date.PlusDays(End < Start ? 1 : 0).At(End)));

            var days = clock.DaysOf(recording with { StartS = recording.StartS - NodaConstants.SecondsPerDay });
            return clock.IsKnown ? [.. days.Select(day => On(day.Date!.Value)).Where(span => span.OverlapS(recording) > 0)] : null;
        }
    }
}
