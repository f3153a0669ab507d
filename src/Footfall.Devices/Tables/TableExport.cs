using System.Text.RegularExpressions;

namespace Footfall.Devices.Tables;

/// <summary>
/// How one program's table differs from a plain one. Patterns are regular expressions that ignore case. Whatever is left unsaid
/// is worked out as for any table.
/// </summary>
internal sealed record TableExport
{
    private const RegexOptions Matching = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    public static TableExport Plain { get; } = new();

    /// <summary>Such as "xsens-mt"; null for a plain table.</summary>
    public string? Format { get; init; }

    public string? Device { get; init; }

    /// <summary>Texts that all stand in the lines above the data, whatever their case, separators, spaces and underscores.</summary>
    public IReadOnlyList<string> Signs { get; init; } = [];

    /// <summary>
    /// The name of a column of motion. It has the group "axis", one of "acc", "free" and "gyro", and may have "sensor" and "unit".
    /// An axis is X, Y or Z, or else E, N or U for east, north and up.
    /// </summary>
    public string? AxisPattern { get; init; }

    /// <summary>The name of a column of times. A column of motion goes by the nearest one on its left.</summary>
    public string? TimePattern { get; init; }

    /// <summary>Each column's sensor, where a row above the names gives it.</summary>
    public Func<Header, IReadOnlyList<string>>? SensorsAbove { get; init; }

    /// <summary>A line above the data. Its first group is the sample rate in Hz.</summary>
    public string? RatePattern { get; init; }

    /// <summary>Likewise, the date and time of the first row.</summary>
    public string? StartPattern { get; init; }

    /// <summary>Likewise, a label that may name the site.</summary>
    public string? SitePattern { get; init; }

    /// <summary>Finds the rate of a file that has no line for it.</summary>
    public Func<ITable, Header, double?>? FindRate { get; init; }

    /// <summary>A column of the sensor's own ticks, given the rate if that is known. It outranks every other clock.</summary>
    public Func<Header, double?, StampStyle?>? FindTicks { get; init; }

    /// <summary>For columns whose names give no unit.</summary>
    public double? AccUnitG { get; init; }

    public double? GyroUnitDps { get; init; }

    /// <summary>Its numbers since 1970 are known to be UTC.</summary>
    public bool IsUtc { get; init; }

    /// <summary>One device has several accelerometers. The first by name is read, unless the user names another.</summary>
    public bool HasSpareAccelerometer { get; init; }

    /// <summary>How to export acceleration with gravity, for a file that has none.</summary>
    public string? GravityRemedy { get; init; }

    /// <summary>What a pattern's first group finds in the lines above the names; null if there is nothing.</summary>
    public static string? Stated(Header header, string? pattern) =>
        pattern is not null && Regex.Match(Joined(header.Above), pattern, Matching) is { Success: true } match
            ? match.Groups[1].Value.Trim()
            : null;

    /// <summary>The lines that are no data, in the form in which signs are looked for.</summary>
    public static string SignsIn(ITable table) =>
        Squeezed("\n" + Joined(table.Top.Where(row => row[0] is not [(>= '0' and <= '9') or '-', ..])));

    public bool IsSignedIn(string signs) => Signs.All(sign => signs.Contains(Squeezed(sign), StringComparison.OrdinalIgnoreCase));

    public Header? HeaderOf(ITable table)
    {
        var header = Header.Find(table, AxisPattern is null ? null : AxisOf);
        return header is not null && SensorsAbove?.Invoke(header) is { } sensors
            ? header with { Axes = [.. header.Axes.Zip(sensors, (axis, sensor) => Renamed(axis, sensor))] }
            : header;
    }

    public double? RateOf(ITable table, Header header) =>
        HeaderFields.NumberIn(Stated(header, RatePattern) ?? "") is > 0 and var rateHz ? rateHz : FindRate?.Invoke(table, header);

    /// <summary>The column that times another; null if the pattern finds none.</summary>
    public int? TimeColumnOf(Header header, int column)
    {
        var times = Enumerable.Range(0, header.Names.Count)
            .Where(other => TimePattern is not null && Regex.IsMatch(header.Names[other], TimePattern, Matching)).ToList();
        return times.Count == 0 ? null : times.LastOrDefault(time => time < column, times[0]);
    }

    private static string Joined(IEnumerable<SheetRow> rows) => string.Join('\n', rows.Select(row => string.Join(' ', row.Cells)));

    private static string Squeezed(string text) =>
        text.Replace(" ", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);

    private static AxisName? Renamed(AxisName? axis, string sensor) =>
        axis is null || sensor.Length == 0 ? axis : axis with { Sensor = sensor };

    private AxisName? AxisOf(string name)
    {
        if (Regex.Match(name, AxisPattern!, Matching) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var quantity = groups["gyro"].Success ? Quantity.Rotation
            : groups["free"].Success ? Quantity.LinearAcceleration
            : Quantity.Acceleration;
        var unit = Spelling.Bare(groups["unit"].Value.Replace('²', '2'));
        return new(
            quantity,
            "XYZENU".IndexOf(groups["axis"].Value, StringComparison.OrdinalIgnoreCase) % 3,
            groups["sensor"].Value.Trim(' ', '_'),
            quantity == Quantity.Rotation ? Units.OfRotation(unit) : Units.OfAcceleration(unit));
    }
}
