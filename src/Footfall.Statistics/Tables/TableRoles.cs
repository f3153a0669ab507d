using Footfall.Results.Wording;
using Footfall.Together;

namespace Footfall.Statistics.Tables;

/// <summary>Which of a table's columns serve as outcomes and covariates, and what to say about them.</summary>
internal static class TableRoles
{
    private const int MaxOutcomeCategories = 12;

    /// <summary>A fit's time grows with the square of this.</summary>
    private const int MaxIndicators = 60;

    /// <summary>The outcomes that vary in one of Footfall's tables; in another, whatever can be tested and has no other role.</summary>
    public static IReadOnlyList<Variable> UsualOutcomes(this StudyTable table, IEnumerable<Variable> inOtherRoles)
    {
        var isFootfalls = table.Find("status", "recordings", DoubtedValues.NamesColumn) is not null
            && table.Variables.Count(variable => variable.Outcome is not null) > 20;
        Variable[] outcomes =
        [
            .. table.Variables.Except(inOtherRoles)
                .Where(variable => variable != table.Subject && !StudyTable.IsIdentifier(variable))
                .Where(variable => variable.Name != DoubtedValues.NamesColumn)
                .Where(variable => isFootfalls ? IsUsualOutcome(variable) : IsTestable(variable)),
        ];
        return outcomes.Length > 0
            ? outcomes
            : throw new BadInputException($"{table.Name} has no other column with values. Name one with --outcomes.");
    }

    public static IReadOnlyList<Variable> RequireCovariates(this StudyTable table, IEnumerable<string> names)
    {
        Variable[] covariates = [.. table.Require(names).Select(variable => variable.IsText ? variable : variable.RequireNumbers())];
        var categorical = covariates.Where(variable => variable.IsText).OrderByDescending(variable => variable.Levels.Count).ToList();
        if (categorical.Skip(1).Sum(variable => variable.Levels.Count - 1) > MaxIndicators)
        {
            var sizes = categorical.ConvertAll(variable => $"{variable.Name} ({variable.Levels.Count})");
            throw new BadInputException(
                $"--adjust has too many categories: {Lists.Some(sizes)}. One covariate may have any number, and the others {MaxIndicators} "
                + "in all. Leave one out, or merge its rare categories.");
        }

        return covariates;
    }

    /// <summary>Warnings about the used columns: doubted values, unusable recordings, and cells that are no numbers.</summary>
    public static IEnumerable<string> CautionsAbout(this StudyTable table, IEnumerable<Variable> used) =>
    [
        .. table.Doubts.About(used.Select(variable => variable.Name)),
        .. Caveat.About(
            "Recordings judged unusable are included, unless you give --where verdict!=unusable",
            table.Doubts.AreLeftOut
                ? []
                : table.Find(DoubtedValues.VerdictColumn)?.RowsOf(Usability.Unusable.Snake()).Select(table.NameOf) ?? []),
        .. used.Where(variable => variable.Fault is not null).Select(variable => $"{variable.Name} was not tested. {variable.Fault}"),
    ];

    /// <summary>Each leg's column repeats that of both legs, and would only add to the number of tests.</summary>
    private static bool IsUsualOutcome(Variable variable) =>
        variable is { Outcome: { } outcome, Levels.Count: > 1 } && !CombinedOutcomes.IsOfOneSide(outcome);

    /// <summary>Text counts as categories when they are few and repeat, unlike names and remarks.</summary>
    private static bool IsTestable(Variable variable)
    {
        var levels = variable.Levels.Count;
        return variable.IsText
            ? levels is > 1 and <= MaxOutcomeCategories && variable.Labels.Count(label => label is not null) >= 2 * levels
            : levels > 0;
    }
}
