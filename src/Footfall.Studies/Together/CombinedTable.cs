using Footfall.Results.Output;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Together;

namespace Footfall.Studies.Together;

/// <summary>combined.csv: one row for each set of sensors worn together, and for each of its trials.</summary>
internal static class CombinedTable
{
    private static readonly string[] Own =
        [StudyColumns.Together, "trial_number", "test", "condition", "verdict", "message", "recordings", "clock", "sources"];

    public static void Write(TableWriter table, StudyResults study)
    {
        List<string> carried =
        [
            .. study.Columns.Except([StudyColumns.Together, "test", "condition", "site", .. SharedCells.OfOneRecording])
                .Where(column => study.Combined.Any(row => SharedCells.Filled(row.Members, column) is not null)),
        ];
        var outcomes = new OutcomeColumns(CombinedOutcomes.All);
        var headings = carried.Select(column => Own.Concat(outcomes.Headings).Contains(column) ? $"manifest_{column}" : column);
        table.Row([.. Own, .. headings, .. outcomes.Headings]);
        foreach (var row in study.Combined)
        {
            table.Text(row.Together).Number(row.TrialNumber).Text(row.Test is null ? null : OptionText.NameOf(row.Test))
                .Text(row.Condition ?? SharedCells.Filled(row.Members, "condition"))
                .Text(row.Verdict.Usability.Snake()).Text(row.Message)
                .Text(string.Join("; ", row.Members.Select(member => member.Recording))).Text(row.Clock).Text(SourcesOf(row));

            // The sensors were on one person at one time, so what is said of one of them is true of the set.
            carried.ForEach(column => table.Text(SharedCells.Filled(row.Members, column)));
            outcomes.EndRow(table, row.Outcomes);
        }
    }

    /// <summary>Such as "both shanks: step_time_s double_support_pct; lower back: turns".</summary>
    private static string SourcesOf(CombinedRow row) => string.Join(
        "; ",
        CombinedOutcomes.All.Where(row.Sources.ContainsKey).GroupBy(outcome => row.Sources[outcome])
            .Select(source => $"{source.Key}: {string.Join(' ', source)}"));
}
