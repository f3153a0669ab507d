using Footfall.Outcomes;
using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>How every table of outcomes ends: the names of the row's doubted outcomes, and then a column for each outcome.</summary>
internal sealed class OutcomeColumns(IReadOnlyList<Outcome> outcomes)
{
    public const string Doubtful = "doubtful_outcomes";

    public IReadOnlyList<string> Headings => [Doubtful, .. outcomes.Select(outcome => outcome.Name)];

    public void EndRow(TableWriter table, OutcomeValues values)
    {
        table.Text(values.Doubted.Any() ? string.Join(' ', outcomes.Intersect(values.Doubted)) : null);
        foreach (var outcome in outcomes)
        {
            table.Number(values[outcome]);
        }

        table.EndRow();
    }
}
