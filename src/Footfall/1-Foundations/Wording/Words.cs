namespace Footfall;

/// <summary>Amounts and phrases as they are written in a message.</summary>
internal static class Words
{
    public static string Capitalised(string text) => text == "" ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Count(long count, string one, string many) => FormattableString.Invariant($"{count} {(count == 1 ? one : many)}");

    public static string Duration(double seconds) => FormattableString.Invariant(seconds switch
    {
        < 120 => $"{seconds:0.#} s",
        < 2 * 3600 => $"{seconds / 60:0} min",
        < 72 * 3600 => $"{seconds / 3600:0.#} h",
        _ => (FormattableString)$"{seconds / 86_400:0.#} days",
    });
}
