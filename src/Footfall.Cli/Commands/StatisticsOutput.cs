using Footfall.Reports.Shell;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;

namespace Footfall.Cli.Commands;

/// <summary>What a command of statistics has to write and to say.</summary>
/// <param name="Rows">Those of statistics.csv.</param>
/// <param name="Page">Its report.</param>
/// <param name="Warnings">What to weigh before quoting a figure.</param>
/// <param name="Inputs">The files that it read, which must not be replaced.</param>
internal sealed record StatisticsOutput(IEnumerable<StatisticRow> Rows, Page Page, IEnumerable<string> Warnings, string?[] Inputs)
{
    /// <summary>Whether a row is one to show in the terminal.</summary>
    public required Func<StatisticRow, bool> IsHeadline { get; init; }

    public required bool IsSimulated { get; init; }

    public IEnumerable<OutputFile> MoreFiles { get; init; } = [];
}
