namespace Footfall.Devices.Tables;

/// <summary>A value from each of the first windows of a table.</summary>
internal sealed class WindowValues
{
    /// <summary>A minute.</summary>
    public const int Enough = 30;

    public const int Most = 4096;

    private readonly List<double> values = [];

    public int Count => values.Count;

    public bool IsFull => values.Count >= Most;

    public double? Median => Quantile(0.5);

    public double? Quantile(double share)
    {
        values.Sort();
        return values.Count == 0 ? null : values[(int)(share * values.Count)];
    }

    public void Add(double value)
    {
        if (!IsFull)
        {
            values.Add(value);
        }
    }
}
