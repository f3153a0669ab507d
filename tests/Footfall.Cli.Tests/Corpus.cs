namespace Footfall.Cli.Tests;

/// <summary>Runs the built tool on the reference corpus in ../shared, and the corpus's own scorer on the results.</summary>
internal static class Corpus
{
    private static readonly string? Python = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "python.exe" : "python3"))
        .FirstOrDefault(File.Exists);

    /// <summary>Analyses the corpus, and scores the results against a file of targets.</summary>
    /// <param name="method">As given to --method.</param>
    /// <param name="targets">The rows of that file.</param>
    /// <param name="only">Datasets and sites, comma-separated; empty for all.</param>
    /// <param name="withAxes">Whether the manifest states how each sensor was worn.</param>
    public static CliResult Report(string method, IEnumerable<string> targets, string only, bool withAxes)
    {
        var corpus = SharedData.Path("corpus");
        using var folder = new TempFolder();
        string[] axes = withAxes ? [] : ["--without-axes"];
        var manifest = folder.Write("manifest.csv", Score(["manifest", corpus, "--only", only, .. axes]).AssertStatus(0).Output);

        Cli.Run("analyze", manifest, "--out", folder["results"], "--method", method, "--no-report", "--quiet").AssertStatus(0);

        var limits = folder.Write("targets.csv", string.Join('\n', targets));
        var report = Score(["report", corpus, folder["results"], "--only", only, "--targets", limits]);
        TestContext.Current.TestOutputHelper?.WriteLine(report.Output);
        return report;
    }

    /// <summary>The rows of a file in ../shared/targets, with its header.</summary>
    public static IEnumerable<string> Targets(string name) => File.ReadLines(SharedData.Path($"targets/{name}"));

    public static void AssertTargetsMet(string method, string targets, string only = "")
    {
        var report = Report(method, Targets(targets), only, withAxes: true);
        Assert.True(report.Status == 0, report.Output + report.Error);
    }

    public static CliResult Score(string[] args)
    {
        SharedData.Require(Python is not null, "The corpus's scorer needs Python 3.");
        return Cli.Finish(Cli.StartProgram(Python!, ["-X", "utf8", SharedData.Path("tools/score.py"), .. args]));
    }
}
