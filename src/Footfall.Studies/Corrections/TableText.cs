using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Results.Output;

namespace Footfall.Studies.Corrections;

/// <summary>A user's CSV file, to which a row is added in the file's own encoding, separator, decimal mark and order of columns.</summary>
internal sealed class TableText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;|\t\r\n");

    private readonly byte[] bytes;
    private readonly Sheet sheet;
    private readonly Encoding encoding;
    private readonly int markBytes;
    private readonly string text;
    private readonly char separator;

    private TableText(byte[] bytes, Sheet sheet)
    {
        (this.bytes, this.sheet) = (bytes, sheet);
        (encoding, markBytes) = TextEncodings.Detect(bytes);
        if (encoding is UTF8Encoding && !Utf8.IsValid(bytes))
        {
            encoding = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        }

        text = encoding.GetString(bytes.AsSpan(markBytes));
        separator = DelimitedText.FindSeparator(text);
    }

    public static TableText Empty(string[] columns) =>
        new(Encoding.UTF8.GetBytes(string.Join(',', columns) + "\n"), new("", columns, [], ',', []));

    public static TableText Read(string path, string[] expectedColumns)
    {
        var bytes = File.ReadAllBytes(path);
        return Workbook.MayBegin(bytes) || FileProbe.Of(path).Packed is not null
            ? throw new BadInputException($"Footfall reads {Path.GetFileName(path)}, but can add rows only to plain CSV. Save it as that.")
            : new(bytes, Sheet.Read(path, expectedColumns));
    }

    /// <summary>With the decimal mark that the file's numbers have, or else the one that goes with its separator.</summary>
    public string Spell(double? number)
    {
        var marks = sheet.Rows.SelectMany(row => row.Cells).Select(WrittenNumber.ProvenMark).OfType<char>();
        var mark = marks.FirstOrDefault(separator == ';' ? ',' : '.');
        var spelt = number?.ToString("0.###############", CultureInfo.InvariantCulture).Replace('.', mark) ?? "";

        // Three decimals could be taken for thousands, unless commas part the cells and points mark the decimals.
        var isAmbiguous = spelt.Length > 4 && spelt[^4] == mark && (separator, mark) != (',', '.');
        return isAmbiguous ? spelt + "0" : spelt;
    }

    /// <summary>The whole file with one more row. A column that the file lacks is added if the row has something to put in it.</summary>
    public byte[] WithRow(params (string Column, string Text)[] cells)
    {
        var added = cells.Where(cell => cell.Text.Length > 0 && sheet.IndexOf(cell.Column) < 0).ToList();
        var row = sheet.Columns.Select((_, column) => Array.Find(cells, cell => sheet.IndexOf(cell.Column) == column).Text ?? "")
            .Concat(added.Select(cell => cell.Text));
        var lineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var old = added.Count == 0 ? text : WithColumns(added.Select(cell => cell.Column));
        var line = (old is [.., '\n' or '\r'] ? "" : lineEnd) + string.Join(separator, row.Select(Quoted)) + lineEnd;

        // Letters that a Western code page lacks go in as UTF-8, which the reader takes wherever it finds it.
        var lineEncoding = encoding.GetString(encoding.GetBytes(line)) == line ? encoding : Encoding.UTF8;
        return [.. bytes.AsSpan(0, markBytes), .. encoding.GetBytes(old), .. lineEncoding.GetBytes(line)];
    }

    private static string Quoted(string cell) => CsvWriter.Guarded(cell) is var safe && safe.AsSpan().ContainsAny(NeedQuotes)
        ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : safe;

    private string WithColumns(IEnumerable<string> names)
    {
        var header = DelimitedText.Rows(text, separator).First(row => row.Cells.Contains(sheet.Columns[sheet.Require("action")]));
        var end = -1;
        for (var line = 0; line < header.Line; line++)
        {
            var from = end + (end >= 0 && text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
            end = text.IndexOfAny(['\r', '\n'], from) is >= 0 and var found ? found : text.Length;
        }

        // Separators after the last name stand for empty columns, and the first new name takes the first of them.
        var named = text.AsSpan(0, end).TrimEnd(separator).Length;
        var unnamed = new string(separator, sheet.Columns.Count - header.Width);
        return text[..named] + unnamed + string.Concat(names.Select(name => separator + name)) + text[end..];
    }
}
