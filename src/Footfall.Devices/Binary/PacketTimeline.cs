using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Binary;

/// <summary>
/// Lays a device's time-stamped packets of samples into blocks whose times rise strictly. The newest samples are held back, so that a
/// packet can still replace those before it: that is how a corrected clock, and a single wild stamp, are undone.
/// </summary>
internal sealed class PacketTimeline(string name, ReadLog log, bool hasGyro)
{
    public const int MaxPacket = 2000;

    private const int HeldBack = 2048;
    private const double MinPauseS = 0.25;

    /// <summary>A longer jump is believed only with at least two packets on each side.</summary>
    private const double MaxUnconfirmedJumpS = 86_400;

    private readonly List<(double ClockS, PauseCause Cause)> marks = [];
    private int count;
    private bool hasReleased;
    private double endS;
    private int packets;
    private int unconfirmed;
    private long misdated;
    private long placed;
    private long packetNumber;
    private int nextContradicted;
    private double usualStepS;

    public static LocalDateTime Epoch { get; } = new(1970, 1, 1, 0, 0);

    public SampleBlock Block { get; } = new(SampleBlock.UsualCapacity, hasGyro);

    /// <summary>The first sample, in seconds on the device's clock. Settled once a block has been given out.</summary>
    public double OriginS { get; private set; }

    /// <summary>The cause of a pause that has no mark.</summary>
    public PauseCause UsualCause { get; set; } = PauseCause.Unknown;

    /// <summary>Set for a pass that only notes the packets' times, and places none.</summary>
    public ClockParts? Survey { get; init; }

    /// <summary>The packets that such a pass found to contradict the rest.</summary>
    public IReadOnlyList<(long First, long End)> Contradicted { get; init; } = [];

    /// <summary>Whether more samples have been left out for their times than have been kept.</summary>
    public bool IsMostlyMisdated => misdated > placed;

    public bool IsFull => count > Block.Capacity - MaxPacket;

    /// <summary>Says why there are no samples from this time, or from the last sample, until the next.</summary>
    public void Mark(PauseCause cause, double clockS = double.NegativeInfinity)
    {
        if (marks.Count == 0 || (marks[^1].Cause != cause && marks.Count < 64))
        {
            marks.Add((clockS, cause));
        }
    }

    /// <summary>Writes a packet's times. Returns where in the block its values belong, or -1 if it is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Place(double clockS, double stepS, int samples, float celsius = float.NaN)
    {
        if (Survey is not null)
        {
            Survey.Add(clockS, samples * stepS, samples);
            return -1;
        }

        usualStepS = stepS;
        if (Contradicted.Count > 0 && IsContradicted(packetNumber++))
        {
            return Refuse(samples);
        }

        var (startS, stopS) = (clockS - OriginS, clockS - OriginS + samples * stepS);
        if (packets > 0 && startS - endS < MinPauseS && endS - startS < samples * stepS / 2)
        {
            unconfirmed = 0;
            if (startS < endS - stepS / 4)
            {
                (startS, stepS) = (endS, (stopS - endS) / samples);
            }

            if (float.IsFinite(celsius))
            {
                log.AddTemperature(startS, celsius);
            }
        }
        else if (Jump(clockS, stepS, samples))
        {
            startS = clockS - OriginS;
        }
        else
        {
            return Refuse(samples);
        }

        marks.Clear();
        packets = Math.Min(packets + 1, 2);
        endS = startS + samples * stepS;
        Limits.CheckDuration(name, endS);
        Ramp(Block.TimeS.AsSpan(count, samples), startS, stepS);
        (count, placed) = (count + samples, placed + samples);
        return count - samples;
    }

    /// <summary>The index of the first sample at or after this time, among those not yet given out.</summary>
    public int IndexAt(double clockS)
    {
        var found = Block.TimeS.AsSpan(0, count).BinarySearch(clockS - OriginS - 1e-6);
        return found < 0 ? ~found : found;
    }

    /// <summary>The settled samples of a full block. Call <see cref="Resume"/> once they have been used.</summary>
    public SampleBlock Release()
    {
        (Block.Count, hasReleased) = (count - HeldBack, true);
        return Block;
    }

    public void Resume()
    {
        var from = count - HeldBack;
        Array.Copy(Block.TimeS, from, Block.TimeS, 0, HeldBack);
        ReadOnlySpan<float[]> axes = [Block.X, Block.Y, Block.Z, Block.GyroX, Block.GyroY, Block.GyroZ];
        foreach (var axis in axes[..(hasGyro ? 6 : 3)])
        {
            Array.Copy(axis, from, axis, 0, HeldBack);
        }

        count = HeldBack;
    }

    /// <summary>The last samples, once the file has ended.</summary>
    /// <param name="stopClockS">When the device says that it stopped, if a pause may have lasted until then.</param>
    public SampleBlock Finish(double stopClockS = double.NaN)
    {
        if (unconfirmed > 0)
        {
            Rewind(count - unconfirmed);
        }

        var stopS = stopClockS - OriginS;
        if (packets > 0 && stopS - endS is > 1 and <= Limits.MaxGapS && stopS <= Limits.MaxDurationS)
        {
            AddPauses(stopS);
        }

        if (misdated > 0)
        {
            ReportMisdated();
        }

        (Block.Count, log.ShareRead) = (count, 1);
        return Block;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Ramp(Span<double> timeS, double startS, double stepS)
    {
        var (index, steps, starts) = (Vector<double>.Indices, new Vector<double>(stepS), new Vector<double>(startS));
        foreach (ref var times in MemoryMarshal.Cast<double, Vector<double>>(timeS))
        {
            times = index * steps + starts;
            index += new Vector<double>(Vector<double>.Count);
        }

        for (var i = timeS.Length - timeS.Length % Vector<double>.Count; i < timeS.Length; i++)
        {
            timeS[i] = i * stepS + startS;
        }
    }

    private bool IsContradicted(long packet)
    {
        while (nextContradicted < Contradicted.Count && Contradicted[nextContradicted].End <= packet)
        {
            nextContradicted++;
        }

        return nextContradicted < Contradicted.Count && Contradicted[nextContradicted].First <= packet;
    }

    private int Refuse(int samples)
    {
        misdated += samples;
        Mark(PauseCause.BadBlocks);
        return -1;
    }

    /// <summary>Samples whose time is unknown have no place, so their time counts as missing after the end.</summary>
    private void ReportMisdated()
    {
        const double LeastLossS = 2;
        var lostS = misdated * usualStepS;
        var amount = lostS < 120 ? $"{lostS:0.#} s" : lostS < 7200 ? $"{lostS / 60:0.#} min" : $"{lostS / 3600:0.#} h";
        var message = $"{misdated} samples were left out ({amount}) because their time stamps repeat, run backwards or lie far from "
            + "the others. The device's clock may have been reset.";
        if (IsMostlyMisdated)
        {
            log.Doubt(message);
        }
        else
        {
            log.Warn(message);
        }

        var unshownS = lostS - log.Pauses.Where(pause => pause.Cause == PauseCause.BadBlocks).Sum(pause => pause.Span.DurationS);
        var lastS = Math.Max(endS, log.Pauses.LastOrDefault().Span.EndS);
        if (unshownS >= LeastLossS && lastS + unshownS <= Limits.MaxDurationS)
        {
            log.Pauses.Add(new(new(lastS, lastS + unshownS), PauseCause.BadBlocks));
        }
    }

    /// <summary>Makes ready for a packet that does not follow on from the last, or refuses it.</summary>
    private bool Jump(double clockS, double stepS, int samples)
    {
        var startS = clockS - OriginS;
        if (packets == 1 && Math.Abs(startS - endS) > MaxUnconfirmedJumpS)
        {
            Rewind(0);
        }
        else if (packets > 0 && startS < endS)
        {
            var keep = IndexAt(clockS - stepS / 2);
            if (count - keep > HeldBack || (keep == 0 && (hasReleased || (packets > 1 && startS < -stepS))))
            {
                return false;
            }

            Rewind(keep);
        }

        if (count == 0)
        {
            (OriginS, packets, unconfirmed) = (clockS, 0, 0);
            return true;
        }

        if (startS - endS > Limits.MaxGapS)
        {
            return false;
        }

        unconfirmed = startS - endS > MaxUnconfirmedJumpS ? samples : 0;
        if (startS - endS >= MinPauseS)
        {
            AddPauses(startS);
        }

        return true;
    }

    private void Rewind(int keep)
    {
        var lastS = keep > 0 ? Block.TimeS[keep - 1] : -1;
        placed -= count - keep;
        (misdated, endS, count) = (misdated + count - keep, keep < count ? Block.TimeS[keep] : endS, keep);
        while (log.Pauses.Count > 0 && log.Pauses[^1].Span.EndS > lastS)
        {
            endS = log.Pauses[^1].Span.StartS;
            log.Pauses.RemoveAt(log.Pauses.Count - 1);
        }

        Mark(PauseCause.BadBlocks);
    }

    private void AddPauses(double untilS)
    {
        var (fromS, cause) = (endS, UsualCause);
        foreach (var mark in marks)
        {
            // A device notes the cause up to a second or two after its last sample.
            var atS = Math.Min(mark.ClockS - OriginS, untilS);
            if (mark.Cause != cause && atS > fromS + 2)
            {
                log.Pauses.Add(new(new(fromS, atS), cause));
                fromS = atS;
            }

            cause = mark.Cause;
        }

        if (untilS > fromS)
        {
            log.Pauses.Add(new(new(fromS, untilS), cause));
        }
    }
}
