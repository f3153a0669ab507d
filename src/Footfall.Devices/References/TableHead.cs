using System.Runtime.CompilerServices;
using System.Text;
using Footfall.Devices.Tables;

namespace Footfall.Devices.References;

/// <summary>Looks for column names at the top of a text table or a workbook.</summary>
internal static class TableHead
{
    private const int Lines = 5000;
    private const int WorkbookRows = 250;

    // Each format asks in turn, and a workbook is slow to open.
    private static readonly ConditionalWeakTable<FileProbe, List<HashSet<string>>> Seen = [];

    /// <summary>Whether one of the first lines has all these names, given in lower case without spaces or punctuation.</summary>
    public static bool Has(FileProbe file, params string[] bareNames) =>
        Seen.GetValue(file, _ => [.. TopRows(file).Take(Lines).Select(cells => cells.Select(Spelling.Bare).ToHashSet())])
            .Exists(cells => Array.TrueForAll(bareNames, cells.Contains));

    private static IEnumerable<IReadOnlyList<string>> TopRows(FileProbe file)
    {
        if (file.Head is [0xD0, 0xCF, 0x11, 0xE0, ..] || (file.Head is [(byte)'P', (byte)'K', ..] && IsOfficeArchive(file.Head)))
        {
            return Workbook.Rows(file).Take(WorkbookRows).Select(row => row.Row.Cells);
        }

        var (encoding, markBytes) = TextEncodings.Detect(file.Head);
        if (encoding is UTF8Encoding && !TextEncodings.LooksLikeText(file.Head))
        {
            return [];
        }

        var text = encoding.GetString(file.Head.AsSpan(markBytes));
        return text.Split('\n', '\r')
            .Where(line => line.AsSpan().TrimStart("\" -") is [var first, ..] && !char.IsAsciiDigit(first))
            .Select(line => line.Split(',', ';', '\t', '|'));
    }

    private static bool IsOfficeArchive(ReadOnlySpan<byte> head) =>
        head.IndexOf("[Content_Types].xml"u8) >= 0 || head.IndexOf("xl/work"u8) >= 0;
}
