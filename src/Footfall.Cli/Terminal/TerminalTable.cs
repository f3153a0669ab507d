namespace Footfall.Cli.Terminal;

/// <summary>Prints aligned columns on standard output. On a terminal, a long last column is wrapped.</summary>
internal static class TerminalTable
{
    public static int TerminalWidth => Console.WindowWidth is > 20 and var width ? width : 80;

    public static void Print(IReadOnlyList<string[]> rows, Func<int, bool>? isRightAligned = null)
    {
        var widths = Enumerable.Range(0, rows.Count == 0 ? 0 : rows[0].Length)
            .Select(column => rows.Max(row => row[column].Length)).ToList();
        foreach (var row in rows)
        {
            var cells = row.Select((cell, i) => isRightAligned?.Invoke(i) == true ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))
                .ToList();
            var start = TerminalText.Printable("  " + string.Concat(cells.SkipLast(1).Select(cell => cell + "  ")));
            var room = Console.IsOutputRedirected ? int.MaxValue : Math.Max(30, TerminalWidth - 1 - start.Length);
            var last = Wrapped(TerminalText.Printable(cells[^1]).TrimEnd(), room);
            Console.WriteLine((start + string.Join(Environment.NewLine + new string(' ', start.Length), last)).TrimEnd());
        }
    }

    private static IEnumerable<string> Wrapped(string text, int width)
    {
        while (text.Length > width && text.LastIndexOf(' ', width) is > 0 and var space)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }
}
