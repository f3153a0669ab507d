using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>
/// Deals with stamps that are missing or stray, rows written twice, and counters that wrap, and clocks that change for the summer.
/// </summary>
internal sealed class StampMender(string name, TableLayout layout, DateTimeZone? zone, ReadLog log)
{
    /// <summary>A smaller step, in either direction, may be jitter or rounding.</summary>
    private const long LargeStepNs = 2 * StampStyle.Second;
    private const long Hour = NodaConstants.NanosecondsPerHour;

    private readonly StampStyle style = layout.Stamp!;
    private bool? hasFineClock;

    /// <summary>To add to the stamps still to come.</summary>
    public long ShiftNs { get; private set; }

    /// <summary>Mends the rows from one on, and removes some. Returns how many are done: the last waits for its successor.</summary>
    public int Mend(RowBatch rows, int from, bool isEnd)
    {
        if (hasFineClock is null)
        {
            LeaveOutUnsetClock(rows);
            hasFineClock = HasFineClock(rows);
        }

        var (stamps, kept, limit) = (rows.Stamps, from, isEnd ? rows.Count : rows.Count - 1);
        if (stamps[0] != RowBatch.NoStamp && Spans.StepBy<long>(stamps.AsSpan(0, limit), 1, LargeStepNs)
            && Spans.AreWithin(rows.Values[0].AsSpan(0, limit), float.MaxValue))
        {
            return limit;
        }

        for (var row = from; row < limit; row++)
        {
            if (Keeps(rows, row, kept - 1))
            {
                if (kept != row)
                {
                    rows.CopyTo(row, rows, kept, 1);
                }

                kept++;
            }
        }

        rows.CopyTo(limit, rows, kept, rows.Count - limit);
        rows.Count -= limit - kept;
        return kept;
    }

    /// <summary>
    /// Whether a repeated stamp with the same values is a copy of a row, rather than a still sensor under a coarse clock.
    /// </summary>
    private static bool HasFineClock(RowBatch rows)
    {
        var (repeats, copies, stillSteps) = (0, 0, 0);
        for (var row = 1; row < rows.Count; row++)
        {
            var (isRepeat, isSame) = (rows.Stamps[row] == rows.Stamps[row - 1], rows.HasSameValues(row, row - 1));
            repeats += isRepeat ? 1 : 0;
            copies += isRepeat && isSame ? 1 : 0;
            stillSteps += !isRepeat && isSame ? 1 : 0;
        }

        return repeats * 200 < rows.Count || (copies >= 0.95 * repeats && stillSteps * 2 < rows.Count - repeats);
    }

    private bool Keeps(RowBatch rows, int row, int previous)
    {
        var stamps = rows.Stamps;
        var isEmpty = float.IsNaN(rows.Values[0][row]) && float.IsNaN(rows.Values[1][row]) && float.IsNaN(rows.Values[2][row]);
        if (previous < 0)
        {
            return stamps[row] != RowBatch.NoStamp && !IsStrayFirst(rows, row);
        }

        // Another sensor's row, in a table where sensors take turns.
        if (isEmpty && layout.Gyro.Count > 0 && !float.IsNaN(rows.Values[3][row]))
        {
            return false;
        }

        if (stamps[row] == RowBatch.NoStamp)
        {
            stamps[row] = stamps[previous];
            return !isEmpty;
        }

        var stepNs = stamps[row] - stamps[previous];
        if (stepNs < 0 && stamps[row] == ShiftNs && Array.TrueForAll(rows.Values, column => column[row] == 0))
        {
            // A shorter channel is padded with zeros to the length of the table.
            return false;
        }

        if (stepNs < 0 && WrapNs(stamps[previous] - ShiftNs, stepNs) is > 0 and var wrapNs)
        {
            Shift(rows, row, wrapNs);
            return true;
        }

        if (stepNs == 0 && layout.DropsRepeatedStamps)
        {
            return false;
        }

        if (stepNs == 0 && hasFineClock is true && rows.HasSameValues(row, previous))
        {
            log.Warn("Rows that were written twice were read once.");
            return false;
        }

        var startsAgain = style.IsCounter && stepNs < -style.UnitNs && stamps[row] - ShiftNs <= style.UnitNs;
        if (startsAgain && Math.Abs(stepNs) <= LargeStepNs)
        {
            Shift(rows, row, ShiftFor(stamps[previous], stepNs));
            return true;
        }

        return Math.Abs(stepNs) <= LargeStepNs || KeepsJump(rows, row, stamps[previous]);
    }

    private bool KeepsJump(RowBatch rows, int row, long beforeNs)
    {
        var stamps = rows.Stamps;
        var isLast = row + 1 == rows.Count;
        if (isLast || (stamps[row + 1] != RowBatch.NoStamp && Math.Abs(stamps[row + 1] - beforeNs) <= LargeStepNs))
        {
            log.Warn($"A stray time after {Describe(beforeNs)} was ignored.");
            stamps[row] = beforeNs;
            return !isLast;
        }

        Shift(rows, row, ShiftFor(beforeNs, stamps[row] - beforeNs));
        return true;
    }

    /// <summary>A device may write its first rows before its clock is set, days or years from all the others.</summary>
    private void LeaveOutUnsetClock(RowBatch rows)
    {
        const int MostRows = 2048;
        var stamps = rows.Stamps;
        bool AreApart(int row, int later) => stamps[row] != RowBatch.NoStamp && stamps[later] != RowBatch.NoStamp
            && Math.Abs(stamps[later] - stamps[row]) > 30 * NodaConstants.NanosecondsPerDay;

        var first = Enumerable.Range(1, Math.Min(MostRows, rows.Count / 4)).FirstOrDefault(row => AreApart(row - 1, row));
        if (first > 0 && AreApart(0, rows.Count - 1) && !AreApart(first, rows.Count - 1)
            && WrapNs(stamps[first - 1], stamps[first] - stamps[first - 1]) == 0)
        {
            log.Warn($"The first {first} of the rows were left out, since their times lie over a month from the others'.");
            rows.CopyTo(first, rows, 0, rows.Count - first);
            rows.Count -= first;
        }
    }

    /// <summary>An app may write one old reading before it begins to record.</summary>
    private bool IsStrayFirst(RowBatch rows, int row)
    {
        var stamps = rows.Stamps.AsSpan(row, Math.Min(4, rows.Count - row));
        var isStray = stamps.Length == 4 && !stamps.Contains(RowBatch.NoStamp) && Math.Abs(stamps[1] - stamps[0]) > 2 * LargeStepNs
            && Spans.StepBy<long>(stamps[1..], 0, LargeStepNs / 8) && WrapNs(stamps[0], stamps[1] - stamps[0]) == 0;
        if (isStray)
        {
            log.Warn("The first row's time lies far from the others', so that row was left out.");
        }

        return isStray;
    }

    private void Shift(RowBatch rows, int from, long shiftNs)
    {
        for (var row = from; shiftNs != 0 && row < rows.Count; row++)
        {
            rows.Stamps[row] += rows.Stamps[row] == RowBatch.NoStamp ? 0 : shiftNs;
        }

        ShiftNs += shiftNs;
    }

    /// <summary>The range of a counter of samples or of ticks that has just overflowed, or 0 if that does not explain the step.</summary>
    private long WrapNs(long beforeNs, long stepNs)
    {
        const long LongestLossNs = 60 * StampStyle.Second;
        var canWrap = style.IsCounter || style is { Origin: StampOrigin.Arbitrary, UnitNs: > 1 and < StampStyle.Second };
        foreach (var bits in (ReadOnlySpan<int>)(!canWrap ? [] : style.IsCounter ? [8, 10, 12, 16, 24, 32] : [16, 24, 31, 32]))
        {
            var rangeNs = style.UnitNs << bits;
            if (beforeNs < rangeNs && stepNs + rangeNs > 0 && stepNs + rangeNs <= Math.Min(rangeNs / 8, LongestLossNs))
            {
                return rangeNs;
            }
        }

        return 0;
    }

    private long ShiftFor(long beforeNs, long stepNs)
    {
        if (stepNs < -style.CycleNs / 2 && style.CycleNs > 0)
        {
            return style.CycleNs;
        }

        if (style.IsCounter && stepNs < 0)
        {
            log.DoubtTiming("The packet counter starts again. The rows were joined up, though samples may be missing there.");
            return style.UnitNs - stepNs;
        }

        if (style.Origin == StampOrigin.LocalClock && ClockChangeNs(beforeNs - ShiftNs, stepNs) is not 0 and var changeNs)
        {
            log.Warn($"The clock changed for daylight saving at {Describe(beforeNs)}. The samples were joined up"
                + (zone is null ? "; give ReadOptions.TimeZone so that later clock times and days follow the change." : "."));
            return -changeNs;
        }

        return stepNs >= 0 ? 0 : throw new BadInputException(
            $"{name}: time goes back from {Describe(beforeNs)} to {Describe(beforeNs + stepNs)}. "
            + "Sort the rows by time, or split the file if it holds several recordings.");
    }

    /// <summary>Without a zone, only an hour back in the small hours is taken for a change: an hour forward may be a gap.</summary>
    private long ClockChangeNs(long beforeNs, long stepNs)
    {
        var clock = StampStyle.ClockAt(beforeNs);
        if (zone is null)
        {
            var isOnTheHour = (beforeNs + LargeStepNs) % Hour <= LargeStepNs;
            return Math.Abs(stepNs + Hour) <= LargeStepNs && isOnTheHour && clock.Hour is <= 4 or 23 ? -Hour : 0;
        }

        var before = zone.AtLeniently(clock).ToInstant();
        var changeNs = (zone.GetUtcOffset(before.PlusNanoseconds(LargeStepNs)) - zone.GetUtcOffset(before)).Nanoseconds;
        return Math.Abs(stepNs - changeNs) <= LargeStepNs ? changeNs : 0;
    }

    private string Describe(long stampNs) => style.Origin == StampOrigin.Arbitrary
        ? FormattableString.Invariant($"{(stampNs - ShiftNs) / 1e9:0.###} s")
        : FormattableString.Invariant($"{StampStyle.ClockAt(stampNs - ShiftNs):uuuu-MM-dd HH:mm:ss}")
            + (style.Origin == StampOrigin.Utc ? " UTC" : "");
}
