using Footfall.Devices.Tables;

namespace Footfall.Devices.Exports;

/// <summary>Rows above the column names that say which sensor each block of columns belongs to.</summary>
internal static class SensorRows
{
    /// <summary>A block begins at its accelerometer. The top row has the sensor's id there, and its label a few cells on.</summary>
    public static IReadOnlyList<string> OfApdm(Header header)
    {
        var columns = Enumerable.Range(0, header.Names.Count).ToList();
        var starts = columns.FindAll(column => header.Axes[column] is { Quantity: Quantity.Acceleration, Axis: 0 });
        var top = header.Above.FirstOrDefault(row => row[0].StartsWith("Format", StringComparison.OrdinalIgnoreCase));
        return columns.ConvertAll(column =>
        {
            var (start, end) = (starts.LastOrDefault(at => at <= column, column), starts.FirstOrDefault(at => at > column, columns.Count));
            return string.Join(' ', columns[start..end].Select(at => top?[at]).Where(cell => cell?.Length > 0).Reverse());
        });
    }

    /// <summary>The name stands above a block's first column, and "sensor mode" may stand between.</summary>
    public static IReadOnlyList<string> OfTrignoDiscover(Header header)
    {
        var labels = header.Above.LastOrDefault(row => !row.Cells.Any(cell => cell.Contains(':', StringComparison.Ordinal)));
        return [.. header.Names.Select((_, column) => labels?.Cells.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? "")];
    }
}
