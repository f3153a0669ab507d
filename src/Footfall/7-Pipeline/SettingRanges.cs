using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace Footfall.Pipeline;

/// <summary>The values that a setting can have. Names carry their units, so the name says most of it.</summary>
internal static class SettingRanges
{
    /// <summary>The last words of quantities that cannot exceed 1.</summary>
    private static readonly string[] Fractions =
        ["probability", "confidence", "sureness", "fit", "autocorrelation", "likeness", "share", "share_of_height", "share_of_longest"];

    private static readonly (string Lower, string Upper)[] OrderedPrefixes = [("min_", "max_"), ("low_", "high_"), ("from_", "to_")];

    /// <summary>The stated range, or else one wide enough for any sensible use that still keeps filters and windows finite.</summary>
    public static (double Least, double Most) Of(string name, object usual, RangeAttribute? stated)
    {
        if (stated is not null)
        {
            return (Number(stated.Minimum), Number(stated.Maximum));
        }

        var (value, leaf) = (Number(usual), Leaf(name));
        var isLimit = leaf.StartsWith("min_", StringComparison.Ordinal) || leaf.StartsWith("max_", StringComparison.Ordinal);
        var most = EndsWithWord(leaf, Fractions) ? 1
            : EndsWithWord(leaf, "pct") ? 100
            : EndsWithWord(leaf, "deg") ? 180
            : Math.Max(100, 100 * Math.Abs(value));
        return value < 0 ? (-most, most) : isLimit || value == 0 ? (0, most) : (usual is int ? 1 : value / 100, most);
    }

    /// <summary>Refuses a range that holds nothing, such as a band from 3 to 1 Hz.</summary>
    public static void CheckOrder(IReadOnlyList<Setting> settings)
    {
        foreach (var lower in settings)
        {
            var leaf = Leaf(lower.Name);
            foreach (var prefixes in OrderedPrefixes.Where(pair => leaf.StartsWith(pair.Lower, StringComparison.Ordinal)))
            {
                var upperName = lower.Name[..^leaf.Length] + prefixes.Upper + leaf[prefixes.Lower.Length..];
                if (settings.FirstOrDefault(other => other.Name == upperName) is { } upper && Number(lower.Value) >= Number(upper.Value))
                {
                    throw new BadInputException(FormattableString.Invariant(
                        $"The setting {lower.Name} ({lower.Value}) must be less than {upper.Name} ({upper.Value}). Change one of them."));
                }
            }
        }
    }

    private static string Leaf(string name) => name[(name.LastIndexOf('.') + 1)..];

    private static bool EndsWithWord(string leaf, params string[] words) =>
        words.Any(word => $"_{leaf}".EndsWith($"_{word}", StringComparison.Ordinal));

    private static double Number(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);
}
