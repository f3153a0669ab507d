using Footfall.Reports.Shell;
using Footfall.Statistics.Changes;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;

namespace Footfall.Reports.Statistics;

/// <summary>The tables of the page of change.</summary>
internal sealed class ChangeTables(StudyChange change)
{
    private const int MaxCards = 3;

    private readonly Schedule schedule = change.Schedule;
    private readonly ILookup<(string Outcome, string Contrast), StatisticRow> rowsOf =
        change.Rows.ToLookup(row => (row.Outcome, row.Contrast));

    private IEnumerable<StatisticRow> Differences => change.Rows.Where(row => row.Analysis == Statistic.Ancova);

    /// <summary>Only for a few outcomes that the user named: to pick among many would be to pick the winners.</summary>
    public Html Cards()
    {
        var last = $" at {schedule.Times[schedule.FollowUps.Last()]}";
        var rows = Differences.Where(row => row.Contrast.EndsWith(last, StringComparison.Ordinal) && !row.Result.IsEmpty).ToList();
        return change.Options.Outcomes.Count == 0 || rows.Count > MaxCards ? Html.Empty : Parts.Cards(rows.Select(row =>
        {
            var (result, decimals) = (row.Result, Journal.DecimalsOf(row.Result));
            var detail = $"{row.Contrast}; 95 % CI {Journal.Range(result.Low, result.High, decimals)}, {Journal.PEquals(result.P)}";
            return Parts.Card(
                Journal.Label(row.Outcome), Journal.Number(result.Estimate, decimals), Journal.Unit(row.Outcome), Parts.Note(detail));
        }));
    }

    public Section BetweenArms()
    {
        Column[] columns =
        [
            new("Outcome"), new("Groups"), Journal.Figure("n"), Journal.Figure("First minus second", "95 % CI"), Journal.Figure("p"),
            Journal.CorrectedP, new("Note"),
        ];
        var rows = Differences.Select(row => new Cell[]
        {
            Journal.Name(row.Outcome), Journal.Unbroken(row.Contrast), Cell.Number(row.Result.N),
            Journal.Estimate(row.Result),
            Journal.PCell(row.Result.P, marksSignificance: false), Journal.PCell(row.PAdjusted), Journal.Remark(row.Result.Note),
        });
        var note = $"ANCOVA, adjusted for {Phrases.Listed(["the baseline value", .. change.Covariates.Select(column => column.Name)])}. "
            + "Corrected p allows for the number of rows in this table, and is bold under 0.05.";
        return new("Between the groups", Journal.Table($"Difference by {schedule.Arm?.Name}", columns, rows, note))
        {
            Lead = "How far the groups are apart, for people who began alike. In a randomised trial this is the treatment's effect.",
        };
    }

    public Section FromBaseline()
    {
        Column[] columns =
        [
            Journal.Figure("Baseline", "mean"), Journal.Figure("Change", "mean, 95 % CI"), Journal.Figure("Change, %", "mean, 95 % CI"),
            new("Test"), Journal.Figure("p"), Journal.CorrectedP,
        ];
        var note = "The baseline is that of the people who have both values. The normality of the changes selects the test. "
            + "Corrected p allows for the number of outcomes and times."
            + (schedule.Arms.Count > 1 ? " A change in one group and none in another does not show that the groups differ." : "");
        return new("From baseline", Table($"Change from {schedule.Times[schedule.Baseline]}", columns, note, line =>
        {
            var test = line.Rows.FirstOrDefault(row => row.IsChosen) ?? line.Rows.First(row => row.Analysis == Statistic.Wilcoxon);
            return
            [
                Journal.Number(line.MeanBaseline), Journal.Estimate(line[Statistic.PairedT]),
                Journal.Estimate(line[Statistic.PercentChange], 1),
                Journal.Test(test), Journal.PCell(test.Result.P, marksSignificance: false), Journal.PCell(test.PAdjusted),
            ];
        }));
    }

    public Section Reliability()
    {
        Column[] columns = [Journal.Figure("ICC(2,1)", "95 % CI"), new("Grade"), Journal.Figure("SEM"), Journal.Figure("MDC", "95 %")];
        var note = "SEM is the standard error of measurement. One person's change under the minimal detectable change (MDC) may be noise.";
        var table = Table("Test-retest reliability", columns, note, line =>
        [
            Journal.Estimate(line[Statistic.Icc_2_1], 2), AgreePage.Grade(line[Statistic.Icc_2_1]), Journal.Estimate(line[Statistic.Sem]),
            Journal.Estimate(line[Statistic.Mdc]),
        ]);
        return new("Reliability", table)
        {
            Lead = "These describe the measurement only where people did not really change, as between two visits close together. "
                + "Real change counts as error here.",
        };
    }

    public Section TrialSize()
    {
        var (slowing, power) = (Numbers.Text(change.Options.SlowingPct), Numbers.Text(change.Options.PowerPct));
        Column[] columns = [Journal.Figure("SRM", "95 % CI"), Journal.Figure("People in each arm", "95 % CI"), new("Note")];
        var note = "The standardised response mean (SRM) is the mean change over its SD. Nothing is added for dropouts. "
            + "The best of many outcomes owes something to luck, and will need more people than it seems to.";
        var table = Table("Sensitivity to change", columns, note, line =>
        [
            Journal.Estimate(line[Statistic.Srm], 2), Journal.Estimate(line[Statistic.SampleSize], 0),
            Journal.Remark(line[Statistic.SampleSize].Note),
        ]);
        return new("Size of a trial", table)
        {
            Lead = $"The people that a two-arm trial of this length would need, to find with {power} % power a treatment that takes away "
                + $"{slowing} % of the mean change. Read the rows of untreated people.",
        };
    }

    private Html Table(string title, Column[] own, string note, Func<ChangeLine, Cell[]> cells)
    {
        var hasArms = schedule.Arm is not null;
        var rows =
            from course in change.Courses
            from time in schedule.FollowUps
            from arm in schedule.Arms
            let contrast = ChangeRows.Within(schedule, arm, time)
            let line = new ChangeLine([.. rowsOf[(course.Outcome.Name, contrast)]], course.MeanBaseline(arm, time))
            select (Cell[])
            [
                Journal.Name(course.Outcome.Name), schedule.Times[time], .. Journal.If<Cell>(hasArms, arm),
                Cell.Number(line[Statistic.PairedT].N), .. cells(line),
            ];
        Column[] columns =
        [
            new("Outcome"), new(Words.Capitalised(schedule.Time.Name)), .. Journal.If(hasArms, new Column("Group")),
            Journal.Figure("n"), .. own,
        ];
        return Journal.Table(title, columns, rows, note);
    }

    /// <summary>One outcome of one arm at one time.</summary>
    private sealed record ChangeLine(List<StatisticRow> Rows, double? MeanBaseline)
    {
        public Inference this[Statistic analysis] => Rows.First(row => row.Analysis == analysis).Result;
    }
}
