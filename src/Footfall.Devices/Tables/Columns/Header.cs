namespace Footfall.Devices.Tables;

/// <summary>The column names of a recording, found below any title and joined with a row of groups above or of units below.</summary>
internal sealed record Header
{
    private const int MaxRowsAbove = 240;

    private static readonly string[] ClockWords = ["time", "year", "month", "day", "hour", "minute", "second", "utc"];

    private Header(IReadOnlyList<string> names, IReadOnlyList<SheetRow> rows, int firstLine, Func<string, AxisName?> parse)
    {
        (Names, Rows, FirstLine) = (names, rows, firstLine);
        Axes = [.. names.Select(parse)];
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Null for a column that is no axis.</summary>
    public IReadOnlyList<AxisName?> Axes { get; init; }

    /// <summary>The first rows of data.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    public int FirstLine { get; }

    /// <summary>The rows above the names.</summary>
    public IReadOnlyList<SheetRow> Above { get; private init; } = [];

    /// <summary>The rows between the names and the data, which may hold units and rates.</summary>
    public IReadOnlyList<SheetRow> Below { get; private init; } = [];

    /// <summary>The names by which the columns of acceleration tell their sensors apart.</summary>
    public List<string> Sensors =>
    [
        .. Axes.Where(axis => axis?.Quantity is Quantity.Acceleration or Quantity.LinearAcceleration)
            .Select(axis => axis!.Sensor).Distinct(),
    ];

    /// <summary>The table has no names, and those of the plain layout were assumed.</summary>
    public bool IsAssumed { get; private init; }

    /// <summary>Null when no row names two axes.</summary>
    /// <param name="table">The table.</param>
    /// <param name="parse">Reads a maker's own names, in place of the usual ones.</param>
    public static Header? Find(ITable table, Func<string, AxisName?>? parse = null)
    {
        parse ??= AxisName.Parse;
        var top = table.Top;
        var found = -1;
        for (var i = 0; i < Math.Min(top.Count, MaxRowsAbove) && (found < 0 || !IsData(top[i])); i++)
        {
            found = !IsData(top[i]) && top[i].Cells.Count(cell => parse(cell) is not null) >= 2 ? i : found;
        }

        if (found < 0)
        {
            return Assume(top);
        }

        var names = top[found].Cells.ToList();
        var rows = top.Skip(found + 1).ToList();
        if (found > 0 && names.Count(name => Spelling.Bare(name) == "x") > 1)
        {
            // A group's name stands only above its first column.
            var groups = top[found - 1].Cells;
            names = [.. names.Select((name, column) => $"{groups.Take(column + 1).LastOrDefault(cell => cell.Length > 0)} {name}")];
        }

        var below = rows.TakeWhile(row => !IsData(row)).ToList();
        rows.RemoveRange(0, below.Count);
        foreach (var row in below)
        {
            names = [.. names.Select((name, column) => IsUnit(row[column]) ? $"{name} ({row[column]})" : name)];
        }

        // NumPy puts a comment sign before the names, and R leaves its row numbers without one.
        if (names[0] == "#" && rows.Count > 0 && rows[0].Width < names.Count)
        {
            names.RemoveAt(0);
        }
        else if (rows.Count > 2 && rows[0].Width == names.Count + 1 && (rows[0][0], rows[1][0], rows[2][0]) == ("1", "2", "3"))
        {
            names.Insert(0, "");
        }
        else if (rows.Count > 0 && Spelling.Bare(names[0]) == "packetcounter" && names.Count - rows[0].Cells.Count is > 0 and var empty
            && names.Skip(1).Take(empty).All(name => parse(name) is null && Spelling.WordsOfName(name).Exists(ClockWords.Contains)))
        {
            // Between spaces, the empty cells of Xsens' clock columns vanish.
            names.RemoveRange(1, empty);
        }

        return new(names, rows, rows.Count > 0 ? rows[0].Line : top[^1].Line + 1, parse) { Above = [.. top.Take(found)], Below = below };
    }

    /// <summary>The first column whose name, in lower case without punctuation, is one of these; or null.</summary>
    public int? IndexOf(params string[] bareNames) =>
        Names.Select(Spelling.Bare).ToList().FindIndex(bareNames.Contains) is >= 0 and var column ? column : null;

    /// <summary>The rate that a row below the names gives for a column, as "148.1481 Hz".</summary>
    public double? RateOf(int column) => Below.Select(row => row[column])
        .Where(cell => cell.EndsWith("Hz", StringComparison.OrdinalIgnoreCase)).Select(HeaderFields.NumberIn).FirstOrDefault();

    /// <summary>As <see cref="Triple"/>, but a sensor may have several whole sets of axes. They come in the order of their names.</summary>
    public List<IReadOnlyList<int>> Triples(string file, Quantity quantity, string sensor)
    {
        var byAxis = ColumnsOf(quantity, sensor).OrderBy(column => Spelling.Bare(Names[column]), StringComparer.Ordinal)
            .ToLookup(column => Axes[column]!.Axis);
        var sets = byAxis[0].Count();
        return sets > 1 && byAxis[1].Count() == sets && byAxis[2].Count() == sets
            ? [.. byAxis[0].Zip(byAxis[1], byAxis[2]).Select(set => (IReadOnlyList<int>)[set.First, set.Second, set.Third])]
            : Triple(file, quantity, sensor) is { Count: 3 } only ? [only] : [];
    }

    /// <summary>The columns of x, y and z, or none when there is none of them.</summary>
    public IReadOnlyList<int> Triple(string file, Quantity quantity, string sensor)
    {
        var columns = ColumnsOf(quantity, sensor);
        columns.Sort((a, b) => Axes[a]!.Axis - Axes[b]!.Axis);
        if (columns.Count == 0 || (columns.Count == 3 && Enumerable.Range(0, 3).All(axis => Axes[columns[axis]]!.Axis == axis)))
        {
            return columns;
        }

        var missing = "xyz".Where((_, axis) => !columns.Exists(column => Axes[column]!.Axis == axis)).ToList();
        var listed = string.Join(", ", columns.Select(column => Names[column]));
        throw new BadInputException($"{file} has the columns {listed}, " + (missing.Count > 0
            ? $"but none for the {string.Join(" or ", missing)} axis. Export all three axes."
            : "of which some name the same axis. Keep one column for each of x, y and z."));
    }

    private List<int> ColumnsOf(Quantity quantity, string sensor) =>
        [.. Enumerable.Range(0, Axes.Count).Where(i => Axes[i]?.Quantity == quantity && Axes[i]!.Sensor == sensor)];

    private static bool IsData(SheetRow row) =>
        row.Cells.Count(cell => cell.Length > 0 && !char.IsLetter(cell[0]) && WrittenNumber.IsNumber(cell)) >= 2
        || (row[0].Length > 0 && char.IsAsciiDigit(row[0][0]) && !row[0].EndsWith(" Hz", StringComparison.Ordinal)
            && !row[0].EndsWith(" s", StringComparison.Ordinal));

    private static bool IsUnit(string cell) =>
        Spelling.Bare(cell) is var bare
            && (bare is "cal" or "uncal"
                || (Units.OfAcceleration(bare) ?? Units.OfRotation(bare) ?? TimeColumn.StatedUnit(bare)) is not null);

    /// <summary>Bare numbers in three or six columns, perhaps after a time, can only be meant as the plain layout.</summary>
    private static Header? Assume(IReadOnlyList<SheetRow> top)
    {
        const int FewestRows = 50;
        var width = top.Count < FewestRows ? 0 : top[0].Width;
        bool IsNumbers(SheetRow row) => row.Width == width && row.Cells.Take(width).Skip(1).All(WrittenNumber.IsNumber);
        if (width is not (3 or 4 or 6 or 7) || !top.Take(FewestRows).All(IsNumbers))
        {
            return null;
        }

        var axes = PlainWriter.Columns.Skip(1).Take(width / 3 * 3);
        return new([.. width % 3 == 0 ? axes : axes.Prepend("time")], top, top[0].Line, AxisName.Parse) { IsAssumed = true };
    }
}
