using System.Globalization;

namespace Footfall.Release.Tests;

/// <summary>A line of runs.txt: a command that the release was given, and its exit status.</summary>
/// <param name="Name">Also the name of the folder that it writes.</param>
/// <param name="Status">The release's exit status.</param>
/// <param name="Arguments">With OUT for the folder.</param>
/// <param name="OnlyOutcomes">If not null, the statistics of other outcomes may come and go.</param>
internal sealed record RecordedRun(string Name, int Status, string Arguments, string[]? OnlyOutcomes)
{
    public static RecordedRun Parse(string line)
    {
        var parts = line.Split(" | ");
        return new(parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture), parts[2], parts.ElementAtOrDefault(3)?.Split(' '));
    }

    public string[] WritingTo(string folder) =>
        [.. Arguments.Split(' ').Select(word => word.Replace("OUT", folder, StringComparison.Ordinal))];
}
