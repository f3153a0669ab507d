using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>The layout of events.csv, which reference files share.</summary>
internal static class EventsWriter
{
    public static void WriteFile(string path, IEnumerable<MobilityEvent> events) =>
        CsvWriter.WriteFile(path, table => Write(table, events));

    public static void Write(TableWriter table, IEnumerable<MobilityEvent> events)
    {
        table.Row("kind", "start_s", "end_s", "side", "value");
        foreach (var item in events)
        {
            table.Text(item.Kind.Snake()).Time(item.StartS).Time(item.EndS).Text(item.Side?.Snake()).Fixed(item.Value, 4).EndRow();
        }
    }
}
