using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics;

/// <summary>
/// The statistics of Footfall's commands, for values in memory. NaN is a missing value, and is left out with its partner.
/// Tests are two-sided and intervals 95 %.
/// </summary>
public static class Stats
{
    /// <summary>How closely measurements follow their references, pair by pair.</summary>
    /// <exception cref="ArgumentException">The two differ in length, or a value is infinite.</exception>
    public static AgreementResult Agree(IEnumerable<double> reference, IEnumerable<double> measured)
    {
        var (references, measurements) = CompletePairs(reference, measured);
        return new(new Agreement(references, measurements));
    }

    /// <summary>Pearson's r if both samples pass the normality check, and otherwise Spearman's ρ.</summary>
    /// <exception cref="ArgumentException">The two differ in length, or a value is infinite.</exception>
    public static StatisticResult Correlate(IEnumerable<double> x, IEnumerable<double> y)
    {
        var (first, second) = CompletePairs(x, y);
        var both = Comparison.Correlations("", "", first, second);
        return new(Array.Find(both, row => row.IsChosen) ?? both[^1]);
    }

    /// <summary>Whether independent groups differ, by tests of means if all pass the normality check, and otherwise of ranks.</summary>
    /// <param name="people">Each person's group and value, once.</param>
    /// <exception cref="ArgumentException">There are fewer than two groups or more than 20, or a value is infinite.</exception>
    public static GroupComparison Compare(IEnumerable<(string Group, double Value)> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        var all = people.ToList();
        var group = new Variable("group", [.. all.Select(person => person.Group)], new double?[all.Count]) { IsText = true };
        if (group.Levels.Count is < 2 or > Grouping.MaxGroups)
        {
            throw new ArgumentException($"Give from 2 to {Grouping.MaxGroups} groups, not {group.Levels.Count}.", nameof(people));
        }

        var value = Variable.Of("value", [.. all.Select(person => Known(person.Value))]);
        var options = new CompareOptions(new TableOptions("")) { Group = group.Name, Outcomes = [value.Name] };
        return new(new Comparison(options, new StudyTable("", [group, value])));
    }

    private static (double[] First, double[] Second) CompletePairs(IEnumerable<double> first, IEnumerable<double> second)
    {
        var (firsts, seconds) = (first.Select(Known).ToList(), second.Select(Known).ToList());
        if (firsts.Count != seconds.Count)
        {
            throw new ArgumentException($"Pairs need two lists of one length, not of {firsts.Count} and {seconds.Count} values.");
        }

        var complete = firsts.Zip(seconds).Where(pair => pair is (not null, not null)).ToList();
        return ([.. complete.Select(pair => pair.First!.Value)], [.. complete.Select(pair => pair.Second!.Value)]);
    }

    private static double? Known(double value) => double.IsInfinity(value)
        ? throw new ArgumentException("A value is infinite. Give NaN for one that is missing.")
        : double.IsNaN(value) ? null : value;
}
