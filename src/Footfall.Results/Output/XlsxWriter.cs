using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using System.Xml;

namespace Footfall.Results.Output;

/// <summary>A table as an Excel workbook, streamed. A table too long for one worksheet goes on in the next.</summary>
internal sealed class XlsxWriter(Stream stream, int rowsPerSheet = 1_048_576) : TableWriter
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int MaxCellLength = 32_767;

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly StringBuilder row = new();
    private string? header;
    private TextWriter? sheet;
    private int sheets;
    private int rowsInSheet;

    public override TableWriter Text(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            row.Append("<c/>");
            return this;
        }

        // "007" is a name, while "-2.50" is a score.
        var isName = text.TrimStart('-') is ['0', not '.', ..] || text.Length > 15 || text.AsSpan().ContainsAny('e', 'E');
        if (header is not null && !isName && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number))
        {
            return Exact(number);
        }

        var legal = string.Concat(text.Take(MaxCellLength).Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c)));
        row.Append("<c t=\"inlineStr\"><is><t xml:space=\"preserve\">").Append(SecurityElement.Escape(legal)).Append("</t></is></c>");
        return this;
    }

    public override void EndRow()
    {
        if (sheet is null || rowsInSheet == rowsPerSheet)
        {
            EndSheet();
            sheet = Open($"xl/worksheets/sheet{++sheets}.xml");
            sheet.Write($"<worksheet xmlns=\"{Main}\"><sheetViews><sheetView workbookViewId=\"0\">"
                + $"<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>"
                + $"<sheetData>{header}");
            rowsInSheet = header is null ? 0 : 1;
        }

        row.Insert(0, "<row>").Append("</row>");
        header ??= row.ToString();
        sheet.Write(row);
        row.Clear();
        rowsInSheet++;
    }

    public override void Dispose()
    {
        EndSheet();
        Add("[Content_Types].xml", $"<Types xmlns=\"{Package}/content-types\">"
            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + $"<Override PartName=\"/xl/workbook.xml\" ContentType=\"{Types}.sheet.main+xml\"/>"
            + Each(n => $"<Override PartName=\"/xl/worksheets/sheet{n}.xml\" ContentType=\"{Types}.worksheet+xml\"/>") + "</Types>");
        Add("_rels/.rels", $"<Relationships xmlns=\"{Package}/relationships\">"
            + $"<Relationship Id=\"rId1\" Type=\"{Relations}/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>");
        Add("xl/workbook.xml", $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><bookViews><workbookView/></bookViews><sheets>"
            + Each(n => $"<sheet name=\"Sheet{n}\" sheetId=\"{n}\" r:id=\"rId{n}\"/>") + "</sheets></workbook>");
        Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns=\"{Package}/relationships\">"
            + Each(n => $"<Relationship Id=\"rId{n}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{n}.xml\"/>")
            + "</Relationships>");
        zip.Dispose();

        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets).Select(part));
    }

    protected override TableWriter Exact(double value)
    {
        row.Append(CultureInfo.InvariantCulture, $"<c><v>{value}</v></c>");
        return this;
    }

    private void EndSheet()
    {
        sheet?.Write("</sheetData></worksheet>");
        sheet?.Dispose();
    }

    private void Add(string name, string xml)
    {
        using var part = Open(name);
        part.Write(xml);
    }

    private StreamWriter Open(string name)
    {
        var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var part = new StreamWriter(entry.Open(), new UTF8Encoding(false), 1 << 14);
        part.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>");
        return part;
    }
}
