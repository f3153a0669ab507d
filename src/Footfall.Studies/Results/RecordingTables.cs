using System.Globalization;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Results.Output;
using NodaTime;

namespace Footfall.Studies.Results;

/// <summary>A recording's tables. Their columns are the same for every site and method.</summary>
internal sealed record RecordingTables(IEnumerable<MobilityEvent> Events, IReadOnlyList<Day> Days)
{
    private IReadOnlyList<MeasuredBout> Bouts { get; init; } = [];

    private IReadOnlyList<Hour> Hours { get; init; } = [];

    /// <summary>Null without a diary of states.</summary>
    private IReadOnlyList<StateOutcomes>? States { get; init; }

    private LocalClock? Clock { get; init; }

    public static RecordingTables Of(Analysis analysis, bool withStates) => new(analysis.Events, analysis.Days)
    {
        Bouts = analysis.Bouts,
        Hours = analysis.Hours,
        States = withStates ? analysis.States : null,
        Clock = analysis.Clock,
    };

    public static RecordingTables Of(DeviceTotals totals) => new(totals.Reference.Events, totals.Days);

    public IEnumerable<OutputFile> Files(bool withWorkbooks) =>
    [
        .. OutputFile.Table("events", withWorkbooks, table => EventsWriter.Write(table, Events)),
        .. OutputFile.Table("strides", withWorkbooks, WriteStrides),
        .. OutputFile.Table("bouts", withWorkbooks, WriteBouts),
        .. OutputFile.Table("days", withWorkbooks, WriteDays),
        .. OutputFile.Table("hours", withWorkbooks, WriteHours),
        .. States is null ? [] : OutputFile.Table("states", withWorkbooks, WriteStates),
    ];

    private static string? Spelt(LocalDate? date) => date?.ToDateOnly().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private void WriteStrides(TableWriter table)
    {
        table.Row(
            "bout", "start_s", "end_s", "side", "stride_time_s", "stance_time_s", "swing_time_s", "step_time_s",
            "stride_length_m", "step_length_m", "speed_mps", "selected");
        foreach (var stride in Bouts.SelectMany(bout => bout.TimedStrides))
        {
            table.Number(stride.Bout).Time(stride.Span.StartS).Time(stride.Span.EndS).Text(stride.Side?.Snake())
                .Fixed(stride.Span.DurationS, 4).Fixed(stride.StanceS, 4).Fixed(stride.SwingS, 4).Fixed(stride.StepS, 4)
                .Fixed(stride.LengthM, 4).Fixed(stride.StepLengthM, 4).Fixed(stride.SpeedMps, 4).Flag(stride.IsSelected).EndRow();
        }
    }

    private void WriteBouts(TableWriter table)
    {
        var columns = new OutcomeColumns(Catalogue.At(Levels.Bout));
        table.Row(["bout", "kind", "start_s", "end_s", "duration_s", "start_time", "end_time", "doubt", .. columns.Headings]);
        foreach (var (number, bout, _, values) in Bouts)
        {
            table.Number(number).Text(bout.Kind.Snake()).Time(bout.Span.StartS).Time(bout.Span.EndS).Time(bout.Span.DurationS)
                .Text(Clock?.TextAt(bout.Span.StartS)).Text(Clock?.TextAt(bout.Span.EndS)).Text(bout.Doubt);
            columns.EndRow(table, values);
        }
    }

    private void WriteDays(TableWriter table)
    {
        var columns = new OutcomeColumns(Catalogue.At(Levels.Day));
        table.Row(["date", "day", "valid", .. columns.Headings]);
        foreach (var (index, day) in Days.Index())
        {
            table.Text(Spelt(day.Date)).Number(index + 1).Flag(day.IsValid);
            columns.EndRow(table, day.Outcomes);
        }
    }

    private void WriteHours(TableWriter table)
    {
        var columns = new OutcomeColumns(Catalogue.OfAnyPeriod);
        table.Row(["date", "hour", "day", "start_s", "end_s", .. columns.Headings]);
        foreach (var hour in Hours)
        {
            var dayNumber = Days.Count(day => day.Span.StartS < hour.Span.MiddleS);
            table.Text(Spelt(hour.Date)).Number(hour.HourOfDay).Number(dayNumber).Time(hour.Span.StartS).Time(hour.Span.EndS);
            columns.EndRow(table, hour.Outcomes);
        }
    }

    private void WriteStates(TableWriter table)
    {
        var columns = new OutcomeColumns(Catalogue.OfAnyPeriod);
        table.Row(["state", .. columns.Headings]);
        foreach (var state in States ?? [])
        {
            columns.EndRow(table.Text(state.State), state.Outcomes);
        }
    }
}
