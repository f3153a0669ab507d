using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Validation;

/// <summary>Whether accuracy differs between subgroups, such as people who walk with and without an aid.</summary>
internal static class SubgroupTests
{
    /// <summary>Mann-Whitney for each of a recording's figures and each pair of subgroups, on one mean for each subject.</summary>
    public static IReadOnlyList<StatisticRow> Of(IReadOnlyList<PooledScores> subgroups)
    {
        var means = subgroups.Select(subgroup => (subgroup.Subgroup, Means: SubjectMeans(subgroup))).ToList();
        var rows =
            from name in means.SelectMany(subgroup => subgroup.Means.Select(figure => figure.Key)).Distinct()
            from pair in Grouping.Pairs(means)
            let test = RankTests.MannWhitney(new(pair.First.Means[name]), new(pair.Second.Means[name]))
            select new StatisticRow(name, Statistic.MannWhitney, Grouping.Versus(pair.First.Subgroup, pair.Second.Subgroup), test);
        return StatisticRow.Adjusted(rows, row => row.Analysis, Correction.BenjaminiHochberg, "tests");
    }

    public static IEnumerable<string> Warnings(IReadOnlyList<PooledScores> subgroups) => Caveat.About(
        "The tests between subgroups assume different people, but some are in more than one",
        subgroups.SelectMany(subgroup => subgroup.Cards.Select(card => card.Subject).Distinct())
            .CountBy(subject => subject).Where(count => count.Value > 1).Select(count => count.Key));

    /// <summary>Rounded, so that equal errors tie.</summary>
    private static ILookup<string, double> SubjectMeans(PooledScores subgroup) => subgroup.Cards
        .SelectMany(card => card.Figures.Select(figure => (card.Subject, figure.Name, figure.Value)))
        .GroupBy(figure => (figure.Name, figure.Subject), figure => figure.Value)
        .ToLookup(values => values.Key.Name, values => Math.Round(values.Average(), 9));
}
