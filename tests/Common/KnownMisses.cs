using System.Globalization;

namespace Footfall.Testing;

/// <summary>The manual's table of the targets that are missed.</summary>
internal static class KnownMisses
{
    /// <summary>Processors round differently, and a figure in the manual has three digits at most.</summary>
    private const double Leeway = 0.02;

    /// <summary>Fails unless a missed target is in the table, with a figure for the shipped networks that is still true.</summary>
    public static void AssertListed(string dataset, string site, string figure, double value)
    {
        var row = File.ReadLines(Path.Combine(SharedData.RepositoryRoot, "docs", "accuracy.md"))
            .SkipWhile(line => line != "## Known misses").Skip(1).TakeWhile(line => !line.StartsWith('#'))
            .Select(line => line.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(cell => cell.Trim(' ', '`', '*')).ToArray())
            .FirstOrDefault(cells => cells.Take(3).SequenceEqual([dataset, site, figure]));
        var miss = $"{dataset} {site} {figure} misses its target with {value}";
        Assert.True(row is not null, $"{miss}, and docs/accuracy.md does not list it.");

        var (isFloor, listed) = (row[3][0] == '≥', double.Parse(row[^1], CultureInfo.InvariantCulture));
        var isNoWorse = isFloor ? value >= listed * (1 - Leeway) : value <= listed * (1 + Leeway);
        Assert.True(isNoWorse, $"{miss}, and docs/accuracy.md gives {listed}.");
    }
}
