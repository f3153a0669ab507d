using System.Globalization;

namespace Footfall.Cli.Tests;

public sealed class StatisticsCommandTests : IDisposable
{
    private const string Table =
        "subject;Group;Walkway (m/s);sensor;same\np1;hd;1,0;1,1;5\np2;hd;0,8;0,8;5\np3;control;1,4;1,6;5\np4;control;1,2;1,3;5\n";

    private readonly TempFolder folder = new();

    public StatisticsCommandTests() => folder.Write("table.csv", Table);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Compare_writes_the_promised_columns_and_the_same_bytes_each_time()
    {
        var first = Run("compare table.csv --group group --out a").AssertStatus(0);
        Run("compare table.csv --group group --out b").AssertStatus(0);

        var csv = File.ReadAllText(folder["a/statistics.csv"]);
        Assert.StartsWith("outcome,analysis,contrast,n,statistic,estimate,ci_low,ci_high,p,p_adjusted,effect_size,chosen,", csv);
        Assert.Equal(0.5, new StatisticsFile(folder["a"]).Row("sensor", "t_test", "control vs hd")["estimate"]);
        Assert.Contains("constant or empty: same", first.Error);
        Assert.DoesNotContain("NaN", csv);
        Assert.Equal(csv, File.ReadAllText(folder["b/statistics.csv"]));
        Assert.Equal(File.ReadAllText(folder["a/report.html"]), File.ReadAllText(folder["b/report.html"]));
    }

    [Fact]
    public void Agree_gives_measured_minus_reference_with_its_limits()
    {
        var result = Run("agree table.csv --reference walkway_m_s --measured sensor --out a").AssertStatus(0);

        Assert.Contains("the interval is the limits of agreement", result.Output);
        var row = new StatisticsFile(folder["a"]).Row("sensor", "bland_altman", "Walkway (m/s)");
        Assert.Equal(0.1, row["estimate"]);
        Assert.Equal(0.1 + 1.96 * Math.Sqrt(0.02 / 3), row["ci_high"], 1e-6);
    }

    [Theory]
    [InlineData("compare table.csv --group gruop --out a", "Did you mean \"Group\"")]
    [InlineData("compare table.csv --correlate group --out a", "holds text")]
    [InlineData("compare table.csv --where group=pd --out a", "control, hd")]
    [InlineData("agree table.csv --measured sensor --out a", "--reference")]
    [InlineData("validate . --reference table.csv --out a", "holds no results")]
    public void Wrong_usage_is_explained_and_writes_nothing(string command, string words)
    {
        Run(command).AssertRefused(words);
        Assert.False(Directory.Exists(folder["a"]));
    }

    [Fact]
    public void A_studys_own_page_is_never_replaced()
    {
        var page = folder.Write("results/report.html", "the study");

        Run("compare table.csv --out results").AssertRefused("a folder of its own");
        Assert.Equal("the study", File.ReadAllText(page));
    }

    [Fact]
    public void Validate_gives_the_figures_of_the_corpuss_own_scorer()
    {
        var corpus = SharedData.Path("corpus");
        folder.Write("manifest.csv", Corpus.Score(["manifest", corpus, "--only", "mobilised-lab"]).AssertStatus(0).Output);
        Run("analyze manifest.csv --method vangelder2023 --no-report --out results").AssertStatus(0);

        Cli.RunIn(folder.Root, "validate", "results", "--reference", corpus, "--out", "a").AssertStatus(0);

        var scorer = Corpus.Score(["report", corpus, folder["results"], "--only", "mobilised-lab", "--csv"]).Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))
            .ToDictionary(cells => cells[2], cells => double.Parse(cells[3], CultureInfo.InvariantCulture));
        var ours = new StatisticsFile(folder["a"]);
        Assert.Equal(scorer["ic_f1"], ours.Row("initial_contact", "f1")["estimate"], 1e-4);
        Assert.Equal(scorer["ic_median_error_ms"], 1000 * ours.Row("initial_contact", "median_absolute_error")["estimate"], 0.05);
        Assert.Equal(scorer["step_time_mape"], ours.Row("step_time_s", "mape")["estimate"], 1e-3);
    }

    private CliResult Run(string command) => Cli.RunIn(folder.Root, command.Split(' '));
}
