using System.Text;
using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>Separated values in any common encoding.</summary>
internal sealed class DelimitedTable : ITable
{
    /// <summary>Enough for the longest header, GENEActiv's 100 lines, and a look at the data.</summary>
    public const int TopLines = 250;

    private const int HeadBytes = 64 * 1024;

    private readonly Func<Stream> open;
    private readonly Func<Stream, Stream> unpack;
    private readonly Encoding encoding;
    private readonly int markBytes;
    private readonly char separator;

    /// <param name="name">For messages.</param>
    /// <param name="open">Opens the file.</param>
    /// <param name="unpack">Gives the text within the open file.</param>
    public DelimitedTable(string name, Func<Stream> open, Func<Stream, Stream> unpack)
    {
        (Name, this.open, this.unpack) = (name, open, unpack);
        using var bytes = new TextBytes(name, open(), unpack);
        var buffer = GC.AllocateUninitializedArray<byte>(HeadBytes);
        var head = buffer.AsSpan(0, bytes.Read(buffer));
        (encoding, markBytes) = TextEncodings.Detect(head);
        var text = encoding is UTF8Encoding ? TextEncodings.Decode(head[markBytes..]) : encoding.GetString(head[markBytes..]);
        text = encoding is UTF8Encoding && !TextEncodings.LooksLikeText(head) ? "" : FirstLines(text, isWhole: head.Length < HeadBytes);
        separator = HasSpacedNumbers(text) ? ' ' : DelimitedText.FindSeparator(text);
        Top = [.. DelimitedText.Rows(text, separator)];
    }

    public string Name { get; }

    public required string Part { get; init; }

    public string Container { get; init; } = "csv";

    public IReadOnlyList<SheetRow> Top { get; }

    public IEnumerable<RowBatch> Rows(RowLayout layout, ReadLog log)
    {
        using var bytes = new TextBytes(Name, open(), unpack);
        bytes.Read(new byte[markBytes]);
        using var chunks = new ChunkQueue(new(Name, bytes, encoding, layout.FirstLine, log), () => new(layout, (byte)separator));
        var faults = new RowFaults(Name, layout.FirstLine);
        while (chunks.Next() is { } parsed)
        {
            faults.Add(parsed);
            log.ShareRead = bytes.ShareRead;
            yield return parsed.Batch;
        }

        faults.Report(log);
    }

    private static string FirstLines(string text, bool isWhole)
    {
        var end = 0;
        for (var line = 0; line < TopLines; line++)
        {
            var length = text.AsSpan(end).IndexOfAny('\r', '\n');
            if (length < 0)
            {
                return isWhole || end == 0 ? text : text[..end];
            }

            end += length + (text.AsSpan(end + length).StartsWith("\r\n") ? 2 : 1);
        }

        return text[..end];
    }

    private static bool HasSpacedNumbers(string text)
    {
        var trimmed = text.AsSpan().TrimEnd();
        var lastLine = trimmed[(trimmed.LastIndexOfAny('\r', '\n') + 1)..].ToString();
        return !lastLine.Contains('\t', StringComparison.Ordinal)
            && lastLine.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: >= 3 } cells
            && cells.Skip(1).All(cell => char.IsAsciiDigit(cell[^1]) && WrittenNumber.IsNumber(cell));
    }
}
