using Footfall.Devices;
using Footfall.Devices.Tables;

namespace Footfall.Studies.Manifests;

/// <summary>Tells a study's own tables from recordings by the names of their columns, without reading the whole file.</summary>
internal static class TableHeader
{
    private const int MaxRowsAboveHeader = 20;

    /// <summary>Whether a top row that names no acceleration passes the test. The names are in lower case, without punctuation.</summary>
    public static bool Has(string path, Func<List<string>, bool> fits)
    {
        try
        {
            return TopRows(FileProbe.Of(path)).Take(MaxRowsAboveHeader).Select(cells => cells.Select(Spelling.Bare).ToList())
                .Any(names => !names.Exists(name => name.StartsWith("accx", StringComparison.Ordinal) || name == "x") && fits(names));
        }
        catch (BadInputException)
        {
            // Reading it as a recording gives the same fault its place in the results.
            return false;
        }
    }

    private static IEnumerable<IReadOnlyList<string>> TopRows(FileProbe file)
    {
        if (Path.GetExtension(file.Name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase) && Workbook.MayBegin(file.Head))
        {
            // Notes may fill the first worksheets.
            return Workbook.Rows(file).Take(2000).Select(row => row.Row).OrderBy(row => row.Line).Select(row => row.Cells);
        }

        var (encoding, markBytes) = TextEncodings.Detect(file.Head);
        var text = encoding.GetString(file.Head.AsSpan(markBytes, Math.Min(8192, file.Head.Length - markBytes)));
        return text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',', ';', '\t', '|'));
    }
}
