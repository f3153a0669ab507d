using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Comparisons;

/// <summary>The rows that describe one outcome in each group, and test it between them.</summary>
internal sealed class GroupRows
{
    private readonly Variable outcome;
    private readonly Comparison comparison;
    private readonly IReadOnlyList<Subset> groups;
    private readonly (string Name, Sample Values)[] samples;
    private readonly Sample[] filled;
    private readonly bool isNormal;

    private GroupRows(Variable outcome, Comparison comparison)
    {
        (this.outcome, this.comparison) = (outcome, comparison);
        groups = comparison.Subsets;
        samples = [.. groups.Select(group => (group.Name, outcome.SampleAt(group.Rows)))];
        filled = [.. samples.Select(sample => sample.Values).Where(values => values.N > 0)];
        isNormal = filled.All(Normality.Passes);
    }

    public static IEnumerable<StatisticRow> Of(Variable outcome, Comparison comparison)
    {
        var rows = new GroupRows(outcome, comparison);
        var isCoded = outcome.Levels is ["0", "1"] or ["1", "2"];
        var all = outcome.IsText ? rows.Counts() : rows.Descriptions().Concat(rows.Tests()).Concat(isCoded ? rows.Counts() : []);
        return outcome.Fault is null ? all : all.Select(row => row with { Result = Inference.Empty(0, outcome.Fault) });
    }

    public static IEnumerable<StatisticRow> Describe(string outcome, string contrast, Sample values)
    {
        var known = values.N > 0 ? new Inference(values.N) : null;
        var mean = values.N > 1
            ? (known! with { Estimate = values.Mean }).Within(Tails.CriticalT(values.N - 1) * values.Sd / Math.Sqrt(values.N))
            : null;
        return
        [
            new(outcome, Statistic.Mean, contrast, mean ?? Figure(() => values.Mean)),
            new(outcome, Statistic.Sd, contrast, values.N == 1 ? Inference.Empty(1, Reasons.Needs(2)) : Figure(() => values.Sd)),
            new(outcome, Statistic.Median, contrast, Figure(() => values.Median)),
            new(outcome, Statistic.LowerQuartile, contrast, Figure(() => values.Quantile(0.25))),
            new(outcome, Statistic.UpperQuartile, contrast, Figure(() => values.Quantile(0.75))),
            new(outcome, Statistic.Minimum, contrast, Figure(() => values.Sorted[0])),
            new(outcome, Statistic.Maximum, contrast, Figure(() => values.Sorted[^1])),
        ];

        Inference Figure(Func<double> value) =>
            known is null ? Inference.Empty(0, "there are no values") : known with { Estimate = value() };
    }

    private StatisticRow Row(Statistic analysis, string contrast, Inference result) => new(outcome.Name, analysis, contrast, result);

    private IEnumerable<StatisticRow> Descriptions() => samples.SelectMany(group => Describe(outcome.Name, group.Name, group.Values).Concat(
    [
        Row(Statistic.ShapiroWilk, group.Name, Normality.ShapiroWilk(group.Values)),
        Row(Statistic.Lilliefors, group.Name, Normality.Lilliefors(group.Values)),
    ]));

    private IEnumerable<StatisticRow> Counts()
    {
        var levels = outcome.Levels;
        int[][] counts =
        [
            .. groups.Select(group => levels.Select(level => group.Rows.Count(row => outcome.Labels[row] == level)).ToArray()),
        ];
        var rows = groups.Zip(counts).SelectMany(group => levels.Select((level, i) =>
            Row(Statistic.Count, Grouping.Within(level, group.First.Name), new(group.Second.Sum()) { Estimate = group.Second[i] })));
        return comparison.Groups is null ? rows
            : rows.Append(Row(Statistic.ChiSquare, "", CountTests.ChiSquare(counts)).ChosenIf(outcome.IsText))
                .Concat(CountTests.Fisher(counts) is { } fisher ? [Row(Statistic.FisherExact, "", fisher)] : []);
    }

    private IEnumerable<StatisticRow> Tests()
    {
        if (comparison.Groups is null)
        {
            return [];
        }

        var levene = MeanTests.Levene(filled);
        var pairs = Grouping.Pairs(samples).ToList();
        var ofPairs = pairs.SelectMany(pair => PairRows(pair.First, pair.Second, variancesDiffer: levene.P < Tails.Alpha));
        return
        [
            Row(Statistic.Levene, "", levene),
            Row(Statistic.Anova, "", MeanTests.Anova(filled)).ChosenIf(filled.Length > 2 && isNormal),
            Row(Statistic.KruskalWallis, "", RankTests.KruskalWallis(filled)).ChosenIf(filled.Length > 2 && !isNormal),
            .. comparison.Covariates.Count > 0 ? AdjustedRows(comparison.Groups.Variable) : [],
            .. pairs.Count > 1
                ? StatisticRow.Adjusted(ofPairs, row => row.PAdjusted is null ? row.Analysis : null, Correction.Bonferroni, "pairs")
                : ofPairs,
            .. pairs.Select(pair => RocRow(pair.First, pair.Second, firstAreCases: pair.Second.Name == comparison.Groups.Control)),
            .. samples.Where(_ => samples.Length > 2)
                .Select(group => RocRow(group, (Grouping.Rest, Rest(group.Name)), firstAreCases: true)),
        ];

        Sample Rest(string name) => Sample.Pooled(samples.Where(other => other.Name != name).Select(other => other.Values));
    }

    private IEnumerable<StatisticRow> PairRows(
        (string Name, Sample Values) first, (string Name, Sample Values) second, bool variancesDiffer)
    {
        var (a, b, contrast) = (first.Values, second.Values, Grouping.Versus(first.Name, second.Name));
        var (areTwo, afterRanks) = (filled.Length == 2, comparison.Options.Pairs);
        var tukey = Row(Statistic.Tukey, contrast, MeanTests.Tukey(a, b, filled)).ChosenIf(!areTwo && isNormal);
        return
        [
            Row(Statistic.TTest, contrast, MeanTests.Student(a, b)).ChosenIf(areTwo && isNormal && !variancesDiffer),
            Row(Statistic.WelchTest, contrast, MeanTests.Welch(a, b)).ChosenIf(areTwo && isNormal && variancesDiffer),
            Row(Statistic.MannWhitney, contrast, RankTests.MannWhitney(a, b))
                .ChosenIf(!isNormal && (areTwo || afterRanks == PairTest.MannWhitney)),
            tukey with { PAdjusted = tukey.Result.P, Adjustment = tukey.Result.IsEmpty ? null : "tukey" },
            Row(Statistic.Dunn, contrast, RankTests.Dunn(a, b, filled)).ChosenIf(!areTwo && !isNormal && afterRanks == PairTest.Dunn),
        ];
    }

    private StatisticRow RocRow((string Name, Sample Values) first, (string Name, Sample Values) second, bool firstAreCases)
    {
        var (cases, controls) = firstAreCases ? (first, second) : (second, first);
        var roc = Roc.Of(cases.Values, controls.Values);
        return Row(Statistic.Roc, Grouping.Versus(first.Name, second.Name), roc.Area) with { Roc = roc, Cases = cases.Name };
    }

    private IEnumerable<StatisticRow> AdjustedRows(Variable group)
    {
        var rows = Variable.Complete(comparison.Table.Rows, [outcome, group with { IsText = true }, .. comparison.Covariates]);
        var names = group.Levels.ToList();
        var model = new Ancova(
            outcome.ValuesAt(rows),
            Array.ConvertAll(rows, row => names.IndexOf(group.Labels[row]!)),
            names.Count,
            Variable.AsCovariates(comparison.Covariates, rows));
        var differences = Grouping.Pairs(names).Select(pair => Row(
            Statistic.AdjustedDifference,
            Grouping.Versus(pair.First, pair.Second),
            model.Difference(names.IndexOf(pair.First), names.IndexOf(pair.Second)))).ToList();
        return differences is [{ Result: var only }]
            ? [Row(Statistic.Ancova, "", model.Test with { Estimate = only.Estimate, Low = only.Low, High = only.High }), .. differences]
            : [Row(Statistic.Ancova, "", model.Test), .. StatisticRow.Adjusted(differences, _ => "", Correction.Bonferroni, "pairs")];
    }
}
