using System.Net;
using System.Text.RegularExpressions;
using Footfall.Simulation;

namespace Footfall.Cli.Tests;

/// <summary>Runs the commands of the manual's pages on statistics, as they are written.</summary>
public sealed partial class WalkThroughTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_trials_walk_through_recovers_the_effect_that_was_put_in()
    {
        var results = Page("trial.md").Where(IsCommand).Select(Run).ToList();

        foreach (var (output, visit, share) in new[] { ("effect", "month6", 0.5), ("effect", "month12", 1), ("checked", "month12", 1) })
        {
            var effect = new StatisticsFile(folder[output]).Row("cadence_spm", "ancova", $"active vs placebo at {visit}");
            Assert.InRange(share * DemoTrial.CadenceEffectSpm, effect["ci_low"], effect["ci_high"]);
            Assert.InRange(effect["ci_high"] - effect["ci_low"], 0, 3);
        }

        Assert.Contains("No values at month12, so left out of its change: sim23, sim24.", results[2].Error);
        Assert.Contains("These data are simulated", results[2].Error);
        Assert.Contains("These data are simulated", File.ReadAllText(folder["effect/report.html"]));
        Assert.True(new StatisticsFile(folder["averaged"]).Row("cadence_spm", "t_test")["p"] > 0.05);
        Assert.Contains("--time visit --group arm", results[^1].Error);
    }

    [Fact]
    public void Each_of_the_papers_tables_and_figures_is_made_by_its_command()
    {
        var page = Page("papers.md");
        Array.ForEach(Array.FindAll(page, IsCommand), command => Run(command));
        var rows = page.Select(line => TableRow().Match(line)).Where(row => row.Success).ToList();

        Assert.True(rows.Count > 20);
        foreach (var headings in rows.GroupBy(row => row.Groups["command"].Value, row => row.Groups["heading"].Value))
        {
            Run(headings.Key);
            var reports = Directory.GetFiles(folder[headings.Key.Split(' ')[^1]], "report.html", SearchOption.AllDirectories);
            var text = WebUtility.HtmlDecode(string.Concat(reports.Select(File.ReadAllText)));
            Assert.All(headings, heading => Assert.Matches($"<h[23]>{Regex.Escape(heading)}", text));
        }
    }

    private static string[] Page(string name) => File.ReadAllLines(Path.Combine(SharedData.RepositoryRoot, "docs", name));

    private static bool IsCommand(string line) => line.StartsWith("footfall ", StringComparison.Ordinal);

    private CliResult Run(string command) =>
        Cli.RunIn(folder.Root, [.. command.Split(' ').Skip(1).Select(word => word.Trim('"'))]).AssertStatus(0);

    [GeneratedRegex(@"\| `(?<command>footfall [^`]+)` \| (?<heading>[^|]+) \|$")]
    private static partial Regex TableRow();
}
