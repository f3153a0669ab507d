namespace Footfall.Reports.Shell;

/// <summary>Names and lists as they are written in a sentence.</summary>
internal static class Phrases
{
    /// <summary>Such as "a, b and c".</summary>
    public static string Listed(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    /// <summary>A column's name at the start keeps its case.</summary>
    public static string Sentence(string clause) =>
        (clause.Split(' ')[0].Contains('_') ? clause : Words.Capitalised(clause)).TrimEnd('.') + ".";

    public static string Doubted(string reason) => $"Doubted, because {reason.TrimEnd('.')}.";

    public static string Shortened(string text, int maxLength) =>
        text.Length <= maxLength ? text : string.Concat(text.EnumerateRunes().Take(maxLength - 1)) + "…";

    /// <summary>Such as "left thigh" or "lower back".</summary>
    public static string Of(Site site, Side? side) =>
        side is null || site.IsTrunk() ? site.InWords() : $"{(side == Side.Left ? "left" : "right")} {site.InWords()}";

    /// <summary>Such as "12.0 to 15.5 s". A moment is given to the hundredth.</summary>
    public static string Seconds(Interval span) =>
        span.DurationS > 0 ? $"{Numbers.Text(span.StartS, 1)} to {Numbers.Text(span.EndS, 1)} s" : $"{Numbers.Text(span.StartS, 2)} s";

    public static string Of(ClinicTest? test, string? condition) => condition is null ? Of(test) : $"{Of(test)}, {condition}";

    public static string Of(ClinicTest? test) => test is { } known ? ClinicTestDescription.Of(known).InWords : "free living";
}
