using Footfall.Outcomes;

namespace Footfall.Reports.Shell;

/// <summary>A trial's main outcomes in a table whose rows are of different tests, so that each cell names its own.</summary>
internal static class TrialCells
{
    public static IReadOnlyList<Column> Columns { get; } = [new("Main outcomes"), new(""), new("")];

    /// <summary>Of the trial's part of its recording's page.</summary>
    public static string IdOf(int trialNumber) => $"trial-{trialNumber}";

    public static IEnumerable<Cell> Of(Site site, ClinicTest test, Verdict verdict, OutcomeValues values)
    {
        var outcomes = Headlines.For(site, test, outcome => verdict.Usability != Usability.Unusable && values[outcome] is not null);
        var cells = outcomes.Select(outcome => new Cell($"{OutcomeText.Value(values, outcome)}\u00A0{outcome.Unit}", values[outcome])
        {
            Doubt = values.WhyDoubted(outcome),
            Detail = outcome.Label,
        });
        return cells.Concat(Columns.Select(_ => new Cell(Html.Empty))).Take(Columns.Count);
    }
}
