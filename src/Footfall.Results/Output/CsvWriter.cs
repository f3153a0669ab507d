using System.Buffers;
using System.Globalization;
using System.Text;

namespace Footfall.Results.Output;

/// <summary>UTF-8 CSV with commas, decimal points and line feeds in every locale. It leaves the stream open.</summary>
internal sealed class CsvWriter(Stream stream) : TableWriter
{
    private const int MaxNumberBytes = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    private readonly byte[] buffer = ArrayPool<byte>.Shared.Rent(1 << 16);
    private int used;
    private bool rowHasCells;

    /// <summary>Writes a whole file, or leaves the old one as it was.</summary>
    public static void WriteFile(string path, Action<TableWriter> write) => AtomicFile.Write(path, stream =>
    {
        using var table = new CsvWriter(stream);
        write(table);
    });

    /// <summary>With an apostrophe before what a spreadsheet would run as a formula.</summary>
    public static string Guarded(string text) => text.Length > 0 && LooksLikeFormula(text) ? "'" + text : text;

    public static string Unguarded(string cell) => cell is ['\'', _, ..] && LooksLikeFormula(cell[1..]) ? cell[1..] : cell;

    public override TableWriter Text(string? text)
    {
        StartCell();
        if (string.IsNullOrEmpty(text))
        {
            return this;
        }

        // An Excel that splits at semicolons or tabs must not find the start of a new cell inside this one.
        text = Guarded(text);
        if (text.AsSpan().ContainsAny(NeedQuotes))
        {
            text = $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        }

        if (Encoding.UTF8.TryGetBytes(text, buffer.AsSpan(used), out var written))
        {
            used += written;
        }
        else
        {
            Flush();
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        return this;
    }

    public override void EndRow()
    {
        MakeRoom();
        buffer[used++] = (byte)'\n';
        rowHasCells = false;
    }

    public override void Dispose()
    {
        Flush();
        ArrayPool<byte>.Shared.Return(buffer);
    }

    protected override TableWriter Exact(double value)
    {
        StartCell();
        var written = 0;
        _ = double.IsInteger(value) && Math.Abs(value) < 1e15
            ? ((long)value).TryFormat(buffer.AsSpan(used), out written, default, CultureInfo.InvariantCulture)
            : value.TryFormat(buffer.AsSpan(used), out written, default, CultureInfo.InvariantCulture);
        used += written;
        return this;
    }

    // Most cells of a long recording are times, and whole numbers print several times faster than doubles.
    protected override TableWriter Decimals(double value, int decimals)
    {
        if (Math.Abs(value) >= 1e9 || decimals > 9)
        {
            return base.Decimals(value, decimals);
        }

        var scale = 1L;
        for (var i = 0; i < decimals; i++)
        {
            scale *= 10;
        }

        StartCell();
        var scaled = (long)Math.Round(value * scale, MidpointRounding.AwayFromZero);
        if (scaled < 0)
        {
            buffer[used++] = (byte)'-';
        }

        var (whole, fraction) = Math.DivRem(Math.Abs(scaled), scale);
        whole.TryFormat(buffer.AsSpan(used), out var written, default, CultureInfo.InvariantCulture);
        used += written;
        if (fraction > 0)
        {
            buffer[used++] = (byte)'.';
        }

        while (fraction > 0)
        {
            scale /= 10;
            (var digit, fraction) = Math.DivRem(fraction, scale);
            buffer[used++] = (byte)('0' + digit);
        }

        return this;
    }

    private static bool LooksLikeFormula(string text) =>
        text[0] is '\t' or '\r' or '\n'
        || (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..]
            && !(double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)));

    private void StartCell()
    {
        MakeRoom();
        if (rowHasCells)
        {
            buffer[used++] = (byte)',';
        }

        rowHasCells = true;
    }

    private void MakeRoom()
    {
        if (buffer.Length - used <= MaxNumberBytes)
        {
            Flush();
        }
    }

    private void Flush()
    {
        var count = used;
        used = 0;
        stream.Write(buffer, 0, count);
    }
}
