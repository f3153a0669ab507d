using Footfall.Results.Output;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Comparisons;

/// <summary>One row of statistics.csv.</summary>
internal sealed record StatisticRow(string Outcome, Statistic Analysis, string Contrast, Inference Result)
{
    public const string FileName = "statistics.csv";

    /// <summary>Whether the normality check selects this test over its alternatives.</summary>
    public bool IsChosen { get; init; }

    public double? PAdjusted { get; init; }

    /// <summary>How and over what p was adjusted.</summary>
    public string? Adjustment { get; init; }

    /// <summary>The part of the rows that it describes, where the same analysis is also done on all of them.</summary>
    public string Subgroup { get; init; } = "";

    public Roc? Roc { get; init; }

    /// <summary>The group that the ROC curve's sensitivity is about.</summary>
    public string? Cases { get; init; }

    public StatisticRow ChosenIf(bool isChosen) => this with { IsChosen = isChosen && !Result.IsEmpty };

    /// <summary>
    /// Corrects p for the number of tests. The chosen tests are what a paper reports, so they form the families. Each of the
    /// others is corrected as if it were used throughout.
    /// </summary>
    public static IReadOnlyList<StatisticRow> Corrected(
        List<StatisticRow> rows, Func<StatisticRow, bool> isTest, Func<StatisticRow, object> familyOfChosen, Correction correction)
    {
        var amongAlike = Adjusted(rows, row => isTest(row) ? (row.Analysis, row.Subgroup) : null, correction, "tests");
        var amongChosen = Adjusted(rows, row => isTest(row) && row.IsChosen ? familyOfChosen(row) : null, correction, "tests");
        return [.. amongAlike.Zip(amongChosen, (alike, chosen) => chosen.IsChosen ? chosen : alike)];
    }

    /// <summary>Adjusts the p-values within each family. Rows without a family or a p-value stay as they are.</summary>
    public static IReadOnlyList<StatisticRow> Adjusted(
        IEnumerable<StatisticRow> rows, Func<StatisticRow, object?> familyOf, Correction correction, string members)
    {
        StatisticRow[] all = [.. rows];
        var tested = Enumerable.Range(0, all.Length).Where(i => all[i].Result.P is not null && familyOf(all[i]) is not null);
        foreach (var family in tested.GroupBy(i => familyOf(all[i])).ToList())
        {
            var adjusted = Multiplicity.Adjust([.. family.Select(i => all[i].Result.P!.Value)], correction);
            var how = correction == Correction.None || adjusted.Length == 1
                ? "none"
                : $"{correction.Kebab()} over {adjusted.Length} {members}";
            foreach (var (i, p) in family.Zip(adjusted))
            {
                all[i] = all[i] with { PAdjusted = p, Adjustment = how };
            }
        }

        return all;
    }

    public static void Write(TableWriter table, IEnumerable<StatisticRow> rows)
    {
        table.Row(
            "outcome", "analysis", "contrast", "n", "statistic", "estimate", "ci_low", "ci_high", "p", "p_adjusted", "effect_size",
            "chosen", "subgroup", "df", "df2", "form", "adjustment", "cases", "direction", "threshold", "sensitivity", "specificity",
            "note");
        foreach (var row in rows)
        {
            var (result, best) = (row.Result, row.Roc?.Best);
            table.Text(row.Outcome).Text(row.Analysis.Snake()).Text(row.Contrast).Number(result.N)
                .Number(result.Statistic, 8).Number(result.Estimate).Number(result.Low).Number(result.High)
                .Number(result.P).Number(row.PAdjusted).Number(result.EffectSize).Flag(row.IsChosen)
                .Text(row.Subgroup).Number(result.Df).Number(result.Df2).Text(result.Form?.Snake()).Text(row.Adjustment)
                .Text(row.Cases).Text(best is null ? null : row.Roc!.CasesAreHigher ? "above" : "below")
                .Number(best?.Threshold, 10).Number(best?.Sensitivity).Number(best?.Specificity).Text(result.Note)
                .EndRow();
        }
    }
}
