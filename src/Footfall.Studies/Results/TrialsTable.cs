using Footfall.Outcomes;
using Footfall.Results.Output;
using Footfall.Studies.Options;

namespace Footfall.Studies.Results;

/// <summary>trials.csv: one row for each clinic test that was found or marked.</summary>
internal static class TrialsTable
{
    private static readonly string[] Own = ["trial_number", "start_s", "end_s", "verdict", "message", "start_time", "end_time"];

    /// <summary>The manifest's columns that each trial has a value of its own for.</summary>
    private static readonly string[] Replaced = [StudyColumns.Recording, "test", "condition"];

    public static void Write(TableWriter table, StudyResults study)
    {
        var carried = new CarriedColumns(OutcomesTable.ColumnsOf(study).Except(Replaced), Own);
        var outcomes = new OutcomeColumns(Catalogue.At(Levels.Recording));
        table.Row([StudyColumns.Recording, Own[0], "test", "condition", .. Own[1..], .. carried.Headings, .. outcomes.Headings]);
        foreach (var row in study.Rows)
        {
            foreach (var trial in row.Trials)
            {
                table.Text(row.Recording).Number(trial.Number).Text(OptionText.NameOf(trial.Test)).Text(trial.Condition)
                    .Time(trial.Span?.StartS).Time(trial.Span?.EndS).Text(trial.Verdict.Usability.Snake())
                    .Text(string.Join(' ', trial.Verdict.Reasons)).Text(trial.StartTime).Text(trial.EndTime);
                carried.Write(table, row);
                outcomes.EndRow(table, trial.Outcomes);
            }
        }
    }
}
