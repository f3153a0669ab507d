using System.Globalization;
using NodaTime;

namespace Footfall.Devices;

/// <summary>The "Key: value" lines of a device's header. Some hold personal data, so none is ever quoted in a message.</summary>
internal sealed class HeaderFields
{
    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);

    public HeaderFields(string text)
    {
        foreach (var line in text.Split('\n'))
        {
            if (line.Split(':', 2) is [var key, var value])
            {
                values.TryAdd(Trim(key), Trim(value));
            }
        }
    }

    /// <summary>Empty for a key that is absent.</summary>
    public string this[string key] => values.GetValueOrDefault(key, "");

    /// <summary>The number with which a value begins. It follows the locale of the computer that wrote it.</summary>
    public static double? NumberIn(string value) =>
        double.TryParse(value.Split(' ')[0].Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number) ? number : null;

    public double? Number(string key) => NumberIn(this[key]);

    /// <summary>Reads "-04:00:00", "02:00:00", "GMT +01:00" and "GMT -4".</summary>
    public Offset? UtcOffset(string key)
    {
        var text = this[key].Replace("GMT", "", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal);
        var parts = text.TrimStart('+', '-').Split(':');
        var minutes = NumberIn(parts[0]) * 60 + (parts.Length > 1 ? NumberIn(parts[1]) : 0);
        return minutes is >= 0 and <= 18 * 60 ? Offset.FromSeconds((int)minutes.Value * (text[0] == '-' ? -60 : 60)) : null;
    }

    private static string Trim(string text) => text.Trim(' ', '\0', '\r', '\t', '\uFEFF');
}
