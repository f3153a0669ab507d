using System.CommandLine;
using Footfall.Reports.Statistics;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Cli.Commands;

internal sealed class AgreeCommand : TableCommand
{
    private readonly Option<string> reference = Text("--reference", "COL", "The column of reference values, or of the first session");
    private readonly Option<string[]> measured = Texts("--measured", "COLS", "The column, or columns, to check against it");
    private readonly Option<bool> days = Switch("--days", "Day-to-day reliability, from a results folder or a table of days");
    private readonly Option<string[]> outcomes = Texts("--outcomes", "COLS", "With --days: the outcomes. Default: all");

    public AgreeCommand()
        : base(
            "agree",
            "Measure the agreement of two columns, or the reliability of days.",
            "footfall agree walks.csv --reference walkway_speed --measured speed_mps --out agreement",
            "footfall agree results --days --out reliability") =>
        AddAll(reference, measured, days, outcomes, Repeating);

    private static bool IsHeadline(StatisticRow row) =>
        row.Analysis is Statistic.Icc_2_1 or Statistic.BlandAltman or Statistic.Mape or Statistic.DaysNeeded;

    protected override int Run(ParseResult given)
    {
        // Averaging a person's trials would make single measurements look closer than they are.
        var options = TableOf(given, Repeats.Separate);
        switch (given.GetValue(days), given.GetValue(reference), Items(given, measured), Items(given, outcomes))
        {
            case (true, null, [], var names):
                var reliability = DayReliability.Of(options, names);
                return Write(given, new(reliability.Rows, AgreePage.Of(reliability), reliability.Table.Warnings, [options.Path])
                {
                    IsHeadline = IsHeadline,
                    IsSimulated = reliability.Table.IsSimulated,
                });
            case (false, { } referenceName, [_, ..] names, []):
                var table = StudyTable.Load(options, [referenceName, .. names]);
                var columns = table.Require(names).Select(column => PairedColumns.Of(table, table.Require(referenceName), column)).ToList();
                var rows = columns.SelectMany(paired => paired.Rows);
                var warnings = AgreePage.WarningsOf(table, columns);
                return Write(given, new(rows, AgreePage.Of(table, columns), warnings, [options.Path, options.ScoresPath])
                {
                    IsHeadline = IsHeadline,
                    IsSimulated = table.IsSimulated,
                });
            default:
                throw new BadInputException(
                    "Give either both --reference and --measured, or --days with or without --outcomes. See \"footfall agree --help\".");
        }
    }
}
