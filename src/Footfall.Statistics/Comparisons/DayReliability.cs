using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Comparisons;

/// <summary>How far one day's value of each outcome speaks for the person, and how many days are needed.</summary>
/// <param name="Table">The recordings, or the days.</param>
/// <param name="People">How many have two valid days or more.</param>
/// <param name="Days">Their valid days.</param>
/// <param name="Rows">The ICC of one day and the days needed, for each outcome.</param>
internal sealed record DayReliability(StudyTable Table, int People, int Days, IReadOnlyList<StatisticRow> Rows)
{
    private const string DaysFile = "days.csv";

    private static readonly string[] NoOutcomes = ["day", "date", "weekday", "valid"];

    /// <summary>From a study's results folder, or from one table with a row for each person and day.</summary>
    public static DayReliability Of(TableOptions options, IReadOnlyList<string> outcomeNames)
    {
        // Doubts are weighed below, on the valid days alone.
        var whole = options with { WithoutDoubted = false };
        var (table, everyones) = Directory.Exists(options.Path) ? InFolder(whole) : InTable(whole);
        StudyTable[] people =
        [
            .. everyones.Select(ValidDays).Where(days => days.Rows.Length >= 2)
                .Select(days => DoubtedValues.Mark(days, options.WithoutDoubted)),
        ];
        if (people.Length < 3)
        {
            throw new BadInputException($"In {options.Path}, {people.Length} people have two valid days or more. "
                + "Day-to-day reliability needs at least three such people: give the results of week-long recordings.");
        }

        var names = outcomeNames.Count > 0
            ? people[0].Require(outcomeNames).Select(outcome => outcome.RequireNumbers().Name)
            : people.SelectMany(days => days.Variables).Where(IsOutcome).Select(outcome => outcome.Name).Distinct();
        var doubts = DoubtedValues.Sum(people.SelectMany(days => days.Doubts.ByColumn), options.WithoutDoubted);
        table = table with { Warnings = [.. table.Warnings, .. doubts.About(names)] };
        return new(table, people.Length, people.Sum(days => days.Rows.Length), [.. names.SelectMany(name => RowsOf(name, people))]);

        bool IsOutcome(Variable variable) => variable is { IsText: false, Levels.Count: > 0 }
            && variable.Name != table.SubjectName && !StudyTable.IsIdentifier(variable)
            && !NoOutcomes.Contains(Spelling.Bare(variable.Name));
    }

    private static (StudyTable Table, IEnumerable<StudyTable> People) InFolder(TableOptions options)
    {
        var table = StudyTable.LoadWithRepeats(options with { Path = Path.Combine(options.Path, "outcomes.csv") }, "recording");
        var files = table.Require("recording").Written.Select(name => Path.Combine(options.Path, name, DaysFile)).ToList();
        var found = table.RowsBySubject().Select(rows => rows.Where(row => File.Exists(files[row])).ToList())
            .Where(own => own.Count > 0).ToList();
        var people = found.Select(own => own
            .Select(row => WithDoubtsOf(table, row, StudyTable.Read(files[row], null, options.Missing, "date")))
            .MaxBy(days => ValidDays(days).Rows.Length)!);
        const string Several = "Some subjects have several recordings. The one with the most valid days was used: choose with --where.";
        return (found.Any(own => own.Count > 1) ? table.Warning(Several) : table, people);
    }

    private static (StudyTable Table, IEnumerable<StudyTable> People) InTable(TableOptions options)
    {
        var table = StudyTable.LoadWithRepeats(options);
        return table.Subject is null
            ? throw new BadInputException(
                $"{table.Name} has no column that names the subject. Give --subject, or a study's results folder.")
            : (table, table.RowsBySubject().Select(table.At));
    }

    /// <summary>A doubt on a recording, or on its total or daily mean, falls on each of its days.</summary>
    private static StudyTable WithDoubtsOf(StudyTable recordings, int row, StudyTable days)
    {
        var names = recordings.Find(DoubtedValues.NamesColumn)?.Labels[row]?.Replace("daily_", "", StringComparison.Ordinal);
        var (own, verdict) = (days.Find(DoubtedValues.NamesColumn), recordings.Find(DoubtedValues.VerdictColumn)?.Labels[row]);
        return (days with { Variables = [.. days.Variables.Where(variable => variable != own)] })
            .Adding(Column(DoubtedValues.NamesColumn, day => $"{names} {own?.Labels[day]}"))
            .Adding(Column(DoubtedValues.VerdictColumn, _ => verdict));

        Variable Column(string name, Func<int, string?> label) =>
            new(name, [.. days.Rows.Select(label)], new double?[days.Rows.Length]) { IsText = true };
    }

    private static StudyTable ValidDays(StudyTable days) => days.Find("valid") is { } valid
        ? days.At([.. days.Rows.Where(row => valid.Labels[row]?.ToLowerInvariant() is "true" or "1" or "yes")])
        : days;

    private static StatisticRow[] RowsOf(string name, StudyTable[] people)
    {
        Variable[] columns = [.. people.Select(days => days.Find(name)).OfType<Variable>()];
        var icc = columns.Select(column => column.Fault).FirstOrDefault(fault => fault is not null) is { } reason
            ? Inference.Empty(0, reason)
            : Repeatability.Icc(columns.Select(column => new Sample(column.Numbers.OfType<double>())));
        return [new(name, Statistic.Icc_1_1, "days", icc), new(name, Statistic.DaysNeeded, "days", Repeatability.ValuesNeeded(icc))];
    }
}
