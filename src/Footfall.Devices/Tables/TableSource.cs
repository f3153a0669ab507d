using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>The samples of a table whose layout and units are settled.</summary>
internal sealed record TableSource(ITable Table, TableLayout Layout, RecordingInfo Info, IReadOnlyList<string> Warnings)
    : ISampleSource, IOneOfSeveral
{
    /// <summary>The zone whose daylight saving the stamps may follow.</summary>
    public DateTimeZone? Zone { get; init; }

    /// <summary>The first sample's time on the table's own clock.</summary>
    public double ClockStartS { get; init; }

    public IReadOnlyList<string> Sensors { get; init; } = [];

    public IReadOnlyList<string> Trials { get; init; } = [];

    /// <summary>A gyroscope with rows of its own, on the same clock. It comes as acceleration, in rad/s.</summary>
    public TableSource? Gyroscope { get; private init; }

    /// <summary>Gravity with rows of its own, on the same clock, to add to the acceleration.</summary>
    public TableSource? Gravity { get; init; }

    /// <summary>Joins a gyroscope that has its own times. One that cannot be read costs a warning, not the recording.</summary>
    /// <param name="table">Where it is.</param>
    /// <param name="layout">Gives its columns in the place of acceleration, their unit as a gyroscope's, and their times.</param>
    public TableSource WithGyroscope(ITable table, Func<TableLayout> layout)
    {
        try
        {
            var columns = layout();
            var inRadians = columns with { AccUnitG = (columns.GyroUnitDps ?? 1) / Units.RadiansPerS };
            var gyroscope = new TableOpening(table, new()) { TrustsUnits = true }.Open(inRadians, Info.Format);
            return this with { Gyroscope = gyroscope, Info = Info with { HasGyro = true } };
        }
        catch (BadInputException error)
        {
            return this with { Warnings = [.. Warnings, $"The gyroscope was left out. {error.Message}"] };
        }
    }

    public IEnumerable<SampleBlock> Read(ReadLog log)
    {
        foreach (var warning in Warnings)
        {
            log.Warn(warning);
        }

        var block = new SampleBlock(SampleBlock.UsualCapacity, Info.HasGyro);
        var filler = new BlockFiller(Layout, 1 / Info.RateHz, log);
        using var gyroscope = Gyroscope is null ? null : new JoinedChannel(Gyroscope, Gyroscope.ClockStartS - ClockStartS);
        using var gravity = Gravity is null ? null : new JoinedChannel(Gravity, Gravity.ClockStartS - ClockStartS);
        foreach (var rows in new TableReader(Table, Layout, Zone).Read(log))
        {
            filler.Fill(block, rows);
            gyroscope?.FillGyroscope(block);
            gravity?.AddToAcceleration(block);
            if (block.Count > 0)
            {
                yield return block;
            }
        }

        filler.Report();
        if (gyroscope?.Missing / Info.RateHz is > 0.5 and var withoutGyroS)
        {
            log.Warn($"The gyroscope is missing for {withoutGyroS:F0} s and reads 0 there, so turns in that time are not found.");
        }

        if (gravity?.Missing / Info.RateHz is > 0.5 and var withoutGravityS)
        {
            log.Doubt($"Gravity is missing for {withoutGravityS:F0} s, and had to be guessed there. Export the recording again.");
        }
    }
}
