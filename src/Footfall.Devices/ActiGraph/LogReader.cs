using System.Runtime.CompilerServices;
using Footfall.Devices.Binary;
using Footfall.Recordings;

namespace Footfall.Devices.ActiGraph;

/// <summary>One pass over a log.bin, which holds a record for each second in which the device was awake.</summary>
internal sealed class LogReader(PacketTimeline timeline, ReadLog log, LogSetup setup, CountScale scale, double rateHz)
{
    private const byte FallsAsleep = 0x08;
    private const byte Wakes = 0x09;

    private readonly LinkGyroscope? gyroscope = setup.Imu is { } layout ? new(layout, timeline) : null;
    private long? restsSince;
    private long damaged;

    /// <param name="archive">The file.</param>
    /// <param name="stopClockS">When the recording ended; NaN if unknown.</param>
    public IEnumerable<SampleBlock> Read(Gt3xArchive archive, double stopClockS)
    {
        // Not every sleep has its event.
        timeline.UsualCause = setup.IsSleepEnabled == false ? PauseCause.Unknown : PauseCause.IdleSleep;
        using var member = archive.Open(Gt3xArchive.Log);
        using var ahead = new ReadAhead(member.Read);
        var records = new LogRecords(new ByteWindow(ahead.Read));
        while (FillsBlock(records))
        {
            log.ShareRead = member.ShareRead;
            yield return timeline.Release();
            timeline.Resume();
        }

        damaged += records.FollowsDamage ? 1 : 0;
        var isWhole = !records.HasGivenUp && !member.IsDamaged && !archive.IsCutOff;
        if (damaged > 0)
        {
            log.Warn(Damage.Dropped(damaged, "part"));
        }

        if (!isWhole && !archive.IsCutOff)
        {
            log.Warn("The archive is damaged. Only the seconds that pass their own check were read; download it again if you can.");
        }

        if (gyroscope is { MissingS: > 2 })
        {
            log.Warn($"The gyroscope is missing for {gyroscope.MissingS} s and reads 0 there, so turns in that time are not found.");
        }

        yield return timeline.Finish(isWhole && restsSince is not null ? stopClockS : double.NaN);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FillsBlock(LogRecords records)
    {
        while (!timeline.IsFull && records.MoveNext())
        {
            if (records.FollowsDamage)
            {
                NoteDamage();
            }

            if (records.IsAcceleration && records.Payload.Length == 1)
            {
                Rest(PauseCause.Charging, records.Second);
            }
            else if (records.IsAcceleration)
            {
                AddSecond(records);
            }
            else if (records.Type == RecordType.ImuData)
            {
                gyroscope?.AddRecord(records.Second, records.Payload);
            }
            else if (records is { Type: RecordType.Event, Payload: [FallsAsleep] })
            {
                Rest(PauseCause.IdleSleep, records.Second);
            }
            else if (records is { Type: RecordType.Event, Payload: [Wakes] })
            {
                restsSince = null;
            }
        }

        return timeline.IsFull;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSecond(LogRecords record)
    {
        var count = record.Samples;
        if (count > Math.Min(1.25 * rateHz, PacketTimeline.MaxPacket))
        {
            NoteDamage();
        }
        else if (count > 0 && timeline.Place(record.Second, 1 / Math.Max(rateHz, count), count) is >= 0 and var at)
        {
            scale.Decode(record.Type, record.Payload, timeline.Block, at, count);
            gyroscope?.AddAcceleration(record.Second, at, count);
            restsSince = record.Second > restsSince ? null : restsSince;
        }
    }

    private void Rest(PauseCause cause, long second)
    {
        timeline.Mark(cause, second);
        restsSince = second;
    }

    private void NoteDamage()
    {
        damaged++;
        timeline.Mark(PauseCause.BadBlocks);
    }
}
