using System.CommandLine;
using Footfall.Reports.Statistics;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Cli.Commands;

internal sealed class CompareCommand : TableCommand
{
    private readonly Option<string> group = Text("--group", "COL", "The column that names each row's group, or a cut-off: \"tfc>=9\"");
    private readonly Option<string[]> correlate = Texts("--correlate", "COLS", "Scores to correlate the outcomes with");
    private readonly Option<string[]> adjust = Texts(
        "--adjust", "COLS", "Covariates, such as age,sex, for partial correlations and ANCOVA");
    private readonly Option<string> control = Text("--control", "GROUP", "The group that ROC curves take as controls");
    private readonly Option<string> pairs = Text("--pairs", "dunn|mann-whitney", "The test of pairs after Kruskal-Wallis. Default: dunn");

    public CompareCommand()
        : base(
            "compare",
            "Compare groups, and correlate outcomes with clinical scores.",
            "footfall compare results/outcomes.csv --group cohort --out groups",
            "footfall compare results/outcomes.csv --scores clinic.xlsx --where cohort=hd --correlate uhdrs_tms --out motor") =>
        AddAll(group, correlate, adjust, Outcomes, control, pairs, Correcting, Repeating);

    protected override int Run(ParseResult given)
    {
        var table = TableOf(given, Repeats.Mean);
        var comparison = new Comparison(new(table)
        {
            Group = given.GetValue(group),
            Control = given.GetValue(control),
            Correlate = Items(given, correlate),
            Adjust = Items(given, adjust),
            Outcomes = Items(given, Outcomes),
            Pairs = Choice(given, pairs, PairTest.Dunn),
            Correction = Choice(given, Correcting, Correction.BenjaminiHochberg),
        });
        return Write(given, new(comparison.Rows, ComparePage.Of(comparison), comparison.Warnings, [table.Path, table.ScoresPath])
        {
            IsHeadline = row => IsHeadline(row, comparison),
            IsSimulated = comparison.Table.IsSimulated,
        });
    }

    /// <summary>Where the user asked for covariates, a test of groups without them is never the headline.</summary>
    private static bool IsHeadline(StatisticRow row, Comparison comparison) => row.Analysis switch
    {
        Statistic.Pearson or Statistic.Spearman => row.IsChosen,
        Statistic.AdjustedDifference => true,
        Statistic.Ancova => comparison.Groups!.All.Count > 2,
        _ => !comparison.IsAdjusted && row is { IsChosen: true, Subgroup: "", Analysis: not (Statistic.Tukey or Statistic.Dunn) },
    };
}
