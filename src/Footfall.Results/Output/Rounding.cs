using System.Globalization;

namespace Footfall.Results.Output;

/// <summary>Rounds numbers for result files, so that they print without binary noise or a negative zero.</summary>
internal static class Rounding
{
    public const int UsualDigits = 6;

    private const int MaxDecimals = 15;

    public static double ToDecimals(double value, int decimals) => Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;

    public static double ToDigits(double value, int digits = UsualDigits)
    {
        if (double.IsInteger(value) || digits >= MaxDecimals)
        {
            return value + 0.0;
        }

        var decimals = digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return decimals <= MaxDecimals
            ? ToDecimals(value, Math.Max(0, decimals))
            : double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
