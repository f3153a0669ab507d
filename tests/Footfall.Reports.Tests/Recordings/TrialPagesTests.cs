using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Reports.Recordings;
using Footfall.Reports.Shell;
using Footfall.Simulation;
using static Footfall.Reports.Tests.Recordings.Examples;

namespace Footfall.Reports.Tests.Recordings;

public class TrialPagesTests(Browser browser)
{
    /// <summary>Sway is twice as large with the eyes closed. The last mark holds no test.</summary>
    private static readonly Analysis Clinic = Analyse(
        Site.LowerBack,
        new Script().Stand(5).Walk(25).Stand(10).Sway(30, 0.01, 0.015).Sway(30, 0.02, 0.03).Sit(30),
        new()
        {
            Marks =
            [
                new(ClinicTest.Walk, new GivenSpan.Seconds(0, 36)) { Condition = Visit.Hostile },
                new(ClinicTest.Romberg, new GivenSpan.Seconds(41, 69)) { Condition = "feet apart, eyes open" },
                new(ClinicTest.Romberg, new GivenSpan.Seconds(72, 99)) { Condition = "EC feet apart" },
                new(ClinicTest.TimedUpAndGo, new GivenSpan.Seconds(110, 128)),
            ],
        });

    [Fact]
    public void Each_trial_has_a_part_with_its_own_verdict_and_numbers()
    {
        string Sway(int trial) => Numbers.Text(Clinic.Trials[trial - 1].Outcomes[ClinicOutcomes.SwayTotal]);

        Assert.NotEqual(Sway(2), Sway(3));
        Assert.Contains($"<h3>Sway</h3><p class=\"value\">{Sway(2)} ", Section(Clinic, "Trial 2: Romberg test, feet apart, eyes open"));
        Assert.Contains($"<h3>Sway</h3><p class=\"value\">{Sway(3)} ", Section(Clinic, "Trial 3: Romberg test, EC feet apart"));
        Assert.Contains("This trial cannot be used", Section(Clinic, "Trial 4: Timed Up and Go"));
        Assert.DoesNotContain("class=\"card\"", Section(Clinic, "Trial 4: Timed Up and Go"));
    }

    [Fact]
    public void The_Romberg_ratio_is_a_main_outcome_and_stands_in_the_overview_with_its_stance()
    {
        var ratio = Clinic.Outcomes[ClinicOutcomes.RombergRatio];

        Assert.Equal(2, ratio!.Value, 0.3);
        Assert.Contains($"<h3>Romberg ratio</h3><p class=\"value\">{Numbers.Text(ratio)} ", Section(Clinic, "Main outcomes"));
        Assert.Matches($"<td>Feet apart</td><td class=\"n\">{Numbers.Text(ratio)}<", Section(Clinic, "Trials"));
    }

    [Fact]
    public void A_Romberg_ratio_is_doubted_if_one_of_its_stands_needs_a_look()
    {
        var restless = Clinic.Trials[2] with { Verdict = new(Usability.Doubtful, ["The sway changes."]) };

        var ratios = Section(Clinic with { Trials = [Clinic.Trials[1], restless] }, "Trials")!.Split("<h3>Romberg ratio</h3>")[1];

        Assert.Contains("<td>Feet apart</td><td class=\"n\"><span class=\"doubted\"", ratios);
    }

    [Fact]
    public void A_file_that_holds_its_one_test_has_no_parts() => Assert.DoesNotContain("<h2>Trial", Page(Walk));

    [Fact]
    public async Task The_overview_leads_to_each_trial_whose_signal_is_its_own()
    {
        await using var visit = await browser.OpenAsync(writer => RecordingPage.Write(writer, "P07", Clinic));

        await visit.Page.ClickAsync("td a:has-text('3. Romberg')");
        await visit.Page.ClickAsync(":target button:text('Zoom in')");

        var shown = (await visit.Page.Locator(".signal output").AllTextContentsAsync())
            .Select(text => text.Split(' ').Where(word => word.Contains('.'))
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)))
            .ToList();
        void AssertShown(int trial, Interval span) =>
            Assert.Equal([span.StartS, span.EndS], shown[trial - 1], (a, b) => Math.Abs(a - b) < 0.1);

        var third = Clinic.Trials[2].Span!.Value.Widened(4);
        Assert.Equal(Clinic.Trials.Count + 1, shown.Count);
        AssertShown(2, Clinic.Trials[1].Span!.Value.Widened(4));
        AssertShown(3, third.Widened(-third.DurationS / 4));
        await visit.AssertSoundAsync();
    }

    [Fact]
    public void A_long_visit_with_many_trials_gives_a_small_page()
    {
        var trials = Enumerable.Range(0, 30).Select(i => Clinic.Trials[0] with
        {
            Number = i + 1,
            Result = Clinic.Trials[0].Result with { Span = new(200 * i, 200 * i + 150) },
        });
        var page = Page(Clinic with { Trials = [.. trials], Excerpts = [new(Sine(6000, 100, _ => 1), null, false)] });

        Assert.Equal(31, Regex.Count(page, "<figure class=\"signal\""));
        Assert.InRange(Encoding.UTF8.GetByteCount(page), 0, 3_000_000);
    }
}
