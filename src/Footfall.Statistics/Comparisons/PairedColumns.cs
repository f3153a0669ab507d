using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Comparisons;

/// <summary>Measurements beside their references, and the rows that tell how well they agree.</summary>
/// <param name="Outcome">What was measured.</param>
/// <param name="Reference">What it is held against.</param>
/// <param name="Pairs">The pairs in which both are known.</param>
/// <param name="Names">Whose each pair is, for the plots.</param>
internal sealed record PairedColumns(string Outcome, string Reference, Agreement Pairs, IReadOnlyList<string> Names)
{
    public IReadOnlyList<StatisticRow> Rows { get; } = RowsOf(Outcome, Reference, Pairs);

    public Inference this[Statistic analysis] => Rows.First(row => row.Analysis == analysis).Result;

    public static PairedColumns Of(StudyTable table, Variable reference, Variable measured)
    {
        if (reference == measured)
        {
            throw new BadInputException($"{reference.Name} is both the reference and the measured column. Name two different columns.");
        }

        var rows = Variable.Complete(table.Rows, reference.RequireNumbers(), measured.RequireNumbers());
        if (rows.Length == 0)
        {
            throw new BadInputException($"No row of {table.Name} has both {reference.Name} and {measured.Name}. Put each pair in one row.");
        }

        return new(measured.Name, reference.Name, new(reference.ValuesAt(rows), measured.ValuesAt(rows)), [.. rows.Select(table.NameOf)]);
    }

    private static IReadOnlyList<StatisticRow> RowsOf(string outcome, string reference, Agreement pairs)
    {
        var differences = new Sample(pairs.Differences);
        var isNormal = Normality.Passes(differences);
        return
        [
            Row(Statistic.Icc_2_1, pairs.IccSingle()),
            Row(Statistic.Icc_2_K, pairs.IccAverage()),
            Row(Statistic.BlandAltman, pairs.BlandAltman()),
            Row(Statistic.ProportionalBias, pairs.ProportionalBias(pairs.Means)),
            Row(Statistic.ProportionalBiasReference, pairs.ProportionalBias(pairs.Reference)),
            .. Comparison.Correlations(outcome, reference, pairs.Measured, pairs.Reference),
            Row(Statistic.Mape, pairs.Mape()),
            Row(Statistic.Mae, pairs.MeanAbsoluteError()),
            Row(Statistic.Sem, pairs.StandardError()),
            Row(Statistic.Mdc, pairs.MinimalDetectableChange()),
            Row(Statistic.ShapiroWilk, Normality.ShapiroWilk(differences)) with { Contrast = "differences" },
            Row(Statistic.PairedTTest, MeanTests.Paired(differences)).ChosenIf(isNormal),
            Row(Statistic.Wilcoxon, RankTests.Wilcoxon(differences)).ChosenIf(!isNormal),
        ];

        StatisticRow Row(Statistic analysis, Inference result) => new(outcome, analysis, reference, result);
    }
}
