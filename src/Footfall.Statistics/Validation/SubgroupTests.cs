using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Validation;

/// <summary>Whether accuracy differs between subgroups, such as people who walk with and without an aid, or left and right legs.</summary>
internal static class SubgroupTests
{
    private const int MaxSubgroups = 20;

    /// <summary>A test for each of a recording's figures and each pair of subgroups, on one mean for each subject.</summary>
    public static IReadOnlyList<StatisticRow> Of(IReadOnlyList<PooledScores> subgroups)
    {
        if (subgroups.Count > MaxSubgroups || subgroups.All(subgroup => subgroup.Subjects < 2))
        {
            return [];
        }

        var means = subgroups.Select(subgroup => (Name: subgroup.Subgroup, Means: SubjectMeans(subgroup))).ToList();
        var rows =
            from figure in means.SelectMany(subgroup => subgroup.Means.Select(own => own.Key)).Distinct()
            from pair in Grouping.Pairs(means)
            let test = Test(pair.First.Means[figure].ToDictionary(), pair.Second.Means[figure].ToDictionary())
            select new StatisticRow(figure, test.Analysis, Grouping.Versus(pair.First.Name, pair.Second.Name), test.Result);

        // Sensitivity and predictive value are the two halves of F1, so they do not add to its family.
        return StatisticRow.Adjusted(rows, row => Scorecard.IsHalfOfF1(row.Outcome), Correction.BenjaminiHochberg, "tests");
    }

    public static IEnumerable<string> Warnings(IReadOnlyList<PooledScores> subgroups) => subgroups.Count > MaxSubgroups
        ? [$"There are over {MaxSubgroups} subgroups, so they were not tested against each other."]
        : Caveat.About(
            "Some people are in more than one subgroup. "
            + "The tests between subgroups count each once, and pair them if they are the majority",
            subgroups.SelectMany(subgroup => subgroup.Cards.Select(card => card.Subject).Distinct())
                .CountBy(subject => subject).Where(count => count.Value > 1).Select(count => count.Key));

    /// <summary>Wilcoxon's on the people who are in both, if at least half are; otherwise Mann-Whitney's on the others.</summary>
    private static (Statistic Analysis, Inference Result) Test(Dictionary<string, double> first, Dictionary<string, double> second)
    {
        var shared = first.Keys.Where(second.ContainsKey).ToList();
        var others = first.Count + second.Count - 2 * shared.Count;
        if (shared.Count > 0 && shared.Count >= others)
        {
            var paired = RankTests.Wilcoxon(new(shared.Select(subject => Math.Round(first[subject] - second[subject], 9))));
            return (Statistic.Wilcoxon, others == 0 ? paired : paired with { Note = $"left out because they are in only one: {others}" });
        }

        var test = RankTests.MannWhitney(Unshared(first), Unshared(second));
        var note = shared.Count == 0 ? test.Note : $"left out because they are in both: {shared.Count}";
        return (Statistic.MannWhitney, test with { Note = note });

        Sample Unshared(Dictionary<string, double> means) => new(means.Keys.Except(shared).Select(subject => means[subject]));
    }

    /// <summary>Rounded, so that equal errors tie.</summary>
    private static ILookup<string, (string Subject, double Mean)> SubjectMeans(PooledScores subgroup) => subgroup.Cards
        .SelectMany(card => card.Figures.Select(figure => (card.Subject, figure.Name, figure.Value)))
        .GroupBy(figure => (figure.Name, figure.Subject), figure => figure.Value)
        .ToLookup(values => values.Key.Name, values => (values.Key.Subject, Math.Round(values.Average(), 9)));
}
