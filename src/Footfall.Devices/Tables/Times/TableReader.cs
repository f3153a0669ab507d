using System.Buffers;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>A window of rows with their times, in seconds from the first row's stamp.</summary>
internal readonly record struct TimedRows(RowBatch Rows, int First, ReadOnlyMemory<double> TimesS);

/// <summary>One pass over a table that gives every row its time. The windows are fixed, so chunks and threads change nothing.</summary>
internal sealed class TableReader(ITable table, TableLayout layout, DateTimeZone? zone)
{
    /// <summary>Rows on either side of a window that help to time it.</summary>
    private const int Context = 2048;

    /// <summary>Known from the first window on.</summary>
    public long FirstStampNs { get; private set; }

    /// <summary>Of the latest window.</summary>
    public double PeriodS { get; private set; }

    public IEnumerable<TimedRows> Read(ReadLog log)
    {
        using var window = new RowBatch(layout.Rows.Columns.Count, SampleBlock.UsualCapacity + (2 * Context) + 1);
        using var timesS = MemoryPool<double>.Shared.Rent(SampleBlock.UsualCapacity);
        using var batches = table.Rows(layout.Rows, log).GetEnumerator();
        var mender = layout.RateHz is null ? new StampMender(table.Name, layout, zone, log) : null;
        var rowsPerTick = new RowsPerTick();
        EvenTimes? even = null;
        SampleGrid? grid = null;
        var (taken, first, ready, rowsDone, isEnd) = (0, 0, 0, 0L, !batches.MoveNext());
        while (true)
        {
            while (!isEnd && window.Count < window.Capacity)
            {
                isEnd = !Fill(window, batches, ref taken, mender?.ShiftNs ?? 0);
                ready = mender?.Mend(window, ready, isEnd) ?? window.Count;
            }

            var times = timesS.Memory[..Math.Min(SampleBlock.UsualCapacity, ready - first)];
            if (times.IsEmpty)
            {
                grid?.Report(log);
                rowsPerTick.Report(log);
                yield break;
            }

            FirstStampNs = rowsDone == 0 ? window.Stamps[0] : FirstStampNs;
            if (layout.RateHz is { } rate)
            {
                CountRows(window, first, times.Span, rowsDone, rate);
            }
            else if (layout.GridHz is { } gridHz)
            {
                grid ??= new(layout.Stamp!, gridHz, FirstStampNs);
                grid.Place(window.Stamps.AsSpan(first), times.Span);
                PeriodS = 1 / gridHz;
            }
            else
            {
                even ??= new(table.Name, FirstStampNs);
                even.Estimate(window.Stamps.AsSpan(0, ready), first, times.Span);
                PeriodS = even.PeriodS;
                rowsPerTick.Add(window.Stamps.AsSpan(first, even.IsClumped ? times.Length : 0));
            }

            Limits.CheckDuration(table.Name, times.Span[^1]);
            yield return new(window, first, times);

            rowsDone += times.Length;
            var spent = Math.Max(0, first + times.Length - Context);
            window.CopyTo(spent, window, 0, window.Count - spent);
            (window.Count, ready, first) = (window.Count - spent, ready - spent, first + times.Length - spent);
        }
    }

    /// <summary>False when the rows ran out.</summary>
    private static bool Fill(RowBatch window, IEnumerator<RowBatch> batches, ref int taken, long shiftNs)
    {
        while (window.Count < window.Capacity)
        {
            var count = Math.Min(batches.Current.Count - taken, window.Capacity - window.Count);
            batches.Current.CopyTo(taken, window, window.Count, count);
            for (var row = window.Count; shiftNs != 0 && row < window.Count + count; row++)
            {
                window.Stamps[row] += window.Stamps[row] == RowBatch.NoStamp ? 0 : shiftNs;
            }

            (window.Count, taken) = (window.Count + count, taken + count);
            if (taken == batches.Current.Count)
            {
                taken = 0;
                if (!batches.MoveNext())
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>With a stated rate, a column of stamps holds the samples' numbers.</summary>
    private void CountRows(RowBatch window, int first, Span<double> timesS, long rowsDone, double rate)
    {
        PeriodS = 1 / rate;
        for (var i = 0; i < timesS.Length; i++)
        {
            var stamp = window.Stamps[first + i];
            timesS[i] = layout.Stamp is null ? (rowsDone + i) / rate
                : stamp == RowBatch.NoStamp ? double.MinValue
                : (stamp - FirstStampNs) / rate;
        }
    }
}
