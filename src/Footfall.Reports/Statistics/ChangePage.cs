using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Results.Wording;
using Footfall.Statistics.Changes;
using Footfall.Statistics.Comparisons;

namespace Footfall.Reports.Statistics;

internal static class ChangePage
{
    private const int ShownOutcomes = 3;
    private const int MaxPlotted = 24;
    private const int MaxNames = 100;

    public static Page Of(StudyChange change)
    {
        var (schedule, tables) = (change.Schedule, new ChangeTables(change));
        return Journal.Page("Change over time", change.Table.Name, change.Table.IsSimulated, change.Warnings, tables.Cards()) with
        {
            Facts =
            [
                Numbers.Count(schedule.People.Count, "person", "people"),
                schedule.Arm is { } arm ? $"{Numbers.Count(schedule.Arms.Count, "group")} by {arm.Name}" : null,
                $"baseline: {schedule.Time.Name} {schedule.Times[schedule.Baseline]}",
                Numbers.Count(change.Courses.Count, "outcome"),
                .. change.Options.Table.Where,
            ],
            Sections =
            [
                tables.BetweenArms(),
                Figures(change),
                tables.FromBaseline(),
                tables.Reliability(),
                tables.TrialSize(),
                Attendance(change),
                Journal.Methods(
                    [.. change.Table.Notes, $"Every value is in {LongTable.Stem}.csv, a row each, for a mixed model."],
                    MethodSentences(change)),
            ],
        };
    }

    private static Section Figures(StudyChange change)
    {
        var schedule = change.Schedule;
        var leastP = change.Rows.Where(row => row.IsChosen && (schedule.Arms.Count == 1 || row.Analysis == Statistic.Ancova))
            .ToLookup(row => row.Outcome, row => row.Result.P);
        var areSorted = change.Options.Outcomes.Count == 0 && change.Courses.Count > ShownOutcomes;
        var figures = change.Courses.Where(course => course.Outcome.Levels.Count > 0 && course.Outcome.Fault is null)
            .OrderBy(course => areSorted ? leastP[course.Outcome.Name].Min() ?? 1 : 0)
            .Take(MaxPlotted)
            .Select(course => FiguresOf(course, schedule))
            .ToList();
        var others = Parts.Folded($"{figures.Count - ShownOutcomes} more", Html.Join(figures.Skip(ShownOutcomes)));
        return new("Over time", Html.Join([.. figures.Take(ShownOutcomes), others]))
        {
            Lead = (areSorted ? "The smallest p-values come first. " : "")
                + (change.Courses.Count > MaxPlotted ? $"{MaxPlotted} outcomes are drawn: choose others with --outcomes. " : "")
                + $"Each {schedule.Time.Name} has the same room, however far apart they were.",
        };
    }

    private static Html FiguresOf(OutcomeCourse course, Schedule schedule)
    {
        var (label, unit) = (Journal.Label(course.Outcome.Name), Journal.Unit(course.Outcome.Name));
        var times = Enumerable.Range(0, schedule.Times.Count).ToList();
        List<ArmCourse> Arms(Func<int, int, double?> valueAt) =>
        [
            .. schedule.Arms.Select((arm, index) => new ArmCourse(arm, Ink.Series(index),
            [
                .. schedule.People.Index().Where(person => person.Item.Arm == arm).Select(person =>
                    new PersonCourse(person.Item.Name, times.ConvertAll(time => valueAt(person.Index, time)))
                    {
                        IsDoubted = times.ConvertAll(time => course.IsDoubted(person.Index, time)),
                    }),
            ])),
        ];

        var some = schedule.People.Count > OverTime.MaxLines ? $", {OverTime.MaxLines} of them at most" : "";
        return Parts.Grid(
            OverTime.Of($"{label}: each person", unit, schedule.Times, Arms((person, time) => course.Of(person)[time]))
                .ToFigure($"A thin line is a person{some}. A thick line is the mean of all who have a value, with its 95 % interval."),
            OverTime.OfMeans($"{label}: change from {schedule.Times[schedule.Baseline]}", unit, schedule.Times, Arms(course.ChangeOf))
                .ToFigure("The mean of each person's own change, with its 95 % interval."));
    }

    private static Section Attendance(StudyChange change)
    {
        var schedule = change.Schedule;
        var rows = schedule.Times.Select((name, time) =>
        {
            var lacking = change.Lacking(time).ToList();
            var counts = schedule.Arms.Select(arm =>
                Cell.Number(schedule.People.Count(person => person.Arm == arm) - lacking.Count(person => person.Arm == arm)));
            var names = Lists.Some(lacking.ConvertAll(person => person.Name), MaxNames);
            return (Cell[])[name, .. counts, lacking.Count == 0 ? "nobody" : names];
        });
        Column[] columns =
        [
            new(Words.Capitalised(schedule.Time.Name)),
            .. schedule.Arms.Select(arm => Journal.Figure(arm == "" ? "People" : arm, "with values")),
            new("Lacking it"),
        ];
        var note = "Each comparison uses the people who have both of its values. If those who are missing did worse, that flatters it.";
        return new("Who was measured", Journal.Table($"People at each {schedule.Time.Name}", columns, rows, note, keepsOrder: true));
    }

    private static IEnumerable<string?> MethodSentences(StudyChange change)
    {
        var (schedule, options) = (change.Schedule, change.Options);
        yield return $"Each person was held against their own value at {schedule.Times[schedule.Baseline]}, by the paired t test where the "
            + "changes passed the Shapiro–Wilk test and otherwise by Wilcoxon's signed-rank test.";
        if (schedule.Arms.Count > 1)
        {
            var covariates = Phrases.Listed(["the baseline value", .. change.Covariates.Select(covariate => covariate.Name)]);
            yield return $"The groups were compared at each later {schedule.Time.Name} by ANCOVA, adjusted for {covariates}.";
        }

        yield return "Reliability is the intraclass correlation (two-way random effects, absolute agreement); the standard error of "
            + "measurement is the root of the mean square within people, and the minimal detectable change 1.96 × √2 times that.";
        yield return "The standardised response mean is the mean change over its SD.";
        yield return $"Sample sizes are for a two-sample t test of change, to find {Numbers.Text(options.SlowingPct)} % less change "
            + $"with {Numbers.Text(options.PowerPct)} % power.";
        yield return Journal.CorrectionSentence(options.Correction, "the outcomes and times");
        yield return "Tests were two-sided at the 5 % level. Missing values were not imputed.";
    }
}
