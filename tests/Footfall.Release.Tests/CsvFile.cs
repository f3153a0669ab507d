using Microsoft.VisualBasic.FileIO;

namespace Footfall.Release.Tests;

/// <summary>A table as a user's script reads it, without Footfall's own reader.</summary>
internal sealed record CsvFile(string[] Columns, IReadOnlyList<Dictionary<string, string>> Rows)
{
    public static CsvFile Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        var columns = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(columns.Zip(cells).ToDictionary());
        }

        return new(columns, rows);
    }

    /// <summary>No result's header has quotes.</summary>
    public static string[] ColumnsOf(string path) => File.ReadLines(path).First().Split(',');

    /// <summary>Each row's cells in these columns, as one text.</summary>
    public IEnumerable<string> Cells(params string[] columns) =>
        Rows.Select(row => string.Join(", ", columns.Select(column => row[column])));
}
