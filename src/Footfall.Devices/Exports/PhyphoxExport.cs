using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.Exports;

/// <summary>A whole export of the phyphox app: a table for each sensor and one of times, as a zip, a folder or a workbook.</summary>
internal sealed class PhyphoxExport : IDeviceFormat
{
    private const string MetaFolder = "meta";

    public bool Recognises(FileProbe file) =>
        TablesOf(file) is { Count: > 1 } tables && tables.Any(IsEvents) && tables.Any(table => HasUnit(table, "(m/s^2)"));

    public IEnumerable<string> Companions(FileProbe file) => file.IsFolder && FileProbe.Find(Meta(file), "time.csv") is { } events
        ? Directory.EnumerateFiles(file.Path, "*.csv").Order(StringComparer.Ordinal).Append(events)
        : [];

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var tables = TablesOf(file);
        var table = tables.FirstOrDefault(table => HasUnit(table, "(m/s^2)") && !IsGravityFree(table))
            ?? throw new BadInputException(
                $"{file.Name} holds only acceleration with gravity already removed. {TableExports.Phyphox.GravityRemedy}");
        var header = Header.Find(table) ?? throw new BadInputException(NoRecording.Complaint(table));
        var source = PlainTable.Open(table, header, TableExports.Phyphox, options);
        if (!source.Info.HasGyro && tables.FirstOrDefault(table => HasUnit(table, "(rad/s)")) is { } gyroscope)
        {
            source = source.WithGyroscope(gyroscope, () => GyroscopeLayout(gyroscope));
        }

        var starts = tables.First(IsEvents).Top.Where(row => row[0] == "START").ToList();
        var info = new TableOpening(table, options).StartedAt(source.Info, starts.FirstOrDefault()?[3] ?? "");
        string[] pauses = ["The recording was paused. The app leaves pauses out of its times, so clock times run on across them."];
        return source with
        {
            Info = info with { Name = file.Name, Start = info.Start?.PlusMilliseconds((long)Math.Round(source.ClockStartS * 1000)) },
            Warnings = [.. source.Warnings, .. starts.Count > 1 ? pauses : []],
        };
    }

    private static string Meta(FileProbe folder) => Path.Combine(folder.Path, MetaFolder);

    private static bool IsEvents(ITable table) => table.Top[0].Cells is ["event", "experiment time", ..];

    private static bool HasUnit(ITable table, string unit) =>
        table.Top[0].Cells.Count(name => name.EndsWith(unit, StringComparison.Ordinal)) >= 3;

    private static bool IsGravityFree(ITable table) =>
        Spelling.Words($"{table.Part} {table.Top[0][1]}").Exists(word => word is "linear" or "gravity" or "without");

    private static TableLayout GyroscopeLayout(ITable table) => new(table.Top[0].Line + 1, table.Top[0].Width, [1, 2, 3])
    {
        Stamp = new(0, StampStyle.Second),
        GyroUnitDps = Units.RadiansPerS,
    };

    private IReadOnlyList<ITable> TablesOf(FileProbe file) => file.IsFolder
        ? [.. Companions(file).Where(path => new FileInfo(path).Length > 0).SelectMany(path => FileProbe.Of(path).Tables())]
        : file.Tables();
}
