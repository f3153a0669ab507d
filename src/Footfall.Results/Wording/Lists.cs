namespace Footfall.Results.Wording;

/// <summary>Lists and counts in messages.</summary>
internal static class Lists
{
    /// <summary>Such as "a, b, c and 40 more".</summary>
    public static string Some(IReadOnlyCollection<string> items, int most = 10, string separator = ", ") =>
        string.Join(separator, items.Take(most)) + (items.Count > most ? $" and {items.Count - most} more" : "");

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
