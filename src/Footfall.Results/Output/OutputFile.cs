namespace Footfall.Results.Output;

/// <summary>A file that is yet to be written: its name, and how to fill it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Text(string name, Action<TextWriter> write) => new(name, stream => AtomicFile.WriteText(stream, write));

    /// <summary>The table as CSV and, if asked for, as a workbook too, which takes the text of the named columns for numbers.</summary>
    public static IEnumerable<OutputFile> Table(
        string stem, bool withWorkbook, Action<TableWriter> write, IReadOnlyCollection<string>? numberColumns = null)
    {
        yield return new($"{stem}.csv", stream => Fill(new CsvWriter(stream)));
        if (withWorkbook)
        {
            yield return new($"{stem}.xlsx", stream => Fill(new XlsxWriter(stream) { NumberColumns = numberColumns ?? [] }));
        }

        void Fill(TableWriter table)
        {
            using (table)
            {
                write(table);
            }
        }
    }
}
