using System.Globalization;

namespace Footfall.Release.Tests;

/// <summary>validate, compare and agree, on the results that a release stored.</summary>
public class StatisticsTests(AllReleases releases)
{
    /// <summary>Figures are written with six digits.</summary>
    private const double RelativeTolerance = 1e-4;
    private const double AbsoluteTolerance = 1e-9;

    private static readonly string[] Figures = ["n", "statistic", "estimate", "ci_low", "ci_high", "p", "effect_size"];

    [Theory, EachRelease]
    public void Every_analysis_keeps_its_row_under_the_same_names(string version) => Promise.AssertKept(
        from row in RowsOf(releases[version])
        where row.Now is null
        select $"{row.Run.Name} has lost {KeyOf(row.Then)}");

    [Theory, EachRelease]
    public void Stored_results_give_the_figures_that_the_release_gave(string version) => Promise.AssertKept(
        from row in RowsOf(releases[version])
        where row.Now is not null
        from column in HasFixedFamilies(row.Run) ? [.. Figures, "p_adjusted"] : Figures
        where row.Then[column] != "" && !AreClose(row.Then[column], row.Now![column])
        select $"{row.Run.Name}, {KeyOf(row.Then)}: {column} was {row.Then[column]}, and is now \"{row.Now![column]}\"");

    [Theory, EachRelease]
    public void Validate_still_scores_every_stored_recording(string version)
    {
        var release = releases[version];

        Promise.AssertKept(
            from table in release.Written("validation_recordings.csv")
            let now = CsvFile.Read(release.Today(table.Run, table.File)).Cells("recording")
            from recording in CsvFile.Read(release.Stored(table.Run, table.File)).Cells("recording").Except(now)
            select $"{table.Run.Name} leaves out {recording}");
    }

    private static IEnumerable<(RecordedRun Run, Dictionary<string, string> Then, Dictionary<string, string>? Now)> RowsOf(
        RecordedRelease release) =>
        from table in release.Written("statistics.csv")
        let today = CsvFile.Read(release.Today(table.Run, table.File)).Rows.ToLookup(KeyOf)
        from row in CsvFile.Read(release.Stored(table.Run, table.File)).Rows
        where table.Run.OnlyOutcomes?.Contains(row["outcome"]) ?? true
        select (table.Run, row, today[KeyOf(row)].FirstOrDefault());

    /// <summary>Elsewhere a later version may add tests, and each added test changes the others' adjusted p.</summary>
    private static bool HasFixedFamilies(RecordedRun run) =>
        run.Arguments.StartsWith("compare", StringComparison.Ordinal) && !run.Arguments.Contains("--adjust", StringComparison.Ordinal);

    private static string KeyOf(Dictionary<string, string> row) =>
        $"{row["analysis"]} of {row["outcome"]} [{row["contrast"]}] [{row["subgroup"]}]";

    private static bool AreClose(string then, string now)
    {
        var expected = double.Parse(then, CultureInfo.InvariantCulture);
        return double.TryParse(now, CultureInfo.InvariantCulture, out var actual)
            && Math.Abs(actual - expected) <= AbsoluteTolerance + (RelativeTolerance * Math.Abs(expected));
    }
}
