using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>A small table as a person saved it: a manifest, a score sheet, a diary or a reference.</summary>
internal sealed class Sheet
{
    private readonly char? separator;
    private readonly Lazy<string>[] provenMarks;
    private readonly Lazy<DateOrder?>[] provenOrders;

    /// <summary>The separator is null for a workbook.</summary>
    public Sheet(string name, IReadOnlyList<string> columns, IReadOnlyList<SheetRow> rows, char? separator, IReadOnlyList<string> warnings)
    {
        (Name, Columns, Rows, Warnings, this.separator) = (name, columns, rows, warnings, separator);
        Keys = [.. columns.Select(KeyOf)];
        provenMarks = [.. columns.Select((_, column) => new Lazy<string>(() => MarksProvenBy(column)))];
        provenOrders = [.. columns.Select((_, column) => new Lazy<DateOrder?>(() => OrderProvenBy(column)))];
    }

    /// <summary>The file's name, for messages.</summary>
    public string Name { get; }

    /// <summary>The column names as written. A column without a name has an empty one.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The column names in snake case: "Height (m)" is "height_m".</summary>
    public IReadOnlyList<string> Keys { get; }

    /// <summary>The rows below the header that hold anything.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>What had to be assumed, to pass on to the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads CSV or Excel. Columns that the caller expects help to find the worksheet, and the header below a title.</summary>
    public static Sheet Read(string path, params string[] expectedColumns) => SheetFile.Read(path, expectedColumns);

    public static string KeyOf(string column) => string.Join('_', Spelling.Words(column));

    /// <summary>Empty, or a spelling such as NA, NaN, null or a dash.</summary>
    public static bool IsMissing(string cell) => WrittenNumber.IsMissing(cell);

    /// <summary>The column with the first of these names that the sheet has, whatever its case, spaces and punctuation; or -1.</summary>
    public int IndexOf(params string[] names)
    {
        foreach (var name in names)
        {
            var bare = Spelling.Bare(name);
            var alike = Enumerable.Range(0, Columns.Count)
                .Where(column => bare.Length > 0 && Spelling.Bare(Columns[column]) == bare).ToList();
            var found = alike.Count > 1 ? alike.FindAll(column => Columns[column] == name) : alike;
            if (alike.Count > 0)
            {
                return found.Count == 1
                    ? found[0]
                    : throw new BadInputException($"{Name} has {alike.Count} columns named \"{name}\". Rename or remove all but one.");
            }
        }

        return -1;
    }

    /// <summary>As <see cref="IndexOf"/>, but a missing column is bad input.</summary>
    public int Require(params string[] names) => IndexOf(names) is >= 0 and var column
        ? column
        : throw new BadInputException(
            $"{Name} has no column \"{names[0]}\".{Spelling.DidYouMean(names[0], Columns)} "
            + $"Its columns are {string.Join(", ", Columns.Take(30))}{(Columns.Count > 30 ? " and more" : "")}.");

    /// <summary>Whether the column holds a number, and nothing but numbers and missing values.</summary>
    public bool IsNumeric(int column) =>
        Rows.Any(row => !IsMissing(row[column])) && Rows.All(row => IsMissing(row[column]) || WrittenNumber.IsNumber(row[column]));

    /// <summary>Null for a missing value or column. Text, or a number that could be read in two ways, is bad input.</summary>
    public double? Number(SheetRow row, int column) => IsMissing(row[column])
        ? null
        : TryNumber(row, column) ?? throw Fault(row, column, WrittenNumber.IsNumber(row[column])
            ? "could have a decimal mark or a thousands separator. Write the column's numbers with a decimal point and no separator."
            : "is not a number. Write the number alone, or leave the cell empty.");

    /// <summary>Null for anything but a number that can be read in one way only.</summary>
    public double? TryNumber(SheetRow row, int column)
    {
        var (point, comma) = (WrittenNumber.Parse(row[column], '.'), WrittenNumber.Parse(row[column], ','));
        if (point is null || comma is null || point == comma)
        {
            return point ?? comma;
        }

        var marks = provenMarks[column].Value is { Length: > 0 } own ? own : string.Concat(provenMarks.SelectMany(m => m.Value).Distinct());
        var hasPoint = row[column].Contains('.', StringComparison.Ordinal);
        return marks switch
        {
            _ when separator is null && hasPoint && provenMarks[column].Value != "," => point,
            "." => point,
            "," => comma,
            "" when hasPoint && separator != ';' => point,
            "" when !hasPoint && separator == ';' => comma,
            _ => null,
        };
    }

    /// <summary>
    /// A date with or without a time, as the clock showed it. The order, "dmy" or "mdy", settles dates that could be either.
    /// </summary>
    public LocalDateTime? DateTime(SheetRow row, int column, string? dateOrder = null)
    {
        if (IsMissing(row[column]))
        {
            return null;
        }

        if (WrittenTime.Parse(row[column]) is not { HasDate: true } written)
        {
            // A spreadsheet's day number, from 1954 to 2119.
            return TryNumber(row, column) is > 20_000 and < 80_000 and var days
                ? LocalDateTime.FromDateTime(System.DateTime.FromOADate(days))
                : throw Fault(row, column, "is not a date. Write it as 2026-03-25 or 2026-03-25 14:30.");
        }

        var order = WrittenTime.ParseOrder(dateOrder) ?? provenOrders[column].Value
            ?? (provenOrders.Select(proven => proven.Value).OfType<DateOrder>().Distinct().ToList() is [var only] ? only : null);
        return written.IsAmbiguous && order is null
            ? throw Fault(
                row, column, "could have the day or the month first. Write dates as 2026-03-25, or give ReadOptions.DateOrder dmy or mdy.")
            : written.Local(order)
                ?? throw Fault(row, column, "is not a date, or has day and month the other way round. Write it as 2026-03-25.");
    }

    /// <summary>A time of day such as "7:30" or "7:30 PM". Null for anything else, such as a cell that also has a date.</summary>
    public static LocalTime? TimeOfDay(string cell) => WrittenTime.Parse(cell) is { HasDate: false, NanosecondOfDay: { } nanoseconds }
        ? LocalTime.Midnight.PlusNanoseconds(nanoseconds)
        : null;

    /// <summary>An error that names the file, the line, the column and the value, and goes on with the complaint.</summary>
    public BadInputException Fault(SheetRow row, int column, string complaint) =>
        new($"{Name}, {(separator is null ? "row" : "line")} {row.Line}, column {Columns[column]}: \"{row[column]}\" {complaint}");

    private string MarksProvenBy(int column) =>
        string.Concat(Rows.Select(row => WrittenNumber.ProvenMark(row[column])).OfType<char>().Distinct());

    private DateOrder? OrderProvenBy(int column) =>
        Rows.Select(row => WrittenTime.Parse(row[column])?.ProvenOrder).FirstOrDefault(order => order is not null);
}
