using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Comparisons;

/// <summary>The test of pairs that follows Kruskal-Wallis.</summary>
internal enum PairTest
{
    Dunn,
    MannWhitney,
}

internal sealed record CompareOptions(TableOptions Table)
{
    public string? Group { get; init; }

    /// <summary>The group that ROC curves take as controls; else one with a usual name.</summary>
    public string? Control { get; init; }

    public IReadOnlyList<string> Outcomes { get; init; } = [];

    public IReadOnlyList<string> Correlate { get; init; } = [];

    public IReadOnlyList<string> Adjust { get; init; } = [];

    /// <summary>For testing many outcomes.</summary>
    public Correction Correction { get; init; } = Correction.BenjaminiHochberg;

    public PairTest Pairs { get; init; } = PairTest.Dunn;
}

/// <summary>A cohort's statistics: what each outcome is like, how the groups differ in it and what it goes with.</summary>
internal sealed class Comparison
{
    private const int MaxCategories = 12;

    public Comparison(CompareOptions options)
        : this(options, StudyTable.Load(options.Table, options.Outcomes.Concat(options.Correlate).Prepend(options.Group).OfType<string>()))
    {
    }

    public Comparison(CompareOptions options, StudyTable table)
    {
        (Options, Table) = (options, table);
        Groups = options.Group is null ? null : new(Table, options);
        Correlates = [.. Table.Require(options.Correlate).Select(variable => variable.RequireNumbers())];
        Covariates = [.. Table.Require(options.Adjust).Select(variable => variable.IsText ? variable : variable.RequireNumbers())];
        Outcomes = options.Outcomes.Count > 0 ? Table.Require(options.Outcomes) : UsualOutcomes();
        if (Covariates.Count > 0 && Groups is null && Correlates.Count == 0)
        {
            throw new BadInputException("--adjust has nothing to adjust. Give --correlate or --group with it.");
        }

        var rows = Outcomes.SelectMany(outcome => GroupRows.Of(outcome, this).Concat(CorrelationRows(outcome))).ToList();

        // The chosen tests are what a paper reports, so they are one family. Each of the others is adjusted as if it were used throughout.
        var amongAlike = Adjusted(rows, row => (row.Analysis, row.Subgroup));
        var amongChosen = Adjusted(rows, row => row.IsChosen ? (IsCorrelation(row), row.Subgroup) : null);
        Rows = [.. amongAlike.Zip(amongChosen, (alike, chosen) => chosen.IsChosen ? chosen : alike)];
    }

    public CompareOptions Options { get; }

    public StudyTable Table { get; }

    public Grouping? Groups { get; }

    public IReadOnlyList<Variable> Outcomes { get; }

    public IReadOnlyList<Variable> Correlates { get; }

    public IReadOnlyList<Variable> Covariates { get; }

    public IReadOnlyList<StatisticRow> Rows { get; }

    public IReadOnlyList<string> Warnings =>
    [
        .. Table.Warnings,
        .. Groups?.Warnings ?? [],
        .. Caveat.About(
            "Recordings judged unusable are included, unless you give --where verdict!=unusable",
            Table.Find("verdict")?.RowsOf(Usability.Unusable.Snake()).Select(Table.NameOf) ?? []),
        .. Caveat.About(
            "Not tested, because they are constant or empty",
            Outcomes.Where(outcome => outcome.Levels.Count < 2).Select(outcome => outcome.Name)),
        .. Outcomes.Where(outcome => outcome.Fault is not null).Select(outcome => $"{outcome.Name} was not tested. {outcome.Fault}"),
    ];

    /// <summary>Pearson's and Spearman's coefficients. Pearson's is chosen if both columns pass the normality check.</summary>
    public static StatisticRow[] Correlations(
        string outcome, string other, double[] x, double[] y, params IReadOnlyList<double[]> covariates)
    {
        var areNormal = Normality.Passes(new(x)) && Normality.Passes(new(y));
        return
        [
            new StatisticRow(outcome, Statistic.Pearson, other, Association.Pearson(x, y, covariates)).ChosenIf(areNormal),
            new StatisticRow(outcome, Statistic.Spearman, other, Association.Spearman(x, y, covariates)).ChosenIf(!areNormal),
        ];
    }

    private static bool IsCorrelation(StatisticRow row) =>
        row.Analysis is Statistic.Pearson or Statistic.Spearman or Statistic.PearsonInGroup or Statistic.SpearmanInGroup;

    /// <summary>Checks of assumptions are not adjusted, and tests of pairs have been already.</summary>
    private static bool NeedsAdjusting(StatisticRow row) =>
        row is { PAdjusted: null, Analysis: not (Statistic.ShapiroWilk or Statistic.Lilliefors or Statistic.Levene) };

    private IReadOnlyList<StatisticRow> Adjusted(List<StatisticRow> rows, Func<StatisticRow, object?> familyOf) =>
        StatisticRow.Adjusted(rows, row => NeedsAdjusting(row) ? familyOf(row) : null, Options.Correction, "tests");

    private IReadOnlyList<Variable> UsualOutcomes()
    {
        var isFootfalls = Table.Find("status", "recordings") is not null
            && Table.Variables.Count(variable => variable.Outcome is not null) > 20;
        Variable[] outcomes =
        [
            .. Table.Variables.Except([.. Correlates, .. Covariates])
                .Where(variable => variable != Groups?.Variable && variable != Table.Subject && !StudyTable.IsIdentifier(variable))
                .Where(variable => isFootfalls ? variable is { Outcome: not null, Levels.Count: > 1 } : IsTestable(variable)),
        ];
        return outcomes.Length > 0
            ? outcomes
            : throw new BadInputException($"{Table.Name} has no other column with values. Name one with --outcomes.");

        // Text counts as categories when they are few and repeat, unlike names and remarks.
        static bool IsTestable(Variable variable) => variable.Levels.Count is var levels && variable.IsText
            ? levels is > 1 and <= MaxCategories && variable.Labels.Count(label => label is not null) >= 2 * levels
            : levels > 0;
    }

    private IEnumerable<StatisticRow> CorrelationRows(Variable outcome)
    {
        foreach (var other in Correlates.Where(other => other != outcome && !outcome.IsText))
        {
            var withinGroups = (Groups?.All ?? []).SelectMany(group => Among(group.Rows, other).Select(row => row with
            {
                Analysis = row.Analysis == Statistic.Pearson ? Statistic.PearsonInGroup : Statistic.SpearmanInGroup,
                Contrast = Grouping.Within(other.Name, group.Name),
                Subgroup = group.Name,
            }));
            foreach (var row in Among(Table.Rows, other).Concat(withinGroups))
            {
                yield return outcome.Fault is null ? row : row with { Result = Inference.Empty(0, outcome.Fault) };
            }
        }

        StatisticRow[] Among(int[] rows, Variable other)
        {
            var complete = Variable.Complete(rows, [outcome, other, .. Covariates]);
            double[][] covariates = [.. Covariates.SelectMany(covariate => covariate.PredictorsAt(complete))];
            return Correlations(outcome.Name, other.Name, outcome.ValuesAt(complete), other.ValuesAt(complete), covariates);
        }
    }
}
