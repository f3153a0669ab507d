using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>A format that is a table, whether saved as text, in a workbook or in an archive.</summary>
internal abstract class TableFormat : IDeviceFormat
{
    public bool Recognises(FileProbe file) => file.Tables().Any(Recognises);

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var tables = file.Tables().Where(Recognises).ToList();
        List<string> parts = [.. tables.Select(table => table.Part)];
        var chosen = parts.Count == 1 ? parts[0] : Choice.Trial(file.Name, parts, options.Trial, options.TakesFirst);
        var source = Open(tables[parts.IndexOf(chosen)], options);
        return parts.Count > 1 && source is TableSource table ? table with { Trials = parts.Leading(chosen) } : source;
    }

    protected abstract bool Recognises(ITable table);

    protected abstract ISampleSource Open(ITable table, ReadOptions options);
}
