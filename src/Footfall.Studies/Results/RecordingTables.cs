using System.Globalization;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>A recording's tables. Their columns are the same for every site and method.</summary>
internal static class RecordingTables
{
    public static IEnumerable<OutputFile> Of(
        IEnumerable<MobilityEvent> events, IReadOnlyList<MeasuredBout> bouts, IReadOnlyList<Day> days, bool withWorkbooks) =>
    [
        .. OutputFile.Table("events", withWorkbooks, table => EventsWriter.Write(table, events)),
        .. OutputFile.Table("strides", withWorkbooks, table => WriteStrides(table, bouts)),
        .. OutputFile.Table("bouts", withWorkbooks, table => WriteBouts(table, bouts)),
        .. OutputFile.Table("days", withWorkbooks, table => WriteDays(table, days)),
    ];

    public static void EndRow(this TableWriter table, IReadOnlyList<Outcome> columns, OutcomeValues values)
    {
        foreach (var outcome in columns)
        {
            table.Number(values[outcome]);
        }

        table.EndRow();
    }

    private static void WriteStrides(TableWriter table, IEnumerable<MeasuredBout> bouts)
    {
        table.Row(
            "bout", "start_s", "end_s", "side", "stride_time_s", "stance_time_s", "swing_time_s", "step_time_s",
            "stride_length_m", "step_length_m", "speed_mps", "selected");
        foreach (var stride in bouts.SelectMany(bout => bout.TimedStrides))
        {
            table.Number(stride.Bout).Time(stride.Span.StartS).Time(stride.Span.EndS).Text(stride.Side?.Snake())
                .Fixed(stride.Span.DurationS, 4).Fixed(stride.StanceS, 4).Fixed(stride.SwingS, 4).Fixed(stride.StepS, 4)
                .Fixed(stride.LengthM, 4).Fixed(stride.StepLengthM, 4).Fixed(stride.SpeedMps, 4).Flag(stride.IsSelected).EndRow();
        }
    }

    private static void WriteBouts(TableWriter table, IEnumerable<MeasuredBout> bouts)
    {
        var columns = new OutcomeColumns(Catalogue.At(Levels.Bout));
        table.Row(["bout", "kind", "start_s", "end_s", "duration_s", .. columns.Headings]);
        foreach (var (number, bout, _, values) in bouts)
        {
            table.Number(number).Text(bout.Kind.Snake()).Time(bout.Span.StartS).Time(bout.Span.EndS).Time(bout.Span.DurationS);
            columns.EndRow(table, values);
        }
    }

    private static void WriteDays(TableWriter table, IEnumerable<Day> days)
    {
        var columns = new OutcomeColumns(Catalogue.At(Levels.Day));
        table.Row(["date", "day", "valid", .. columns.Headings]);
        foreach (var (index, day) in days.Index())
        {
            table.Text(day.Date?.ToDateOnly().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)).Number(index + 1).Flag(day.IsValid);
            columns.EndRow(table, day.Outcomes);
        }
    }
}
