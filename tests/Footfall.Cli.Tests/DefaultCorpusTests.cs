using System.Globalization;

namespace Footfall.Cli.Tests;

/// <summary>
/// Holds the shipped networks to the corpus's targets. A target that is missed must stand in the manual's table of known
/// misses, with a figure that is still true.
/// </summary>
public class DefaultCorpusTests
{
    /// <summary>Processors round differently, and a figure in the manual has three digits.</summary>
    private const double Leeway = 0.02;

    /// <summary>The trainer's tests show that no shipped network learned from these.</summary>
    [Fact]
    public void On_datasets_that_no_network_ever_saw_every_target_is_met_or_a_known_miss()
    {
        var unseen = Datasets(mayBeTrainedOn: false);
        Assert.Superset(new HashSet<string> { "uci-hapt", "umafall", "axivity-tug" }, unseen);
        AssertMetOrKnown(unseen);
    }

    /// <summary>A guard against regressions, and no measure of accuracy.</summary>
    [Fact]
    public void On_the_networks_own_training_data_every_target_is_met_or_a_known_miss() => AssertMetOrKnown(Datasets(mayBeTrainedOn: true));

    private static HashSet<string> Datasets(bool mayBeTrainedOn) =>
    [
        .. File.ReadLines(SharedData.Path("corpus/datasets.csv")).Select(line => line.Split(','))
            .Where(row => row[2] == (mayBeTrainedOn ? "yes" : "no")).Select(row => row[0])
    ];

    private static void AssertMetOrKnown(IEnumerable<string> datasets)
    {
        // Where both files name a figure, the goals decide.
        var targets = Corpus.Targets("goals.csv").UnionBy(Corpus.Targets("default.csv"), row => row[..row.LastIndexOf(',')]);
        var report = Corpus.Report("default", targets, string.Join(',', datasets), withAxes: false);
        Assert.Matches(@"[1-9]\d* of \d+ targets met", report.Output + report.Error);

        var known = KnownMisses();
        Assert.All(report.Output.Split('\n').Where(line => line.StartsWith("MISSED", StringComparison.Ordinal)), line =>
        {
            // MISSED dataset site figure value, wanted >=limit
            var words = line.Replace(",", "").Split(' ');
            Assert.True(known.TryGetValue((words[1], words[2], words[3]), out var listed), $"docs/accuracy.md does not list: {line}");
            var value = double.TryParse(words[4], CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
            var isNoWorse = words[6][0] == '>' ? value >= listed * (1 - Leeway) : value <= listed * (1 + Leeway);
            Assert.True(isNoWorse, $"docs/accuracy.md gives {listed} for: {line}");
        });
    }

    /// <summary>The table's last column, which is that of the shipped networks.</summary>
    private static Dictionary<(string Dataset, string Site, string Figure), double> KnownMisses() =>
        File.ReadLines(Path.Combine(SharedData.RepositoryRoot, "docs", "accuracy.md"))
            .SkipWhile(line => line != "## Known misses").Skip(1).TakeWhile(line => !line.StartsWith('#'))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(cell => cell.Trim(' ', '`', '*')).ToArray())
            .ToDictionary(row => (row[0], row[1], row[2]), row => double.Parse(row[^1], CultureInfo.InvariantCulture));
}
