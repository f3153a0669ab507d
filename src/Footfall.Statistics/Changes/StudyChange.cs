using Footfall.Results.Wording;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Changes;

/// <summary>Each person against their own baseline, and the arms of a trial against each other.</summary>
internal sealed class StudyChange
{
    /// <summary>Rows that differ in these measure different things, and their mean would mean nothing.</summary>
    private static readonly string[] KindNames = ["test", "site", "method"];

    public StudyChange(ChangeOptions options)
    {
        Options = options;
        Table = StudyTable.LoadWithRepeats(options.Table, [options.Time, .. options.Outcomes]);
        Schedule = new(Table, options);
        var adjusting = Table.RequireCovariates(options.Adjust);
        if (adjusting.Count > 0 && Schedule.Arm is null)
        {
            throw new BadInputException("--adjust has nothing to adjust. Give --group with it.");
        }

        Covariates = [.. adjusting.Select(AtBaseline)];
        var outcomes = OutcomesBeside([Schedule.Time, .. Schedule.ArmSources, .. adjusting]);
        Courses = [.. outcomes.Select(outcome => new OutcomeCourse(outcome, Schedule))];
        RequireOneKindAtATime();
        var rows = Courses.SelectMany(course => new ChangeRows(course, Schedule, Covariates, options).All()).ToList();

        // The tests between the arms are one family, and the chosen tests within each arm another.
        Rows = StatisticRow.Corrected(rows, row => row.Analysis != Statistic.ShapiroWilk, row => row.Subgroup, options.Correction);
    }

    public ChangeOptions Options { get; }

    public StudyTable Table { get; }

    public Schedule Schedule { get; }

    /// <summary>With one row for each of the schedule's people.</summary>
    public IReadOnlyList<Variable> Covariates { get; }

    public IReadOnlyList<OutcomeCourse> Courses { get; }

    public IReadOnlyList<StatisticRow> Rows { get; }

    public IReadOnlyList<string> Warnings =>
    [
        .. Table.Warnings,
        .. Schedule.Warnings,
        .. Enumerable.Range(0, Schedule.Times.Count).SelectMany(time => Caveat.About(
            $"No values at {Schedule.Times[time]}, so left out of {(time == Schedule.Baseline ? "every" : "its")} change",
            Lacking(time).Select(person => person.Name))),
        .. Table.CautionsAbout(Courses.Select(course => course.Outcome)),
        .. Averaging(),
        .. KindsBesideTime().SelectMany(kind => Caveat.About(
            $"The {kind.Name} is not the same at each {Schedule.Time.Name}, which may pass for change, for",
            Schedule.People.Where(person => Differs(kind, person.RowsAt.SelectMany(rows => rows))).Select(person => person.Name))),
        .. Covariates.SelectMany(covariate => Caveat.About(
            $"Left out of the difference between the arms because they have no {covariate.Name} at baseline",
            Schedule.People.Where((_, person) => covariate.Labels[person] is null).Select(person => person.Name))),
    ];

    /// <summary>Those without any outcome at a time, whether they have no row or an empty one.</summary>
    public IEnumerable<Participant> Lacking(int time) =>
        Schedule.People.Where((_, person) => Courses.All(course => course.Of(person)[time] is null))
            .OrderBy(person => person.Name, StringComparer.Ordinal);

    /// <summary>A later value may itself be an effect of the treatment.</summary>
    private Variable AtBaseline(Variable covariate)
    {
        var known = Schedule.People.Select(
            person => person.RowsAt[Schedule.Baseline].Where(row => covariate.Labels[row] is not null).DefaultIfEmpty(-1).First());
        return covariate.At([.. known]);
    }

    private IReadOnlyList<Variable> OutcomesBeside(IReadOnlyList<Variable> inOtherRoles)
    {
        if (Options.Outcomes.Count > 0)
        {
            return [.. Table.Require(Options.Outcomes).Select(outcome => outcome.IsText ? outcome.RequireNumbers() : outcome)];
        }

        // A column that never changes, such as height, describes the person.
        var changing = Table.UsualOutcomes(inOtherRoles).Where(outcome => !outcome.IsText
            && Schedule.People.Any(person => outcome.At([.. person.RowsAt.SelectMany(rows => rows)]).Levels.Count > 1)).ToList();
        return changing.Count > 0 ? changing : throw new BadInputException(
            $"{Table.Name} has no column of numbers that differs from one {Schedule.Time.Name} to another. Name one with --outcomes.");
    }

    private IEnumerable<Variable> KindsBesideTime() => Columns(KindNames);

    private IEnumerable<Variable> Columns(string[] names) =>
        names.Select(name => Table.Find(name)).OfType<Variable>().Where(column => column != Schedule.Time);

    /// <summary>Whether the rows that hold some one outcome differ in a column. An empty test is free living, so it counts.</summary>
    private bool Differs(Variable column, IEnumerable<int> rows) => rows.DistinctBy(row => column.Labels[row]).Skip(1).Any()
        && Courses.Any(course => Variable.Complete(rows, course.Outcome).DistinctBy(row => column.Labels[row]).Skip(1).Any());

    private void RequireOneKindAtATime()
    {
        foreach (var kind in KindsBesideTime())
        {
            if (Schedule.People.SelectMany(person => person.RowsAt).FirstOrDefault(rows => Differs(kind, rows)) is [var first, ..])
            {
                throw new BadInputException(
                    $"In {Table.Name}, {Table.NameOf(first)} has more than one {kind.Name} at {Schedule.Time.Labels[first]}, and their "
                    + $"mean would mean nothing. Choose one, as with --where {kind.Name}={kind.Labels[first]}.");
            }
        }
    }

    private string[] Averaging()
    {
        var repeated = Schedule.People.SelectMany(person => person.RowsAt).Where(rows => rows.Length > 1).ToList();
        var mixed = Columns(StudyTable.OccasionNames).Where(column => repeated.Exists(rows => Differs(column, rows))).ToList();
        var advice = mixed is [var first, ..] ? $" They differ in {first.Name}: choose one with --where {first.Name}=VALUE." : "";
        return repeated.Count == 0
            ? []
            : [$"Several rows of one person and {Schedule.Time.Name} were averaged, in {Lists.Count(repeated.Count, "case")}.{advice}"];
    }
}
