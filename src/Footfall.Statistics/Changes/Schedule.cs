using Footfall.Results.Wording;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Changes;

/// <summary>A person of a study over time.</summary>
/// <param name="Name">As the table writes it.</param>
/// <param name="Arm">Empty when the study has no arms.</param>
/// <param name="RowsAt">Their rows of the table at each of the schedule's times.</param>
internal sealed record Participant(string Name, string Arm, IReadOnlyList<int[]> RowsAt);

/// <summary>Who was measured when: the times in order, the baseline among them, and each person's rows at each.</summary>
internal sealed class Schedule
{
    private const int MaxTimes = 60;
    private const int MaxArms = 20;

    /// <summary>The likeliest first.</summary>
    private static readonly string[] BaselineNames =
        ["baseline", "bl", "base", "pre", "pretest", "before", "single", "singletask", "usual", "off", "placebo", "eyesopen"];

    private readonly List<string> warnings = [];

    public Schedule(StudyTable table, ChangeOptions options)
    {
        var subject = table.Subject ?? throw new BadInputException(
            $"{table.Name} has no column that names the subject, so nobody can be held against their own baseline. Give --subject.");
        Time = table.Require(options.Time);
        if (Time.Levels.Count is < 2 or > MaxTimes)
        {
            throw new BadInputException(
                $"The column {Time.Name} of {table.Name} has {Lists.Count(Time.Levels.Count, "different value")}. "
                + $"Give --time a column that names from 2 to {MaxTimes} visits or conditions, in the same words for everyone "
                + "and with no cell left empty.");
        }

        var placed = table.Rows.Where(row => subject.Labels[row] is not null && Time.Labels[row] is not null).ToList();
        if (placed.Count < table.Rows.Length)
        {
            warnings.Add($"Rows left out because they have no {subject.Name} or no {Time.Name}: {table.Rows.Length - placed.Count}.");
        }

        var everyones = placed.GroupBy(row => subject.Labels[row]).Select(rows => rows.ToArray()).ToList();
        var timesOfEach = everyones.ConvertAll(rows => (IReadOnlyList<string>)[.. rows.Select(row => Time.Labels[row]!).Distinct()]);
        if (timesOfEach.TrueForAll(own => own.Count < 2))
        {
            throw new BadInputException(
                $"In {table.Name} no {subject.Name} has more than one {Time.Name}. Give --subject the column that names the person, "
                + "or use \"footfall compare\" for groups of different people.");
        }

        var times = TimeOrder.Of(timesOfEach);
        var hasOwnOrder = TimeOrder.ByName(times) is not null;
        var baseline = BaselineAmong(times, hasOwnOrder, options.Baseline);
        var others = times.FindAll(time => time != baseline);
        Times = hasOwnOrder ? times : [baseline, .. TimeOrder.ByName(others) ?? others];
        Baseline = Times.ToList().IndexOf(baseline);
        (Arm, ArmSources) = options.Group is null ? (null, []) : GroupColumn.Of(table, options.Group, "--group");
        var people = everyones.ConvertAll(rows => (Name: table.NameOf(rows[0]), Arm: ArmOf(table, rows), Rows: rows));
        warnings.AddRange(Caveat.About(
            $"Left out because they have no {Arm?.Name}", people.Where(person => person.Arm is null).Select(person => person.Name)));
        People =
        [
            .. people.Where(person => person.Arm is not null).Select(person => new Participant(
                person.Name, person.Arm!, [.. Times.Select(time => Array.FindAll(person.Rows, row => Time.Labels[row] == time))])),
        ];
        Arms = [.. People.Select(person => person.Arm).Distinct().Order(StringComparer.Ordinal)];
        if (Arms.Count is 0 or > MaxArms)
        {
            throw new BadInputException(
                $"The column {Arm?.Name} of {table.Name} has {Arms.Count} different values. "
                + $"Give --group a column of up to {MaxArms} arms.");
        }
    }

    public Variable Time { get; }

    public IReadOnlyList<string> Times { get; }

    /// <summary>The baseline's place among the times.</summary>
    public int Baseline { get; }

    /// <summary>The places of the other times.</summary>
    public IEnumerable<int> FollowUps => Enumerable.Range(0, Times.Count).Where(time => time != Baseline);

    public Variable? Arm { get; }

    /// <summary>The table's columns that the arms come from.</summary>
    public IReadOnlyList<Variable> ArmSources { get; }

    /// <summary>In ordinal order. A study without arms has one, with an empty name.</summary>
    public IReadOnlyList<string> Arms { get; }

    public IReadOnlyList<Participant> People { get; }

    public IReadOnlyList<string> Warnings => warnings;

    private string BaselineAmong(List<string> times, bool hasOwnOrder, string? given)
    {
        if (given is not null)
        {
            return times.Find(time => Variable.Means(given, time, Time.Numbers[Time.RowsOf(time)[0]])) ?? throw new BadInputException(
                $"No row has \"{given}\" as its {Time.Name}.{Spelling.DidYouMean(given, times)} "
                + $"Give --baseline one of {Lists.Some(times)}.");
        }

        if (BaselineNames.SelectMany(name => times.Where(time => Spelling.Bare(time) == name)).FirstOrDefault() is { } named)
        {
            return named;
        }

        if (!hasOwnOrder)
        {
            warnings.Add($"{times[0]} was taken as the baseline only because it comes first in the table. If it is not, give --baseline.");
        }

        return times[0];
    }

    /// <summary>One filled cell speaks for all of a person's rows. A score that is cut off counts as it was at baseline.</summary>
    private string? ArmOf(StudyTable table, int[] rows)
    {
        if (Arm is null)
        {
            return "";
        }

        var isMade = ArmSources[0] != Arm;
        var arms = rows.Where(row => !isMade || Time.Labels[row] == Times[Baseline]).Select(row => Arm.Labels[row]).OfType<string>()
            .Distinct().ToList();
        return arms.Count < 2 ? arms.FirstOrDefault() : throw new BadInputException(
            $"In {table.Name}, {table.NameOf(rows[0])} has more than one {Arm.Name}: {Lists.Some(arms)}. Mend the table or, "
            + "if everyone has each in turn, give that column to --time and leave out --group.");
    }
}
