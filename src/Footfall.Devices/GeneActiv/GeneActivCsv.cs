using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.GeneActiv;

/// <summary>GENEActiv's export: 100 lines of keys and values, then time, x, y, z, light, button and temperature without names.</summary>
internal sealed class GeneActivCsv : TableFormat
{
    private const int RawWidth = 7;
    private const int EpochWidth = 12;

    protected override bool Recognises(ITable table) =>
        table.Top.Take(10).Any(row => Spelling.Bare(row[0]) == "devicetype"
            && Spelling.Bare(row[1]).StartsWith("gene", StringComparison.Ordinal));

    protected override ISampleSource Open(ITable table, ReadOptions options)
    {
        var first = table.Top.FirstOrDefault(row => row.Width >= 4 && WrittenNumber.IsNumber(row[1]) && WrittenNumber.IsNumber(row[3])
                && row[0].Contains(':', StringComparison.Ordinal))
            ?? throw Damage.NoSamples(table.Name);
        if (first.Width == EpochWidth)
        {
            throw new BadInputException(
                $"{table.Name} holds GENEActiv epoch summaries, not raw acceleration. Convert the .bin file without epochs, "
                + "or give the .bin file.");
        }

        // A decimal comma may have split a value.
        var fields = new HeaderFields(string.Join('\n', table.Top.TakeWhile(row => row != first)
            .Select(row => $"{row[0]}:{string.Join(',', row.Cells.Take(row.Width).Skip(1))}")));
        var opening = new TableOpening(table, options) { TrustsUnits = true };
        var celsius = first.Width >= RawWidth ? RawWidth - 1 : (int?)null;
        var layout = new TableLayout(first.Line, RawWidth, [1, 2, 3]) { AccUnitG = 1, Celsius = celsius };
        var stamp = TimeColumn.StyleOf(table, layout.Rows, 0, "time", options, opening.Warnings);
        stamp = stamp is not null && TimeColumn.Advances(table, first.Line, stamp) ? stamp : null;
        var rateHz = fields.Number("Measurement Frequency") ?? options.RateHz;
        if (stamp is null && rateHz is null)
        {
            throw Damage.Of(table.Name, "neither its times nor its rate can be read");
        }

        layout = layout with { Stamp = stamp, RateHz = stamp is null ? Limits.CheckRate(table.Name, rateHz!.Value) : null };
        var source = opening.Open(layout, "geneactiv-csv");
        return source with
        {
            Info = source.Info.WornAt(fields["Device Location Code"]) with
            {
                RateHz = rateHz is { } stated && Math.Abs(stated - source.Info.RateHz) < 0.05 * stated ? stated : source.Info.RateHz,
                UtcOffset = fields.UtcOffset("Time Zone"),
                RangeG = 8,
                Device = "GENEActiv",
            },
        };
    }
}
