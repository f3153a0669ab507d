using System.Globalization;

namespace Footfall.Cli.Tests;

/// <summary>
/// Holds the shipped networks to the corpus's targets. A target that is missed must stand in the manual's table of known
/// misses, with a figure that is still true.
/// </summary>
public class DefaultCorpusTests
{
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
    public void On_the_networks_own_training_data_every_target_is_met_or_a_known_miss() =>
        AssertMetOrKnown(Datasets(mayBeTrainedOn: true));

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

        Assert.All(report.Output.Split('\n').Where(line => line.StartsWith("MISSED", StringComparison.Ordinal)), line =>
        {
            // MISSED dataset site figure value, wanted >=limit
            var words = line.Replace(",", "").Split(' ');
            var value = double.TryParse(words[4], CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
            KnownMisses.AssertListed(words[1], words[2], words[3], value);
        });
    }
}
