using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Footfall.Devices.Tables;

/// <summary>Excel workbooks, old and new, as rows of text with decimal points and ISO dates.</summary>
internal static class Workbook
{
    private const int MaxColumns = 4096;
    private const int MaxBlankRows = 10_000;

    /// <summary>A full worksheet of twenty columns is about 1 GB as XML.</summary>
    private const long MaxPartBytes = 2L << 30;

    /// <summary>Whether a file begins as an .xlsx or an .xls does. Any other zip archive begins so too.</summary>
    public static bool MayBegin(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The rows that hold anything, with the name of their worksheet. Hidden worksheets are left out.</summary>
    public static IEnumerable<(string Worksheet, SheetRow Row)> Rows(FileProbe file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var stream = new BufferedStream(file.OpenRead());
        using var reader = Guarded(file, () => ExcelReaderFactory.CreateReader(OfBoundedSize(file, stream)));
        do
        {
            // Formatting alone can make a worksheet reach to its last row and column.
            var (width, lastFilled) = (Math.Min(reader.FieldCount, MaxColumns), 0);
            var isVisible = reader.VisibleState is null or "visible";
            for (var line = 1; isVisible && line - lastFilled < MaxBlankRows && Guarded(file, reader.Read); line++)
            {
                var cells = Guarded(file, () => Enumerable.Range(0, width).Select(i => Text(reader.GetValue(i))).ToList());
                if (cells.Exists(cell => cell.Length > 0))
                {
                    lastFilled = line;
                    yield return (reader.Name, new(line, cells));
                }
            }
        }
        while (Guarded(file, reader.NextResult));
    }

    /// <summary>The library streams worksheets, but holds every other part in memory.</summary>
    private static Stream OfBoundedSize(FileProbe file, Stream stream)
    {
        if (file.Head[0] == 'P')
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            foreach (var part in archive.Entries)
            {
                var isStreamed = part.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase);
                Limits.CheckUnpacked(file.Name, part.Length, isStreamed ? MaxPartBytes : Limits.MaxWholeBytes);
            }
        }

        stream.Position = 0;
        return stream;
    }

    private static string Text(object? value) => value switch
    {
        null => "",
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        DateTime time when IsTimeOfDay(time) => time.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        bool flag => flag ? "TRUE" : "FALSE",
        _ => DelimitedText.Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>A time alone falls on day 0, or on day 1 once it has passed midnight. Workbooks from a Mac may count from 1904.</summary>
    private static bool IsTimeOfDay(DateTime time) =>
        time is { Year: < 1900 } or { Year: 1900, DayOfYear: 1 } or { Year: 1904, DayOfYear: <= 2 };

    /// <summary>The library reports a damaged workbook with whatever exception the damage happens to cause.</summary>
    private static T Guarded<T>(FileProbe file, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException error)
        {
            throw new BadInputException($"{file.Name} is protected by a password. Save a copy without one.", error);
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException or IOException
            or FormatException or ArgumentException or InvalidOperationException or IndexOutOfRangeException or OverflowException
            or NotSupportedException)
        {
            throw new BadInputException($"{file.Name} is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.", error);
        }
    }
}
