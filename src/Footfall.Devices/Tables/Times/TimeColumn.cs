using System.Text;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>Works out how a column writes time, from its name and its first cells.</summary>
internal static class TimeColumn
{
    private const long Day = NodaConstants.NanosecondsPerDay;

    /// <summary>1 January 1970 among a spreadsheet's day numbers, and among MATLAB's.</summary>
    private static readonly long[] DayZeros = [25_569, 719_529];

    private static readonly long[] UnitsNs = [StampStyle.Second, 1_000_000, 1_000, 1];

    /// <summary>Null when the column holds no times.</summary>
    public static StampStyle? StyleOf(ITable table, RowLayout layout, int column, string name, ReadOptions options, List<string> warnings)
    {
        var rows = table.Top.Where(row => row.Line >= layout.FirstLine && !WrittenNumber.IsMissing(row[column])).ToList();
        var numbers = rows.Select(row => WrittenNumber.Parse(row[column])).OfType<double>().ToList();
        if (numbers.Count * 2 > rows.Count)
        {
            return OfNumbers(table.Name, column, name, numbers, options, warnings);
        }

        var style = rows.Take(3).Select(row => OfText(row, column, rows)).FirstOrDefault(found => found is not null);
        style = style is { Origin: StampOrigin.LocalClock, Zone: null } && options.AreStampsUtc is true
            ? style with { Origin = StampOrigin.Utc }
            : style;
        return style is { CycleNs: 0 } && rows.Find(row => WrittenTime.Parse(CellOf(row, style)) is { HasDate: true }) is { } first
            ? style with { Order = OrderOf(table, layout with { Columns = [], Stamp = style }, first, options) }
            : style;
    }

    /// <summary>The stamps of the first rows of data, null where there is none.</summary>
    public static IEnumerable<long?> FirstStamps(ITable table, int firstLine, StampStyle style)
    {
        var parser = new StampParser(style, (byte)',');
        return table.Top.Where(row => row.Line >= firstLine)
            .Select(row => parser.Read(Encoding.UTF8.GetBytes(CellOf(row, style))))
            .Select(stamp => stamp == RowBatch.NoStamp ? null : stamp);
    }

    /// <summary>Whether the stamps can time the rows: false when they stand still, or for minutes on end.</summary>
    public static bool Advances(ITable table, int firstLine, StampStyle style)
    {
        var (last, repeats) = ((long?)null, false);
        foreach (var stamp in FirstStamps(table, firstLine, style))
        {
            if (stamp - last is > 0 and <= Pace.LongestClumpNs)
            {
                return true;
            }

            (last, repeats) = (stamp ?? last, repeats || stamp == last);
        }

        return !repeats;
    }

    private static string CellOf(SheetRow row, StampStyle style) =>
        style.TakesNextColumn ? $"{row[style.Column]} {row[style.Column + 1]}" : row[style.Column];

    private static StampStyle? OfText(SheetRow first, int column, List<SheetRow> rows)
    {
        var (cell, style) = (first[column], new StampStyle(column, 0));
        if (WrittenTime.Parse(cell) is not { HasDate: true })
        {
            // A spreadsheet shows a stamp with fractions as 27:12.6, and saves it so.
            if (cell.Count(c => c == ':') == 1)
            {
                return cell.AsSpan().ContainsAny('.', ',') ? style with { CycleNs = NodaConstants.NanosecondsPerHour } : null;
            }

            if (WrittenTime.Parse(first[column - 1]) is not { HasDate: true, NanosecondOfDay: null })
            {
                return WrittenTime.Parse(cell) is null ? null : style with { CycleNs = Day };
            }

            style = new(column - 1, 0) { TakesNextColumn = true };
        }

        // Midnight may be written as the date alone.
        var timed = rows.Select(row => WrittenTime.Parse(CellOf(row, style)))
            .FirstOrDefault(written => written?.NanosecondOfDay is not null);
        style = style with { Zone = ZoneNamed(timed?.ZoneName) };
        return timed switch
        {
            null => null,
            { OffsetS: { } offsetS } => style with { Origin = StampOrigin.Utc, Offset = Offset.FromSeconds(offsetS) },
            _ => style with { Origin = StampOrigin.LocalClock },
        };
    }

    private static DateTimeZone? ZoneNamed(string? name)
    {
        try
        {
            // An abbreviation or a bare UTC says nothing of where the device was worn.
            return name is not null && name.AsSpan().ContainsAny("/+-") ? LocalClock.ParseZone(name) : null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private static DateOrder? OrderOf(ITable table, RowLayout layout, SheetRow first, ReadOptions options)
    {
        var cell = CellOf(first, layout.Stamp!);
        var written = WrittenTime.Parse(cell)!.Value;
        if ((written.Order ?? written.ProvenOrder ?? WrittenTime.ParseOrder(options.DateOrder)) is { } order)
        {
            return order;
        }

        // Read month first, the next date comes a day later if that is right, and a month later if it is not.
        long? firstNs = null;
        var monthFirst = layout with { Stamp = layout.Stamp! with { Order = DateOrder.MonthFirst, Origin = StampOrigin.LocalClock } };
        try
        {
            foreach (var batch in table.Rows(monthFirst, new ReadLog()))
            {
                foreach (var stamp in batch.Stamps.AsSpan(0, batch.Count))
                {
                    if (stamp != RowBatch.NoStamp && (stamp / Day) - ((firstNs ??= stamp) / Day) is not 0 and var days)
                    {
                        return days is > 0 and < 28 ? DateOrder.MonthFirst : DateOrder.DayFirst;
                    }
                }
            }
        }
        catch (BadInputException) when (written.First == 12)
        {
            // The next date is the 13th, which is no month.
            return DateOrder.DayFirst;
        }

        return written.IsAmbiguous
            ? throw new BadInputException(
                $"{table.Name}, line {first.Line}: \"{cell}\" could have the day or the month first. "
                + "Give ReadOptions.DateOrder dmy or ReadOptions.DateOrder mdy.")
            : null;
    }

    private static StampStyle? OfNumbers(
        string file, int column, string name, List<double> numbers, ReadOptions options, List<string> warnings)
    {
        var (first, step, stated) = (numbers[0], UsualStep(numbers), StatedUnit(name));
        if (stated is null or Day && step < 2e-4 && Array.Find(DayZeros, zero => IsModern((first - zero) * Day)) is > 0 and var dayZero)
        {
            var isDateAlone = step == 0 && double.IsInteger(first);
            var origin = options.AreStampsUtc is true ? StampOrigin.Utc : StampOrigin.LocalClock;
            return isDateAlone ? null : new(column, Day) { Zero = dayZero, Origin = origin };
        }

        // Time since a phone was switched on can be as large as time since 1970 in another unit, but then its steps would be hours.
        var epochUnit = Array.Find(UnitsNs, unit => IsModern(first * unit) && step * unit < 300 * StampStyle.Second);
        if (epochUnit > 0 && (stated ?? epochUnit) == epochUnit)
        {
            var isNamedUtc = Spelling.WordsOfName(name).Contains("utc");
            return new(column, epochUnit)
            {
                Origin = options.AreStampsUtc is false ? StampOrigin.LocalClock : StampOrigin.Utc,
                IsUtcAssumed = options.AreStampsUtc is null && !isNamedUtc,
            };
        }

        if (stated is { } statedUnit)
        {
            return new(column, statedUnit);
        }

        if (step == 1)
        {
            return options.RateHz is { } rateHz ? StampStyle.Counter(column, Limits.CheckRate(file, rateHz)) : throw new BadInputException(
                $"{file}: column {name} rises by 1 from row to row, so it may count rows, seconds or milliseconds. If the rows are raw "
                + "samples, give ReadOptions.RateHz. If they are one-second summaries, export the raw data.");
        }

        var unitNs = UnitsNs.FirstOrDefault(unit => step * unit < 0.4 * StampStyle.Second, 1);
        if (unitNs != StampStyle.Second)
        {
            warnings.Add($"Column {name} has no unit. It was read as {(unitNs == 1 ? "nano" : unitNs == 1000 ? "micro" : "milli")}seconds, "
                + "the only unit that gives a usual sample rate.");
        }

        return new(column, unitNs);
    }

    /// <summary>From 1990 to 2070.</summary>
    private static bool IsModern(double sinceEpochNs) => sinceEpochNs / Day / 365.25 is > 20 and < 100;

    /// <summary>The median of the steps forward, shared out among the rows that repeat a stamp.</summary>
    private static double UsualStep(List<double> numbers)
    {
        var forward = new List<double>();
        for (var i = 1; i < numbers.Count; i++)
        {
            if (numbers[i] != numbers[i - 1])
            {
                forward.Add(Math.Abs(numbers[i] - numbers[i - 1]));
            }
        }

        forward.Sort();
        return forward.Count == 0 ? 0 : forward[forward.Count / 2] * forward.Count / (numbers.Count - 1);
    }

    public static long? StatedUnit(string name) => Spelling.WordsOfName(name).Select(word => word switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" => StampStyle.Second,
        "ms" or "msec" or "millis" or "millisecond" or "milliseconds" => 1_000_000,
        "us" or "\u00B5s" or "\u03BCs" or "usec" or "micros" or "microsecond" or "microseconds" => 1_000,
        "ns" or "nsec" or "nanos" or "nanosecond" or "nanoseconds" => 1,
        "min" or "minutes" => NodaConstants.NanosecondsPerMinute,
        "h" or "hours" => NodaConstants.NanosecondsPerHour,
        "day" or "days" => Day,
        _ => (long?)null,
    }).LastOrDefault(unit => unit is not null);
}
