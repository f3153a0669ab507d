using System.Globalization;
using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>Named columns of numbers from a file that is no text, so that their units and times are judged as any table's.</summary>
internal sealed class NumberTable : ITable
{
    private readonly Func<ReadLog, IEnumerable<double[][]>> slabs;

    /// <param name="name">For messages.</param>
    /// <param name="columns">Their names, which may all be empty.</param>
    /// <param name="slabs">One pass over the rows, some at a time, with an array for each column.</param>
    public NumberTable(string name, IReadOnlyList<string> columns, Func<ReadLog, IEnumerable<double[][]>> slabs)
    {
        (Name, this.slabs) = (name, slabs);
        var rows = slabs(new()).SelectMany(slab => Enumerable.Range(0, slab[0].Length).Select(row => Cells(slab, row)));
        SheetRow[] names = columns.Any(column => column.Length > 0) ? [new(1, columns)] : [];
        Top = [.. names, .. rows.Take(DelimitedTable.TopLines).Select((cells, row) => new SheetRow(row + 2, cells))];
    }

    public string Name { get; }

    public string Part => TableFiles.PartOf(Name);

    public string Container => "numbers";

    public IReadOnlyList<SheetRow> Top { get; }

    public IEnumerable<RowBatch> Rows(RowLayout layout, ReadLog log)
    {
        using var batch = new RowBatch(layout.Columns.Count, 0);
        var stamps = layout.Stamp is null ? null : new StampParser(layout.Stamp, (byte)'.');
        foreach (var slab in slabs(log))
        {
            batch.Count = 0;
            batch.MakeRoom(slab[0].Length);
            batch.Count = slab[0].Length;
            foreach (var (place, column) in layout.Columns.Index())
            {
                var (from, to) = (slab[column], batch.Values[place]);
                for (var row = 0; row < from.Length; row++)
                {
                    to[row] = float.IsFinite((float)from[row]) ? (float)from[row] : float.NaN;
                }
            }

            for (var row = 0; stamps is not null && row < batch.Count; row++)
            {
                batch.Stamps[row] = stamps.FromNumber(slab[layout.Stamp!.Column][row]) ?? RowBatch.NoStamp;
            }

            yield return batch;
        }
    }

    private static string[] Cells(double[][] slab, int row) =>
        Array.ConvertAll(slab, column => column[row].ToString(CultureInfo.InvariantCulture));
}
