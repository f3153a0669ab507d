using Footfall.Reports.Shell;
using Footfall.Reports.Statistics;

namespace Footfall.Reports.Tests.Shell;

public class TableTests(Browser browser)
{
    private const string FirstCells = "tbody tr:visible td:first-child";

    private static readonly Table People = new(
        [new("Name"), new("Status"), new("Value", IsNumber: true)],
        [
            ["P07", "Usable", Cell.Number(2)],
            ["P17", "Unusable", Cell.Number(1)],
            ["P08", "Usable", Cell.Number(1) with { Doubt = "it rests on 5 strides" }],
            ["P09 (b)", "Usable", Cell.Number(2) with { Doubt = "it rests on 5 strides" }],
        ])
    { IsSortable = true };

    [Fact]
    public async Task A_table_sorts_numbers_by_value_with_empty_cells_last_and_filters_by_words()
    {
        var table = new Table(
            [new("Name"), new("Value", IsNumber: true)],
            [["P10", Cell.Number(10)], ["P2", Cell.Number(null)], ["Q1", Cell.Number(-3)], ["P9", Cell.Number(9.5)]]);
        await using var visit = await OpenAsync((table with { IsSortable = true }).ToHtml());
        var names = visit.Page.Locator("tbody tr:visible td:first-child");

        await visit.Page.ClickAsync("th:has-text('Value') button");
        Assert.Equal(["Q1", "P9", "P10", "P2"], await names.AllTextContentsAsync());
        await visit.Page.ClickAsync("th:has-text('Value') button");
        Assert.Equal(["P10", "P9", "Q1", "P2"], await names.AllTextContentsAsync());
        await visit.Page.ClickAsync("th:has-text('Name') button");
        await visit.Page.FillAsync("input", "p");
        Assert.Equal(["P2", "P9", "P10"], await names.AllTextContentsAsync());
    }

    [Fact]
    public async Task A_long_table_shows_its_first_rows_but_sorts_and_filters_them_all()
    {
        var table = new Table([new("Value", IsNumber: true)], Enumerable.Range(1, 300).Select(i => new[] { Cell.Number(301 - i) }));
        await using var visit = await OpenAsync((table with { IsSortable = true }).ToHtml());
        var shown = visit.Page.Locator("tbody tr:not([hidden])");

        await visit.Page.ClickAsync("th button");
        Assert.Equal(Enumerable.Range(1, 200).Select(i => $"{i}"), await shown.AllTextContentsAsync());
        await visit.Page.FillAsync("input", "299");
        Assert.Equal(["299"], await shown.AllTextContentsAsync());
        await visit.Page.FillAsync("input", "");
        await visit.Page.ClickAsync("text=Show all rows");
        Assert.Equal(300, await shown.CountAsync());
    }

    [Theory]
    [InlineData("usable", "P07|P08|P09 (b)")]
    [InlineData("7", "P07")]
    [InlineData("(b", "P09 (b)")]
    [InlineData("doubted", "P08|P09 (b)")]
    public async Task A_filter_finds_the_beginnings_of_words_and_numbers(string filter, string names)
    {
        await using var visit = await OpenAsync(People.ToHtml());

        await visit.Page.FillAsync("input", filter);

        Assert.Equal(names.Split('|'), await visit.Page.Locator(FirstCells).AllTextContentsAsync());
    }

    [Fact]
    public async Task Back_returns_to_the_same_filter_and_order_even_after_a_link_within_the_page()
    {
        await using var visit = await OpenAsync($"<a href=\"#end\">End</a>{Parts.Appendix("More", People.ToHtml())}");
        await visit.Page.ClickAsync("summary");
        await visit.Page.DblClickAsync("th:has-text('Name') button");
        await visit.Page.ClickAsync("th:has-text('Value') button");
        await visit.Page.FillAsync("input", "usable");
        await visit.Page.ClickAsync("a");
        await visit.Page.WaitForFunctionAsync("location.hash !== '' && history.state !== null");

        await visit.LeaveAndComeBackAsync();

        Assert.Equal("usable", await visit.Page.InputValueAsync("input"));
        Assert.Equal(["P08", "P09 (b)", "P07"], await visit.Page.Locator(FirstCells).AllTextContentsAsync());
    }

    [Fact]
    public async Task In_print_a_table_names_its_filter_and_its_doubts_and_has_no_button_in_its_headings()
    {
        await using var visit = await OpenAsync(People.ToHtml());
        await visit.Page.FillAsync("input", "usable");
        Assert.DoesNotContain("Filtered", await visit.Page.InnerTextAsync("main"));

        await visit.PrintAsync();

        var printed = await visit.Page.InnerTextAsync("main");
        Assert.Matches(
            @"(?s)Filtered by “usable”: 3 of 4 rows\..*Name.*P08.*1\s*a.*2\s*a.*a Doubted, because it rests on 5 strides\.", printed);
        Assert.Equal(0, await visit.Page.Locator("th button").First.EvaluateAsync<int>("button => button.getClientRects().length"));
    }

    [Fact]
    public async Task Copy_gives_the_title_every_row_and_the_footnote()
    {
        var rows = Enumerable.Range(1, 400).Select(i => new Cell[] { $"P{i}", i % 4 == 0 ? "hd" : "control" });
        await using var visit = await OpenAsync(Journal.Table("Table 1", [new("Name"), new("Cohort")], rows, "A footnote."));
        await visit.Page.EvaluateAsync("addEventListener('copy', event => window.copied = event.clipboardData.getData('text/plain'))");
        async Task<string[]> CopyAsync()
        {
            await visit.Page.ClickAsync("[data-copy-table]");
            return (await visit.Page.EvaluateAsync<string>("window.copied")).Split('\n');
        }

        var all = await CopyAsync();
        Assert.Equal(["Table 1", "Name\tCohort", "P1\tcontrol"], all[..3]);
        Assert.Equal(["P400\thd", "A footnote."], all[401..]);
        Assert.Equal("Copied 400 rows", await visit.Page.TextContentAsync("[data-copy-table]"));

        await visit.Page.FillAsync("input", "hd");
        Assert.Equal(["P400\thd", "Filtered by “hd”: 100 of 400 rows.", "A footnote."], (await CopyAsync())[101..]);
    }

    private Task<Visit> OpenAsync(Html body) => browser.OpenAsync(new Page("", "") { Opening = body }.Write);
}
