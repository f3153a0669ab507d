using System.Text.Json;

namespace Footfall;

/// <summary>How enum values and properties are spelt in result files.</summary>
internal static class Names
{
    public static string Snake(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    public static string Snake<T>(this T value) where T : struct, Enum => Spellings<T>.Snake[value];

    public static string Kebab<T>(this T value) where T : struct, Enum => value.Snake().Replace('_', '-');

    private static class Spellings<T> where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Snake = Enum.GetValues<T>().ToDictionary(v => v, v => Names.Snake(v.ToString()));
    }
}
