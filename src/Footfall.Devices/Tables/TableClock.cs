using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>Chooses what times a table's rows: the sensor's ticks, else stamps, else a counter of samples, else the rate alone.</summary>
internal sealed class TableClock(ITable table, Header header, TableExport export, ReadOptions options)
{
    private static readonly string[] TimeWords =
        ["t", "ts", "time", "times", "timestamp", "timestamps", "datetime", "date", "clock", "elapsed", "epoch", "unix"];

    private static readonly string[] CounterNames =
    [
        "packetcounter", "packetcount", "packet", "packetnumber", "packetid", "counter", "samplecounter", "samplecount", "sample",
        "samplenumber", "sampleno", "sampleindex", "sampleid", "frame", "framenumber", "seq", "sequence", "sequencenumber",
        "count", "index",
    ];

    /// <summary>The rate that the file states or shows, which outranks the user's.</summary>
    private readonly double? ownRateHz = export.RateOf(table, header);

    /// <summary>Elapsed time spaces the samples best, and a column of dates then gives the start.</summary>
    public TableLayout Timed(TableLayout layout, TableOpening opening)
    {
        var rateHz = header.RateOf(layout.Acc[0]) ?? ownRateHz ?? options.RateHz;
        if (export.FindTicks?.Invoke(header, ownRateHz) is { } ticks)
        {
            return layout with { Stamp = ticks };
        }

        var styles = Styles(layout, options with { RateHz = rateHz }, opening.Warnings);
        var dated = styles.Find(style => style.Origin != StampOrigin.Arbitrary);
        var advancing = styles.FindAll(style => !style.IsCounter && TimeColumn.Advances(table, layout.FirstLine, style));
        var stamp = advancing.Find(style => style is { Origin: StampOrigin.Arbitrary, UnitNs: > 0 })
            ?? advancing.Find(style => style == dated)
            ?? advancing.FirstOrDefault()
            ?? (rateHz is null ? styles.FirstOrDefault() : styles.Find(style => style.IsCounter) ?? Counter(rateHz.Value));
        opening.DatedBy = stamp == dated ? null : dated;
        if (stamp is { CycleNs: NodaConstants.NanosecondsPerHour })
        {
            opening.Warnings.Add("A spreadsheet has cut the times to minutes and seconds, so the date is unknown.");
        }

        return stamp is not null ? layout with { Stamp = stamp, GridHz = stamp.IsCounter ? rateHz : null }
            : rateHz is not null ? layout with { RateHz = Limits.CheckRate(table.Name, rateHz.Value) }
            : throw new BadInputException(
                $"{table.Name} has no column of times with at least whole seconds. Give the sample rate with ReadOptions.RateHz, "
                + "or add a column time_s.");
    }

    /// <summary>Whether two columns of motion are sampled at different times, so that their rows do not belong together.</summary>
    public bool Differ(int column, int other) =>
        (export.TimeColumnOf(header, column), export.TimeColumnOf(header, other)) is ({ } time, { } otherTime)
            ? header.Rows.Any(row => row[time] != row[otherTime])
            : header.RateOf(column) != header.RateOf(other);

    private List<StampStyle> Styles(TableLayout layout, ReadOptions known, List<string> warnings)
    {
        var (styles, own) = (new List<StampStyle>(), export.TimeColumnOf(header, layout.Acc[0]));
        foreach (var (column, name) in header.Names.Index())
        {
            var first = header.Rows[0][column];
            var isSpare = styles.Count > 0 && WrittenNumber.IsNumber(first) && TimeColumn.StatedUnit(name) is null && first.Length < 10;
            var isTime = own is null ? MayBeTime(column) && !isSpare && !IsOfOtherSensor(name, layout) : column == own;
            if (isTime && !layout.Rows.Columns.Contains(column)
                && TimeColumn.StyleOf(table, layout.Rows, column, name, known, warnings) is { } style)
            {
                styles.Add(style with { IsUtcAssumed = style.IsUtcAssumed && !export.IsUtc });
            }
        }

        return styles;
    }

    private bool MayBeTime(int column)
    {
        var (name, first) = (header.Names[column], header.Rows[0][column]);
        var words = Spelling.WordsOfName(name);
        var isNamed = words.Exists(TimeWords.Contains) || (words.Count == 1 && TimeColumn.StatedUnit(name) is <= StampStyle.Second);
        return isNamed || (first.Contains(':', StringComparison.Ordinal) && first != header.Rows[^1][column]);
    }

    /// <summary>Of thigh_time and back_time, the first does not time back_x.</summary>
    private bool IsOfOtherSensor(string name, TableLayout layout)
    {
        static bool Names(string column, string sensor) =>
            sensor.Length > 0 && !Spelling.WordsOfName(sensor).Except(Spelling.WordsOfName(column)).Any();

        var sensor = header.Axes[layout.Acc[0]]!.Sensor;
        var hasOwn = Enumerable.Range(0, header.Names.Count).Any(column => Names(header.Names[column], sensor) && MayBeTime(column));
        return hasOwn && !Names(name, sensor) && header.Sensors.Exists(other => Names(name, other));
    }

    /// <summary>A column that numbers the samples: it is named so, and mostly rises by 1.</summary>
    private StampStyle? Counter(double rateHz)
    {
        foreach (var column in CounterNames.Select(name => header.IndexOf(name)).OfType<int>())
        {
            var counts = header.Rows.Select(row => WrittenNumber.Parse(row[column])).OfType<double>().ToList();
            var steps = counts.Skip(1).Zip(counts, (later, earlier) => later - earlier).ToList();
            if (steps.Count(step => step == 1) * 4 > steps.Count && steps.Count(step => step == 0) * 10 < steps.Count)
            {
                return StampStyle.Counter(column, Limits.CheckRate(table.Name, rateHz));
            }
        }

        return null;
    }
}
