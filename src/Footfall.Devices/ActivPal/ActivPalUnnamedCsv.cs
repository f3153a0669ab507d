using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.ActivPal;

/// <summary>The raw export of the older activPAL software: no names, a day number, then x, y and z as unsigned counts.</summary>
internal sealed class ActivPalUnnamedCsv : TableFormat
{
    private const int Width = 4;

    protected override bool Recognises(ITable table)
    {
        const int RowsToJudge = 30;
        var rows = table.Top.Take(RowsToJudge).Where(IsSample).ToList();
        return rows.Count >= RowsToJudge * 2 / 3 && WrittenNumber.Parse(rows[^1][0]) - WrittenNumber.Parse(rows[0][0]) is >= 0 and < 0.5
            && Header.Find(table) is null or { IsAssumed: true };
    }

    protected override ISampleSource Open(ITable table, ReadOptions options)
    {
        var rangeG = table.Top.Where(IsSample).SelectMany(Counts).Max() > byte.MaxValue ? 4 : 2;
        var firstLine = table.Top.First(IsSample).Line;
        var layout = new TableLayout(firstLine, Width, [1, 2, 3]) { AccUnitG = 1.0 / (32 * rangeG), AccZeroG = -rangeG };
        var opening = new TableOpening(table, options);
        var stamp = TimeColumn.StyleOf(table, layout.Rows, 0, "time (days)", options, opening.Warnings);
        if (stamp is null || !TimeColumn.Advances(table, layout.FirstLine, stamp))
        {
            var rateHz = options.RateHz
                ?? throw new BadInputException($"{table.Name} has times too coarse to show its sample rate. Give ReadOptions.RateHz.");
            (layout, opening.DatedBy, stamp) = (layout with { RateHz = Limits.CheckRate(table.Name, rateHz) }, stamp, null);
        }

        var source = opening.Open(layout with { Stamp = stamp }, "activpal-csv");
        return source with { Info = source.Info with { Device = "activPAL", RangeG = rangeG } };
    }

    private static bool IsSample(SheetRow row) => row.Width == Width && WrittenNumber.Parse(row[0]) is > 36_000 and < 80_000
        && Counts(row).All(count => count is >= 0 and < 1024 && count % 1 == 0) && Counts(row).Sum() > 100;

    private static IEnumerable<double?> Counts(SheetRow row) => row.Cells.Take(Width).Skip(1).Select(cell => WrittenNumber.Parse(cell));
}
