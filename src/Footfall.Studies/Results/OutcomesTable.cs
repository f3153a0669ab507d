using Footfall.Outcomes;
using Footfall.Results.Output;
using Footfall.Studies.Options;

namespace Footfall.Studies.Results;

/// <summary>outcomes.csv: one row for each recording.</summary>
internal static class OutcomesTable
{
    /// <summary>Always columns, even when they come from an option or from the file's header.</summary>
    private static readonly string[] Describing = ["site", "side", "test", "method"];

    private static readonly string[] Own = ["status", "message", "verdict", "corrections_applied"];

    public static void Write(TableWriter table, StudyResults study)
    {
        var (columns, outcomes) = (ColumnsOf(study), new OutcomeColumns(Catalogue.At(Levels.Recording)));
        table.Row([.. columns.Select(HeadingOf), .. Own, .. outcomes.Headings]);
        foreach (var row in study.Rows)
        {
            foreach (var column in columns)
            {
                table.Text(CellOf(row, column));
            }

            table.Text(row.Status.Snake()).Text(row.Message).Text(row.Verdict?.Usability.Snake())
                .Number(row.Review?.Corrections.Count(correction => correction.Applied));
            outcomes.EndRow(table, row.Outcomes);
        }
    }

    public static IReadOnlyList<string> ColumnsOf(StudyResults study) => [.. study.Columns.Union(Describing)];

    /// <summary>A manifest's column gives way to a result of the same name.</summary>
    public static string HeadingOf(string column) =>
        Own.Contains(column) || SubjectsTable.Own.Contains(column) || column == OutcomeColumns.Doubtful
        || SubjectOutcomes.Columns.Any(outcome => outcome.Name == column)
            ? $"manifest_{column}"
            : column;

    public static string CellOf(StudyRow row, string column) => column switch
    {
        "site" => row.Site?.Kebab(),
        "side" => row.Side?.Snake(),
        "test" => row.Test is null ? "" : OptionText.NameOf(row.Test),
        "method" => row.Method,
        _ => null,
    } ?? row.Cells.GetValueOrDefault(column, "");
}
