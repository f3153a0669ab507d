using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Validation;
using static Footfall.Statistics.Tests.Validation.ValidationFolder;

namespace Footfall.Statistics.Tests.Validation;

public sealed class ScoringTests : IDisposable
{
    private readonly ValidationFolder study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void Contacts_count_only_within_the_scored_spans()
    {
        study.Reference("a.ref.csv", [.. Landings("", 10, 10.6, 11.2, 11.8, 12.4, 30), "contacts_scored,10,12.4,,"]);
        study.Result("a", Landings("", 5, 9.98, 10.64, 11.26, 11.53, 12.5, 50));

        var validation = new StudyValidation(study.Options);

        Assert.Equal(0.8, Figure(validation, "initial_contact", Statistic.Sensitivity));
        Assert.Equal(1, Figure(validation, "initial_contact", Statistic.FalsePositives));
        Assert.Equal(0.8, Figure(validation, "initial_contact", Statistic.F1));
        Assert.Equal(0.05, Figure(validation, "initial_contact", Statistic.MedianError));
        Assert.Equal(0.045, Figure(validation, "initial_contact", Statistic.IqrError));
        Assert.Equal(0.04, Figure(validation, "single_step_time_s", Statistic.MedianAbsoluteError));
        Assert.Equal(1, Figure(new(study.Options with { ToleranceS = 0.3 }), "initial_contact", Statistic.F1));
    }

    [Theory]
    [InlineData("right")]
    [InlineData(null)]
    public void A_leg_sensor_answers_for_its_own_foot(string? side)
    {
        study.Reference("a.ref.csv", [.. Landings("left", 1, 2, 3), .. Landings("right", 1.5, 2.5, 3.5)]);
        study.Result("a", Landings(side ?? "", 1.52, 2.52, 3.52), "thigh", side);

        var validation = new StudyValidation(study.Options);

        Assert.Equal(1, Figure(validation, "initial_contact", Statistic.F1));
        Assert.Equal(0, Figure(validation, "stride_time_s", Statistic.Mape));
    }

    [Fact]
    public void Activities_are_scored_by_time_and_by_episode()
    {
        study.Reference(
            "a.ref.csv", "activity_scored,0,60,,", "sitting,0,10,,", "sit_to_stand,10,12,,", "walking,12,40,,", "shuffling,40,44,,");
        study.Result("a", ["sedentary,0,11,,", "sit_to_stand,12.5,14,,", "walking,19,48,,50", "sit_to_stand,50,51,,", "walking,70,90,,30"]);

        var validation = new StudyValidation(study.Options);

        Assert.Equal(0.75, Figure(validation, "walking", Statistic.Sensitivity));
        Assert.Equal(0.84, Figure(validation, "walking", Statistic.Ppv));
        Assert.Equal(Math.Round(24 / 28.0, 6), Figure(validation, "walking", Statistic.Specificity));
        Assert.Equal(0.5, Figure(validation, "sit_to_stand_episode", Statistic.Ppv));
        Assert.Equal(-0.5, Figure(validation, "sit_to_stand_duration_s", Statistic.MedianError));
        Assert.Equal(
            (1, 5.5), (validation.Overall.Confusion[("sit_to_stand", "sedentary")], validation.Overall.Confusion[("walking", "other")]));
    }

    [Fact]
    public void A_count_of_steps_is_held_against_the_steps_of_its_own_span()
    {
        study.Reference("a.ref.csv", "steps,10,30,,50");
        study.Result("a", ["walking,20,40,,80", "walking,60,70,,20"], "wrist");

        Assert.Equal(20, Figure(new(study.Options), "steps", Statistic.Mape));
    }

    [Fact]
    public void A_failed_recording_counts_as_missed_and_one_without_a_reference_is_named()
    {
        study.Files.Write("results/outcomes.csv", "recording,status\nset.a,ok\nset.b,failed\nset.c,ok");
        study.Reference("set/a.ref.csv", Landings("", 1, 2));
        study.Reference("set/b.ref.csv", Landings("", 1, 2));
        study.Result("set.a", Landings("", 1, 2));
        study.Result("set.c", Landings("", 1, 2));

        var validation = new StudyValidation(study.Options);

        Assert.Equal(0.5, Figure(validation, "initial_contact", Statistic.Sensitivity));
        Assert.Contains("Left out because no reference was found: set.c.", validation.Warnings);
        Assert.Contains(validation.Warnings, warning => warning.EndsWith("count as missed: set.b.", StringComparison.Ordinal));
    }

    [Fact]
    public void Subgroups_are_tested_on_one_mean_for_each_subject()
    {
        string[] subjects = ["p1", "p1", "p2", "p3", "p4", "p5"];
        var rows = subjects.Select((subject, i) => $"r{i},{subject},{(i < 3 ? "none" : "stick")}");
        study.Files.Write("results/outcomes.csv", string.Join('\n', rows.Prepend("recording,subject,walking_aid")));
        for (var i = 0; i < subjects.Length; i++)
        {
            study.Reference($"R{i}_reference.CSV", Landings("", 1));
            study.Result($"r{i}", Landings("", 1 + 0.01 * i));
        }

        var validation = new StudyValidation(study.Options with { By = "walking aid" });

        var test = validation.Contrasts.Single(row => row.Outcome == "initial_contact_absolute_error_s");
        Assert.Equal(("none vs stick", 5, 0.2), (test.Contrast, test.Result.N, test.Result.P));
        Assert.Equal(0.04, Figure(validation, "initial_contact", Statistic.MedianError, "stick"));
    }

    [Fact]
    public void A_walkways_summary_is_held_against_the_recordings_outcomes()
    {
        study.Files.Write("references/a.csv", "Test Record #,Velocity,Step Count\n1,90,8\n2,110,8");
        study.Result("a", []);

        var validation = new StudyValidation(study.Options);

        Assert.Equal("speed_mps", validation.Overall.Totals.Single().Outcome);
        Assert.Equal(10, Figure(validation, "speed_mps", Statistic.Mape));
    }
}
