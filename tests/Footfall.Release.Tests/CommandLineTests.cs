using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Footfall.Release.Tests;

public partial class CommandLineTests(AllReleases releases)
{
    [Theory, EachRelease]
    public void Every_command_option_and_alias_is_still_offered_and_nothing_more_is_required(string version)
    {
        var release = releases[version];

        Promise.AssertKept(Directory.GetFiles(Path.Combine(release.Folder, "help")).SelectMany(path =>
        {
            var command = Path.GetFileNameWithoutExtension(path);
            var (then, now) = (File.ReadAllText(path), release.Run(command == "footfall" ? ["--help"] : [command, "--help"]).Output);
            Assert.NotEmpty(Offered(then));
            return Offered(then).Except(Offered(now)).Select(name => $"{command} has lost {name}")
                .Concat(Required(now).Except(Required(then)).Select(name => $"{command} now requires {name}"));
        }));
    }

    [Theory, EachRelease]
    public void Every_recorded_command_ends_with_the_same_exit_status(string version)
    {
        var release = releases[version];

        Assert.Superset(new HashSet<int> { 0, 1, 2 }, release.Runs.Select(run => run.Status).ToHashSet());
        Assert.All(release.Runs, run => release.Repeat(run).AssertStatus(run.Status));
    }

    [Theory, EachRelease]
    public void Every_word_for_a_site_test_method_or_other_choice_keeps_its_meaning(string version)
    {
        var release = releases[version];
        var then = CsvFile.Read(release.Stored(release["words"], "outcomes.csv")).Rows;
        var now = CsvFile.Read(release.Today(release["words"], "outcomes.csv")).Rows;

        Assert.Equal(then.Count, now.Count);

        // A word for a walk in general, such as 6mwt, may become a test of its own.
        Promise.AssertKept(
            from pair in then.Zip(now)
            let word = pair.First["as_typed"]
            from column in new[] { pair.First["of_column"], "side" }.Distinct()
            let isNowATest = column == "test" && pair.First[column] == "walk" && pair.Second[column] == word
            where pair.Second[column] != pair.First[column] && !isNowATest
            select $"\"{word}\" gave the {column} \"{pair.First[column]}\", and now gives \"{pair.Second[column]}\"");
    }

    [Theory, EachRelease]
    public void Every_option_and_manifest_column_still_reaches_the_analysis(string version)
    {
        var release = releases[version];

        Promise.AssertKept(
            from summary in release.Written("summary.json")
            let now = OptionsIn(release.Today(summary.Run, summary.File))
            from option in OptionsIn(release.Stored(summary.Run, summary.File))
            where option.Value is not null && !JsonNode.DeepEquals(Given(option.Value), Given(now[option.Key]))
            select $"{summary.Run.Name}/{summary.File}: {option.Key} was {option.Value}, and is now {now[option.Key] ?? "null"}");

        static JsonObject OptionsIn(string path) => JsonNode.Parse(File.ReadAllText(path))!["options"]!.AsObject();

        static JsonNode? Given(JsonNode? value) => value is JsonObject file ? file["name"] : value;
    }

    /// <summary>The names of commands and options, each with whether it takes a value.</summary>
    private static IEnumerable<string> Offered(string help) =>
        from entry in Entry().Matches(help)
        from name in entry.Groups["name"].Captures
        select name.Value + (name.Value.StartsWith('-') && entry.Groups["value"].Success ? " VALUE" : "");

    private static IEnumerable<string> Required(string help)
    {
        var options = Entry().Matches(help).Where(entry => entry.Groups["required"].Success).Select(entry => entry.Groups["name"].Value);
        var usage = help.Split('\n').SkipWhile(line => !line.StartsWith("Usage:", StringComparison.Ordinal)).ElementAtOrDefault(1) ?? "";
        var arguments = usage.Split(' ').Where(word => word.StartsWith('<')).Select((_, index) => $"argument {index + 1}");
        return options.Concat(arguments);
    }

    // A line such as "  -o, --out <DIR> (REQUIRED)  The folder". Two spaces end the names, which tells it from a line of prose.
    [GeneratedRegex(@"^  (?:(?<name>[-?\w]+), )*(?<name>[-?\w]+)(?<value> <[^>]+>)*(?<required> \(REQUIRED\))?  ", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
