using Footfall.Devices.Tables;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Apple;

/// <summary>The Sensor Logger app: a file for each sensor, alone, in their folder or in a zip.</summary>
internal sealed class SensorLoggerCsv : IDeviceFormat
{
    private const string Metadata = "Metadata";
    private const string Gravity = "Gravity";
    private const string GravityFree = "Accelerometer";

    /// <summary>The files of acceleration, the best first. The first two come from the watch, and the last needs Gravity.</summary>
    private static readonly string[] Usable =
        ["WristMotion", "WatchAccelerometerUncalibrated", "TotalAcceleration", "AccelerometerUncalibrated", GravityFree];

    private static readonly string[] Gyroscopes = ["Gyroscope", "GyroscopeUncalibrated"];
    private static readonly string[] OtherAxes = ["gyroscope", "gravity", "magnetometer"];

    public bool Recognises(FileProbe file) => TablesOf(file).Any(IsMotion);

    public IEnumerable<string> Companions(FileProbe file) => file.Tables().Count <= 1
        ? Paths(file.Folder, [.. file.IsFolder ? Usable : [], Metadata, Gravity, .. Gyroscopes])
        : [];

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var usable = UsableIn(file);
        List<string> parts = [.. usable.Select(table => table.Part)];
        var chosen = options.Sensor is null || parts.Count == 1
            ? parts[0]
            : Choice.Sensor(file.Name, parts.ConvertAll(part => (part, part)), options);
        var table = usable[parts.IndexOf(chosen)];
        var header = Header.Find(table)!;

        // The watch's "acceleration" has gravity removed, and gravity beside it.
        var layout = Units.WithOption(Timed(table) with { GyroUnitDps = Units.RadiansPerS }, options.Units);
        layout = layout with { Gravity = header.Triple(table.Name, Quantity.Gravity, "") };
        var gravity = IsNamed(table, GravityFree) ? OpenGravity(Beside(file, Gravity)!) : null;
        layout = gravity is null ? layout : layout with { AccUnitG = gravity.Layout.AccUnitG };

        var metadata = Beside(file, Metadata);
        var zone = DateTimeZoneProviders.Tzdb.GetZoneOrNull(Stated(metadata, "recordingtimezone"));
        var opening = new TableOpening(table, options)
        {
            Zone = options.TimeZone is null ? zone : LocalClock.ParseZone(options.TimeZone),
            TrustsUnits = gravity is not null,
        };
        var clock = new StampStyle(header.IndexOf("time")!.Value, 1) { Origin = StampOrigin.Utc };
        opening.DatedBy = TimeColumn.Advances(table, layout.FirstLine, clock) ? clock : null;
        if (opening.DatedBy is null)
        {
            opening.Warnings.Add("The column time has lost its digits, perhaps since a spreadsheet saved the file. The start is unknown.");
        }

        if (gravity is not null && metadata is null)
        {
            opening.Warnings.Add("Without its Metadata.csv the phone is unknown. If it is an iPhone, left and right turns are swapped.");
        }

        var source = opening.Open(layout, "sensor-logger-csv") with { Gravity = gravity };
        var isWatch = RankOf(table) is 0 or 1 || layout.Gravity.Count > 0;
        if (!isWatch && RankOf(table) >= 0 && Gyroscopes.Select(name => Beside(file, name)).FirstOrDefault(IsMotion) is { } gyroscope)
        {
            source = source.WithGyroscope(gyroscope, () => Timed(gyroscope) with { GyroUnitDps = Units.RadiansPerS });
        }

        // Values in g are Apple's. So are an iPhone's in m/s2, unless the app was told to standardise them.
        var hasApplesSign = source.Layout.AccUnitG == 1
            || (!isWatch && Stated(metadata, "platform") == "ios" && Spelling.Bare(Stated(metadata, "standardisation")) != "true");
        return source with
        {
            Sensors = parts.Count > 1 ? parts.Leading(chosen) : [],
            Info = source.Info with
            {
                Name = file.Name,
                Zone = zone,
                IsAccelerationNegated = hasApplesSign,
                Site = isWatch ? Site.Wrist : null,
                Device = isWatch ? "Apple Watch (Sensor Logger)" : "Phone (Sensor Logger)",
            },
        };
    }

    private static List<ITable> UsableIn(FileProbe file)
    {
        var tables = TablesOf(file).Where(IsMotion).OrderBy(table => (uint)RankOf(table)).ToList();
        var usable = tables.Count == 1 ? tables : tables.FindAll(table => RankOf(table) >= 0);
        usable.RemoveAll(table => IsNamed(table, GravityFree) && !IsMotion(Beside(file, Gravity)));
        if (usable.Count == 0 || OtherAxes.Any(name => usable[0].Part.Contains(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new BadInputException(
                $"{file.Name} holds no acceleration with gravity. Give Sensor Logger's whole export. It needs "
                + $"{string.Join(".csv, ", Usable[..^1])}.csv, or {GravityFree}.csv with {Gravity}.csv.");
        }

        return usable.DistinctBy(table => table.Part).Count() == usable.Count
            ? usable
            : throw new BadInputException($"{file.Name} holds several Sensor Logger recordings. Unpack it, and give one of its folders.");
    }

    private static TableLayout Timed(ITable table)
    {
        var header = Header.Find(table)!;
        return SensorColumns.Of(table, header) with { Stamp = new(header.IndexOf("secondselapsed")!.Value, StampStyle.Second) };
    }

    private static TableSource OpenGravity(ITable table) => new TableOpening(table, new()).Open(Timed(table), "");

    private static bool IsNamed(ITable table, string name) => name.Equals(table.Part, StringComparison.OrdinalIgnoreCase);

    private static int RankOf(ITable table) => Array.FindIndex(Usable, name => IsNamed(table, name));

    private static bool IsMotion(ITable? table) =>
        table is not null && table.Top.Take(20).Any(row => row.Cells.Any(cell => Spelling.Bare(cell) == "secondselapsed"))
        && Header.Find(table) is { } header && header.IndexOf("time") is not null && header.IndexOf("secondselapsed") is not null;

    /// <summary>A folder counts only by the app's own file names, so that a study's folder is not taken for a recording.</summary>
    private static IEnumerable<ITable> TablesOf(FileProbe file) =>
        file.IsFolder ? Paths(file.Path, Usable).SelectMany(path => FileProbe.Of(path).Tables()) : file.Tables();

    private static IEnumerable<string> Paths(string folder, string[] names) =>
        names.Select(name => FileProbe.Find(folder, $"{name}.csv")).OfType<string>();

    /// <summary>Another table of the same recording: in its zip, or in its folder.</summary>
    private static ITable? Beside(FileProbe file, string name) => file.Tables().Count > 1
        ? file.Tables().FirstOrDefault(table => IsNamed(table, name))
        : Paths(file.Folder, [name]).SelectMany(path => FileProbe.Of(path).Tables()).FirstOrDefault();

    private static string Stated(ITable? metadata, string bareName) =>
        metadata?.Top is [var names, var values, ..] ? values[names.Cells.Select(Spelling.Bare).ToList().IndexOf(bareName)] : "";
}
