namespace Footfall.Results.Layout;

/// <summary>The names of the files that Footfall writes.</summary>
internal static class ResultNames
{
    public const string Summary = "summary.json";
    public const string Page = "report.html";
    public const string Outcomes = "outcomes.csv";
    public const string Subjects = "subjects.csv";
    public const string Trials = "trials.csv";
    public const string Combined = "combined.csv";
    public const string States = "states.csv";
    public const string Dictionary = "dictionary.csv";

    /// <summary>Added to a result that no longer fits its input or settings, and has not been replaced.</summary>
    public const string StaleSuffix = ".stale";

    public static IReadOnlyList<string> OfStudy { get; } =
        Of(["outcomes", "subjects", "trials", "combined", "states", "dictionary"], withPage: true, withWorkbooks: true);

    public static IReadOnlyList<string> OfRecording(bool withStates, bool withPage, bool withWorkbooks)
    {
        string[] tables = ["events", "strides", "bouts", "days", "hours"];
        return [.. Of(withStates ? [.. tables, "states"] : tables, withPage, withWorkbooks), Summary];
    }

    public static IReadOnlyList<string> Of(IEnumerable<string> tables, bool withPage, bool withWorkbooks) =>
    [
        .. tables.SelectMany(stem => withWorkbooks ? [$"{stem}.csv", $"{stem}.xlsx"] : new[] { $"{stem}.csv" }),
        .. withPage ? [Page] : Array.Empty<string>(),
    ];
}
