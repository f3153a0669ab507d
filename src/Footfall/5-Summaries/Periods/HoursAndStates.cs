using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using NodaTime;

namespace Footfall.Summaries;

/// <summary>
/// The outcomes of each local hour and of each state in a diary, worked out only when they are asked for. A walk that passes an
/// edge is shared, stride by stride.
/// </summary>
internal sealed class HoursAndStates(
    PreparedRecording recording, PeriodOutcomes periods, IReadOnlyList<MeasuredBout> bouts, IReadOnlyList<StateEntry> diary)
{
    public IReadOnlyList<Hour> Hours =>
        field ??= [.. recording.Clock.DaysOf(recording.SampledSpan).SelectMany(day => HoursOf(day.Date, day.Span))];

    /// <summary>In the order in which the diary first names them, whatever their case.</summary>
    public IReadOnlyList<StateOutcomes> States => field ??=
    [
        .. diary.GroupBy(entry => entry.State, StringComparer.OrdinalIgnoreCase)
            .Select(state => (Name: state.Key, Times: state.SelectMany(Place).ToIntervals()))
            .Select(state => new StateOutcomes(state.Name, state.Times, Of(state.Times)))
    ];

    public bool DiaryMissesRecording => diary.Count > 0 && diary.SelectMany(Place).ToIntervals().Count == 0;

    private IEnumerable<Hour> HoursOf(LocalDate? date, Interval day)
    {
        const int HourS = NodaConstants.SecondsPerHour;
        for (var index = 0; index * HourS < day.DurationS - 1; index++)
        {
            var hour = new Interval(day.StartS + index * HourS, Math.Min(day.EndS, day.StartS + (index + 1) * HourS));
            if (hour.OverlapS(recording.SampledSpan) > 0)
            {
                yield return new(date, recording.Clock.LocalAt(hour.MiddleS)?.Hour ?? index, hour, Of(new([hour])));
            }
        }
    }

    private IEnumerable<Interval> Place(StateEntry entry) =>
        entry.When.Place(recording.Clock, recording.Span)?.Select(span => span.ClippedTo(recording.Span))
        ?? throw new BadInputException(
            $"{recording.Info.Name} has no dates, so the clock times of the states cannot be placed in it. Give them in seconds.");

    private OutcomeValues Of(Intervals period)
    {
        var own = period.Overlapping(bouts, result => result.Bout.Span).Select(result => result.WithStridesIn(period));
        return periods.Wear(period).SetAll(periods.Of(period, [.. own]));
    }
}
