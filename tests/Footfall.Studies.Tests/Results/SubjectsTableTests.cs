using System.Globalization;
using Footfall.Outcomes;
using Footfall.Results.Output;
using Footfall.Simulation;
using Footfall.Studies.Results;

namespace Footfall.Studies.Tests.Results;

public sealed class SubjectsTableTests : IDisposable
{
    private readonly SmallStudy study = new();

    [Fact]
    public void Lozano2024_takes_the_strides_of_all_trials_and_both_legs_as_one_sample()
    {
        study.Write("manifest.csv", "file,recording,subject,site,side,test\n"
            + "a.csv,l1,p1,thigh,left,walk\nb.csv,l2,p1,thigh,left,walk\nc.csv,r1,p1,thigh,right,walk\nb.csv,r2,p1,thigh,right,walk\n");
        var trials = study.Run().Rows;
        var timesS = trials.SelectMany(trial => study.Rows($"out/{trial.Recording}/strides.csv"))
            .Where(stride => stride["selected"] == "true").Select(stride => Number(stride["stride_time_s"])).ToList();
        var meanS = timesS.Average();
        var pooled = Assert.Single(study.Rows("out/subjects.csv"));

        Assert.Equal(meanS, Number(pooled["stride_time_s"]), 1e-4);
        Assert.Equal(100 * Math.Sqrt(
            timesS.Sum(t => (t - meanS) * (t - meanS)) / (timesS.Count - 1)) / meanS, Number(pooled["stride_time_cv_pct"]), 0.01);
        Assert.Equal(trials.Sum(trial => trial.Outcomes[AmountOutcomes.Steps]) / 2, Number(pooled["steps"]));
    }

    [Fact]
    public void Other_methods_take_the_mean_of_the_trials()
    {
        study.Write("a.csv", SmallStudy.Walk(0, Site.Sternum));
        study.Write("b.csv", SmallStudy.Walk(3, Site.Sternum, new Script().Stand(2).Walk(30).Stand(2)));
        study.Write("manifest.csv", "file,subject,site\na.csv,p1,sternum\nb.csv,p1,sternum\n");
        var trials = study.Run().Rows;

        Assert.Equal(trials.Average(
            trial => trial.Outcomes[GaitOutcomes.Cadence]!.Value), Number(study.Rows("out/subjects.csv")[0]["cadence_spm"]), 1e-3);
    }

    [Fact]
    public void Visits_and_sites_stay_apart_and_a_subject_whose_files_failed_keeps_a_row()
    {
        study.Write("manifest.csv", "file,subject,visit,site,cohort,try\n"
            + "a.csv,p1,1,thigh,hd,1\nlost.csv,p1,1,thigh,,2\n"
            + "b.csv,p1,2,thigh,hd,1\nc.csv,p1,2,shank,hd,1\ngone.csv,p2,1,thigh,control,1\n");
        study.Run();
        var rows = study.Rows("out/subjects.csv");

        Assert.Equal(
            ["p1 1 thigh hd  1", "p1 2 thigh hd 1 1", "p1 2 shank hd 1 1", "p2 1 thigh control 1 0"],
            rows.Select(row => $"{row["subject"]} {row["visit"]} {row["site"]} {row["cohort"]} {row["try"]} {row["recordings"]}"));
        Assert.Equal("", rows[^1]["steps"]);
    }

    [Fact]
    public void The_Romberg_ratio_pairs_conditions_that_differ_only_in_the_eyes()
    {
        foreach (var (name, scale) in new[] { ("a", 1.0), ("b", 1.5), ("c", 3.0) })
        {
            study.Write($"{name}.csv", SmallStudy.Walk(1, Site.Sternum, new Script().Sway(30, 0.008 * scale, 0.012 * scale)));
        }

        study.Write("manifest.csv", "file,subject,site,test,condition\n"
            + "a.csv,p1,sternum,romberg,eyes open\nb.csv,p1,sternum,romberg,EC\nc.csv,p1,sternum,romberg,\"foam, eyes closed\"\n"
            + "c.csv,p2,sternum,romberg,eyes closed\n");
        study.Run();
        var rows = study.Rows("out/subjects.csv");

        Assert.Equal(1.5, Number(rows[0]["romberg_ratio"]), 0.08);
        Assert.Equal([rows[0]["romberg_ratio"], "", ""], rows.Skip(1).Select(row => row["romberg_ratio"]));
    }

    [Fact]
    public void Each_side_stands_beside_the_mean_of_both()
    {
        var row = Assert.Single(Table([Leg("l", Side.Left, 68.6), Leg("r", Side.Right, 76.2)]));

        Assert.Equal("72.4 68.6 76.2", $"{row["stance_pct"]} {row["left_stance_pct"]} {row["right_stance_pct"]}");
        Assert.Equal("2 1", $"{row["recordings"]} {row["trials_pooled"]}");
    }

    [Fact]
    public void A_cell_filled_for_one_trial_does_not_label_the_row()
    {
        var withCane = Leg("1", Side.Left, 60) with { Cells = new Dictionary<string, string> { ["subject"] = "p1", ["aid"] = "cane" } };

        Assert.Equal("cane", Table([withCane])[0]["aid"]);
        Assert.Equal("", Table([withCane, Leg("2", Side.Left, 62)])[0]["aid"]);
    }

    [Theory]
    [InlineData(false, "66|65|68|stance_pct left_stance_pct|1")]
    [InlineData(true, "64|60|68||1")]
    public void A_doubted_value_is_pooled_and_named_or_else_left_out(bool withoutDoubted, string expected)
    {
        var row = Table([Leg("1", Side.Left, 60), Leg("2", Side.Left, 70, "it slipped"), Leg("3", Side.Right, 68)], withoutDoubted)[0];
        string[] columns = ["stance_pct", "left_stance_pct", "right_stance_pct", "doubtful_outcomes", "doubted_values"];

        Assert.Equal(expected, string.Join('|', columns.Select(column => row[column])));
    }

    [Fact]
    public void One_leg_alone_is_not_given_as_the_mean_of_both()
    {
        var doubtful = Leg("l", Side.Left, 68.6) with { Verdict = new(Usability.Doubtful, ["It was upside down."]) };
        var row = Table([doubtful, Leg("r", Side.Right, 76.2)], withoutDoubted: true)[0];

        Assert.Equal("||76.2", $"{row["stance_pct"]}|{row["left_stance_pct"]}|{row["right_stance_pct"]}");
    }

    [Fact]
    public void A_visit_is_pooled_by_test_and_condition()
    {
        static TrialRow Trial(ClinicTest test, string? condition, double cadenceSpm) =>
            new(1, test, condition, new(0, 10), new(Usability.Usable, []), new OutcomeValues().Set(GaitOutcomes.Cadence, cadenceSpm));

        var visit = Leg("v", Side.Left, 60) with
        {
            Test = ClinicTest.Visit,
            Trials =
            [
                Trial(ClinicTest.Walk, null, 100), Trial(ClinicTest.TimedUpAndGo, null, 80),
                Trial(ClinicTest.Walk, "fast", 130), Trial(ClinicTest.Walk, null, 104),
            ],
        };

        Assert.Equal(
            ["walk  102 2 1", "tug  80 1 1", "walk fast 130 1 1"],
            Table([visit]).Select(
                row => $"{row["test"]} {row["condition"]} {row["cadence_spm"]} {row["trials_pooled"]} {row["recordings"]}"));
    }

    public void Dispose() => study.Dispose();

    private static StudyRow Leg(string name, Side side, double stancePct, string? doubt = null) => new(name, RecordingStatus.Ok)
    {
        Cells = new Dictionary<string, string> { ["subject"] = "p1" },
        Site = Site.Shank,
        Side = side,
        Test = ClinicTest.Walk,
        Verdict = new(Usability.Usable, []),
        Outcomes = new OutcomeValues().Set(GaitOutcomes.StanceShare, stancePct).Doubt(GaitOutcomes.StanceShare, doubt),
    };

    private List<Dictionary<string, string>> Table(StudyRow[] rows, bool withoutDoubted = false)
    {
        var results = new StudyResults(["subject", "aid"], rows) { WithoutDoubted = withoutDoubted };
        CsvWriter.WriteFile(study["subjects.csv"], table => SubjectsTable.Write(table, results));
        return study.Rows("subjects.csv");
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
