using System.Text;

namespace Footfall.Devices.Tables;

/// <summary>Splits text into rows of trimmed cells, as spreadsheets do: a quote counts only at the start of a cell.</summary>
internal static class DelimitedText
{
    private const int RowsToJudge = 200;

    /// <summary>In order of preference: a comma that competes with another separator is a decimal mark or punctuation.</summary>
    private const string Separators = "\t;|,";

    /// <summary>The separator that a first line "sep=;" states.</summary>
    public static char? StatedSeparator(ReadOnlySpan<char> text)
    {
        text = text.TrimStart('"');
        return text.Length > 4 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && Separators.Contains(text[4])
            ? text[4]
            : null;
    }

    /// <summary>The stated separator, or the one that gives the most rows of one width.</summary>
    public static char FindSeparator(string text)
    {
        // A file that was saved again may still begin with its old "sep=" line.
        if (StatedSeparator(text) is { } stated && text.AsSpan().Count(stated) > 1)
        {
            return stated;
        }

        // Within quotes a separator is only text, unless whole rows are quoted.
        var bare = string.Concat(text.Split('"').Where((_, i) => i % 2 == 0));
        var present = string.Concat(Separators.Where((Separators.Any(bare.Contains) ? bare : text).Contains));
        var (best, bestScore) = (present.Length == 1 ? present[0] : ',', 0);
        foreach (var separator in present.Length > 1 ? present : "")
        {
            var score = Score(text, separator);
            if (score > bestScore)
            {
                (best, bestScore) = (separator, score);
            }
        }

        return best;
    }

    /// <summary>The rows that hold anything, apart from a "sep=" line.</summary>
    public static IEnumerable<SheetRow> Rows(string text, char separator)
    {
        var (at, line) = (0, 1);
        var skip = StatedSeparator(text) is not null;
        while (at < text.Length)
        {
            var start = at;
            var cells = new List<string>();
            do
            {
                cells.Add(Clean(NextCell(text, separator, ref at)));
            }
            while (at++ < text.Length && text[at - 1] == separator);

            at += at < text.Length && text[at - 1] == '\r' && text[at] == '\n' ? 1 : 0;
            if (!skip && cells.Exists(cell => cell.Length > 0))
            {
                yield return new(line, cells);
            }

            skip = false;
            line += LineEnds(text.AsSpan(start, Math.Min(at, text.Length) - start));
        }
    }

    /// <summary>Without the spaces, padding and invisible marks that surround a value. Its own spaces become plain ones.</summary>
    public static string Clean(string cell) =>
        cell.Replace('\u00A0', ' ').Trim().Trim('\0', '\uFEFF', '\u200B', '\u200E', '\u200F', '\u001A').Trim();

    private static int Score(string text, char separator)
    {
        var rows = Rows(text, separator).Take(RowsToJudge).Where(row => row.Cells.Count > 1).ToList();
        var usual = rows.GroupBy(row => row.Cells.Count).MaxBy(group => group.Count())?.ToList() ?? [];

        // Decimal commas also give rows of one width, but leave the real separators inside the cells.
        var isMisread = separator == ',' && usual.Count > 0
            && usual.TrueForAll(row => row.Cells.Any(cell => cell.AsSpan().ContainsAny(';', '\t')));
        return (rows.Count + usual.Count) / (isMisread ? 2 : 1);
    }

    private static int LineEnds(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    private static string NextCell(string text, char separator, ref int at)
    {
        var first = at;
        while (first < text.Length && text[first] == ' ')
        {
            first++;
        }

        at = separator == ' ' ? first : at;

        // ="007" is how exports keep a spreadsheet from dropping zeros.
        first += text.AsSpan(first).StartsWith("=\"") ? 1 : 0;
        if (first < text.Length && text[first] == '"' && Quoted(text, separator, first + 1) is var (quoted, after))
        {
            at = after;
            return quoted;
        }

        var length = text.AsSpan(at).IndexOfAny(separator, '\r', '\n');
        var cell = length < 0 ? text[at..] : text.Substring(at, length);
        at += cell.Length;
        return cell;
    }

    /// <summary>Null when the closing quote does not end the cell, so that a stray quote cannot swallow the following rows.</summary>
    private static (string Cell, int End)? Quoted(string text, char separator, int at)
    {
        var cell = new StringBuilder();
        for (int quote; (quote = text.IndexOf('"', at)) >= 0;)
        {
            cell.Append(text, at, quote - at);
            at = quote + 1;
            if (at < text.Length && text[at] == '"')
            {
                cell.Append(text[at++]);
                continue;
            }

            while (at < text.Length && text[at] is ' ' or '\u001A' && text[at] != separator)
            {
                at++;
            }

            var endsCell = at == text.Length || text[at] == separator || text[at] is '\r' or '\n';
            return endsCell ? (cell.ToString().ReplaceLineEndings("\n"), at) : null;
        }

        return null;
    }
}
