using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;
using Footfall.Together;

namespace Footfall.Statistics.Tests.Tables;

/// <summary>Which rows and values go into the statistics, and in which group.</summary>
public sealed class SelectionTests : IDisposable
{
    private const string Scores = "subject,cohort,tfc,age>65\na,hd,8,no\nb,hd,9,yes\nc,hd,10.5,no\nd,control,,no";

    private const string Doubted = """
        subject,verdict,doubtful_outcomes,cadence_spm,stride_time_cv_pct,age
        a,usable,,100,2,40
        b,usable,steps stride_time_cv_pct,110,30,50
        c,doubtful,,150,40,60
        d,usable,cadence_spm,,4,70
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("tfc>=9", "bc")]
    [InlineData("tfc > 9", "c")]
    [InlineData("TFC<=9", "ab")]
    [InlineData("tfc<9", "a")]
    [InlineData("tfc≥9", "bc")]
    [InlineData("tfc>-1", "abc")]
    [InlineData("tfc=9", "b")]
    [InlineData("tfc!=9", "acd")]
    [InlineData("tfc=", "d")]
    [InlineData("age>65=yes", "b")]
    public void A_condition_keeps_the_rows_that_meet_it(string condition, string kept) =>
        Assert.Equal(kept, string.Concat(StudyTable.Load(Options(Scores) with { Where = [condition] }).Subject!.Labels));

    [Theory]
    [InlineData("tfc=>9")]
    [InlineData("tfc=<9")]
    [InlineData("tfc==9")]
    [InlineData("tfc<>9")]
    [InlineData("tfc~=9")]
    [InlineData("tfc!>9")]
    [InlineData("tfc!==9")]
    [InlineData("tfc>>9")]
    [InlineData("tfc>8,9")]
    [InlineData("8<tfc<10")]
    [InlineData("tfc>")]
    [InlineData("tfc")]
    [InlineData("cohort>1")]
    [InlineData("cohort>=hd")]
    public void A_condition_is_never_taken_for_another(string condition) =>
        Assert.Throws<BadInputException>(() => StudyTable.Load(Options(Scores) with { Where = [condition] }));

    [Fact]
    public void Rows_that_a_comparison_cannot_judge_are_counted() => Assert.Equal(
        ["Rows left out by tfc<9 because they have no tfc: 1."], StudyTable.Load(Options(Scores) with { Where = ["tfc<9"] }).Warnings);

    [Theory]
    [InlineData("tfc>=9", "tfc<9: 1, tfc>=9: 2")]
    [InlineData("cohort,tfc>9", "control: 1, hd tfc<=9: 2, hd tfc>9: 1")]
    public void A_cut_off_makes_groups(string group, string expected)
    {
        var groups = new Comparison(new(Options(Scores)) { Group = group, Outcomes = ["tfc"] }).Groups!.All;

        Assert.Equal(expected, string.Join(", ", groups.Select(one => $"{one.Name}: {one.Rows.Length}")));
    }

    [Theory]
    [InlineData(false, 120, 19, "included, unless you give --without-doubted")]
    [InlineData(true, 105, 3, "left out, which can bias a result")]
    public void Doubted_values_are_counted_and_can_be_left_out(bool leaveOut, double cadence, double variability, string words)
    {
        var comparison = new Comparison(
            new(Options(Doubted) with { WithoutDoubted = leaveOut }) { Outcomes = ["cadence_spm", "stride_time_cv_pct", "age"] });

        Assert.Equal(
            [cadence, variability, 55], comparison.Rows.Where(row => row.Analysis == Statistic.Mean).Select(row => row.Result.Estimate));
        Assert.Contains($"3 values were doubted and are {words}: stride_time_cv_pct (2 of 4), cadence_spm (1 of 3).", comparison.Warnings);
    }

    [Theory]
    [InlineData("cadence_spm")]
    [InlineData("double_support_pct")]
    [InlineData("left_stance_time_s")]
    public void A_doubtful_verdict_touches_the_outcomes_of_both_legs_like_any_other(string column)
    {
        var options = Options($"subject,verdict,{column},age\na,usable,1,50\nb,doubtful,2,60") with { WithoutDoubted = true };

        var table = StudyTable.Load(options);

        Assert.Equal([1, null], table.Require(column).Numbers);
        Assert.Equal([50, 60], table.Require("age").Numbers);
    }

    [Fact]
    public void The_usual_outcomes_include_those_of_both_legs_but_not_those_of_each()
    {
        string[] columns = [.. CombinedOutcomes.All.Select(outcome => outcome.Name)];
        string Row(string subject, int value) => $"{subject},,{string.Join(',', columns.Select(_ => value))}";
        var options = Options($"subject,doubtful_outcomes,{string.Join(',', columns)}\n{Row("a", 1)}\n{Row("b", 2)}");

        var usual = StudyTable.Load(options).UsualOutcomes([]).Select(variable => variable.Name).ToList();

        Assert.Contains("double_support_pct", usual);
        Assert.DoesNotContain("left_stance_time_s", usual);
    }

    [Fact]
    public void A_doubted_trial_is_left_out_before_a_persons_trials_are_averaged()
    {
        var options = Options("subject,doubtful_outcomes,steps\na,,10\na,steps,90") with { WithoutDoubted = true };

        Assert.Equal([10], StudyTable.Load(options).Require("steps").Numbers);
    }

    [Fact]
    public void The_days_of_a_doubted_outcome_are_counted()
    {
        folder.Write("results/outcomes.csv", "recording,doubtful_outcomes\na,daily_steps\nb,\nc,\nd,");
        foreach (var name in "abcd")
        {
            folder.Write(
                $"results/{name}/days.csv",
                $"date,valid,steps\n2025-01-01,true,{(int)name}\n2025-01-02,true,{2 * name}\n2025-01-03,false,1");
        }

        var reliability = DayReliability.Of(new(folder["results"]) { WithoutDoubted = true }, []);

        Assert.Equal(3, reliability.Rows[0].Result.N);
        Assert.Contains(reliability.Table.Warnings, warning => warning.EndsWith("steps (2 of 8).", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("visit", "V1", "V2", true)]
    [InlineData("Condition", "single", "dual", true)]
    [InlineData("visit", "V1", "V1", false)]
    public void Compare_points_to_change_when_people_have_several_visits_or_conditions(
        string column, string first, string second, bool points)
    {
        var table = Options($"subject,arm,{column},x\na,drug,{first},1\na,drug,{second},2\nb,placebo,{first},3\nb,placebo,{second},5");

        var warnings = new Comparison(new(table) { Group = "arm" }).Warnings;

        Assert.Equal(points, warnings.Any(warning => warning.Contains($"change\" on this table with --time {column} --group arm")));
    }

    [Fact]
    public void One_covariate_may_have_any_number_of_categories_but_not_two()
    {
        // Within each of 500 families, the second member is 2 higher, give or take 1.
        var rows = Enumerable.Range(0, 1000).Select(i => $"g{i % 2},f{i / 2},t{i % 100},{i / 2 * 7 % 31 + i % 2 * (i % 4 == 1 ? 1 : 3)}");
        var options = new CompareOptions(
            Options(string.Join('\n', rows.Prepend("group,family,town,x"))))
        { Group = "group", Outcomes = ["x"] };

        var difference = new Comparison(options with { Adjust = ["family"] }).Rows
            .Single(row => row.Analysis == Statistic.AdjustedDifference).Result;

        Assert.Equal((-2, 499), (Math.Round(difference.Estimate!.Value, 9), difference.Df));
        Assert.Equal(-2 * Math.Sqrt(499), difference.Statistic!.Value, 1e-6);
        Assert.Contains(
            "town (100)", Assert.Throws<BadInputException>(() => new Comparison(options with { Adjust = ["family", "town"] })).Message);
    }

    private TableOptions Options(string table) => new(folder.Write("table.csv", table));
}
