using Footfall.ClinicTests;
using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Results.Output;
using Footfall.Summaries;

namespace Footfall.Studies.Results;

/// <summary>subjects.csv: one row for each subject and occasion, with repeated trials and both legs pooled.</summary>
internal static class SubjectsTable
{
    public const string CountColumn = "recordings";

    private const string Condition = "condition";

    /// <summary>Recordings that differ in one of these measure different things, and are never pooled.</summary>
    private static readonly string[] Keys = [StudyColumns.Subject, StudyColumns.Visit, Condition, "test", "site", "method"];

    private static readonly string[] OfOneRecording =
        [StudyColumns.Recording, StudyColumns.File, "side", "trial", "sensor", "from_s", "to_s", "up_axis", "forward_axis"];

    public static void Write(TableWriter table, StudyResults study)
    {
        var columns = OutcomesTable.ColumnsOf(study);
        List<string> keys = [.. Keys.Intersect(columns)];
        var groups = GroupsOf(study, keys);
        List<string> carried = [.. keys, .. columns.Except(keys).Except(OfOneRecording)
            .Where(column => groups.Exists(group => Constant(group, column) is not null))];
        var outcomes = Catalogue.At(Levels.Recording);
        table.Row([.. carried.Select(OutcomesTable.HeadingOf), CountColumn, .. outcomes.Select(outcome => outcome.Name)]);
        var pairs = groups.SelectMany(group => group)
            .Where(row => ClinicTestDescription.FamilyOf(row.Test) == TestFamily.QuietStanding && IsUsable(row))
            .ToLookup(row => PairKey(row, keys));
        foreach (var group in groups)
        {
            carried.ForEach(column => table.Text(Constant(group, column)));
            var usable = group.FindAll(IsUsable);
            table.Number(usable.Count).EndRow(outcomes, Pool(usable, pairs[PairKey(group[0], keys)]));
        }
    }

    private static OutcomeValues Pool(List<StudyRow> rows, IEnumerable<StudyRow> bothConditions)
    {
        static PooledTrial Trial(StudyRow row) => new(row.Outcomes, row.Side, IsClinicTest: row.Test is not null);

        var method = MethodCatalogue.All.FirstOrDefault(method => method.Name == rows.FirstOrDefault()?.Method);
        return Pooling.Of(rows.ConvertAll(Trial), bothConditions.Select(Trial), method);
    }

    /// <summary>A recording that failed joins its fellows. A subject who has no other keeps a row, with empty outcomes.</summary>
    private static List<List<StudyRow>> GroupsOf(StudyResults study, List<string> keys)
    {
        var groups = new List<List<StudyRow>>();
        foreach (var subject in study.Rows.Where(row => row.Subject is not null).GroupBy(row => row.Subject))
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
            ' ', Spelling.Words(row.Condition ?? "").Where(word => word is not ("eye" or "eyes") && RombergConditions.EyesOf(word) is null)),
        StudyColumns.Subject => row.Subject,
        _ => OutcomesTable.CellOf(row, key).ToUpperInvariant(),
    }));

    private static bool IsUsable(StudyRow row) => row.Verdict?.Usability is Usability.Usable or Usability.Doubtful;

    private static bool Agree(StudyRow one, StudyRow other, IEnumerable<string> columns) =>
        columns.All(
            column => OutcomesTable.CellOf(one, column).Equals(OutcomesTable.CellOf(other, column), StringComparison.OrdinalIgnoreCase));

    /// <summary>The one value that the group's filled cells hold, or null.</summary>
    private static string? Constant(List<StudyRow> group, string column) => Keys.Contains(column)
        ? OutcomesTable.CellOf(group[0], column)
        : group.Select(row => OutcomesTable.CellOf(row, column)).Where(cell => cell.Length > 0).Distinct().ToList() is [var only]
            ? only
            : null;
}
