using Footfall.Reports.Statistics;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;
using Footfall.Statistics.Validation;

namespace Footfall.Reports.Tests.Statistics;

public sealed class StatisticsPageTests(Browser browser) : IDisposable
{
    private static readonly string Hostile = $"\"{Visit.Hostile.Replace("\"", "\"\"")}\"";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_comparison_keeps_users_text_as_text_and_copies_its_table()
    {
        string[] groups = [Hostile, "g1", "g2"];
        var rows = Enumerable.Range(1, 12).Select(i => $"p{i},{groups[i % 3]},{i * i},{i % 5},5,{groups[i % 2]}");
        var table = folder.Write("table.csv", string.Join('\n', rows.Prepend($"subject,group,{Hostile},score,same,sex")));
        await using var visit = await browser.OpenAsync(
            ComparePage.Of(new(new(new(table)) { Group = "group", Correlate = ["score"] })).Write);

        await visit.Page.EvaluateAsync("addEventListener('copy', event => window.copied = event.clipboardData.getData('text/plain'))");
        await visit.Page.Locator("[data-copy-table]").First.ClickAsync();

        var copied = (await visit.Page.EvaluateAsync<string>("window.copied")).Split('\n').Select(line => line.Split('\t')).ToList();
        Assert.Equal([Visit.Hostile, "same", "sex"], copied.Skip(2).Take(3).Select(cells => cells[0]));
        Assert.Equal("Not tested all values are the same", copied[3][4]);
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task A_hundred_outcomes_show_a_few_plots_and_a_table_that_can_be_filtered()
    {
        var columns = Enumerable.Range(1, 100).ToList();
        var rows = Enumerable.Range(0, 10).Select(i => $"g{i % 2},{string.Join(',', columns.Select(column => i * column % 11 + i % 2))}");
        var table = folder.Write(
            "table.csv", string.Join('\n', rows.Prepend($"group,{string.Join(',', columns.Select(column => $"x{column}"))}")));
        await using var visit = await browser.OpenAsync(ComparePage.Of(new(new(new(table)) { Group = "group" })).Write);

        await visit.Page.Locator("input[type=search]").First.FillAsync("x100");

        Assert.Equal(1, await visit.Page.Locator("#s0 tbody").First.Locator("tr:visible").CountAsync());
        Assert.InRange(await visit.Page.Locator("figure:visible").CountAsync(), 6, 20);
    }

    [Fact]
    public async Task The_agreement_draws_every_complete_pair_in_both_plots()
    {
        var table = StudyTable.Load(new(folder.Write("table.csv", $"id,{Hostile},b\n1,1,1.2\n2,2,1.9\n3,3,3.3\n4,,4\n5,5,5.1")));
        await using var visit = await browser.OpenAsync(
            AgreePage.Of(table, [PairedColumns.Of(table, table.Variables[1], table.Variables[2])]).Write);

        Assert.Equal(8, await visit.Page.Locator("figure circle").CountAsync());
        Assert.Equal(1, await visit.Page.Locator("svg >> text=Bias 0.125").CountAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task The_validation_has_a_row_for_each_subgroup()
    {
        folder.Write("results/outcomes.csv", $"recording,aid\nr1,none\nr2,none\nr3,{Hostile}\nr4,{Hostile}");
        for (var i = 1; i <= 4; i++)
        {
            folder.Write($"results/r{i}/events.csv", $"kind,start_s,end_s,value\ninitial_contact,1.0{i},,\nwalking,1,{5 + i},{9 + 2 * i}");
            folder.Write(
                $"references/r{i}.csv", $"kind,start_s,end_s,value\ninitial_contact,1,,\ninitial_contact,2,,\nwalking,1,7,{10 + i}");
        }

        var validation = new StudyValidation(new(folder["results"], folder["references"]) { By = "aid" });
        await using var visit = await browser.OpenAsync(ValidatePage.Of(validation).Write);

        var rows = visit.Page.Locator("tbody").First.Locator("tr");
        Assert.Equal(
            ["Initial contact", "8", "4", "0", "0.500", "1.000", "0.667"], (await rows.First.Locator("td").AllInnerTextsAsync()).Take(7));
        Assert.Equal([Visit.Hostile, "none"], (await rows.Locator(".subgroup").AllInnerTextsAsync()).Take(2));
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task The_change_draws_every_person_and_arm_and_marks_a_doubted_value()
    {
        var rows = Enumerable.Range(0, 16).Select(i =>
            $"p{i / 2},{(i < 8 ? Hostile : "placebo")},{(i % 2 == 0 ? "baseline" : Hostile)},{i * i % 7 + i},{(i == 3 ? "steps" : "")}");
        var table = folder.Write("table.csv", string.Join('\n', rows.Prepend("subject,arm,visit,steps,doubtful_outcomes")));
        await using var visit = await browser.OpenAsync(ChangePage.Of(new(new(new(table), "visit") { Group = "arm" })).Write);

        var people = visit.Page.Locator("figure").First;
        Assert.Equal((8, 2), (await people.Locator("path.thin").CountAsync(), await people.Locator("path.thick").CountAsync()));
        Assert.Equal(1, await people.Locator(".dot.hollow circle").CountAsync());
        Assert.Contains("1 value was doubted", await visit.Page.Locator(".callout").InnerTextAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task With_covariates_the_adjusted_difference_comes_first_and_a_printed_roc_plot_keeps_its_edge()
    {
        var options = new CompareOptions(new(SharedData.Path("tables/gaitndd/participants.csv")) { Where = ["group=control,hd"] })
        {
            Group = "group",
            Adjust = ["age_years"],
            Outcomes = ["speed_m_s", "stride_time_*"],
        };
        await using var visit = await browser.OpenAsync(ComparePage.Of(new(options)).Write);

        var speed = await visit.Page.Locator("tbody tr").First.Locator("td").AllInnerTextsAsync();
        Assert.Equal(("0.164 (−0.031 to 0.358)", "0.096", "0.024"), (speed[3], speed[4], speed[6]));

        await visit.Page.EmulateMediaAsync(new() { Media = Microsoft.Playwright.Media.Print });
        await visit.Page.SetViewportSizeAsync(680, 1000);
        Assert.True(await visit.Page.Locator(".square .plot").EvaluateAllAsync<bool>(
            "plots => plots.every(plot => plot.firstElementChild.getBoundingClientRect().right + 8 < plot.getBoundingClientRect().right)"));
    }

    [Fact]
    public void A_page_does_not_grow_with_its_table()
    {
        int LengthOf(int people)
        {
            var random = new Random(1);
            var rows = Enumerable.Range(0, people).Select(i => $"g{i % 2},{random.NextDouble()},{random.NextDouble()}");
            var table = folder.Write("table.csv", string.Join('\n', rows.Prepend("group,x,score")));
            using var page = new StringWriter();
            ComparePage.Of(new(new(new(table)) { Group = "group", Correlate = ["score"] })).Write(page);
            return page.ToString().Length;
        }

        Assert.InRange(LengthOf(20_000), 0, 1.1 * LengthOf(2000));
    }

    [Theory]
    [InlineData(0.0031, 0.05, "0.0031 (−0.0469 to 0.0531)")]
    [InlineData(0.004, 2.5, "0.004 (−2.496 to 2.504)")]
    [InlineData(0, 2.5, "0.00 (−2.50 to 2.50)")]
    public void A_small_bias_is_not_rounded_to_0(double bias, double margin, string printed)
    {
        var limits = new Inference(10) { Estimate = bias }.Within(margin);

        Assert.Equal(printed, Journal.WithInterval(limits, Journal.DecimalsOfBias(limits)));
    }

    [Theory]
    [InlineData(0.0004, "<0.001")]
    [InlineData(0.04996, "0.049")]
    [InlineData(0.05, "0.050")]
    public void A_printed_p_lies_on_the_same_side_of_the_level_as_the_real_one(double p, string printed) =>
        Assert.Equal(printed, Journal.P(p));
}
