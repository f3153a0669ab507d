using System.Text;
using Footfall.Outcomes;
using Footfall.Reports.Studies;
using Footfall.Studies.Results;
using static Footfall.Reports.Tests.Studies.StudyExamples;

namespace Footfall.Reports.Tests.Studies;

public class StudyPageTests(Browser browser)
{
    private const string Names = "section:has(h2:text-is('Recordings')) tbody tr:visible td:first-child";

    [Fact]
    public async Task Failed_and_doubtful_recordings_come_first_until_the_table_is_sorted()
    {
        StudyRow[] rows =
        [
            Row("good", 90),
            Row("doubtful", 120) with { Verdict = new(Usability.Doubtful, ["It has a gap."]) },
            Row("quick", 105),
            new("failed", RecordingStatus.Failed) { Message = "The file is empty." },
        ];
        await using var visit = await browser.OpenAsync(writer => StudyPage.Write(writer, new([], rows)));

        Assert.Equal(["failed", "doubtful", "good", "quick"], await visit.Page.Locator(Names).AllTextContentsAsync());
        Assert.Equal(
            ["The file is empty.", "failed", "It has a gap.", "doubtful"], await visit.Page.Locator("td.prose").AllTextContentsAsync());
        await visit.Page.ClickAsync("th button:has-text('Cadence')");
        Assert.Equal(["good", "quick", "doubtful", "failed"], await visit.Page.Locator(Names).AllTextContentsAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task Hostile_text_from_a_manifest_stays_text()
    {
        const string Text = Visit.Hostile;
        StudyRow At(string visit) => Row(Text + visit, 100) with
        {
            Cells = new Dictionary<string, string>
            {
                ["subject"] = Text,
                ["visit"] = visit,
                ["cohort"] = Text,
                ["condition"] = Text,
                [Text] = Text,
            },
        };
        StudyRow[] rows = [At(Text), At("2"), new(Text, RecordingStatus.Failed) { Message = Text }];
        await using var visit = await browser.OpenAsync(writer => StudyPage.Write(writer, new([Text], rows)));

        Assert.Equal(rows.Select(row => row.Recording).Order(), (await visit.Page.Locator(Names).AllTextContentsAsync()).Order());
        Assert.Contains("Change across visits", await visit.Page.Locator("h2").AllTextContentsAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public void The_table_of_recordings_prefers_the_outcomes_that_most_of_them_have()
    {
        static StudyRow At(string name, Site site, params Outcome[] outcomes) => Row(name, 100) with
        {
            Site = site,
            Outcomes = outcomes.Aggregate(new OutcomeValues(), (values, outcome) => values.Set(outcome, 1)),
        };

        Outcome[] ofShank = [GaitOutcomes.Cadence, GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv, GaitOutcomes.StanceShare];
        StudyRow[] rows =
        [
            At("left", Site.Shank, ofShank),
            At("right", Site.Shank, ofShank),
            At("back", Site.LowerBack, GaitOutcomes.Cadence, GaitOutcomes.StepTimeCv, GaitOutcomes.StepTime),
        ];

        var table = RecordingsTable.Of(new([], rows), Series.In(new([], rows))).Body.ToString();

        Assert.All(ofShank, outcome => Assert.Contains($">{outcome.Label} <small>", table));
        Assert.DoesNotContain(GaitOutcomes.StepTimeCv.Label, table);
    }

    [Fact]
    public void A_link_is_escaped_and_a_recording_without_a_page_has_none()
    {
        var page = Page(Row("P 1#2%", 100), Row("bare", 100) with { HasPage = false });

        Assert.Contains("<a href=\"P%201%232%25/report.html\">P 1#2%</a>", page);
        Assert.DoesNotContain("bare/report.html", page);
    }

    [Fact]
    public void Sites_tests_and_methods_never_share_a_series_and_unusable_recordings_are_in_none()
    {
        StudyRow[] rows =
        [
            Row("a", 100),
            Row("b", 100),
            Row("site", 100) with { Site = Site.Wrist },
            Row("test", 100) with { Test = null },
            Row("method", 100) with { Method = "lozano2024" },
            Row("unusable", 100) with { Verdict = new(Usability.Unusable, []) },
        ];

        var series = Series.In(new([], rows));

        Assert.Equal(["a b", "site", "test", "method"], series.Select(one => string.Join(' ', one.Observations.Select(dot => dot.Name))));
    }

    [Fact]
    public void A_cohorts_summary_is_its_median_and_quartiles() => Assert.Contains(
        "105<small>(97.5 to 115), 4</small>", Page(Row("a", 90), Row("b", 100), Row("c", 110), Row("d", 130), Row("e", 60, cohort: "HD")));

    [Fact]
    public void A_subjects_change_runs_from_the_first_visit_to_the_last_with_trials_averaged() => Assert.Matches(
        "<td>S1</td><td>control</td><td>V2</td><td>V10</td><td[^>]*>-15</td>",
        Page(Row("a", 90, "S1", "V10"), Row("b", 100, "S1", "V2"), Row("c", 110, "S1", "V2")));

    [Fact]
    public void A_study_of_one_recording_leads_to_its_page_and_draws_no_figure()
    {
        var page = Page(Row("only", 100));

        Assert.Contains("Open the page of only", page);
        Assert.DoesNotContain("<figure", page);
    }

    [Fact]
    public void A_study_of_5000_recordings_lists_them_all_in_a_few_megabytes()
    {
        var page = Page([.. Enumerable.Range(0, 5000)
            .Select(i => Row($"R{i}", 80 + i % 47, $"S{i / 4}", $"V{i % 4}", $"cohort {i / 4 % 50}"))]);

        Assert.Equal(5000, page.Split("/report.html\"").Length - 1);
        Assert.InRange(Encoding.UTF8.GetByteCount(page), 0, 3_000_000);
    }

    [Fact]
    public void Wear_is_a_sentence_for_a_few_long_recordings_and_a_figure_for_more()
    {
        var wear = new OutcomeValues()
            .Set(WearOutcomes.Wear, 5400).Set(WearOutcomes.NonWear, 1440).Set(WearOutcomes.Missing, 360).Set(WearOutcomes.ValidDays, 3);
        var home = Row("home", 100) with { Test = null, Outcomes = wear };

        Assert.Contains("home: 3 valid days, worn for 75 % of 5 days.", Page(home));
        Assert.Contains("<h3>Time worn</h3>", Page(home, home, home, home));
        Assert.DoesNotContain("<h2>Wear</h2>", Page(Row("walk", 100)));
    }

    [Fact]
    public void A_simulated_study_says_so()
    {
        using var text = new StringWriter();
        StudyPage.Write(text, new([], [Row("a", 100)]) { IsSimulated = true });

        Assert.Contains("These data are simulated", text.ToString());
    }

    [Fact]
    public async Task The_manifests_numbers_sort_by_value_and_are_shown_as_written()
    {
        string[] scores = ["0.5", "NA", "-2", "0.25", "10", "-11", "1,5"];
        var rows = scores.Select((score, i) => Row($"R{i}", 100) with { Cells = new Dictionary<string, string> { ["score"] = score } });
        await using var visit = await browser.OpenAsync(writer => StudyPage.Write(writer, new(["score"], [.. rows])));

        await visit.Page.ClickAsync("th button:text('score')");

        var sorted = await visit.Page.Locator(".sortable td:last-child").AllTextContentsAsync();
        Assert.Equal(["-11", "-2", "0.25", "0.5", "1,5", "10", "NA"], sorted);
    }
}
