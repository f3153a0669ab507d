using System.IO.Enumeration;
using Footfall.Devices.Tables;
using Footfall.Results.Wording;

namespace Footfall.Statistics.Tables;

/// <summary>The rows and columns that statistics are done on, with an account of how they came from the user's files.</summary>
internal sealed record StudyTable(string Name, IReadOnlyList<Variable> Variables)
{
    private static readonly string[] SubjectNames =
    [
        "subject", "subject_id", "subjid", "usubjid", "participant", "participant_id", "patient", "patient_id", "person", "person_id",
        "subject_code", "participant_code", "patient_code", "subj", "pid", "record_id", "id", "recording",
    ];

    /// <summary>How people label the sums that they put under a spreadsheet's rows.</summary>
    private static readonly string[] SummaryNames = ["total", "totals", "grandtotal", "sum", "mean", "average", "median", "sd", "stdev"];

    /// <summary>The usual names of a column of visits or conditions.</summary>
    public static string[] OccasionNames { get; } =
    [
        "visit", "visit_name", "visit_number", "visitnum", "avisit", "redcap_event_name", "timepoint", "session", "condition", "state",
        "period", "phase", "task", "medication", "week", "month", "year", "time",
    ];

    public DoubtedValues Doubts { get; init; } = DoubtedValues.None;

    /// <summary>The columns of visits or conditions in which some subject's rows differ, or did before they were averaged.</summary>
    public IReadOnlyList<string> RepeatedOver { get; init; } = [];

    /// <summary>The demo's manifest says so in a column, which follows its recordings into every table.</summary>
    public bool IsSimulated => Find("simulated")?.Levels.Any(level => level.ToLowerInvariant() is "true" or "yes" or "1") == true;

    public string? SubjectName { get; init; }

    /// <summary>What was done to the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the user must weigh before quoting a figure.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Variable? Subject => Variables.FirstOrDefault(variable => variable.Name == SubjectName);

    public int[] Rows => [.. Enumerable.Range(0, Variables[0].Labels.Count)];

    public static StudyTable Load(TableOptions options, params IEnumerable<string> expectedColumns) =>
        RepeatedRows.Handle(LoadWithRepeats(options, expectedColumns), options.Repeats);

    /// <summary>Reads, joins the scores, derives what can be derived, selects rows and marks doubts, in that order.</summary>
    public static StudyTable LoadWithRepeats(TableOptions options, params IEnumerable<string> expectedColumns)
    {
        var table = Read(options.Path, options.Subject, options.Missing, [.. expectedColumns]);
        if (options.ScoresPath is { } scores)
        {
            table = ScoreSheet.Join(table, scores, options.Missing);
        }

        var selected = options.Where.Aggregate(HuntingtonScores.AddTo(table), (rest, condition) => rest.Where(condition));
        return DoubtedValues.Mark(selected, options.WithoutDoubted);
    }

    public static StudyTable Read(string path, string? subject, IReadOnlyList<string> missingCodes, params string[] expectedColumns)
    {
        var sheet = Sheet.Read(path, expectedColumns);
        if (sheet.Rows.Count == 0)
        {
            throw new BadInputException($"{sheet.Name} has column names but no rows. Give a table with a row for each person.");
        }

        var named = Enumerable.Range(0, sheet.Columns.Count).Where(column => sheet.Columns[column].Length > 0);
        Variable[] variables = [.. named.Select(column => VariableReader.Read(sheet, column, missingCodes))];
        var table = new StudyTable(sheet.Name, variables) { Warnings = FlagWording.Of(sheet.Warnings) };
        var found = subject is null
            ? SubjectNames.Select(name => table.Find(name)).FirstOrDefault(column => column?.Levels.Count > 0)
            : table.Require(subject);
        variables = Array.ConvertAll(variables, variable => variable == found ? variable.AsIdentifier() : variable);
        return (table with { Variables = variables, SubjectName = found?.Name }).WithoutSummaryRows();
    }

    public static bool IsIdentifier(Variable variable) =>
        SubjectNames.Any(name => Spelling.Bare(name) == Spelling.Bare(variable.Name)) || Spelling.Words(variable.Name) is [.., "id"];

    /// <summary>The first of these columns that the table has, whatever its case, spaces and punctuation.</summary>
    public Variable? Find(params IEnumerable<string> names) => names.Select(FindOne).FirstOrDefault(found => found is not null);

    /// <summary>Whether a column has just this name, punctuation and all.</summary>
    public bool HasExactly(string name) => Variables.Any(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public Variable Require(string name)
    {
        string[] names = [.. Variables.Select(variable => variable.Name)];
        return Find(name)
            ?? throw new BadInputException(
                $"{Name} has no column \"{name}\".{Spelling.DidYouMean(name, names)} Its columns are {Lists.Some(names)}.");
    }

    /// <summary>The named columns, once each. A star stands for any text.</summary>
    public IReadOnlyList<Variable> Require(IEnumerable<string> names) =>
    [
        .. names.SelectMany(name => name.Contains('*', StringComparison.Ordinal)
                && Variables.Where(variable => FileSystemName.MatchesSimpleExpression(name, variable.Name)).ToList() is [_, ..] matches
            ? matches
            : [Require(name)]).Distinct(),
    ];

    /// <summary>Whose row it is, or nothing.</summary>
    public string NameOf(int row) => Subject?.Written[row] ?? "";

    public StudyTable Noting(string note) => this with { Notes = [.. Notes, note] };

    public StudyTable Warning(string warning) => this with { Warnings = [.. Warnings, warning] };

    public StudyTable Adding(Variable variable) => this with { Variables = [.. Variables, variable] };

    public StudyTable At(IReadOnlyList<int> rows) => this with { Variables = [.. Variables.Select(variable => variable.At(rows))] };

    /// <summary>Each subject's rows, in the order of the table. A row that names nobody stands alone.</summary>
    public int[][] RowsBySubject()
    {
        var subjects = Subject?.Labels;
        return [.. Rows.GroupBy(row => (object?)subjects?[row] ?? row).Select(rows => rows.ToArray())];
    }

    private Variable? FindOne(string name)
    {
        var bare = Spelling.Bare(name);
        var alike = Variables.Where(variable => Spelling.Bare(variable.Name) == bare).ToList();
        return alike.Count <= 1 ? alike.FirstOrDefault()
            : alike.FindAll(variable => variable.Name == name) is [var exact] ? exact
            : throw new BadInputException($"{Name} has {alike.Count} columns named \"{name}\". Rename or remove all but one.");
    }

    private StudyTable WithoutSummaryRows()
    {
        // Only at the bottom, and with no label besides, since SD may also be someone's initials.
        var (first, texts) = (Variables[0].Written, Variables.Skip(1).Where(variable => variable.IsText).ToList());
        int[] sums = [.. Enumerable.Reverse(Rows).TakeWhile(row =>
            row > 0 && SummaryNames.Contains(Spelling.Bare(first[row])) && texts.TrueForAll(text => text.Labels[row] is null))];
        return sums.Length == 0
            ? this
            : At(Rows[..^sums.Length]).Warning($"{Name} ends in sums, which were left out from the row \"{first[sums[^1]]}\" on.");
    }

    private StudyTable Where(string condition)
    {
        var test = new RowCondition(this, condition, "--where");
        int[] kept = [.. Rows.Where(row => test.IsMetBy(row) == true)];
        var unknown = Rows.Count(row => test.IsMetBy(row) is null);
        var rest = kept.Length > 0
            ? At(kept).Noting($"Only rows with {condition} were used: {kept.Length} of {Rows.Length}.")
            : throw new BadInputException($"No row of {Name} meets {condition}. Change --where.");
        return unknown == 0 ? rest : rest.Warning($"Rows left out by {condition} because they have no {test.Variable.Name}: {unknown}.");
    }
}
