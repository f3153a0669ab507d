using System.Text.Json;
using System.Text.Json.Nodes;

namespace Footfall.Release.Tests;

/// <summary>The names that scripts find results by. The numbers of a new analysis are not held: a correction is no break.</summary>
public class OutputTests(AllReleases releases)
{
    /// <summary>Their keys depend on the results, or are settings, which may be retired.</summary>
    private static readonly string[] OpenObjects = ["why_empty", "experimental", "doubts", "settings"];

    [Theory, EachRelease]
    public void Every_file_is_still_written(string version)
    {
        var release = releases[version];

        Promise.AssertKept(
            from written in release.Written("*")
            where !File.Exists(release.Today(written.Run, written.File))
            select $"{written.Run.Name}/{written.File}");
    }

    [Theory, EachRelease]
    public void Every_column_is_still_there_in_the_same_order(string version)
    {
        var release = releases[version];

        Promise.AssertKept(release.Written("*.csv").SelectMany(table =>
        {
            // This table has columns for whichever outcomes were scored.
            if (table.File == "validation_recordings.csv" && table.Run.OnlyOutcomes is not null)
            {
                return [];
            }

            var then = CsvFile.ColumnsOf(release.Stored(table.Run, table.File));
            var kept = CsvFile.ColumnsOf(release.Today(table.Run, table.File)).Where(then.Contains).ToList();
            var lost = then.Except(kept).Select(column => $"has lost {column}");
            var moved = then.Intersect(kept).Zip(kept).Where(pair => pair.First != pair.Second).Take(1)
                .Select(pair => $"has {pair.Second} before {pair.First}");
            return lost.Concat(moved).Select(fault => $"{table.Run.Name}/{table.File} {fault}");
        }));
    }

    [Theory, EachRelease]
    public void Every_key_of_a_summary_and_of_inspect_is_still_there_with_its_kind_of_value(string version)
    {
        var release = releases[version];

        Promise.AssertKept(
            from json in release.Written("summary.json").Append((Run: release["inspect"], File: "printed.json"))
            let then = JsonNode.Parse(File.ReadAllText(release.Stored(json.Run, json.File)))
            let now = JsonNode.Parse(File.ReadAllText(release.Today(json.Run, json.File)))
            from fault in Losses(then, now, $"{json.Run.Name}/{json.File}: $")
            select fault);
    }

    [Theory, EachRelease]
    public void Every_outcome_is_still_listed_with_its_unit(string version)
    {
        var release = releases[version];
        var then = CsvFile.Read(release.Stored(release["outcomes"], "printed.csv"));
        var now = CsvFile.Read(release.Today(release["outcomes"], "printed.csv"));

        Assert.NotEmpty(then.Rows);
        Promise.AssertKept(then.Cells("name", "unit").Except(now.Cells("name", "unit")));
    }

    [Theory, EachRelease]
    public void Every_recording_keeps_its_row_and_the_word_for_its_status(string version)
    {
        var release = releases[version];

        Promise.AssertKept(
            from table in release.Written("outcomes.csv")
            let now = CsvFile.Read(release.Today(table.Run, table.File)).Cells("recording", "status")
            from row in CsvFile.Read(release.Stored(table.Run, table.File)).Cells("recording", "status").Except(now)
            select $"{table.Run.Name}/{table.File} has lost the row {row}");
    }

    /// <summary>A value may become null, and a list empty.</summary>
    private static IEnumerable<string> Losses(JsonNode? then, JsonNode? now, string path) => (then, now) switch
    {
        (null, _) or (JsonValue or JsonArray, null) or (JsonArray, JsonArray { Count: 0 }) => [],
        _ when KindOf(then) != KindOf(now) => [$"{path} was of the kind {KindOf(then)}, and is now {KindOf(now)}"],
        (JsonArray old, JsonArray current) => Losses(old.FirstOrDefault(), current[0], $"{path}[0]"),
        (JsonObject old, JsonObject current) when !OpenObjects.Contains(path.Split('.')[^1]) => old.SelectMany(entry =>
            current.ContainsKey(entry.Key)
                ? Losses(entry.Value, current[entry.Key], $"{path}.{entry.Key}")
                : [$"{path}.{entry.Key} is lost"]),
        _ => [],
    };

    private static string KindOf(JsonNode? node) => node?.GetValueKind() switch
    {
        null => "Null",
        JsonValueKind.True or JsonValueKind.False => "Boolean",
        { } kind => kind.ToString(),
    };
}
