using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>Any table with columns of acceleration, and perhaps of time and angular velocity.</summary>
/// <param name="exports">The programs' tables that are known, the most specific first.</param>
internal sealed class PlainTable(IReadOnlyList<TableExport> exports) : TableFormat
{
    /// <summary>Columns that say whose row it is, in a table where several sensors or trials take turns.</summary>
    private static readonly string[] OwnerNames =
        ["sensor", "sensorid", "sensorname", "sensortype", "device", "deviceid", "location", "site"];

    public static TableSource Open(ITable table, Header header, TableExport export, ReadOptions options)
    {
        CheckRows(table, header);
        var sensors = SensorsOf(header, options);
        var chosen = sensors.Count == 1 ? sensors[0] : Choice.Sensor(table.Name, sensors.ConvertAll(sensor => (sensor, sensor)), options);
        var layouts = SensorColumns.Candidates(table, header, chosen);
        if (layouts[0].MayLackGravity && export.GravityRemedy is { } remedy)
        {
            throw new BadInputException($"{table.Name} holds only acceleration with gravity already removed. {remedy}");
        }

        if (export.HasSpareAccelerometer)
        {
            bool IsNamed(TableLayout layout) => Spelling.Words(header.Names[layout.Acc[0]]).Contains(Spelling.Bare(options.Sensor ?? ""));
            layouts = [layouts.Find(IsNamed) ?? layouts[0]];
        }

        var source = OnlyWithGravity(table, header, layouts, layout => Open(table, header, layout, export, options));

        // Only Apple's motion data is split into "user" acceleration and gravity.
        var isApple = source.Layout.Gravity.Count > 0
            && header.Names[source.Layout.Acc[0]].Contains("user", StringComparison.OrdinalIgnoreCase);
        var info = source.Info.WornAt(TableExport.Stated(header, export.SitePattern)).WornAt(chosen);
        return source with
        {
            Info = info with { IsAccelerationNegated = isApple, Device = export.Device },
            Sensors = sensors.Count > 1 ? sensors.Leading(chosen) : [],
        };
    }

    protected override bool Recognises(ITable table) => Described(table).Header is not null;

    protected override ISampleSource Open(ITable table, ReadOptions options)
    {
        var (export, header) = Described(table);
        return Open(table, header!, export, options);
    }

    /// <summary>The export that a table is, and its header; that is null if the table is no recording.</summary>
    public (TableExport Export, Header? Header) Described(ITable table)
    {
        var signs = TableExport.SignsIn(table);
        foreach (var export in exports.Where(export => export.IsSignedIn(signs)))
        {
            if (export.HeaderOf(table) is { IsAssumed: false } header)
            {
                return (export, header);
            }
        }

        return (TableExport.Plain, Header.Find(table));
    }

    /// <summary>Columns such as acc_x_filtered are extras beside acc_x, not a second sensor. Nor is lin_acc_x beside thigh_x.</summary>
    private static List<string> SensorsOf(Header header, ReadOptions options)
    {
        var sensors = header.Sensors;
        var hasUnnamed = header.Axes.Any(axis => axis is { Sensor: "", Quantity: Quantity.Acceleration or Quantity.Gravity });
        return sensors is [] or [""] || (hasUnnamed && sensors.Contains("") && options.Sensor is null)
            ? [""]
            : sensors.FindAll(sensor => sensor.Length > 0 || hasUnnamed);
    }

    /// <summary>Of several sets of axes under like names, such as acc_x and total_acc_x, one may be the only one with gravity.</summary>
    private static TableSource OnlyWithGravity(ITable table, Header header, List<TableLayout> layouts, Func<TableLayout, TableSource> open)
    {
        if (layouts is [var only])
        {
            return open(only);
        }

        var (sources, faults) = (new List<TableSource>(), new List<BadInputException>());
        foreach (var layout in layouts)
        {
            try
            {
                sources.Add(open(layout with { MayLackGravity = true }));
            }
            catch (BadInputException fault)
            {
                faults.Add(fault);
            }
        }

        string Listed(IEnumerable<int> columns) => string.Join(", ", columns.Select(column => header.Names[column]));
        return sources switch
        {
            [] => throw faults[0],
            [var source] => source with
            {
                Warnings = [.. source.Warnings, $"The columns {Listed(source.Layout.Acc)} were read, since only they hold gravity."],
            },
            _ => throw new BadInputException(
                $"{table.Name} has the columns {Listed(layouts.SelectMany(layout => layout.Acc))}, of which some name the same axis. "
                + "Keep one column for each of x, y and z."),
        };
    }

    private static TableSource Open(ITable table, Header header, TableLayout named, TableExport export, ReadOptions options)
    {
        var (opening, clock) = (new TableOpening(table, options), new TableClock(table, header, export, options));
        if (header.IsAssumed)
        {
            opening.Warnings.Add($"The table has no column names. They were taken to be {string.Join(", ", header.Names)}.");
        }

        if (named.Gyro.Count == 0 && SensorColumns.StrayGyroscopes(header) is [var stray, ..])
        {
            opening.Warnings.Add($"The gyroscope{(stray.Length > 0 ? $" \"{stray}\"" : "")} was not used, since its columns do not name "
                + "this sensor. If it belongs here, name its columns as those of the acceleration.");
        }

        var layout = named with
        {
            AccUnitG = named.AccUnitG ?? export.AccUnitG,
            GyroUnitDps = named.GyroUnitDps ?? export.GyroUnitDps,
            Celsius = header.IndexOf("temperature", "temperaturec", "temp", "tempc"),
            IdleSleep = header.IndexOf(Spelling.Bare(PlainWriter.IdleSleepColumn)),
        };
        layout = Units.WithOption(layout, options.Units);
        var isGyroApart = layout.Gyro.Count > 0 && clock.Differ(layout.Acc[0], layout.Gyro[0]);
        var timed = clock.Timed(isGyroApart ? layout with { Gyro = [] } : layout, opening);
        var source = opening.Open(timed, export.Format ?? $"plain-{table.Container}");
        if (options.RateHz is { } stated && Math.Abs(stated - source.Info.RateHz) > 0.02 * stated)
        {
            var witness = timed is { Stamp.IsCounter: false } ? "the times show" : "the file shows";
            opening.Warnings.Add(
                FormattableString.Invariant($"The stated rate of {stated} Hz was not used: {witness} {source.Info.RateHz} Hz."));
        }

        if (source.Info.Start is null && TableExport.Stated(header, export.StartPattern) is { } start)
        {
            source = source with { Info = opening.StartedAt(source.Info, start) };
        }

        var apart = new TableLayout(layout.FirstLine, layout.Width, layout.Gyro) { GyroUnitDps = layout.GyroUnitDps };
        return isGyroApart ? source.WithGyroscope(table, () => clock.Timed(apart, new(table, options))) : source;
    }

    private static void CheckRows(ITable table, Header header)
    {
        if (header.Rows.Count == 0)
        {
            throw new BadInputException($"{table.Name} has column names but no rows of data. Export it again.");
        }

        if (header.Rows.Count(row => row.Width > header.Names.Count) * 2 > header.Rows.Count)
        {
            throw new BadInputException(
                $"{table.Name} has more cells in its rows than the {header.Names.Count} column names. Name every column. "
                + "If the decimal mark is a comma, save the table with semicolons or tabs between the cells.");
        }

        if (header.IndexOf(OwnerNames) is { } owner
            && header.Rows.Select(row => row[owner]).Where(cell => cell.Length > 0).Distinct().Count() > 1)
        {
            throw new BadInputException(
                $"{table.Name} mixes the rows of several sensors (column {header.Names[owner]}). "
                + "Save each sensor's rows as a file of its own.");
        }
    }
}
