namespace Footfall.Results.Output;

/// <summary>Writes a table cell by cell. Null, NaN and infinity become empty cells. Disposing completes the table.</summary>
internal abstract class TableWriter : IDisposable
{
    /// <summary>Text that a spreadsheet never runs as a formula.</summary>
    public abstract TableWriter Text(string? text);

    /// <summary>A number rounded to significant digits. Its whole part is never rounded.</summary>
    public TableWriter Number(double? value, int digits = Rounding.UsualDigits) =>
        value is { } known && double.IsFinite(known) ? Exact(Rounding.ToDigits(known, digits)) : Text(null);

    /// <summary>A number rounded to decimal places, without trailing zeros.</summary>
    public TableWriter Fixed(double? value, int decimals) =>
        value is { } known && double.IsFinite(known) ? Decimals(known, decimals) : Text(null);

    /// <summary>Seconds from the first sample, to the millisecond.</summary>
    public TableWriter Time(double? timeS) => Fixed(timeS, 3);

    public TableWriter Flag(bool? value) => Text(value switch { true => "true", false => "false", null => null });

    public abstract void EndRow();

    public void Row(params IEnumerable<string?> cells)
    {
        foreach (var cell in cells)
        {
            Text(cell);
        }

        EndRow();
    }

    public abstract void Dispose();

    protected abstract TableWriter Exact(double value);

    protected virtual TableWriter Decimals(double value, int decimals) => Exact(Rounding.ToDecimals(value, decimals));
}
