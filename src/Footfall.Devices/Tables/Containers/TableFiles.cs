using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;

namespace Footfall.Devices.Tables;

/// <summary>Finds the tables in a file by its content.</summary>
internal static class TableFiles
{
    private const int MaxParts = 200;

    // Each format asks in turn, and a workbook is slow to open.
    private static readonly ConditionalWeakTable<FileProbe, IReadOnlyList<ITable>> Found = [];

    /// <summary>One for text or Parquet, any number for a workbook or an archive, none for anything else.</summary>
    public static IReadOnlyList<ITable> Tables(this FileProbe file) =>
        Found.GetValue(file, _ => [.. Unchecked(file).Where(table => table.Top.Count > 0)]);

    public static string PartOf(string fileName) => Path.GetFileName(fileName).Split('.')[0];

    private static IEnumerable<ITable> Unchecked(FileProbe file) => file.Head switch
    {
        [] => [],
        _ when file.Packed is { Packed: null, Head: [0x1F, ..] } gzip && !IsContainer(file.Head) => Unchecked(gzip),
        [0x1F, 0x8B, 8, _, ..] => [Text(file, packed => new GZipStream(packed, CompressionMode.Decompress))],
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 32, ..] => [ParquetTable.Open(file)],
        [(byte)'P', (byte)'K', 3, 4, ..] => InArchive(file),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => InWorkbook(file),
        _ => [Text(file, text => text)],
    };

    /// <summary>Gzipped text is unpacked by its table, which can tell whether it was cut off.</summary>
    private static bool IsContainer(byte[] head) =>
        head is [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..] or [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..];

    private static DelimitedTable Text(FileProbe file, Func<Stream, Stream> unpack) =>
        new(file.Name, file.OpenRead, unpack) { Part = PartOf(file.Member ?? file.Name) };

    private static IEnumerable<ITable> InArchive(FileProbe file)
    {
        List<string> members;
        try
        {
            using var archive = new ZipArchive(file.OpenRead());
            members = [.. archive.Entries.Select(entry => entry.FullName)];
        }
        catch (InvalidDataException error)
        {
            throw Damage.Of(file.Name, "it cannot be unpacked", error);
        }

        return members.Exists(member => member.StartsWith("xl/", StringComparison.OrdinalIgnoreCase))
            ? InWorkbook(file)
            : members.Where(IsTableName).Order(StringComparer.Ordinal).Take(MaxParts).Select(member =>
                new DelimitedTable(file.Name, file.OpenRead, zip => new ZipArchive(zip).GetEntry(member)!.Open())
                {
                    Part = PartOf(member),
                });
    }

    /// <summary>macOS adds a hidden twin of every file that it packs.</summary>
    private static bool IsTableName(string member) =>
        !Path.GetFileName(member).StartsWith('.') && Path.GetExtension(member).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT";

    /// <summary>A worksheet has a million rows at most, and is slow to read. So it is read once, and kept as text.</summary>
    private static List<ITable> InWorkbook(FileProbe file)
    {
        var texts = new Dictionary<string, (MemoryStream Text, int Lines)>();
        var bytes = 0L;
        foreach (var (worksheet, row) in Workbook.Rows(file))
        {
            var (text, lines) = texts.TryGetValue(worksheet, out var begun) ? begun : (new(), 0);
            var cells = row.Cells.Select(cell => cell.ReplaceLineEndings(" ").Replace('\t', ' ').Replace('"', ' '));
            var line = Encoding.UTF8.GetBytes(new string('\n', row.Line - lines - 1) + string.Join('\t', cells) + '\n');
            Limits.CheckUnpacked(file.Name, bytes += line.Length, Limits.MaxWholeBytes);
            text.Write(line);
            texts[worksheet] = (text, row.Line);
        }

        return [.. texts.Take(MaxParts).Select(sheet =>
            new DelimitedTable(
                file.Name, () => new MemoryStream(sheet.Value.Text.GetBuffer(), 0, (int)sheet.Value.Text.Length), text => text)
            {
                Part = sheet.Key,
                Container = "excel",
            })];
    }
}
