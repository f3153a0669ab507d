using Footfall.Reports.Shell;
using Footfall.Statistics.Comparisons;

namespace Footfall.Reports.Statistics;

internal static class ComparePage
{
    public static Page Of(Comparison comparison)
    {
        var (table, groups, descriptions) = (comparison.Table, new GroupSections(comparison), new DescriptionSections(comparison));
        var arePeople = table.Subject is not null && table.RowsBySubject().Length == table.Rows.Length;
        return Journal.Page("Cohort statistics", table.Name, table.IsSimulated, comparison.Warnings) with
        {
            Facts =
            [
                Numbers.Count(table.Rows.Length, arePeople ? "subject" : "row"),
                comparison.Groups is { } grouping ? $"{Numbers.Count(grouping.All.Count, "group")} by {grouping.Variable.Name}" : null,
                Numbers.Count(comparison.Outcomes.Count, "outcome"),
                .. comparison.Options.Table.Where,
            ],
            Sections =
            [
                groups.Summary(),
                groups.Boxes(),
                RocSection.Of(comparison),
                CorrelationSection.Of(comparison),
                descriptions.Descriptives(),
                descriptions.NormalityChecks(),
                Journal.Methods(table.Notes, MethodSentences(comparison)),
            ],
        };
    }

    private static IEnumerable<string?> MethodSentences(Comparison comparison)
    {
        var groups = comparison.Groups?.All.Count ?? 0;
        var covariates = string.Join(" and ", comparison.Covariates.Select(covariate => covariate.Name));
        var afterRanks = comparison.Options.Pairs == PairTest.Dunn ? "Dunn's" : "Mann–Whitney";
        yield return "Normality was checked with the Shapiro–Wilk test" + (groups > 0 ? " in each group." : ".");
        yield return groups switch
        {
            > 1 when comparison.IsAdjusted => $"The groups were compared by ANCOVA, adjusted for {covariates}."
                + (groups > 2 ? " The tests of pairs have Bonferroni's correction." : ""),
            2 => "Normal outcomes were compared by Student's t test, or by Welch's where Levene's test found unequal variances, "
                + "and the others by the Mann–Whitney test.",
            > 2 => "Normal outcomes were compared by one-way ANOVA with Tukey's test, and the others by the Kruskal–Wallis test with "
                + $"{afterRanks} tests of the pairs under Bonferroni's correction.",
            _ => null,
        };
        if (groups > 1)
        {
            yield return comparison.Outcomes.Any(outcome => outcome.IsText) ? "Categories were compared by the chi-square test." : null;
            yield return "Areas under the ROC curve have DeLong's intervals, and thresholds maximise Youden's index.";
        }

        if (comparison.Correlates.Count > 0)
        {
            yield return "Correlations are Pearson's where both variables were normal and otherwise Spearman's"
                + (covariates == "" ? "." : $", partial on {covariates}.");
        }

        if (groups > 1 || comparison.Correlates.Count > 0)
        {
            yield return Journal.CorrectionSentence(comparison.Options.Correction, "the outcomes");
        }

        yield return "Tests were two-sided at the 5 % level, and missing values were dropped for each test.";
    }
}
