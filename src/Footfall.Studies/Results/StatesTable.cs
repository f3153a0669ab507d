using Footfall.Outcomes;
using Footfall.Results.Layout;
using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>The study's states.csv: one row for each recording and state, with the manifest's columns, ready for statistics.</summary>
internal static class StatesTable
{
    private static readonly string[] Own = ["state", "verdict"];

    public static void Write(TableWriter table, StudyResults study)
    {
        var carried = new CarriedColumns(OutcomesTable.ColumnsOf(study).Except([StudyColumns.Recording]), Own);
        var outcomes = new OutcomeColumns(Catalogue.OfAnyPeriod);

        // Each person may keep a diary of their own, and "ON" in one is "on" in another.
        var spellings = study.Rows.SelectMany(row => row.States).Select(state => state.State)
            .DistinctBy(RecordingNames.Key).ToDictionary(RecordingNames.Key);
        table.Row([StudyColumns.Recording, .. Own, .. carried.Headings, .. outcomes.Headings]);
        foreach (var row in study.Rows)
        {
            foreach (var (state, values) in row.States)
            {
                table.Text(row.Recording).Text(spellings[RecordingNames.Key(state)]).Text(row.Verdict?.Usability.Snake());
                carried.Write(table, row);
                outcomes.EndRow(table, values);
            }
        }
    }
}
