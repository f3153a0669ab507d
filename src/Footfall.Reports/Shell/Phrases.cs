namespace Footfall.Reports.Shell;

/// <summary>Names and lists as they are written in a sentence.</summary>
internal static class Phrases
{
    public static string Capitalised(string text) => text == "" ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Such as "a, b and c".</summary>
    public static string Listed(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    public static string Doubted(string reason) => $"Doubted, because {reason.TrimEnd('.')}.";

    public static string Shortened(string text, int maxLength) =>
        text.Length <= maxLength ? text : string.Concat(text.EnumerateRunes().Take(maxLength - 1)) + "…";

    /// <summary>Such as "left thigh" or "lower back".</summary>
    public static string Of(Site site, Side? side) =>
        side is null || site.IsTrunk() ? site.InWords() : $"{(side == Side.Left ? "left" : "right")} {site.InWords()}";

    public static string Of(ClinicTest? test) => test is { } known ? ClinicTestDescription.Of(known).InWords : "free living";
}
