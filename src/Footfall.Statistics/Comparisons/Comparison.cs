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
    public Comparison(CompareOptions options)
        : this(options, StudyTable.Load(options.Table, options.Outcomes.Concat(options.Correlate).Prepend(options.Group).OfType<string>()))
    {
    }

    public Comparison(CompareOptions options, StudyTable table)
    {
        (Options, Table) = (options, table);
        Groups = options.Group is null ? null : new(Table, options);
        Correlates = [.. Table.Require(options.Correlate).Select(variable => variable.RequireNumbers())];
        Covariates = Table.RequireCovariates(options.Adjust);
        Outcomes = options.Outcomes.Count > 0
            ? Table.Require(options.Outcomes)
            : Table.UsualOutcomes([.. Correlates, .. Covariates, .. Groups?.Sources ?? []]);
        if (Covariates.Count > 0 && Groups is null && Correlates.Count == 0)
        {
            throw new BadInputException("--adjust has nothing to adjust. Give --correlate or --group with it.");
        }

        var rows = Outcomes.SelectMany(outcome => GroupRows.Of(outcome, this).Concat(CorrelationRows(outcome))).ToList();
        Rows = StatisticRow.Corrected(rows, NeedsAdjusting, row => (IsCorrelation(row), row.Subgroup), options.Correction);
    }

    public CompareOptions Options { get; }

    public StudyTable Table { get; }

    public Grouping? Groups { get; }

    /// <summary>The groups or, without any, everyone under an empty name.</summary>
    public IReadOnlyList<Subset> Subsets => Groups?.All ?? [new("", Table.Rows)];

    public IReadOnlyList<Variable> Outcomes { get; }

    public IEnumerable<Variable> NumericOutcomes => Outcomes.Where(outcome => outcome is { IsText: false, Fault: null });

    public IReadOnlyList<Variable> Correlates { get; }

    public IReadOnlyList<Variable> Covariates { get; }

    public IReadOnlyList<StatisticRow> Rows { get; }

    /// <summary>Whether the groups are compared allowing for covariates. That comparison is then the one to lead with.</summary>
    public bool IsAdjusted => Covariates.Count > 0 && Groups?.All.Count > 1;

    public IReadOnlyList<string> Warnings =>
    [
        .. Table.Warnings,
        .. PointerToChange(),
        .. Groups?.Warnings ?? [],
        .. Table.CautionsAbout([.. Outcomes, .. Correlates, .. Covariates]),
        .. Caveat.About(
            "Not tested, because they are constant or empty",
            Outcomes.Where(outcome => outcome.Levels.Count < 2).Select(outcome => outcome.Name)),
    ];

    /// <summary>Pearson's and Spearman's coefficients. Pearson's is chosen if both columns pass the normality check.</summary>
    public static StatisticRow[] Correlations(string outcome, string other, double[] x, double[] y, Covariates? covariates = null)
    {
        var areNormal = Normality.Passes(new(x)) && Normality.Passes(new(y));
        return
        [
            new StatisticRow(outcome, Statistic.Pearson, other, Association.Pearson(x, y, covariates)).ChosenIf(areNormal),
            new StatisticRow(outcome, Statistic.Spearman, other, Association.Spearman(x, y, covariates)).ChosenIf(!areNormal),
        ];
    }

    private string[] PointerToChange()
    {
        if (Table.RepeatedOver is not [var time, ..])
        {
            return [];
        }

        var group = Options.Group is null ? "" : $" --group {Quoted(Options.Group)}";
        return
        [
            $"People were measured at more than one {time}, and compare cannot see change over it. "
            + $"For that, or a treatment's effect, run \"footfall change\" on this table with --time {Quoted(time)}{group}.",
        ];

        static string Quoted(string word) =>
            word.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.' or '-') ? word : $"\"{word}\"";
    }

    private static bool IsCorrelation(StatisticRow row) =>
        row.Analysis is Statistic.Pearson or Statistic.Spearman or Statistic.PearsonInGroup or Statistic.SpearmanInGroup;

    /// <summary>Checks of assumptions are not adjusted, and tests of pairs have been already.</summary>
    private static bool NeedsAdjusting(StatisticRow row) =>
        row is { PAdjusted: null, Analysis: not (Statistic.ShapiroWilk or Statistic.Lilliefors or Statistic.Levene) };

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
            var covariates = Variable.AsCovariates(Covariates, complete);
            return Correlations(outcome.Name, other.Name, outcome.ValuesAt(complete), other.ValuesAt(complete), covariates);
        }
    }
}
