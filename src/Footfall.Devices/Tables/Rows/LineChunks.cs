using System.Buffers;
using System.Text;
using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>Cuts text into chunks of whole lines, from the first line of data on.</summary>
internal sealed class LineChunks(string name, TextBytes bytes, Encoding encoding, int firstLine, ReadLog log)
{
    /// <summary>Larger than any header, and small enough to stay in the processor's cache.</summary>
    public const int UsualBytes = 256 * 1024;

    private byte[] unfinished = [];
    private int linesToSkip = firstLine - 1;

    public bool HasEnded { get; private set; }

    /// <summary>Reads into a pooled buffer, which a very long line replaces. The chunk ends with a line end.</summary>
    public ReadOnlyMemory<byte> Next(ref byte[] buffer)
    {
        var (count, end) = (unfinished.Length, 0);
        for (var size = count + UsualBytes - 64; end == 0 && !HasEnded; size = count + UsualBytes)
        {
            if (count > Limits.MaxLineBytes)
            {
                throw new BadInputException(
                    $"{name} has a line longer than {Limits.MaxLineBytes >> 20} MB. It is damaged; export it again.");
            }

            if (buffer.Length <= size)
            {
                ArrayPool<byte>.Shared.Return(buffer);
                buffer = ArrayPool<byte>.Shared.Rent(size + 1);
            }

            unfinished.CopyTo(buffer, 0);
            count += bytes.ReadNarrowed(buffer.AsSpan(count, size - count), encoding);
            HasEnded = count < size;

            // A last carriage return may be the first half of a line end.
            end = HasEnded ? EndOfText(buffer, count) : buffer.AsSpan(0, count - 1).LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
            end += !HasEnded && end > 0 && buffer[end - 1] == '\r' && buffer[end] == '\n' ? 1 : 0;
            unfinished = HasEnded ? [] : buffer[end..count];
        }

        var start = 0;
        for (; linesToSkip > 0 && start < end; linesToSkip--)
        {
            start = RowParser.NextLine(buffer.AsSpan(0, end), start);
        }

        return buffer.AsMemory(start, end - start);
    }

    /// <summary>Completes a last line that merely lacks its line end, and leaves out one that is cut off or holds totals.</summary>
    private int EndOfText(byte[] buffer, int count)
    {
        var text = buffer.AsSpan(0, count).TrimEnd("\0\u001A "u8);
        var wholeLines = text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        var isWhole = wholeLines == text.Length;
        if (bytes.WasCutOff(isWhole) || (!isWhole && IsShorterThanUsual(text[wholeLines..], text[..wholeLines])))
        {
            log.Warn(Damage.CutOff);
            return wholeLines;
        }

        var lastLine = text.TrimEnd("\r\n"u8).LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        if (text[lastLine..].IndexOfAny(",;\t"u8) is > 0 and var length
            && WrittenNumber.IsSummaryLabel(TextEncodings.Decode(text.Slice(lastLine, length))))
        {
            log.Warn("The row of totals below the data was left out.");
            return lastLine;
        }

        buffer[text.Length] = (byte)'\n';
        return isWhole ? wholeLines : text.Length + 1;
    }

    /// <summary>Whether the lines before all have more separators, or all end in the same, larger number of decimals.</summary>
    private static bool IsShorterThanUsual(ReadOnlySpan<byte> last, ReadOnlySpan<byte> before)
    {
        const int LinesToCompare = 12;
        var shapes = new List<(int Separators, int Decimals)>();
        while (shapes.Count < LinesToCompare && (before = before.TrimEnd("\r\n"u8)).Length > 0)
        {
            var start = before.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
            shapes.Add(ShapeOf(before[start..]));
            before = before[..start];
        }

        var (separators, decimals) = ShapeOf(last);
        return shapes.Count == LinesToCompare
            && (shapes.TrueForAll(shape => shape.Separators > separators)
                || shapes.TrueForAll(shape => shape == shapes[0] && shape.Decimals > decimals));
    }

    private static (int Separators, int Decimals) ShapeOf(ReadOnlySpan<byte> line)
    {
        var others = line.Count((byte)';') + line.Count((byte)'\t') + line.Count((byte)'|');
        var mark = line.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9');
        var hasDecimals = mark >= 0 && (line[mark] == '.' || (line[mark] == ',' && others > 0));
        return (others > 0 ? others : line.Count((byte)','), hasDecimals ? line.Length - mark : 0);
    }
}
