using Footfall.Results.Wording;

namespace Footfall.Statistics.Tables;

/// <summary>Averages each subject's rows, or keeps them apart, and says which was done.</summary>
internal static class RepeatedRows
{
    /// <summary>Columns in which a difference between one subject's rows means that they are no mere repeats.</summary>
    private static readonly string[] SettingNames = ["test", "site", "method", "visit", "session", "condition"];

    public static StudyTable Handle(StudyTable table, Repeats repeats)
    {
        var (sets, rowCount) = (table.RowsBySubject(), table.Rows.Length);
        if (table.SubjectName is null || (table.SubjectName == "recording" && sets.Length == rowCount))
        {
            return table.Noting("No column names the subject, so each row was taken to be a different person. If not, give --subject.");
        }

        if (sets.Length == rowCount)
        {
            return table;
        }

        var repeated =
            $"The {rowCount} rows of {table.Name} are repeated measurements of {sets.Length} subjects (column {table.SubjectName}).";
        table = table with { RepeatedOver = [.. OccasionsThatDiffer(table, sets)] };
        if (repeats == Repeats.Separate)
        {
            return table.Warning(
                $"{repeated} They were kept as separate rows, which are not independent: confidence intervals are too narrow "
                + "and p-values too small. --repeats mean uses one mean for each subject.");
        }

        var pooled = table with { Variables = [.. table.Variables.Select(variable => variable.Pooled(sets))] };
        string[] mixed = [.. SettingNames.Where(name => pooled.Find(name) is { VariesWithinSubject: true })];
        var advice = mixed.Length > 0 ? $" They differ in {Lists.Some(mixed)}: choose one with --where {mixed[0]}=VALUE." : "";
        return pooled.Warning($"{repeated} Each subject's rows were averaged, so n counts people.{advice}");
    }

    /// <summary>A column "time" of many different values is an outcome, and no occasion.</summary>
    private static IEnumerable<string> OccasionsThatDiffer(StudyTable table, int[][] sets) =>
        from name in StudyTable.OccasionNames
        from column in table.Variables
        where Spelling.Bare(column.Name) == Spelling.Bare(name)
        where column.IsText || 2 * column.Levels.Count <= table.Rows.Length
        where column.Pooled(sets).VariesWithinSubject
        select column.Name;
}
