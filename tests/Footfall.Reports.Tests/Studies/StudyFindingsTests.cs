using System.Text.RegularExpressions;
using Footfall.Outcomes;
using Footfall.Reports.Studies;
using Footfall.Results.Layout;
using Footfall.Studies.Results;
using Footfall.Together;
using static Footfall.Reports.Tests.Studies.StudyExamples;

namespace Footfall.Reports.Tests.Studies;

/// <summary>Doubts, corrections, trials and arms on the study's page.</summary>
public class StudyFindingsTests(Browser browser)
{
    private static readonly StudyRow[] OneDoubted =
    [
        Row("a", 100),
        Row("b", 110),
        Row("c", 180) with { Outcomes = AtCadence(180).Doubt(GaitOutcomes.Cadence, "it may be running") },
    ];

    [Fact]
    public void Doubted_values_are_counted_marked_in_the_table_and_drawn_hollow()
    {
        var page = Page(OneDoubted);

        Assert.Contains("1 of 6 values is doubted, in 1 recording.", page[..page.IndexOf("<section", StringComparison.Ordinal)]);
        Assert.Matches("Cadence</td>.*It may be running.*>1<.*>c</a>", Section(page, "Doubted values"));
        Assert.Matches(
            "(?s)class=\"doubted\"[^>]*>180</span><sup>a</sup>.*a</b> Doubted, because it may be running", Section(page, "Recordings"));
        Assert.Matches("hollow\"><circle[^>]*><title>c. Doubted, because it may be running.</title></circle></g>", page);
        Assert.Contains("110<small>(105 to 145), 3, 1 doubted</small>", page);
    }

    [Fact]
    public void A_recording_that_needs_a_look_is_drawn_hollow_but_adds_no_doubted_value()
    {
        var page = Page(Row("a", 100), Row("b", 110) with { Verdict = new(Usability.Doubtful, ["It has a gap."]) });

        Assert.Matches("hollow\"><circle[^>]*><title>b. Doubted", page);
        Assert.Null(Section(page, "Doubted values"));
    }

    [Fact]
    public void A_study_that_leaves_out_doubted_values_does_so_in_its_figures() => Assert.Contains(
        "105<small>(102 to 108), 2</small>", Page(new StudyResults([], OneDoubted) { WithoutDoubted = true }));

    [Fact]
    public async Task A_corrected_recording_is_marked_with_its_uncorrected_values_and_each_correction_is_listed()
    {
        const string Text = Visit.Hostile;
        var review = new SummaryReview(
            "corrections.csv",
            [
                new("1", "reject", 5, 9, null, Text, Text, Text, null),
                new("2", "remove_contact", 3, null, null, "", "", "", "no contact is near"),
            ],
            new("usable", []),
            new Dictionary<string, double?> { ["cadence_spm"] = 140, ["stride_time_s"] = 1.2 });
        StudyRow[] rows = [Row("plain", 100), Row("mended", 100) with { Review = review }];
        await using var visit = await browser.OpenAsync(writer => StudyPage.Write(writer, new([], rows) { Warnings = [Text] }));
        Task<IReadOnlyList<string>> CellsAsync(string section) =>
            visit.Page.Locator($"section:has(h2:text-is('{section}')) td").AllTextContentsAsync();

        var recordings = await CellsAsync("Recordings");
        Assert.Equal(["Usablecorrected", "100was 140"], recordings.Where(cell => cell.Contains("corrected") || cell.Contains("was")));
        Assert.Equal(
            [
                "mended", "Contact removed", "3.00 s", "", "", "", "NoNo contact is near.",
                "mended", "Walking rejected", "5.0 to 9.0 s", Text, Text, Text, "Yes",
            ],
            await CellsAsync("Corrections"));
        Assert.Equal(
            ["1 recording was corrected by a reviewer.", "1 correction does not fit and was not applied, in mended.", Text],
            await visit.Page.Locator(".callout.plain li").AllTextContentsAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public void A_visits_trials_are_pooled_by_test_and_condition_without_the_unusable_and_each_is_linked()
    {
        var lost = new Verdict(Usability.Unusable, ["It was not found."]);
        TrialRow Walk(int number, double cadenceSpm, string? condition = null) =>
            new(number, ClinicTest.Walk, condition, null, Usable, AtCadence(cadenceSpm));
        var clinic = Row("clinic", 0.1) with
        {
            Test = ClinicTest.Visit,
            Trials = [Walk(1, 100), Walk(2, 110), Walk(3, 80, "dual task"), Walk(4, 10) with { Verdict = lost }],
        };

        var series = Series.In(new([], [clinic, Row("alone", 120)]));

        Assert.Contains("1 of 4 trials needs a look.", Page(clinic));
        Assert.Equal(["Clinic walk, thigh", "Clinic walk, thigh, dual task"], series.Select(one => one.Name));
        Assert.Equal([105, 120, 80], series.SelectMany(one => one.Observations).Select(one => one.Outcomes[GaitOutcomes.Cadence]));
        Assert.Equal(
            ["4", "1", "2", "3"], Regex.Matches(Page(clinic), "clinic/report.html#trial-(\\d)").Select(link => link.Groups[1].Value));
    }

    [Fact]
    public void A_Romberg_ratio_pairs_files_of_one_subject_visit_and_stance_and_no_others()
    {
        static StudyRow Stand(string subject, string visit, string condition, double swayG)
        {
            var eyes = condition.Contains("open") ? ClinicOutcomes.SwayEyesOpen : ClinicOutcomes.SwayEyesClosed;
            var row = Row($"{subject} {visit} {condition}", 100, subject, visit).With("condition", condition);
            return row with { Site = Site.Sternum, Test = ClinicTest.Romberg, Outcomes = new OutcomeValues().Set(eyes, swayG) };
        }

        StudyRow[] rows =
        [
            Stand("S1", "V1", "open, apart", 0.02),
            Stand("S1", "V1", "closed, apart", 0.03),
            Stand("S1", "V1", "closed, together", 0.09),
            Stand("S1", "V2", "closed, apart", 0.08),
            Stand("S2", "V1", "open, apart", 0.01),
        ];

        var pair = Assert.Single(Observation.RombergPairs(new([], rows)));

        Assert.Equal(1.5, pair.Outcomes[ClinicOutcomes.RombergRatio]!.Value, 9);
        Assert.Matches("<td>S1</td><td>V1</td>.*<td>apart</td><td class=\"n\">1.50<", Section(Page(rows), "Romberg ratio"));
    }

    [Fact]
    public void Over_time_each_arm_has_its_mean_at_each_visit()
    {
        static StudyRow[] Person(string name, string arm, double first, double second) =>
            [Row($"{name}-1", first, name, "V1", "hd").With("arm", arm), Row($"{name}-2", second, name, "V2", "hd").With("arm", arm)];

        var change = Section(
            Page([.. Person("S1", "drug", 100, 110), .. Person("S2", "drug", 90, 104), .. Person("S3", "placebo", 100, 99)]),
            "Change across visits");

        Assert.Contains("drug V2: mean 107, n = 2", change);
        Assert.Contains("placebo V2: mean 99, n = 1", change);
    }

    [Fact]
    public async Task Sensors_together_give_their_own_outcomes_and_the_left_leg_against_the_right()
    {
        var step = CombinedOutcomes.BySide.Single(sided => sided.Both == GaitOutcomes.StepTime);
        var values = new OutcomeValues().Set(CombinedOutcomes.DoubleSupport, 24.5).Set(step.Left, 0.5).Set(step.Right, 0.6)
            .Set(GaitOutcomes.StepTimeAsymmetry, 18.2).Doubt(GaitOutcomes.StepTimeAsymmetry, "the clocks were matched from the signal");
        StudyRow[] legs = [Row("l", 100) with { Side = Side.Left }, Row("r", 100) with { Side = Side.Right }];
        var combined = new CombinedRow(Visit.Hostile, legs, new(Usable, values) { Test = ClinicTest.Walk, TrialNumber = 1 });
        await using var visit = await browser.OpenAsync(writer => StudyPage.Write(writer, new([], legs) { Combined = [combined] }));
        var section = visit.Page.Locator("section:has(h2:text-is('Sensors together'))");

        Assert.Equal(["24.5", "18.2a"], await section.Locator("td.n").AllTextContentsAsync());
        Assert.Equal(["left thigh", "right thigh"], await section.Locator("td a").AllTextContentsAsync());
        Assert.Equal("0%", await section.Locator("circle").GetAttributeAsync("cx"));
        Assert.Equal("0", await section.Locator("circle").GetAttributeAsync("cy"));
        await visit.AssertSoundAsync();
    }
}
