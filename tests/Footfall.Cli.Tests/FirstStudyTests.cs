using Footfall.Devices.Tables;

namespace Footfall.Cli.Tests;

public sealed class FirstStudyTests
{
    [Fact]
    public void The_walk_through_runs_as_written_and_finds_what_it_says()
    {
        using var folder = new TempFolder();
        var page = File.ReadAllLines(Path.Combine(SharedData.RepositoryRoot, "docs", "first-study.md"));
        foreach (var command in page.Where(line => line.StartsWith("footfall ", StringComparison.Ordinal)))
        {
            Cli.RunIn(folder.Root, command.Split(' ')[1..]).AssertStatus(0);
        }

        Assert.Equal(Sheet.Read(folder["demo/simulated/manifest.csv"]).Rows.Count, Sheet.Read(folder["draft.csv"]).Rows.Count);
        Assert.Equal(["tug", "tug", "10mwt", "10mwt", "2mwt", "romberg", "romberg"], Column(folder["visit/trials.csv"], "test"));
        Assert.Equal(["usable"], Column(folder["visit/trials.csv"], "verdict").Distinct());
        Assert.Contains(Column(folder["results/combined.csv"], "double_support_pct"), cell => cell.Length > 0);
        Assert.Contains(Column(folder["results/subjects.csv"], "romberg_ratio"), cell => cell.Length > 0);
        var variability = new StatisticsFile(folder["groups"]).Row("stride_time_cv_pct", "mann_whitney");
        Assert.Equal(("control vs hd", "16"), (variability.Text("contrast"), variability.Text("n")));
        Assert.True(variability["estimate"] < 0 && variability["p"] < 0.05);
        Assert.Equal(8, new StatisticsFile(folder["scores"]).Row("cadence_spm", "spearman", "tfc")["n"]);
        Assert.InRange(new StatisticsFile(folder["validation"]).Row("initial_contact", "f1")["estimate"], 0.8, 1);
    }

    private static IEnumerable<string> Column(string path, string name)
    {
        var sheet = Sheet.Read(path);
        return sheet.Rows.Select(row => row[sheet.Require(name)]);
    }
}
