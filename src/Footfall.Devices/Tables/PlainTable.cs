using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>Any table with columns of acceleration, and perhaps of time and angular velocity.</summary>
internal sealed class PlainTable : TableFormat
{
    private static readonly string[] TimeWords =
        ["t", "ts", "time", "times", "timestamp", "timestamps", "datetime", "date", "clock", "elapsed", "epoch", "unix"];

    /// <summary>Columns that say whose row it is, in a table where several sensors or trials take turns.</summary>
    private static readonly string[] OwnerNames =
        ["sensor", "sensorid", "sensorname", "sensortype", "device", "deviceid", "location", "site"];

    /// <summary>The columns of one sensor's motion, with the units that their names give.</summary>
    public static TableLayout MotionOf(ITable table, Header header, string sensor)
    {
        var acc = header.Triple(table.Name, Quantity.Acceleration, sensor);
        var gravity = acc.Count > 0 ? [] : header.Triple(table.Name, Quantity.Gravity, sensor);
        acc = acc.Count > 0 ? acc : header.Triple(table.Name, Quantity.LinearAcceleration, sensor);
        if (acc.Count == 0)
        {
            throw new BadInputException($"{table.Name} has no columns of acceleration. Export the accelerometer's x, y and z too.");
        }

        var gyro = header.Triple(table.Name, Quantity.Rotation, sensor);
        return new(header.FirstLine, header.Names.Count, acc)
        {
            Gravity = gravity,
            Gyro = gyro,
            AccUnitG = header.Axes[acc[0]]!.Unit,
            GyroUnitDps = gyro.Count > 0 ? header.Axes[gyro[0]]!.Unit : null,
        };
    }

    protected override bool Recognises(ITable table) => Header.Find(table) is not null;

    protected override ISampleSource Open(ITable table, ReadOptions options)
    {
        var header = Header.Find(table)!;
        var opening = new TableOpening(table, options);
        CheckRows(table, header);
        if (header.IsAssumed)
        {
            opening.Warnings.Add($"The table has no column names. They were taken to be {string.Join(", ", header.Names)}.");
        }

        List<string> sensors = [.. header.Axes
            .Where(axis => axis?.Quantity is Quantity.Acceleration or Quantity.LinearAcceleration).Select(axis => axis!.Sensor).Distinct()];

        // Columns such as acc_x_filtered are extras beside acc_x, not a second sensor.
        sensors = sensors.Count == 0 || (sensors.Contains("") && options.Sensor is null) ? [""] : sensors;
        var chosen = sensors.Count == 1 ? sensors[0] : Choice.Sensor(table.Name, sensors.ConvertAll(sensor => (sensor, sensor)), options);
        var layout = Units.WithOption(MotionOf(table, header, chosen), options.Units) with
        {
            Celsius = header.IndexOf("temperature", "temperaturec", "temp", "tempc"),
            IdleSleep = header.IndexOf(Spelling.Bare(PlainWriter.IdleSleepColumn)),
        };
        var source = opening.Open(Timed(table, header, layout, opening, options), $"plain-{table.Container}");
        if (options.RateHz is { } stated && Math.Abs(stated - source.Info.RateHz) > 0.02 * stated)
        {
            opening.Warnings.Add(
                FormattableString.Invariant($"The stated rate of {stated} Hz was not used: the times show {source.Info.RateHz} Hz."));
        }

        // Only Apple's motion data is split into "user" acceleration and gravity.
        var isApple = layout.Gravity.Count > 0 && header.Names[layout.Acc[0]].Contains("user", StringComparison.OrdinalIgnoreCase);
        var info = source.Info.WornAt(chosen) with { IsAccelerationNegated = isApple };
        return source with { Info = info, Sensors = sensors.Count > 1 ? sensors.Leading(chosen) : [] };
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

    /// <summary>Elapsed time spaces the samples best, and a column of dates then gives the start.</summary>
    private static TableLayout Timed(ITable table, Header header, TableLayout layout, TableOpening opening, ReadOptions options)
    {
        var styles = new List<StampStyle>();
        foreach (var (column, name) in header.Names.Index())
        {
            var words = Spelling.WordsOfName(name);
            var isNamed = words.Exists(TimeWords.Contains) || (words.Count == 1 && TimeColumn.StatedUnit(name) is <= StampStyle.Second);
            var isDate = header.Rows[0][column].Contains(':', StringComparison.Ordinal)
                && header.Rows[0][column] != header.Rows[^1][column];
            var isSpare = styles.Count > 0 && WrittenNumber.IsNumber(header.Rows[0][column]) && TimeColumn.StatedUnit(name) is null
                && header.Rows[0][column].Length < 10;
            if ((isNamed || isDate) && !isSpare && !layout.Rows.Columns.Contains(column)
                && TimeColumn.StyleOf(table, layout.Rows, column, name, options, opening.Warnings) is { } style)
            {
                styles.Add(style);
            }
        }

        var dated = styles.Find(style => style.Origin != StampOrigin.Arbitrary);
        var advancing = styles.FindAll(style => TimeColumn.Advances(table, layout.FirstLine, style));
        var stamp = advancing.Find(style => style is { Origin: StampOrigin.Arbitrary, UnitNs: > 0 })
            ?? advancing.Find(style => style == dated)
            ?? advancing.FirstOrDefault()
            ?? (options.RateHz is null ? styles.FirstOrDefault() : null);
        opening.DatedBy = stamp == dated ? null : dated;
        if (stamp is { CycleNs: NodaConstants.NanosecondsPerHour })
        {
            opening.Warnings.Add("A spreadsheet has cut the times to minutes and seconds, so the date is unknown.");
        }

        return stamp is not null ? layout with { Stamp = stamp }
            : options.RateHz is { } rateHz ? layout with { RateHz = Limits.CheckRate(table.Name, rateHz) }
            : throw new BadInputException(
                $"{table.Name} has no column of times with at least whole seconds. Give the sample rate with ReadOptions.RateHz, "
                + "or add a column time_s.");
    }
}
