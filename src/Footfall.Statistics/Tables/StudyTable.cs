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

    /// <summary>Columns in which a difference between one subject's rows means that they are no mere repeats.</summary>
    private static readonly string[] SettingNames = ["test", "site", "method", "visit", "session", "condition"];

    /// <summary>How people label the sums that they put under a spreadsheet's rows.</summary>
    private static readonly string[] SummaryNames = ["total", "totals", "grandtotal", "sum", "mean", "average", "median", "sd", "stdev"];

    public string? SubjectName { get; init; }

    /// <summary>What was done to the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the user must weigh before quoting a figure.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Variable? Subject => Variables.FirstOrDefault(variable => variable.Name == SubjectName);

    public int[] Rows => [.. Enumerable.Range(0, Variables[0].Labels.Count)];

    public static StudyTable Load(TableOptions options, params IEnumerable<string> expectedColumns) =>
        LoadWithRepeats(options, expectedColumns).With(options.Repeats);

    /// <summary>Reads, joins the scores, derives what can be derived and selects rows, in that order.</summary>
    public static StudyTable LoadWithRepeats(TableOptions options, params IEnumerable<string> expectedColumns)
    {
        var table = Read(options.Path, options.Subject, options.Missing, [.. expectedColumns]);
        if (options.ScoresPath is { } scores)
        {
            table = ScoreSheet.Join(table, scores, options.Missing);
        }

        return options.Where.Aggregate(HuntingtonScores.AddTo(table), (rest, condition) => rest.Where(condition));
    }

    public static StudyTable Read(string path, string? subject, IReadOnlyList<string> missingCodes, params string[] expectedColumns)
    {
        var sheet = Sheet.Read(path, expectedColumns);
        if (sheet.Rows.Count == 0)
        {
            throw new BadInputException($"{sheet.Name} has column names but no rows. Give a table with a row for each person.");
        }

        var named = Enumerable.Range(0, sheet.Columns.Count).Where(column => sheet.Columns[column].Length > 0);
        Variable[] variables = [.. named.Select(column => Variable.Read(sheet, column, missingCodes))];
        var table = new StudyTable(sheet.Name, variables) { Warnings = FlagWording.Of(sheet.Warnings) };
        var found = subject is null
            ? SubjectNames.Select(name => table.Find(name)).FirstOrDefault(column => column?.Levels.Count > 0)
            : table.Require(subject);
        return (table with { SubjectName = found?.Name }).WithoutSummaryRows();
    }

    public static bool IsIdentifier(Variable variable) =>
        SubjectNames.Any(name => Spelling.Bare(name) == Spelling.Bare(variable.Name)) || Spelling.Words(variable.Name) is [.., "id"];

    /// <summary>The first of these columns that the table has, whatever its case, spaces and punctuation.</summary>
    public Variable? Find(params IEnumerable<string> names) => names.Select(FindOne).FirstOrDefault(found => found is not null);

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
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, var values])
        {
            throw new BadInputException($"--where \"{condition}\" is not a condition. Write it as cohort=hd, cohort=hd,pd or site!=wrist.");
        }

        var (variable, wanted) = (Require(name.TrimEnd('!')), values.Split(',', StringSplitOptions.TrimEntries));
        if (wanted.FirstOrDefault(value => !Rows.Any(row => Holds(row, value))) is { } absent)
        {
            throw new BadInputException(
                $"No row of {Name} has \"{absent}\" as its {variable.Name}. The values there are: {Lists.Some(variable.Levels)}.");
        }

        int[] kept = [.. Rows.Where(row => wanted.Any(value => Holds(row, value)) != name.EndsWith('!'))];
        return kept.Length == 0
            ? throw new BadInputException($"No row of {Name} meets {condition}. Change --where.")
            : At(kept).Noting($"Only rows with {condition} were used: {kept.Length} of {Rows.Length}.");

        bool Holds(int row, string value) => Variable.Means(value, variable.Labels[row], variable.Numbers[row]);
    }

    private StudyTable With(Repeats repeats)
    {
        var sets = RowsBySubject();
        if (SubjectName is null)
        {
            return Noting("No column names the subject, so each row was taken to be a different person. If not, give --subject.");
        }

        if (sets.Length == Rows.Length)
        {
            return this;
        }

        var repeated = $"The {Rows.Length} rows of {Name} are repeated measurements of {sets.Length} subjects (column {SubjectName}).";
        if (repeats == Repeats.Separate)
        {
            return Warning($"{repeated} They were kept as separate rows, which are not independent: confidence intervals are too narrow "
                + "and p-values too small. --repeats mean uses one mean for each subject.");
        }

        var pooled = this with { Variables = [.. Variables.Select(variable => variable.Pooled(sets))] };
        string[] mixed = [.. SettingNames.Where(name => pooled.Find(name) is { VariesWithinSubject: true })];
        var advice = mixed.Length > 0 ? $" They differ in {Lists.Some(mixed)}: choose one with --where {mixed[0]}=VALUE." : "";
        return pooled.Warning($"{repeated} Each subject's rows were averaged, so n counts people.{advice}");
    }
}
