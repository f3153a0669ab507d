namespace Footfall.Results.Layout;

/// <summary>The names of the files that Footfall writes.</summary>
internal static class ResultNames
{
    public const string Summary = "summary.json";
    public const string Page = "report.html";
    public const string Outcomes = "outcomes.csv";
    public const string Dictionary = "dictionary.csv";

    /// <summary>Added to a result that no longer fits its input or settings, and has not been replaced.</summary>
    public const string StaleSuffix = ".stale";

    public static IReadOnlyList<string> OfStudy { get; } = [.. Tables(true, "outcomes", "subjects", "dictionary"), Page];

    public static IReadOnlyList<string> OfRecording(bool withPage, bool withWorkbooks) =>
        [.. Tables(withWorkbooks, "events", "strides", "bouts", "days"), .. withPage ? [Page] : Array.Empty<string>(), Summary];

    public static IReadOnlyList<string> OfThisStudy(bool withSubjects, bool withPage, bool withWorkbooks) =>
        [.. OfStudy.Where(name => (withSubjects || !name.StartsWith("subjects", StringComparison.Ordinal))
            && (withPage || name != Page) && (withWorkbooks || !name.EndsWith(".xlsx", StringComparison.Ordinal)))];

    private static IEnumerable<string> Tables(bool withWorkbooks, params string[] stems) =>
        stems.SelectMany(stem => withWorkbooks ? [$"{stem}.csv", $"{stem}.xlsx"] : new[] { $"{stem}.csv" });
}
