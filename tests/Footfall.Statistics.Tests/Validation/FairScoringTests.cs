using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;
using Footfall.Statistics.Validation;
using static Footfall.Statistics.Tests.Validation.ValidationFolder;

namespace Footfall.Statistics.Tests.Validation;

/// <summary>What is scored at all, and who counts how often.</summary>
public sealed class FairScoringTests : IDisposable
{
    private readonly ValidationFolder study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void What_a_method_never_looks_for_is_not_scored_even_in_a_recording_that_failed()
    {
        study.Files.Write("results/outcomes.csv", "recording,status\na,ok\nb,failed");
        foreach (var name in "ab")
        {
            study.Reference($"{name}.ref.csv", [.. Landings("", 1, 2), "walking,0,10,,20", "turning,10,12,,", "sitting,20,40,,"]);
        }

        study.Result("a", ["walking,0,10,,"], "ankle", method: "goubault2024");

        var validation = new StudyValidation(study.Options);

        Assert.Equal(0.5, Figure(validation, "walking", Statistic.Sensitivity));
        Assert.All(
            ["initial_contact", "turning", "turning_episode", "sedentary"], name => Assert.Null(Figure(validation, name, Statistic.F1)));
        Assert.Empty(validation.Overall.Totals);
        Assert.Contains(
            validation.Warnings, warning => warning.Contains("does not look for") && warning.Contains("turning (2 recordings)"));
    }

    [Theory]
    [InlineData(new double[0], "Footfall found none")]
    [InlineData(new[] { 5.0 }, "lined up")]
    public void A_score_of_0_says_why(double[] foundS, string words)
    {
        study.Reference("a.ref.csv", Landings("", 1, 2));
        study.Result("a", Landings("", foundS));

        var f1 = new StudyValidation(study.Options).Overall["initial_contact", Statistic.F1];

        Assert.Equal(0, f1.Estimate);
        Assert.Contains(words, f1.Note);
    }

    [Fact]
    public void Episodes_get_a_confusion_table_and_a_specificity()
    {
        // The first turn lies within a walk in the reference too. The second is taken for walking as well, and the third is not.
        study.Reference("a.ref.csv", "walking,0,20,,", "turning,8,10,,", "turning,30,32,,", "turning,40,42,,");
        study.Result("a", ["walking,0,20,,", "turning,8,10,,", "walking,29,33,,", "turning,30,32,,"]);

        var scores = new StudyValidation(study.Options).Overall;

        Assert.Equal(
            [
                new("turning", "turning", 2, 3), new("turning", "walking", 1, 2),
                new("walking", "walking", 1, 1), new("walking", "turning", 0, 1),
            ],
            scores.EpisodeConfusions);
        Assert.Equal(
            (0.5, 1),
            (scores["walking_episode", Statistic.Specificity].Estimate, scores["turning_episode", Statistic.Specificity].Estimate));
    }

    [Fact]
    public void Single_steps_get_limits_of_agreement_and_contacts_a_signed_rank_test()
    {
        study.Reference("a.ref.csv", Landings("", 1, 2, 3, 4));
        study.Result("a", Landings("", 1.01, 2.02, 3.05, 4.1));

        var scores = new StudyValidation(study.Options).Overall;

        // The steps are 10, 30 and 50 ms too long. All four contacts are late, which 2 of 16 sets of signs match or outdo.
        Assert.Equal(0.03 + 1.96 * 0.02, scores["single_step_time_s", Statistic.BlandAltman].High!.Value, 1e-9);
        Assert.Equal(0.125, scores["initial_contact", Statistic.Wilcoxon].P);
    }

    [Fact]
    public void Both_legs_of_a_person_are_one_pair_on_request_and_one_subject_between_sides()
    {
        BothLegsOfThree();

        var validation = new StudyValidation(study.Options with { By = "side", Repeats = Repeats.Mean });

        var steps = validation.Overall.Totals.Single(paired => paired.Outcome == "steps");
        Assert.Equal([101.5, 103, 104.5], steps.Pairs.Measured);
        Assert.Equal(["p1", "p2", "p3"], steps.Names);
        var test = validation.Contrasts.Single(row => row.Outcome == "steps_absolute_error_pct");
        Assert.Equal((Statistic.Wilcoxon, 3, 0.25), (test.Analysis, test.Result.N, test.Result.P));
        Assert.Contains(validation.Contrasts, row => row.Outcome == "walking_episode_ppv");
    }

    [Fact]
    public void A_study_without_subjects_is_told_that_its_recordings_count_as_people()
    {
        BothLegsOfThree();
        study.Files.Write("results/outcomes.csv", "recording,side\nleft1,left\nright1,right");

        var warnings = new StudyValidation(study.Options with { By = "side" }).Warnings;

        Assert.Contains(warnings, warning => warning.StartsWith("These name no subject", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(false, 6)]
    [InlineData(true, 5)]
    public void A_doubted_value_is_counted_and_can_be_left_out(bool leaveOut, int pairs)
    {
        BothLegsOfThree();

        var validation = new StudyValidation(study.Options with { WithoutDoubted = leaveOut });

        Assert.Equal(pairs, validation.Overall["steps", Statistic.Mape].N);
        Assert.Contains(validation.Warnings, warning => warning.StartsWith("1 value was doubted", StringComparison.Ordinal));
    }

    private void BothLegsOfThree()
    {
        List<string> rows = ["recording,subject,side,doubtful_outcomes"];
        for (var person = 1; person <= 3; person++)
        {
            foreach (var (side, extra) in new[] { ("left", person), ("right", 2 * person) })
            {
                rows.Add($"{side}{person},p{person},{side},{(extra == 6 ? "steps" : "")}");
                study.Reference($"{side}{person}.ref.csv", "walking,0,60,,100");
                study.Result($"{side}{person}", [$"walking,0,60,,{100 + extra}"], "thigh", side);
            }
        }

        study.Files.Write("results/outcomes.csv", string.Join('\n', rows));
    }
}
