using System.CommandLine;
using Footfall.Reports.Statistics;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Cli.Commands;

internal sealed class CompareCommand : TableCommand
{
    private readonly Option<string> group = Text("--group", "COL", "The column that names each row's group");
    private readonly Option<string[]> correlate = Texts("--correlate", "COLS", "Scores to correlate the outcomes with");
    private readonly Option<string[]> adjust = Texts(
        "--adjust", "COLS", "Covariates, such as age,sex, for partial correlations and ANCOVA");
    private readonly Option<string[]> outcomes = Texts(
        "--outcomes", "COLS", "The columns to test; * stands for any text. Default: all outcomes");
    private readonly Option<string> control = Text("--control", "GROUP", "The group that ROC curves take as controls");
    private readonly Option<string> pairs = Text("--pairs", "dunn|mann-whitney", "The test of pairs after Kruskal-Wallis. Default: dunn");
    private readonly Option<string> correction =
        Text("--correction", "METHOD", "For testing many outcomes: benjamini-hochberg (default), bonferroni or none");

    public CompareCommand()
        : base(
            "compare",
            "Compare groups, and correlate outcomes with clinical scores",
            "footfall compare results/outcomes.csv --group cohort --out groups",
            "footfall compare results/outcomes.csv --scores clinic.xlsx --where cohort=hd --correlate uhdrs_tms --out motor") =>
        AddAll(group, correlate, adjust, outcomes, control, pairs, correction);

    protected override bool IsHeadline(StatisticRow row) =>
        row is { IsChosen: true, Subgroup: "", Analysis: not (Statistic.Tukey or Statistic.Dunn) };

    protected override int Run(ParseResult given)
    {
        var table = TableOf(given, Repeats.Mean);
        var comparison = new Comparison(new(table)
        {
            Group = given.GetValue(group),
            Control = given.GetValue(control),
            Correlate = Items(given, correlate),
            Adjust = Items(given, adjust),
            Outcomes = Items(given, outcomes),
            Pairs = Choice(given, pairs, PairTest.Dunn),
            Correction = Choice(given, correction, Correction.BenjaminiHochberg),
        });
        return Write(given, comparison.Rows, ComparePage.Of(comparison), comparison.Warnings, [table.Path, table.ScoresPath]);
    }
}
