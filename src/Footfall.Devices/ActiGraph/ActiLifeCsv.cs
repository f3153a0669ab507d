using System.Globalization;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.ActiGraph;

/// <summary>ActiLife's raw and IMU exports. The rows' stamps outrank the header, unless a spreadsheet has ruined them.</summary>
internal sealed class ActiLifeCsv : TableFormat
{
    private const string Mark = "Data File Created By ActiGraph";
    private const int HeaderRows = 20;
    private const int RowsToJudge = 100;

    protected override bool Recognises(ITable table) => After(table, Mark) is not null;

    protected override ISampleSource Open(ITable table, ReadOptions options)
    {
        var banner = After(table, Mark)!;
        var words = banner.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToList();
        var hz = words.FindIndex(word => word.Equals("Hz", StringComparison.OrdinalIgnoreCase));
        var epochS = WrittenTime.Parse(After(table, "Epoch Period (hh:mm:ss)") ?? "")?.NanosecondOfDay / StampStyle.Second ?? 0;
        if (epochS > 0 || ((hz > 0 ? HeaderFields.NumberIn(words[hz - 1]) : null) ?? options.RateHz) is not { } rateHz)
        {
            throw new BadInputException(
                $"{table.Name} holds {(epochS > 0 ? $"{epochS}-second " : "")}activity counts, not raw acceleration. "
                + "In ActiLife, export \"Raw to CSV\", or give the .gt3x file.");
        }

        var layout = Columns(table) with { AccUnitG = 1, GyroUnitDps = 1 };
        var opening = new TableOpening(table, options) { TrustsUnits = true };
        var pattern = banner.Split("date format ") is [_, var rest] ? rest.Split(" at ")[0].Trim() : "";
        rateHz = Limits.CheckRate(table.Name, rateHz);
        var source = opening.Open(Timed(table, layout, rateHz, pattern, options), "actilife-csv");
        var start = source.Info.Start ?? Start(table, pattern, options);
        if (start is null)
        {
            opening.Warnings.Add("The start date or time in the header cannot be read, so the date is unknown.");
        }

        // The banner says GT3X+ for other models too.
        var prefix = string.Concat((After(table, "Serial Number") ?? "").Take(3));
        var model = Gt3xFormat.Models.GetValueOrDefault(prefix).Model ?? "ActiGraph";
        return source with { Info = source.Info with { Start = start, Device = model } };
    }

    /// <summary>The rest of the header line that holds these words.</summary>
    private static string? After(ITable table, string words) => table.Top.Take(HeaderRows)
        .Select(row => string.Join(' ', row.Cells))
        .Where(line => line.Contains(words, StringComparison.OrdinalIgnoreCase))
        .Select(line => line[(line.IndexOf(words, StringComparison.OrdinalIgnoreCase) + words.Length)..].Trim(' ', ':'))
        .FirstOrDefault();

    private static TableLayout Columns(ITable table)
    {
        if (Header.Find(table) is { } header)
        {
            return SensorColumns.Of(table, header);
        }

        var first = table.Top.FirstOrDefault(row => row.Width >= 3 && WrittenNumber.IsNumber(row[1]) && WrittenNumber.IsNumber(row[2]))
            ?? throw Damage.NoSamples(table.Name);
        var x = WrittenNumber.IsNumber(first[0]) ? 0 : 1;

        // Where ActiLife numbers the axes, the first is y.
        var isNumbered = table.Top.Take(HeaderRows).Any(row => Spelling.Bare(row[x]) == "axis1");
        return new(first.Line, x + 3, isNumbered ? [x + 1, x, x + 2] : [x, x + 1, x + 2]);
    }

    private static TableLayout Timed(ITable table, TableLayout layout, double rateHz, string pattern, ReadOptions options)
    {
        var rows = table.Top.Where(row => row.Line >= layout.FirstLine).Take(3).ToList();
        var column = Enumerable.Range(0, layout.Width).LastOrDefault(at => rows.Exists(row => row[at].Contains(':')), -1);

        // A year of two digits in first place would be taken for a day.
        var isReadable = column >= 0 && !(pattern.StartsWith('y') && !pattern.StartsWith("yyyy", StringComparison.Ordinal));
        var known = options with { DateOrder = OrderOf(pattern, options), StampClock = null };
        var style = isReadable ? TimeColumn.StyleOf(table, layout.Rows, column, "time", known, []) : null;
        if (style is null || style.Origin == StampOrigin.Arbitrary || !TimeColumn.Advances(table, layout.FirstLine, style))
        {
            return layout with { RateHz = rateHz };
        }

        // Stamps that are coarse, or that belie the banner's rate, are fitted as any table's.
        var first = TimeColumn.FirstStamps(table, layout.FirstLine, style).Take(RowsToJudge).ToList();
        var stampedHz = (first.Count - 1) * 1e9 / (first[^1] - first[0]);
        var areOnGrid = first.Distinct().Count() == first.Count && stampedHz / rateHz is > 0.99 and < 1.01;
        return layout with { Stamp = style, GridHz = areOnGrid ? rateHz : null };
    }

    private static string? OrderOf(string pattern, ReadOptions options)
    {
        var (day, month) = (pattern.IndexOf('d', StringComparison.Ordinal), pattern.IndexOf('M', StringComparison.Ordinal));
        return day < 0 || month < 0 ? options.DateOrder : day < month ? "dmy" : "mdy";
    }

    private static LocalDateTime? Start(ITable table, string pattern, ReadOptions options)
    {
        var (date, time) = (After(table, "Start Date") ?? "", After(table, "Start Time") ?? "");
        var order = WrittenTime.ParseOrder(OrderOf(pattern, options));
        var startDate = DateOnly.TryParseExact(date, pattern, CultureInfo.InvariantCulture, DateTimeStyles.None, out var exact)
            ? LocalDate.FromDateOnly(exact)
            : WrittenTime.Parse(date) is { } written && (order is not null || !written.IsAmbiguous) ? written.Date(order) : null;
        return Sheet.TimeOfDay(time) is { } timeOfDay ? startDate?.At(timeOfDay) : null;
    }
}
