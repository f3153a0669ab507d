using Footfall.Outcomes;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Tests.Comparisons;

public sealed class ComparisonTests : IDisposable
{
    private static readonly double[] Bell = [-1.6, -0.9, -0.5, -0.2, 0, 0.25, 0.55, 0.95, 1.5];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Huntingtons_disease_shows_in_the_stride_times_of_gaitndd()
    {
        var options =
            new CompareOptions(new(SharedData.Path("tables/gaitndd/participants.csv"))) { Group = "group", Correlate = ["severity"] };
        var rows = new Comparison(options).Rows.Where(row => row.Outcome == "stride_time_cv_pct").ToList();
        var alone = new Comparison(options with { Group = null, Table = options.Table with { Where = ["group=hd"] } }).Rows;

        Assert.Equal(2.7, rows.Single(row => row is { Analysis: Statistic.Median, Contrast: "control" }).Result.Estimate!.Value, 0.05);
        Assert.Equal(6.2, rows.Single(row => row is { Analysis: Statistic.Median, Contrast: "hd" }).Result.Estimate!.Value, 0.05);
        Assert.Equal(
            -0.70, rows.Single(row => row is { Analysis: Statistic.SpearmanInGroup, Subgroup: "hd" }).Result.Estimate!.Value, 0.005);
        Assert.Equal(
            -0.70,
            alone.Single(row => row is { Analysis: Statistic.Spearman, Outcome: "stride_time_cv_pct" }).Result.Estimate!.Value,
            0.005);
    }

    [Theory]
    [InlineData(2, "normal", "t_test")]
    [InlineData(2, "spread", "welch_test")]
    [InlineData(2, "skewed", "mann_whitney")]
    [InlineData(3, "normal", "anova tukey tukey tukey")]
    [InlineData(3, "skewed", "kruskal_wallis dunn dunn dunn")]
    public void The_normality_check_chooses_the_tests(int groups, string shape, string chosen)
    {
        var rows = Enumerable.Range(1, groups).SelectMany(group => Bell.Select(z =>
            $"g{group},{shape switch { "normal" => group + z, "spread" => z * Math.Pow(10, group), _ => Math.Exp(3 * z) + group }}"));

        var comparison = Compare($"group,x\n{string.Join('\n', rows)}");

        Assert.Equal(chosen, string.Join(' ', comparison.Rows.Where(row => row.IsChosen).Select(row => row.Analysis.Snake())));
    }

    [Fact]
    public void A_subjects_rows_are_averaged_with_a_warning()
    {
        var comparison = Compare(
            "participant,group,site,x\np1,a,thigh,1\nP1,a,wrist,3\np2,a,thigh,4\np3,b,thigh,7\np4,b,thigh,9\np4,b,thigh,NA");

        var test = Row(comparison, "x", Statistic.TTest);
        Assert.Equal((4, -5), (test.N, test.Estimate));
        Assert.Contains(comparison.Warnings, warning => warning.Contains("4 subjects") && warning.Contains("--where site="));
    }

    [Fact]
    public void A_subject_in_two_groups_is_refused_unless_the_user_insists()
    {
        const string Table = "subject,group,x\np1,on,1\np1,off,3\np2,on,4\np2,off,7";

        Assert.Contains("not independent", Assert.Throws<BadInputException>(() => Compare(Table)).Message);
        Assert.Contains("not independent", Compare(Table, table => table with { Repeats = Repeats.Separate }).Warnings.Single());
    }

    [Fact]
    public void What_cannot_be_tested_says_why_and_spoils_nothing_else()
    {
        var comparison = Compare("id,group,same,typo,x\n1,a,5,1,1\n2,a,5,2,2\n3,b,5,>30,4\n4,b,5,4,6\n5,lone,5,5,9");

        Assert.Equal("all values are the same", Row(comparison, "same", Statistic.Anova).Note);
        Assert.Contains("line 4, column typo: \">30\" is text", Row(comparison, "typo", Statistic.Anova).Note);
        Assert.Equal("a group has only one value", Row(comparison, "x", Statistic.MannWhitney, "a vs lone").Note);
        Assert.Equal(-3.5, Row(comparison, "x", Statistic.TTest, "a vs b").Estimate);
        Assert.DoesNotContain(comparison.Rows, row => row.Outcome == "id" || (row.Outcome != "x" && row.IsChosen));
    }

    [Theory]
    [InlineData("{0}.5 m")]
    [InlineData("{0}kg")]
    [InlineData("{0} m/s")]
    [InlineData(">{0}")]
    public void Numbers_with_a_unit_are_not_taken_for_categories_but_a_few_doses_are(string cell)
    {
        var rows = Enumerable.Range(1, 8).Select(i => $"{(i > 4 ? 'a' : 'b')},{cell.Replace("{0}", $"{i}")},{10 + i % 2 * 10} mg");
        var comparison = Compare($"group,size,dose\n{string.Join('\n', rows)}");

        Assert.Contains("is text in a column of numbers", Row(comparison, "size", Statistic.Anova).Note);
        Assert.DoesNotContain(comparison.Rows, row => row.Outcome == "size" && row.IsChosen);
        Assert.Equal(1, Row(comparison, "dose", Statistic.ChiSquare).P!.Value, 6);
    }

    [Fact]
    public void A_code_for_missing_is_dropped_but_none_is_a_group()
    {
        var comparison = Compare("group,x\nnone,1\nNone,2\nnone,999.0\nstick,4\nstick,5\nstick,n.d.\nNA,6", table =>
            table with { Missing = ["999", "n.d."] });

        Assert.Equal(4, Row(comparison, "x", Statistic.TTest, "none vs stick").N);
    }

    [Fact]
    public void Sums_under_the_rows_are_no_people_and_a_stray_spelling_is_pointed_out()
    {
        var comparison = Compare("subject,group,x\nSD,control,1\nAB,control,2\nCD,control.,6\nMean,,3\nTotal:,,9");

        Assert.Equal(["SD", "AB", "CD"], comparison.Table.Subject!.Labels);
        Assert.Contains("from the row \"Mean\" on", comparison.Warnings[0]);
        Assert.EndsWith("Did you mean \"control\"?", comparison.Warnings[1]);
    }

    [Fact]
    public void Scores_are_joined_by_subject_and_the_unmatched_are_named()
    {
        var scores = folder.Write("scores.csv", "Participant ID;TMS\np3;30,5\nP1;10,5\np2;20,5\np9;1");

        var table = StudyTable.Load(new(folder.Write("t.csv", "subject,x\np1,1\np2,2\np3,3\np4,4")) { ScoresPath = scores });

        Assert.Equal([10.5, 20.5, 30.5, null], table.Require("tms").Numbers);
        Assert.Equal(["In t.csv but not in scores.csv: p4.", "In scores.csv but not in t.csv: p9."], table.Warnings);
    }

    [Fact]
    public void Scores_of_several_visits_need_the_visit_in_both_tables()
    {
        var scores = folder.Write("scores.csv", "subject,visit,tms\n007,1,10\n007,2,20");
        var options = new TableOptions(folder.Write("t.csv", "subject,visit,x\n7,2,1\n7,1,2")) { ScoresPath = scores };

        Assert.Equal([20, 10], StudyTable.LoadWithRepeats(options).Require("tms").Numbers);
        Assert.Throws<BadInputException>(() => StudyTable.Load(options with { Path = folder.Write("u.csv", "subject,x\n7,1") }));
    }

    [Fact]
    public void Huntingtons_scores_are_derived_where_their_parts_are_possible()
    {
        var table = StudyTable.Load(new(folder.Write("t.csv", """
            id,Age,CAG,uhdrs_tfc,uhdrs_tms,sdmt,stroop_word
            1,50,43,10.4,29.7,28.4,66.1
            2,40,20,12.3,14.8,39.7,86.2
            3,,42,9998,1,1,1
            """)));

        Assert.Equal([375, null, null], table.Require("disease_burden").Numbers);
        Assert.Equal([10, 14, null], table.Require("cuhdrs").Numbers);
    }

    [Fact]
    public void In_Footfalls_own_table_the_outcomes_are_the_catalogues_that_vary()
    {
        var names = Catalogue.At(Levels.Recording).Select(outcome => outcome.Name).ToList();
        var rows = Enumerable.Range(1, 4).Select(i =>
            $"r{i},g{i % 2},1.{i},ok,{string.Join(',', names.Select(name => name == "steps" ? $"{i}" : ""))}");

        var comparison = Compare($"recording,group,height_m,status,{string.Join(',', names)}\n{string.Join('\n', rows)}");

        Assert.Equal("steps", comparison.Outcomes.Single().Name);
    }

    [Fact]
    public void The_patients_are_the_cases_of_a_curve_whichever_name_comes_first()
    {
        var row = Compare("group,x\nals,1\nals,2\nals,5\ncontrol,4\ncontrol,6").Rows.Single(row => row.Analysis == Statistic.Roc);

        Assert.Equal(("als vs control", "als", false), (row.Contrast, row.Cases, row.Roc!.CasesAreHigher));
        Assert.Equal(new(3, 2 / 3.0, 1), row.Roc.Best);
    }

    [Fact]
    public void Reliability_uses_the_valid_days_of_each_recording_in_a_study()
    {
        folder.Write("outcomes.csv", "recording,subject\n01,a\n02,b\n03,c\nfailed,d");
        foreach (var level in new[] { 1, 2, 3 })
        {
            folder.Write($"0{level}/days.csv", $"date,day,valid,steps\n,1,false,0\n,2,true,{10 * level - 5}\n,3,true,{10 * level + 5}");
        }

        var reliability = DayReliability.Of(new(folder.Root), []);

        // The mean squares are 200 between people and 50 within.
        Assert.Equal((3, 6), (reliability.People, reliability.Days));
        Assert.Equal([0.6, 3], reliability.Rows.Select(row => Math.Round(row.Result.Estimate!.Value, 9)));
    }

    private static Inference Row(Comparison comparison, string outcome, Statistic analysis, string? contrast = null) =>
        comparison.Rows.Single(
            row => row.Outcome == outcome && row.Analysis == analysis && row.Contrast == (contrast ?? row.Contrast)).Result;

    private Comparison Compare(string table, Func<TableOptions, TableOptions>? change = null)
    {
        var options = new TableOptions(folder.Write("table.csv", table));
        return new(new(change?.Invoke(options) ?? options) { Group = "group" });
    }
}
