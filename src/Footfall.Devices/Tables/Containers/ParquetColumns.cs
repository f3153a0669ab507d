using System.Globalization;
using System.Numerics;
using System.Text;

namespace Footfall.Devices.Tables;

/// <summary>One column of one row group.</summary>
internal interface IParquetColumn
{
    string Text(int row);

    /// <summary>NaN where there is no number.</summary>
    void CopyNumbers(float[] numbers);

    long? Stamp(int row, StampParser parser);
}

internal sealed class NumberColumn<T>(T?[] values) : IParquetColumn where T : struct, INumber<T>
{
    public string Text(int row) => values[row]?.ToString(null, CultureInfo.InvariantCulture) ?? "";

    public void CopyNumbers(float[] numbers)
    {
        for (var row = 0; row < values.Length; row++)
        {
            numbers[row] = values[row] is { } value ? float.CreateTruncating(value) : float.NaN;
        }
    }

    public long? Stamp(int row, StampParser parser) => values[row] is not { } value ? null
        : T.IsInteger(value) ? parser.FromWhole(long.CreateSaturating(value))
        : parser.FromNumber(double.CreateTruncating(value));
}

/// <param name="values">In UTC or on the local clock.</param>
/// <param name="suffix">What says so in writing, such as "Z[Europe/Berlin]".</param>
internal sealed class DateColumn(DateTime?[] values, string suffix) : IParquetColumn
{
    public string Text(int row) =>
        values[row] is { } value ? value.ToString("yyyy-MM-dd HH:mm:ss.fffffff", CultureInfo.InvariantCulture) + suffix : "";

    public void CopyNumbers(float[] numbers) => Array.Fill(numbers, float.NaN);

    public long? Stamp(int row, StampParser parser) =>
        (values[row]?.Ticks - DateTime.UnixEpoch.Ticks) is { } ticks && Math.Abs(ticks) < StampParser.MaxNs / 100 ? ticks * 100 : null;
}

internal sealed class TextColumn(string[] values) : IParquetColumn
{
    public string Text(int row) => values[row];

    public void CopyNumbers(float[] numbers)
    {
        for (var row = 0; row < values.Length; row++)
        {
            numbers[row] = PlainNumber.Read(Encoding.UTF8.GetBytes(values[row])) ?? float.NaN;
        }
    }

    public long? Stamp(int row, StampParser parser) => parser.Read(Encoding.UTF8.GetBytes(values[row]));
}
