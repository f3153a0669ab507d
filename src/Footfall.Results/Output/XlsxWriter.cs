using System.Globalization;
using System.IO.Compression;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Footfall.Results.Output;

/// <summary>A table as an Excel workbook. A table too long for one worksheet goes on in the next.</summary>
internal sealed class XlsxWriter : TableWriter
{
    private const int MaxCellLength = 32_767;

    private static readonly DateTimeOffset NoParticularTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly Stream stream;
    private readonly MemoryStream packed = new();
    private readonly Spreadsheet workbook;
    private readonly List<string> headings = [];
    private readonly List<DataCell> row = [];
    private int sheets;
    private int rowsInSheet;

    public XlsxWriter(Stream stream)
    {
        this.stream = stream;
        var options = new SpreadCheetahOptions { DocumentProperties = null, CompressionLevel = SpreadCheetahCompressionLevel.Fastest };
        workbook = Spreadsheet.CreateNewAsync(packed, options).AsTask().GetAwaiter().GetResult();
    }

    /// <summary>The columns in which text is a number. Elsewhere it stays text, so that the subjects 1.1 and 1.10 stay two.</summary>
    public IReadOnlyCollection<string> NumberColumns { get; init; } = [];

    public int RowsPerSheet { get; init; } = 1_048_576;

    public override TableWriter Text(string? text)
    {
        if (sheets == 0)
        {
            headings.Add(text ?? "");
        }
        else if (NumberColumns.Contains(headings[row.Count]) && double.TryParse(text, CultureInfo.InvariantCulture, out var number))
        {
            return Number(number, digits: 15);
        }

        row.Add(string.IsNullOrEmpty(text) ? default : new DataCell(Legal(text)));
        return this;
    }

    public override void EndRow()
    {
        if (sheets == 0 || rowsInSheet == RowsPerSheet)
        {
            Wait(workbook.StartWorksheetAsync($"Sheet{++sheets}", new WorksheetOptions { FrozenRows = 1 }));
            rowsInSheet = 0;
            if (sheets > 1)
            {
                Add(headings.ConvertAll(heading => new DataCell(Legal(heading))));
            }
        }

        Add(row);
        row.Clear();
    }

    public override void Dispose()
    {
        using (packed)
        using (workbook)
        {
            if (sheets > 0)
            {
                Wait(workbook.FinishAsync());
                RemoveTimes();
                packed.WriteTo(stream);
            }
        }
    }

    protected override TableWriter Exact(double value)
    {
        row.Add(new(value));
        return this;
    }

    private static string Legal(string text) => text.Length <= MaxCellLength && !text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF')
        ? text
        : string.Concat(text.Take(MaxCellLength).Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c)));

    /// <summary>The library writes only asynchronously, and into memory it never has to wait.</summary>
    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private void Add(List<DataCell> cells)
    {
        Wait(workbook.AddRowAsync(cells));
        rowsInSheet++;
    }

    /// <summary>The library stamps each part with the present time, and the same table must give the same bytes.</summary>
    private void RemoveTimes()
    {
        using var zip = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true);
        foreach (var part in zip.Entries)
        {
            part.LastWriteTime = NoParticularTime;
        }
    }
}
