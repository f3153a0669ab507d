using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>Reads the beginning of a table to settle what its header leaves open: rate, start and units.</summary>
internal sealed class TableOpening(ITable table, ReadOptions options)
{
    /// <summary>Slower rows are summaries: no step can be seen in them.</summary>
    private const double MinRawRateHz = 5;

    /// <summary>Real clocks run up to 1.6 % off these.</summary>
    private static readonly double[] UsualRatesHz =
        [10, 12.5, 16, 20, 25, 30, 32, 40, 50, 51.2, 52, 60, 62.5, 64, 70, 75, 80, 85.7, 90, 100, 102.4, 104, 120, 125, 128, 200, 204.8,
            208, 250, 256, 400, 500, 512, 800, 1000, 1024, 1600, 3200];

    public List<string> Warnings { get; } = [];

    /// <summary>The zone in which to show UTC, and whose daylight saving local stamps may follow.</summary>
    public DateTimeZone? Zone { get; init; } = options.TimeZone is null ? null : LocalClock.ParseZone(options.TimeZone);

    /// <summary>A column that dates the first row, when another spaces the samples.</summary>
    public StampStyle? DatedBy { get; set; }

    /// <summary>Whether to believe a stated unit without looking for gravity, as for a maker's own export.</summary>
    public bool TrustsUnits { get; init; }

    public TableSource Open(TableLayout layout, string format)
    {
        var zone = Zone ?? (DatedBy ?? layout.Stamp)?.Zone;
        var reader = new TableReader(table, layout, zone);
        var evidence = new UnitEvidence(layout);
        var (rateHz, firstS) = (0.0, (double?)null);
        foreach (var rows in reader.Read(new()))
        {
            rateHz = rateHz > 0 ? rateHz : CheckedRate(reader.PeriodS);
            firstS ??= FirstComplete(rows);
            evidence.Add(rows, rateHz);
            if (evidence.LacksGyro)
            {
                Warnings.Add("The gyroscope columns are mostly empty, and were left out.");
                return Open(layout with { Gyro = [] }, format);
            }

            if (firstS is not null && (TrustsUnits || evidence.IsEnough))
            {
                break;
            }
        }

        if (firstS is null)
        {
            throw new BadInputException($"{table.Name} has column names but no rows with all three accelerations. Export it again.");
        }

        layout = TrustsUnits ? layout : Units.Settle(table.Name, layout, evidence, Warnings);
        if (!TrustsUnits && layout.Gyro.Count > 0 && evidence.Rotation.IsNoGyroscope(layout.GyroUnitDps!.Value))
        {
            Warnings.RemoveAll(warning => warning == Units.ReadAsRadians);
            Warnings.Add("The columns in the gyroscope's place were left out. They claim a steady rotation that gravity does not show, "
                + "so they hold angles, or the gyroscope is broken. Turns need angular velocity.");
            layout = layout with { Gyro = [] };
        }

        var nominalHz = layout.RateHz ?? layout.GridHz ?? Nominal(rateHz);
        var info = new RecordingInfo { Name = table.Name, Format = format, RateHz = nominalHz, HasGyro = layout.Gyro.Count > 0 };

        // Within half a period, the stamp as written is as good as the estimate.
        var lateNs = Math.Abs(firstS.Value) * rateHz < 0.5 ? 0 : (long)Math.Round(firstS.Value * 1e6) * 1000;
        var firstNs = DatedBy is null ? reader.FirstStampNs : TimeColumn.FirstStamps(table, layout.FirstLine, DatedBy)
            .Select((stamp, row) => stamp - (long)(row * 1e9 / rateHz)).FirstOrDefault(stamp => stamp is not null);
        info = firstNs is null ? info : Dated(info, DatedBy ?? layout.Stamp, firstNs.Value + lateNs);
        return new(table, layout, info, Warnings) { Zone = zone, ClockStartS = (reader.FirstStampNs / 1e9) + firstS.Value };
    }

    /// <summary>Adds the start from a line of the header, unless its date cannot be read or could be read in two ways.</summary>
    public RecordingInfo StartedAt(RecordingInfo info, string text)
    {
        var order = WrittenTime.ParseOrder(options.DateOrder);
        if (WrittenTime.Parse(text) is not { HasDate: true, NanosecondOfDay: not null } written)
        {
            return info;
        }

        if (written.IsAmbiguous && order is null)
        {
            Warnings.Add("The start could have the day or the month first, so the date is unknown. Give ReadOptions.DateOrder.");
            return info;
        }

        var offset = written.OffsetS is { } offsetS ? Offset.FromSeconds(offsetS) : (Offset?)null;
        return info with { Start = written.Local(written.ProvenOrder ?? order), UtcOffset = offset };
    }

    /// <summary>Adds the start, from a stamp of this style.</summary>
    public RecordingInfo Dated(RecordingInfo info, StampStyle? style, long firstNs)
    {
        info = info with { Zone = style?.Zone };
        if (style?.Origin != StampOrigin.Utc)
        {
            return style?.Origin == StampOrigin.LocalClock ? info with { Start = StampStyle.ClockAt(firstNs) } : info;
        }

        var (instant, zone) = (NodaConstants.UnixEpoch.PlusNanoseconds(firstNs), Zone ?? style.Zone);
        var offset = style.Offset is { Seconds: not 0 } written ? written : zone?.GetUtcOffset(instant) ?? Offset.Zero;
        if (style.IsUtcAssumed)
        {
            Warnings.Add("The times are numbers since 1970, which do not say whose clock they are on. They were taken as UTC"
                + (zone is null ? ", so days end at midnight UTC: give ReadOptions.TimeZone for local days. " : ". ")
                + "Give ReadOptions.StampClock utc to confirm that, or local if they are on the device's own clock, as OmGui writes them.");
        }
        else if (style.Offset is null && zone is null)
        {
            Warnings.Add("The times are in UTC, so days end at midnight UTC. Give ReadOptions.TimeZone for local days.");
        }

        return info with { Start = instant.WithOffset(offset).LocalDateTime, UtcOffset = offset };
    }

    private static double Nominal(double measuredHz)
    {
        var nearest = UsualRatesHz.MinBy(usual => Math.Abs(usual - measuredHz));
        var isWhole = Math.Abs(Math.Round(measuredHz) - measuredHz) < 1e-5 * measuredHz;
        return !isWhole && Math.Abs(nearest - measuredHz) < 0.017 * nearest ? nearest : Math.Round(measuredHz, 2);
    }

    private static double? FirstComplete(TimedRows timed)
    {
        var values = timed.Rows.Values;
        for (var i = 0; i < timed.TimesS.Length; i++)
        {
            if (!float.IsNaN(values[0][timed.First + i] + values[1][timed.First + i] + values[2][timed.First + i]))
            {
                return timed.TimesS.Span[i];
            }
        }

        return null;
    }

    private double CheckedRate(double periodS) => periodS switch
    {
        0 => throw new BadInputException($"{table.Name} has a single row of data. Export the whole recording."),
        > 1.001 / MinRawRateHz => throw new BadInputException(FormattableString.Invariant(
            $"{table.Name} has one row every {periodS:G4} s ({1 / periodS:G4} Hz), so it holds summaries rather than raw acceleration. ")
            + "Export the raw data. If the times are in milliseconds, name their column time_ms."),
        _ => Limits.CheckRate(table.Name, 1 / periodS),
    };
}
