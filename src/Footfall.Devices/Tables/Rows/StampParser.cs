using System.Globalization;
using System.Runtime.CompilerServices;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>Reads stamps as nanoseconds.</summary>
internal sealed class StampParser(StampStyle style, byte otherMark)
{
    /// <summary>Within 146 years of 1970, so that no difference of two stamps overflows.</summary>
    public const long MaxNs = long.MaxValue / 2;

    private readonly long maxWhole = style.UnitNs == 0 ? 0 : MaxNs / style.UnitNs;

    /// <summary>By the length of the cell, which varies where a fraction's last zeros are left off.</summary>
    private readonly KnownMinute[] known = new KnownMinute[style.UnitNs == 0 ? 16 : 0];

    /// <summary>Reads the grid's column of stamps. False when one is missing or unreadable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(ReadOnlySpan<byte> text, CellGrid grid, Span<long> stampsNs)
    {
        var columns = style.TakesNextColumn ? 2 : 1;
        var marks = grid.Marks[style.Column..];
        var (width, returns, minutes) = (grid.Width, grid.ReturnsAfter(style.Column + columns - 1), known);
        for (int row = 0, mark = 0; row < stampsNs.Length; row++, mark += width)
        {
            var start = marks[mark] + 1;
            var length = marks[mark + columns] - returns - start;
            var isRead = minutes.Length == 0
                ? ReadNumber(text, start, out stampsNs[row]) == start + length
                : start <= text.Length - KnownMinute.Length
                    && minutes[length & 15].TryRead(text.Slice(start, KnownMinute.Length), length, out stampsNs[row]);
            if (!isRead && (stampsNs[row] = ReadUnusual(text.Slice(start, length))) == RowBatch.NoStamp)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary><see cref="RowBatch.NoStamp"/> for a missing value; null for text that is no stamp of this style.</summary>
    public long? Read(ReadOnlySpan<byte> cell)
    {
        if (style.UnitNs == 0 && ReadWritten(cell) is { } written)
        {
            return written;
        }

        if (style.UnitNs != 0 && decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact))
        {
            return FromNumber(exact);
        }

        var text = TextEncodings.Decode(cell).Trim();
        return WrittenNumber.IsMissing(text) ? RowBatch.NoStamp
            : style.UnitNs != 0 && WrittenNumber.Parse(text) is { } number ? FromNumber(number)
            : null;
    }

    public long? FromWhole(long number) => number > -maxWhole && number < maxWhole ? (number - style.Zero) * style.UnitNs : null;

    public long? FromNumber(double number) => Math.Abs(number - style.Zero) < maxWhole
        ? (((long)number - style.Zero) * style.UnitNs) + (long)Math.Round((number - (long)number) * style.UnitNs)
        : null;

    private long? FromNumber(decimal number) =>
        number > style.Zero - maxWhole && number < style.Zero + maxWhole ? (long)Math.Round((number - style.Zero) * style.UnitNs) : null;

    /// <summary>Reads digits with a mark. Returns where they end, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadNumber(ReadOnlySpan<byte> text, int at, out long stampNs)
    {
        var (whole, fraction, decimals) = (0UL, 0UL, 0);
        var end = PlainNumber.Digits(text, at, ref whole);
        var digits = end - at;
        if (text[end] == '.' || text[end] == otherMark)
        {
            at = end + 1;
            end = PlainNumber.Digits(text, at, ref fraction);
            decimals = end - at;
        }

        if (digits is 0 or > PlainNumber.MaxDigits || decimals >= PlainNumber.MaxDigits || whole >= (ulong)(maxWhole + style.Zero))
        {
            stampNs = 0;
            return -1;
        }

        var fractionNs = (long)fraction * (style.UnitNs / PlainNumber.PowersOfTen[decimals]);
        stampNs = (((long)whole - style.Zero) * style.UnitNs) + double.ConvertToIntegerNative<long>(fractionNs + 0.5);
        return end;
    }

    /// <summary>The known minute includes the cell's quotes and padding, so that its neighbours match it as they stand.</summary>
    private long ReadUnusual(ReadOnlySpan<byte> cell)
    {
        var stampNs = Read(cell.Trim(CellGrid.Padding)) ?? RowBatch.NoStamp;
        if (style.UnitNs == 0 && stampNs != RowBatch.NoStamp)
        {
            known[cell.Length & 15] = new(cell, stampNs);
        }

        return stampNs;
    }

    private long? ReadWritten(ReadOnlySpan<byte> cell)
    {
        if (style.CycleNs == NodaConstants.NanosecondsPerHour)
        {
            return WrittenTime.Parse([.. "0:"u8, .. cell]) is { HasDate: false } minutes ? minutes.NanosecondOfDay : null;
        }

        if (WrittenTime.Parse(cell) is not { } written || written.HasDate != (style.CycleNs == 0))
        {
            return null;
        }

        var offsetS = style is { Origin: StampOrigin.Utc, Offset: not null } ? written.OffsetS ?? style.Offset?.Seconds ?? 0 : 0;
        var days = !written.HasDate ? 0
            : written.Date(style.Order) is { Year: > 1830 and < 2110 } date ? Period.DaysBetween(new(1970, 1, 1), date)
            : (int?)null;
        return (days * NodaConstants.NanosecondsPerDay) + (written.NanosecondOfDay ?? 0) - (offsetS * StampStyle.Second);
    }
}
