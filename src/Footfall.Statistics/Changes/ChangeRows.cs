using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Changes;

/// <summary>The rows of statistics.csv that tell how one outcome changes: between the arms, and within each.</summary>
internal sealed class ChangeRows(OutcomeCourse course, Schedule schedule, IReadOnlyList<Variable> covariates, ChangeOptions options)
{
    private readonly string outcome = course.Outcome.Name;
    private readonly int[] everyone = [.. Enumerable.Range(0, schedule.People.Count)];

    /// <summary>Such as "active: V2", or "V2" without arms.</summary>
    public static string InArm(string arm, string what) => arm == "" ? what : $"{arm}: {what}";

    /// <summary>Such as "active: V2 vs V1".</summary>
    public static string Within(Schedule schedule, string arm, int time) =>
        InArm(arm, Grouping.Versus(schedule.Times[time], schedule.Times[schedule.Baseline]));

    public IEnumerable<StatisticRow> All()
    {
        var between = schedule.FollowUps.Where(_ => schedule.Arms.Count > 1).SelectMany(BetweenArms);
        var all = between.Concat(schedule.Arms.SelectMany(OfArm));
        return course.Outcome.Fault is { } fault ? all.Select(row => row with { Result = Inference.Empty(0, fault) }) : all;
    }

    private IEnumerable<StatisticRow> OfArm(string arm)
    {
        var people = Array.FindAll(everyone, person => schedule.People[person].Arm == arm);
        var described = schedule.Times.SelectMany((name, time) =>
            GroupRows.Describe(outcome, InArm(arm, name), new(people.Select(person => course.Of(person)[time]).OfType<double>())));
        var changes = schedule.FollowUps.SelectMany(time => FromBaseline(Paired(people, time), time, Within(schedule, arm, time)));
        return changes.Concat(described).Select(row => row with { Subgroup = arm });
    }

    private int[] Paired(int[] people, int time) => Array.FindAll(people, person => course.ChangeOf(person, time) is not null);

    private double[] ValuesAt(int[] people, int time) => Array.ConvertAll(people, person => course.Of(person)[time]!.Value);

    private StatisticRow[] FromBaseline(int[] people, int time, string contrast)
    {
        var pairs = new Agreement(ValuesAt(people, schedule.Baseline), ValuesAt(people, time));
        var changes = new Sample(pairs.Differences);
        var percents = new Sample(people.Select(person => course.PercentChangeOf(person, time)).OfType<double>());
        var (isNormal, srm) = (Normality.Passes(changes), Responsiveness.Srm(changes));
        return
        [
            Row(Statistic.PairedT, WithMean(changes)).ChosenIf(isNormal),
            Row(Statistic.Wilcoxon, RankTests.Wilcoxon(changes)).ChosenIf(!isNormal),
            Row(Statistic.ShapiroWilk, Normality.ShapiroWilk(changes)),
            Row(Statistic.PercentChange, OfPercents(WithMean(percents))),
            Row(Statistic.PercentChangeWilcoxon, OfPercents(RankTests.Wilcoxon(percents))),
            Row(Statistic.Srm, srm),
            Row(Statistic.SampleSize, Responsiveness.PeopleNeeded(srm, options.SlowingPct / 100, options.PowerPct / 100)),
            Row(Statistic.Icc_2_1, pairs.IccSingle()),
            Row(Statistic.Sem, pairs.StandardError()),
            Row(Statistic.Mdc, pairs.MinimalDetectableChange()),
        ];

        StatisticRow Row(Statistic analysis, Inference result) => new(outcome, analysis, contrast, result);

        Inference OfPercents(Inference result) =>
            percents.N < changes.N ? result with { Note = $"left out because their baseline is 0: {changes.N - percents.N}" } : result;
    }

    /// <summary>One person, or changes that are all the same, allow no test but still have a mean.</summary>
    private static Inference WithMean(Sample changes) => MeanTests.Paired(changes) with { Estimate = changes.N > 0 ? changes.Mean : null };

    private IEnumerable<StatisticRow> BetweenArms(int time)
    {
        var people = Variable.Complete(Paired(everyone, time), covariates);
        var others = Variable.AsCovariates(covariates, people);
        var arms = schedule.Arms.ToList();
        var model = new Ancova(
            ValuesAt(people, time),
            Array.ConvertAll(people, person => arms.IndexOf(schedule.People[person].Arm)),
            arms.Count,
            others with { Columns = [ValuesAt(people, schedule.Baseline), .. others.Columns] });
        var when = $"at {schedule.Times[time]}";
        foreach (var (first, second) in Grouping.Pairs(arms))
        {
            var difference = model.Difference(arms.IndexOf(first), arms.IndexOf(second));
            yield return new StatisticRow(outcome, Statistic.Ancova, $"{Grouping.Versus(first, second)} {when}", difference).ChosenIf(true);
        }

        if (arms.Count > 2)
        {
            yield return new(outcome, Statistic.AncovaOverall, when, model.Test);
        }
    }
}
