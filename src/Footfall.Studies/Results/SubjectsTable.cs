using Footfall.ClinicTests;
using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>subjects.csv: one row for each subject, occasion and test, with repeated trials and both legs pooled.</summary>
internal static class SubjectsTable
{
    public const string CountColumn = "recordings";

    private const string Condition = "condition";

    /// <summary>Recordings that differ in one of these measure different things, and are never pooled.</summary>
    private static readonly string[] Keys = [StudyColumns.Subject, StudyColumns.Visit, Condition, "test", "site", "method"];

    /// <summary>The columns between the manifest's and the outcomes.</summary>
    public static IReadOnlyList<string> Own { get; } = [CountColumn, "trials_pooled", "doubted_values"];

    public static void Write(TableWriter table, StudyResults study)
    {
        List<StudyRow> trials = [.. study.Rows.Where(row => row.Subject is not null).SelectMany(ByTrial)];
        var columns = OutcomesTable.ColumnsOf(study);
        List<string> keys = [.. Keys.Where(key => columns.Contains(key) || (key == Condition && trials.Exists(HasOwnCondition)))];
        var groups = GroupsOf(trials, keys);
        List<string> carried = [.. keys, .. columns.Except(keys).Except(SharedCells.OfOneRecording)
            .Where(column => groups.Exists(group => SharedCells.Filled(group, column) is not null))];
        var outcomes = new OutcomeColumns(SubjectOutcomes.Columns);
        table.Row([.. carried.Select(OutcomesTable.HeadingOf), .. Own, .. outcomes.Headings]);
        var pairs = trials.Where(row => ClinicTestDescription.FamilyOf(row.Test) == TestFamily.QuietStanding && IsUsable(row))
            .ToLookup(row => PairKey(row, keys));
        foreach (var group in groups)
        {
            carried.ForEach(column => table.Text(Label(group, column)));
            var usable = group.FindAll(IsUsable);

            // A trial that both legs recorded is one trial.
            var trialCount = usable.Where(row => row.Test is not null).GroupBy(row => row.Side).Max(leg => (int?)leg.Count());
            table.Number(usable.DistinctBy(row => row.Recording).Count()).Number(trialCount).Number(SubjectOutcomes.CountDoubted(usable));
            outcomes.EndRow(table, SubjectOutcomes.Pool(usable, pairs[PairKey(group[0], keys)], study.WithoutDoubted));
        }
    }

    /// <summary>A recording of several tests is pooled as if each had been a recording of its own.</summary>
    private static IEnumerable<StudyRow> ByTrial(StudyRow row) =>
        row.IsToldByTrial
            ? row.Trials.Select(trial => row with
            {
                Test = trial.Test,
                Verdict = trial.Verdict,
                Outcomes = trial.Outcomes,
                Cells = trial.Condition is null ? row.Cells : new Dictionary<string, string>(row.Cells) { [Condition] = trial.Condition },
            })
            : [row];

    private static bool HasOwnCondition(StudyRow trial) => trial.Cells.ContainsKey(Condition);

    /// <summary>A recording that failed joins its fellows. A subject who has no other keeps a row, with empty outcomes.</summary>
    private static List<List<StudyRow>> GroupsOf(List<StudyRow> trials, List<string> keys)
    {
        var groups = new List<List<StudyRow>>();
        foreach (var subject in trials.GroupBy(row => row.Subject))
        {
            var first = groups.Count;
            foreach (var row in subject.OrderBy(row => row.Status != RecordingStatus.Ok))
            {
                var stated = keys.FindAll(
                    key => row.Status == RecordingStatus.Ok || (key != "method" && (key != "site" || row.Site is not null)));
                if (groups.Skip(first).FirstOrDefault(group => Agree(group[0], row, stated)) is { } fellows)
                {
                    fellows.Add(row);
                }
                else
                {
                    groups.Add([row]);
                }
            }
        }

        return groups;
    }

    /// <summary>Equal for the recordings of one occasion whose conditions differ only in the eyes.</summary>
    private static string PairKey(StudyRow row, List<string> keys) => string.Join('\0', keys.Select(key => key switch
    {
        Condition => string.Join(
            ' ', Spelling.Words(row.Condition ?? "")
                .Where(word => word is not ("eye" or "eyes") && RombergConditions.EyesOf(word) is null)),
        StudyColumns.Subject => row.Subject,
        _ => OutcomesTable.CellOf(row, key).ToUpperInvariant(),
    }));

    private static bool IsUsable(StudyRow row) => row.Verdict?.Usability is Usability.Usable or Usability.Doubtful;

    private static bool Agree(StudyRow one, StudyRow other, IEnumerable<string> columns) =>
        columns.All(
            column => OutcomesTable.CellOf(one, column).Equals(OutcomesTable.CellOf(other, column), StringComparison.OrdinalIgnoreCase));

    /// <summary>What is true of the whole row: no cell says otherwise, and each pooled trial says so.</summary>
    private static string? Label(List<StudyRow> group, string column)
    {
        if (Keys.Contains(column))
        {
            return OutcomesTable.CellOf(group[0], column);
        }

        var isSaidOfAll = group.Where(IsUsable).All(row => OutcomesTable.CellOf(row, column).Length > 0);
        return isSaidOfAll ? SharedCells.Filled(group, column) : null;
    }
}
