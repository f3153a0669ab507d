using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Recordings;
using Footfall.Reports.Shell;
using Footfall.Simulation;
using static Footfall.Reports.Tests.Recordings.Examples;

namespace Footfall.Reports.Tests.Recordings;

/// <summary>Doubted time and corrections on a recording's page.</summary>
public class ReviewPagesTests(Browser browser)
{
    private const string InACar = "it may be a ride in a car";

    private static readonly Script TwoWalks = new Script().Stand(5).Walk(30).Stand(20).Walk(30).Stand(5);

    private static readonly Analysis Uncorrected = Analyse(Site.Shank, TwoWalks, new());

    private static readonly Analysis Corrected = Analyse(Site.Shank, TwoWalks, new()
    {
        Corrections =
        [
            new(CorrectionAction.Reject) { StartS = 50, EndS = 90, Reason = Visit.Hostile, By = "AB", At = "2025-03-04 10:15" },
            new(CorrectionAction.RemoveContact) { StartS = 45, Reason = "a stumble", By = "CD", At = "2025-03-05" },
        ],
    });

    [Fact]
    public async Task A_doubted_bout_is_shaded_on_the_signal_and_prints_with_its_reason()
    {
        var second = Uncorrected.Bouts[1];
        var doubted = Uncorrected with { Bouts = [Uncorrected.Bouts[0], second with { Bout = second.Bout with { Doubt = InACar } }] };
        await using var visit = await browser.OpenAsync(writer => RecordingPage.Write(writer, "P07", doubted));
        await visit.Page.ClickAsync("[data-action=all]");
        await visit.Page.ClickAsync("button:text('Zoom in')", new() { ClickCount = 3 });
        Assert.DoesNotContain(InACar, await visit.Page.InnerTextAsync(".signal"));
        await visit.Page.ClickAsync("[data-action=all]");

        var sharesPct = await visit.Page.Locator(".signal .shade")
            .EvaluateAsync<double[]>("shade => ['x', 'width'].map(name => parseFloat(shade.getAttribute(name)))");
        var wholeS = doubted.Excerpts[0].AccG.Span.DurationS;
        Assert.Equal(second.Bout.Span.StartS, sharesPct[0] * wholeS / 100, 0.02);
        Assert.Equal(second.Bout.Span.DurationS, sharesPct[1] * wholeS / 100, 0.02);
        await visit.PrintAsync();
        Assert.Contains($"Doubted: {InACar}.", await visit.Page.InnerTextAsync(".signal"));
        Assert.Contains($"Doubted: {Words.Duration(second.Bout.Span.DurationS)}", Section(doubted, "Timeline"));
        Assert.Contains(Phrases.Seconds(second.Bout.Span), Section(doubted, "Doubts"));
    }

    [Fact]
    public void A_doubted_minute_is_drawn_in_its_day()
    {
        var week = Days(3, new(2025, 1, 6));
        var bout = week.Bouts[100];
        var doubted = week with { Bouts = [bout with { Bout = bout.Bout with { Doubt = InACar } }] };

        // The 100th walk is the fourth of the second day, at 07:30: 31.25 % of the way across.
        Assert.Contains("<path class=\"fill flag\" d=\"M31.25,", Section(doubted, "Day by day"));
        Assert.DoesNotContain("fill flag", Section(week, "Day by day"));
        Assert.Contains("(Tue 7 Jan 07:30:00)", Section(doubted, "Doubts"));
    }

    [Fact]
    public void A_sound_recording_has_no_word_of_doubts_or_corrections() =>
        Assert.DoesNotMatch("(?i)doubted|corrected", Page(Walk).Split("<main>")[1].Split("<h2>Walking")[0]);

    [Fact]
    public async Task Each_correction_is_listed_with_what_where_why_who_and_when()
    {
        await using var visit = await browser.OpenAsync(writer => RecordingPage.Write(writer, "P07", Corrected));

        var cells = await visit.Page.Locator("section:has(h2:text-is('Corrections')) table").First.Locator("td").AllTextContentsAsync();

        Assert.Equal(["Walking rejected", "50.0 to 90.0 s", Visit.Hostile, "AB", "2025-03-04 10:15", "Yes"], cells.Take(6));
        Assert.StartsWith("No", cells[^1]);
        Assert.Matches(
            "(?s)1 correction does not fit.*Contact removed, 45.00 s", await visit.Page.InnerTextAsync("main > .callout.doubt"));
        await visit.AssertSoundAsync();
    }

    [Theory]
    [InlineData(70.0, "Trial 2")]
    [InlineData(45.0, "45.00 s")]
    [InlineData(null, "The whole recording")]
    public void An_overruled_verdict_is_listed_with_the_trial_that_it_is_for(double? atS, string where)
    {
        ManualCorrection overrule = new(CorrectionAction.SetVerdict) { StartS = atS, Verdict = Usability.Unusable };

        var analysis = Analyse(Site.Shank, TwoWalks, new() { Test = ClinicTest.Walk, Corrections = [overrule] });

        Assert.Contains($"<td>Verdict set to unusable</td><td>{where}", Section(analysis, "Corrections"));
    }

    [Fact]
    public void The_uncorrected_figures_stand_beside_the_corrected()
    {
        var (before, after) = (Uncorrected.Outcomes[AmountOutcomes.Steps], Corrected.Outcomes[AmountOutcomes.Steps]);

        Assert.Equal(0.5, after!.Value / before!.Value, 0.05);
        Assert.Matches($"<h3>Steps</h3><p class=\"value\">{after} .*?Uncorrected: {before}<", Section(Corrected, "Main outcomes"));
        Assert.Contains($"Steps</span></td><td class=\"n\">{before}</td><td class=\"n\">{after}</td>", Section(Corrected, "Corrections"));
        Assert.Contains("On review, 1 correction was made", Section(Corrected, "Methods"));
    }

    [Fact]
    public void A_correction_whose_time_is_beyond_the_calendar_is_still_named()
    {
        var mistyped = new AppliedCorrection(new(CorrectionAction.Reject) { StartS = 1.7e12, EndS = 1.8e12 }, "it is after the end");
        var day = Days(1, new(2025, 1, 6));

        Assert.Contains("It is after the end.", Section(day with { Review = new([mistyped], day.Outcomes, day.Verdict) }, "Corrections"));
    }
}
