using System.Globalization;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Together;

namespace Footfall.Tests.Docs;

/// <summary>Holds the docs' tables to the code. Run with FOOTFALL_UPDATE_DOCS=1 to rewrite them.</summary>
public class GeneratedPagesTests
{
    private const string Marker = "<!-- The rest of this page is generated from the code. -->";

    [Fact]
    public void The_settings_page_lists_every_constant() => AssertCurrent("settings.md", Settings.Defaults
        .GroupBy(setting => setting.Name.Split('.')[0])
        .Select(part => Table(part.Key, ["Setting", "Default", "Meaning"], part.Select(Cells))));

    [Fact]
    public void The_outcomes_page_lists_every_outcome() => AssertCurrent("outcomes.md", CombinedOutcomes.Topics
        .Select(topic => Table(topic.Title, ["Column", "Unit", "Definition", "Sites", "Tables", "Source"], topic.Outcomes.Select(Cells))));

    private static string[] Cells(Setting setting) =>
        [$"`{setting.Name}`", Convert.ToString(setting.Value, CultureInfo.InvariantCulture)!.ToLowerInvariant(), setting.Description];

    private static string[] Cells(Outcome outcome)
    {
        var sites = string.Join(", ", outcome.Sites.Select(site => site.InWords()))
            .Replace("thigh, shank, ankle", "leg").Replace("lower back, sternum", "trunk").Replace("leg, trunk, wrist", "all");
        var levels = new[] { Levels.Bout, Levels.Day, Levels.Recording }.Where(level => outcome.Levels.HasFlag(level));
        var doubt = outcome.Experimental is { } why ? $" **Experimental:** {why}" : "";
        var tables = Catalogue.All.Contains(outcome) ? string.Join(' ', levels.Select(level => level.ToString()[0]))
            : SidedOutcome.OfOneLeg.Any(sided => sided.Sides.Contains(outcome)) ? "C S"
            : "C";
        return [$"`{outcome.Name}`", outcome.Unit, outcome.Definition + doubt, sites, tables, outcome.Source];
    }

    private static string Table(string title, string[] header, IEnumerable<string[]> rows) =>
        $"## {title}\n\n" + string.Concat(
            rows.Prepend([.. header.Select(_ => "---")]).Prepend(header).Select(cells => $"| {string.Join(" | ", cells)} |\n"));

    private static void AssertCurrent(string page, IEnumerable<string> sections)
    {
        var path = Path.Combine(SharedData.RepositoryRoot, "docs", page);
        var expected = $"{File.ReadAllText(path).Split(Marker)[0]}{Marker}\n\n{string.Join('\n', sections)}";
        if (Environment.GetEnvironmentVariable("FOOTFALL_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.Equal(expected, File.ReadAllText(path), ignoreLineEndingDifferences: true);
    }
}
