using System.CommandLine;
using Footfall.Reports.Statistics;
using Footfall.Results.Output;
using Footfall.Statistics.Changes;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Cli.Commands;

internal sealed class ChangeCommand : TableCommand
{
    private readonly Option<string> time = Text("--time", "COL", "The column that names each row's visit or condition");
    private readonly Option<string> baseline = Text("--baseline", "VALUE", "The visit or condition that the others are compared with");
    private readonly Option<string> group = Text("--group", "COL", "The column that names each person's arm or cohort");
    private readonly Option<string[]> adjust = Texts("--adjust", "COLS", "Covariates besides the baseline value, such as age,centre");
    private readonly Option<string> slowing = Text(
        "--slowing-pct", "PCT", "For the size of a trial: how much of the mean change a treatment would take away. Default: 50");
    private readonly Option<string> power = Text("--power-pct", "PCT", "For the size of a trial: its power. Default: 80");

    public ChangeCommand()
        : base(
            "change",
            "Compare each person with their own baseline, and the arms of a trial with each other.",
            "footfall change results/subjects.csv --time visit --group arm --outcomes speed_mps --out effect",
            "footfall change results/outcomes.csv --time condition --baseline single --out dual-task")
    {
        time.Required = true;
        AddAll(time, baseline, group, Outcomes, adjust, Correcting, slowing, power);
    }

    protected override int Run(ParseResult given)
    {
        var usual = new ChangeOptions(TableOf(given, Repeats.Mean), given.GetRequiredValue(time));
        var change = new StudyChange(usual with
        {
            Baseline = given.GetValue(baseline),
            Group = given.GetValue(group),
            Outcomes = Items(given, Outcomes),
            Adjust = Items(given, adjust),
            Correction = Choice(given, Correcting, Correction.BenjaminiHochberg),
            SlowingPct = Number(given, slowing, "a percentage", 1, 1000) ?? usual.SlowingPct,
            PowerPct = Number(given, power, "a percentage", 50, 99.9) ?? usual.PowerPct,
        });
        var hasArms = change.Schedule.Arms.Count > 1;
        return Write(given, new(change.Rows, ChangePage.Of(change), change.Warnings, [usual.Table.Path, usual.Table.ScoresPath])
        {
            IsHeadline = row => hasArms ? row.Analysis == Statistic.Ancova : row.IsChosen,
            IsSimulated = change.Table.IsSimulated,
            MoreFiles = OutputFile.Table(LongTable.Stem, false, table => LongTable.Write(table, change)),
        });
    }
}
