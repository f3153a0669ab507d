using System.Text;
using System.Text.Unicode;

namespace Footfall.Devices.Tables;

/// <summary>Loads a small table and finds its header.</summary>
internal static class SheetFile
{
    private const int MaxRowsAboveHeader = 50;

    public static Sheet Read(string path, string[] expected)
    {
        var file = FileProbe.Of(path);
        if (file.IsFolder || (file.Packed ?? file).Length > Limits.MaxWholeBytes)
        {
            var what = file.IsFolder ? "a folder" : $"larger than {Limits.MaxWholeBytes >> 20} MB";
            throw new BadInputException($"{file.Name} is {what}. Give a table saved as CSV or Excel.");
        }

        var warnings = new List<string>();
        var (rows, separator) = Workbook.MayBegin(file.Head)
            ? (WorksheetRows(file, expected), null)
            : TextRows(file, warnings);
        if (rows.Count == 0)
        {
            throw new BadInputException($"{file.Name} holds no rows. Give a table with a line of column names.");
        }

        rows = rows.ConvertAll(row => row with { Cells = [.. row.Cells.Select(WithJoinedAccents)] });
        var header = FindHeader(rows, expected);
        var names = rows[header];
        var body = rows.Skip(header + 1).Where(row => !row.Cells.SequenceEqual(names.Cells) && row[0] != "```").ToList();
        while (body.Count > 2 && WrittenNumber.IsSummaryLabel(body[^1][0]) && !WrittenNumber.IsSummaryLabel(body[0][0]))
        {
            warnings.Add($"{file.Name}, line {body[^1].Line}: the row \"{body[^1][0]}\" below the data was left out.");
            body.RemoveAt(body.Count - 1);
        }

        var width = names.Width;
        if (separator is not null && body.Find(row => row.Width > names.Cells.Count) is { } wide)
        {
            throw new BadInputException(
                $"{file.Name}, line {wide.Line}, has {wide.Width} cells under {width} column names. Name every column, "
                + $"and put quotes round a value that holds the separator ({(separator == '\t' ? "tab" : separator)}).");
        }

        width = Math.Max(width, body.Select(row => row.Width).DefaultIfEmpty().Max());
        return new(file.Name, [.. Enumerable.Range(0, width).Select(column => names[column])], body, separator, warnings);
    }

    private static (List<SheetRow> Rows, char? Separator) TextRows(FileProbe file, List<string> warnings)
    {
        var (encoding, markBytes) = TextEncodings.Detect(file.Head);
        var bytes = file.ReadWhole("Give a table saved as CSV or Excel.").AsSpan(markBytes);
        if (encoding is UTF8Encoding && !TextEncodings.LooksLikeText(bytes))
        {
            throw new BadInputException($"{file.Name} is not a table. Save it as CSV or as an Excel workbook.");
        }

        if (encoding is UTF8Encoding && !Utf8.IsValid(bytes))
        {
            warnings.Add(
                $"{file.Name} is not UTF-8 and was read as Western European text. If letters look wrong, save it as \"CSV UTF-8\".");
        }

        var text = encoding is UTF8Encoding ? TextEncodings.Decode(bytes) : encoding.GetString(bytes);
        var separator = DelimitedText.FindSeparator(text);
        return ([.. DelimitedText.Rows(text, separator)], separator);
    }

    /// <summary>The first worksheet that names an expected column, or else the first that looks like a table.</summary>
    private static List<SheetRow> WorksheetRows(FileProbe file, string[] expected)
    {
        var worksheets = Workbook.Rows(file).GroupBy(row => row.Worksheet, row => row.Row).Select(rows => rows.ToList()).ToList();
        return worksheets.Find(rows => rows.Take(MaxRowsAboveHeader).Any(row => Matches(row, expected) > 0))
            ?? worksheets.Find(rows => rows.Count(row => Filled(row) > 1) > 1)
            ?? worksheets.FirstOrDefault([]);
    }

    private static int FindHeader(List<SheetRow> rows, string[] expected)
    {
        var top = rows.Take(MaxRowsAboveHeader).ToList();
        var most = top.Max(row => Matches(row, expected));
        if (most > 0)
        {
            return top.FindIndex(row => Matches(row, expected) == most);
        }

        // A device's export may have a header of any length.
        if (expected.Length > 1 && rows.FindIndex(row => Matches(row, expected) > 1) is >= 0 and var late)
        {
            return late;
        }

        var widest = top.Max(Filled);
        var header = Math.Max(0, top.FindIndex(row => Filled(row) * 2 > widest && !row[0].StartsWith("# ", StringComparison.Ordinal)));

        // A note such as "Exported, 1 May" is narrower than the names below it.
        while (header + 1 < top.Count && Filled(top[header + 1]) > Filled(top[header]) && top[header + 1].Width > top[header].Width
            && !top[header + 1].Cells.Any(WrittenNumber.IsNumber))
        {
            header++;
        }

        return header;
    }

    /// <summary>A file's name must stay as it is stored.</summary>
    private static string WithJoinedAccents(string cell) => Path.HasExtension(cell) ? cell : Accents.Join(cell);

    private static int Matches(SheetRow row, string[] expected) =>
        expected.Count(name => row.Cells.Any(cell => Spelling.Bare(cell) == Spelling.Bare(name)));

    private static int Filled(SheetRow row) => row.Cells.Count(cell => cell.Length > 0);
}
