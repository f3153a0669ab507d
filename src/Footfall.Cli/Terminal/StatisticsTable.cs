using Footfall.Reports.Shell;
using Footfall.Reports.Statistics;
using Footfall.Statistics.Comparisons;

namespace Footfall.Cli.Terminal;

/// <summary>The main rows of statistics.csv, or why none are shown.</summary>
internal static class StatisticsTable
{
    private const int MaxRows = 30;
    private const int TextColumns = 3;

    private static readonly string[] Header = ["outcome", "analysis", "contrast", "n", "estimate", "95 % interval", "p", "corrected p"];

    public static void Print(IReadOnlyList<StatisticRow> headlines)
    {
        var rows = headlines.Where(row => !row.Result.IsEmpty).ToList();
        if (rows.Count == 0)
        {
            TerminalText.Note(["There is no test result to show here. The page has the other figures."]);
            return;
        }

        if (rows.Count > MaxRows)
        {
            TerminalText.Note([$"The {rows.Count} results are too many to show here. They are on the page."]);
            return;
        }

        var table = rows.ConvertAll(CellsOf);
        var filled = Enumerable.Range(0, Header.Length).Where(column => table.Exists(cells => cells[column] != "")).ToList();
        TerminalTable.Print(
            [.. table.Prepend(Header).Select(cells => filled.Select(column => cells[column]).ToArray())],
            isRightAligned: column => filled[column] >= TextColumns);
        if (rows.Exists(row => row.Analysis == Statistic.BlandAltman))
        {
            Console.WriteLine("  For bland_altman the estimate is the bias, and the interval is the limits of agreement.");
        }
    }

    private static string[] CellsOf(StatisticRow row)
    {
        string[] cells =
        [
            row.Outcome, row.Analysis.Snake(), row.Contrast, Numbers.Text(row.Result.N), Numbers.Text(row.Result.Estimate),
            row.Result is { Low: { } low, High: { } high } ? $"{Numbers.Text(low)} to {Numbers.Text(high)}" : "",
            Journal.P(row.Result.P), Journal.P(row.PAdjusted),
        ];
        return Array.ConvertAll(cells, cell => cell == Numbers.Missing ? "" : cell);
    }
}
