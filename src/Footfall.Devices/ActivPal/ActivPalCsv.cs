using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.ActivPal;

/// <summary>PALanalysis's export of raw acceleration, in g or in the sensor's counts, compressed or not.</summary>
internal sealed class ActivPalCsv : TableFormat
{
    private const string IndexName = "uncompressedsampleindex";

    protected override bool Recognises(ITable table) => NamesOf(table) is not null;

    protected override ISampleSource Open(ITable table, ReadOptions options)
    {
        var names = NamesOf(table)!;
        var bare = names.Cells.Select(Spelling.Bare).ToList();
        var index = bare.IndexOf(IndexName);
        var last = names.Width - 1;
        var layout = Header.Find(table) is { } header ? SensorColumns.Of(table, header)
            : last - 2 > index ? new(names.Line + 1, names.Width, [last - 2, last - 1, last])
            : throw new BadInputException(
                $"{table.Name} lacks the columns X, Y and Z. Export the raw acceleration from PALanalysis again.");

        var opening = new TableOpening(table, options);
        opening.Warnings.Add(Damage.Unproven("activPAL's raw CSV"));
        opening.DatedBy = bare.IndexOf("time") is >= 0 and var time
            ? TimeColumn.StyleOf(table, layout.Rows, time, "time (days)", options, opening.Warnings)
            : null;
        var (measuredHz, unitG, zeroG) = Survey(table, layout.Rows with { Columns = [.. layout.Acc, index], Stamp = opening.DatedBy });
        var rateHz = options.RateHz ?? measuredHz
            ?? throw new BadInputException(
                $"{table.Name} is too short, or its times too coarse, to show its sample rate. Give ReadOptions.RateHz.");
        layout = layout with { Stamp = new(index, 1), RateHz = Limits.CheckRate(table.Name, rateHz), AccUnitG = unitG, AccZeroG = zeroG };
        var source = opening.Open(layout, "activpal-csv");
        return new HeldSamples(source with { Info = source.Info with { Device = "activPAL" } });
    }

    private static SheetRow? NamesOf(ITable table) =>
        table.Top.Take(20).FirstOrDefault(row => row.Cells.Any(cell => Spelling.Bare(cell) == IndexName));

    /// <summary>The rate, from index against time, and the scale: nothing but the values tells g from 8-bit and 10-bit counts.</summary>
    private static (double? RateHz, double UnitG, double ZeroG) Survey(ITable table, RowLayout layout)
    {
        const int RowsToJudge = 100_000;
        var (rows, largest, isInG) = (0, 0f, false);
        ((long StampNs, float Index)? first, (long StampNs, float Index) last) = (null, default);
        foreach (var batch in table.Rows(layout, new()).TakeWhile(_ => rows < RowsToJudge))
        {
            for (var row = 0; row < batch.Count; row++, rows++)
            {
                foreach (var value in (ReadOnlySpan<float>)[batch.Values[0][row], batch.Values[1][row], batch.Values[2][row]])
                {
                    isInG |= value < 0 || value % 1 > 0;
                    largest = value > largest ? value : largest;
                }

                if (layout.Stamp is not null && batch.Stamps[row] != RowBatch.NoStamp && !float.IsNaN(batch.Values[3][row]))
                {
                    last = (batch.Stamps[row], batch.Values[3][row]);
                    first ??= last;
                }
            }
        }

        var rateHz = (last.Index - first?.Index) * 1e9 / (last.StampNs - first?.StampNs);
        rateHz = rateHz is > 0 and < double.PositiveInfinity and var measured
            ? Math.Round(measured, Math.Abs(Math.Round(measured) - measured) < 0.01 * measured ? 0 : 2)
            : null;
        return isInG || largest <= 16 ? (rateHz, 1, 0) : largest <= 255 ? (rateHz, 1 / 64.0, -2) : (rateHz, 1 / 128.0, -4);
    }

    /// <summary>In the compressed export, a row holds until the next row's index.</summary>
    private sealed class HeldSamples(ISampleSource rows) : ISampleSource
    {
        public RecordingInfo Info => rows.Info;

        public IEnumerable<SampleBlock> Read(ReadLog log)
        {
            var block = new SampleBlock(SampleBlock.UsualCapacity, hasGyro: false);
            var (next, held) = (0L, (X: 0f, Y: 0f, Z: 0f));
            foreach (var stored in rows.Read(log))
            {
                for (var row = 0; row < stored.Count; row++)
                {
                    Limits.CheckDuration(Info.Name, stored.TimeS[row]);
                    for (var index = (long)Math.Round(stored.TimeS[row] * Info.RateHz); next <= index; next++)
                    {
                        held = next == index ? (stored.X[row], stored.Y[row], stored.Z[row]) : held;
                        (block.X[block.Count], block.Y[block.Count], block.Z[block.Count]) = held;
                        block.TimeS[block.Count++] = next / Info.RateHz;
                        if (block.Count == block.Capacity)
                        {
                            yield return block;
                            block.Count = 0;
                        }
                    }
                }
            }

            if (block.Count > 0)
            {
                yield return block;
            }
        }
    }
}
