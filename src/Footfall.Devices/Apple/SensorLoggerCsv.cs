using Footfall.Devices.Tables;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Apple;

/// <summary>The Sensor Logger app: a file for each sensor, alone, in their folder or in a zip.</summary>
internal sealed class SensorLoggerCsv : IDeviceFormat
{
    private const string Metadata = "Metadata";

    /// <summary>The files that hold acceleration with gravity, the best first. The first two come from the watch.</summary>
    private static readonly string[] Usable =
        ["WristMotion", "WatchAccelerometerUncalibrated", "TotalAcceleration", "AccelerometerUncalibrated"];

    private static readonly string[] OtherAxes = ["gyroscope", "gravity", "magnetometer"];

    public bool Recognises(FileProbe file) => TablesOf(file).Any(IsMotion);

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var tables = TablesOf(file).Where(IsMotion).OrderBy(table => (uint)RankOf(table)).ToList();
        var usable = tables.Count == 1 ? tables : tables.FindAll(table => RankOf(table) >= 0);
        if (usable.Count == 0 || OtherAxes.Any(name => usable[0].Part.Contains(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new BadInputException(
                $"{file.Name} holds no acceleration with gravity. Give Sensor Logger's {string.Join(".csv, ", Usable)}.csv, "
                + "or their folder.");
        }

        List<string> parts = [.. usable.Select(table => table.Part)];
        if (parts.Distinct().Count() < parts.Count)
        {
            throw new BadInputException($"{file.Name} holds several Sensor Logger recordings. Unpack it, and give one of its folders.");
        }

        var chosen = options.Sensor is null || parts.Count == 1
            ? parts[0]
            : Choice.Sensor(file.Name, parts.ConvertAll(part => (part, part)), options);
        var table = usable[parts.IndexOf(chosen)];
        var header = Header.Find(table)!;

        // The watch's "acceleration" has gravity removed, and gravity beside it.
        var layout = Units.WithOption(PlainTable.MotionOf(table, header, "") with { GyroUnitDps = Units.RadiansPerS }, options.Units);
        layout = layout with { Gravity = header.Triple(table.Name, Quantity.Gravity, "") };

        var zone = ZoneOf(file);
        var opening = new TableOpening(table, options) { Zone = options.TimeZone is null ? zone : LocalClock.ParseZone(options.TimeZone) };
        var clock = new StampStyle(header.IndexOf("time")!.Value, 1) { Origin = StampOrigin.Utc };
        opening.DatedBy = TimeColumn.Advances(table, layout.FirstLine, clock) ? clock : null;
        if (opening.DatedBy is null)
        {
            opening.Warnings.Add("The column time has lost its digits, perhaps since a spreadsheet saved the file. The start is unknown.");
        }

        var source = opening.Open(
            layout with { Stamp = new(header.IndexOf("secondselapsed")!.Value, StampStyle.Second) }, "sensor-logger-csv");
        var isWatch = RankOf(table) is 0 or 1 || layout.Gravity.Count > 0;
        return source with
        {
            Sensors = parts.Count > 1 ? parts.Leading(chosen) : [],
            Info = source.Info with
            {
                Name = file.Name,
                Zone = zone,

                // Values in m/s2 are Android's or standardised, and have the usual sign.
                IsAccelerationNegated = source.Layout.AccUnitG == 1,
                Site = isWatch ? Site.Wrist : null,
                Device = isWatch ? "Apple Watch (Sensor Logger)" : "Phone (Sensor Logger)",
            },
        };
    }

    private static int RankOf(ITable table) => Array.FindIndex(Usable, name => name.Equals(table.Part, StringComparison.OrdinalIgnoreCase));

    private static bool IsMotion(ITable table) =>
        table.Top.Take(20).Any(row => row.Cells.Any(cell => Spelling.Bare(cell) == "secondselapsed"))
        && Header.Find(table)?.IndexOf("time") is not null && Header.Find(table)!.IndexOf("secondselapsed") is not null;

    /// <summary>A folder counts only by the app's own file names, so that a study's folder is not taken for a recording.</summary>
    private static IEnumerable<ITable> TablesOf(FileProbe file) =>
        file.IsFolder ? Usable.SelectMany(name => Beside(file.Path, name)) : file.Tables();

    private static IEnumerable<ITable> Beside(string folder, string name) =>
        Directory.EnumerateFiles(folder, $"{name}.csv", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Where(path => new FileInfo(path).Length > 0)
            .SelectMany(path => FileProbe.Of(path).Tables());

    private static DateTimeZone? ZoneOf(FileProbe file)
    {
        var folder = file.IsFolder ? file.Path : Path.GetDirectoryName(Path.GetFullPath(file.Path))!;
        var metadata = file.Tables().Count > 1
            ? file.Tables().FirstOrDefault(table => table.Part == Metadata)
            : Beside(folder, Metadata).FirstOrDefault();
        return metadata?.Top is [var names, var values, ..]
            ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(values[names.Cells.Select(Spelling.Bare).ToList().IndexOf("recordingtimezone")])
            : null;
    }
}
