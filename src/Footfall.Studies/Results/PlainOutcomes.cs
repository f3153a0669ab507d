using Footfall.Outcomes;
using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>Ends a row with outcomes alone.</summary>
internal static class PlainOutcomes
{
    public static void EndRow(this TableWriter table, IReadOnlyList<Outcome> columns, OutcomeValues values)
    {
        foreach (var outcome in columns)
        {
            table.Number(values[outcome]);
        }

        table.EndRow();
    }
}
