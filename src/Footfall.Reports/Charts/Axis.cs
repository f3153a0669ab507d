using Footfall.Reports.Shell;

namespace Footfall.Reports.Charts;

internal sealed record Tick(double Value, string Label);

/// <summary>A linear scale with its ticks. <see cref="Min"/> lies at the left or the bottom, and may be the larger.</summary>
internal sealed record Axis(string Title, double Min, double Max, IReadOnlyList<Tick> Ticks)
{
    /// <summary>From a round number at or below the least value to one at or above the greatest. Add 0 to the values to show it.</summary>
    public static Axis Around(string title, IEnumerable<double> values, double minStep = 0)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var value in values)
        {
            (low, high) = double.IsFinite(value) ? (Math.Min(low, value), Math.Max(high, value)) : (low, high);
        }

        (low, high) = low > high ? (0, 1) : Spread(low, high);
        var step = Math.Max(minStep, RoundStep((high - low) / 5));
        return Stepped(title, Math.Floor(low / step + 1e-9) * step, Math.Ceiling(high / step - 1e-9) * step, step);
    }

    /// <summary>Exactly from one value to another, with round ticks between.</summary>
    public static Axis Between(string title, double min, double max)
    {
        (min, max) = Spread(min, max);
        return Stepped(title, min, max, RoundStep((max - min) / 6));
    }

    /// <summary>Named places at 0, 1, 2 and so on.</summary>
    public static Axis Of(string title, IReadOnlyList<string> names) =>
        new(title, -0.5, names.Count - 0.5, [.. names.Select((name, i) => new Tick(i, name))]);

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not under the value.</summary>
    public static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1.0001 => 1, <= 2.0001 => 2, <= 5.0001 => 5, _ => 10 };
    }

    /// <summary>Where a value lies, from 0 at <see cref="Min"/> to 1 at <see cref="Max"/>.</summary>
    public double ShareOf(double value) => (value - Min) / (Max - Min);

    private static (double Low, double High) Spread(double low, double high) =>
        high - low > 1e-6 * Math.Max(1e-3, Math.Abs(high)) ? (low, high)
        : Math.Abs(low) < 1e-8 ? (0, 1)
        : (low - 0.05 * Math.Abs(low), high + 0.05 * Math.Abs(high));

    private static Axis Stepped(string title, double min, double max, double step)
    {
        var decimals = (int)Math.Max(0, -Math.Floor(Math.Log10(step) + 1e-9));
        var ticks = new List<Tick>();
        for (var i = Math.Ceiling(min / step - 1e-6); i <= max / step + 1e-6; i++)
        {
            ticks.Add(new(i * step, Numbers.Text(i * step, decimals)));
        }

        return new(title, min, max, ticks);
    }
}
