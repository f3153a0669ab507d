using System.Xml.Linq;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Microsoft.Playwright;

namespace Footfall.Reports.Tests.Shell;

public class PageTests(Browser browser)
{
    [Fact]
    public async Task Hostile_text_stays_text_in_every_part()
    {
        const string Text = Visit.Hostile;
        var table = new Table([new(Text) { Unit = Text, Tip = Text }], [[Text]]) { IsSortable = true };
        var chart = BoxPlot.Of(Text, Text, [new(Text, [1, 2, 3, 4], [Text, Text, Text, Text])]).Key(Text, Ink.Blue);
        var body = Html.Join(table.ToHtml(), chart.ToFigure(Text), Parts.Callout(Tone.Bad, Text, [Text]), Parts.Copyable([Text]));
        await using var visit = await browser.OpenAsync(new Page(Text, Text) { Facts = [Text], Sections = [new(Text, body)] }.Write);

        Assert.Equal(Text, await visit.Page.Locator("h1").TextContentAsync());
        Assert.Equal(Text, await visit.Page.Locator("td").TextContentAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task A_figure_saved_from_the_dark_scheme_is_a_light_file_that_stands_alone()
    {
        var chart = new Chart("Stride time", Axis.Between("s", 0, 10), Axis.Between("g", 0, 1), heightPx: 200) { IsSquare = true }
            .Line([new(0, 0), new(5, 1)], Ink.Blue)
            .Dots([new(10, 0.5, "tip")], Ink.Orange)
            .Key("Left", Ink.Blue);
        await using var visit = await browser.OpenAsync(new Page("", "") { Opening = chart.ToFigure() }.Write);
        await visit.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });

        var download = await visit.Page.RunAndWaitForDownloadAsync(() => visit.Page.ClickAsync("[data-save]"));
        var file = XDocument.Load(await download.PathAsync()).Descendants().ToLookup(element => element.Name.LocalName);

        Assert.Equal("stride-time.svg", download.SuggestedFilename);
        Assert.Equal("M0.00,200 100.00,0", file["path"].Single().Attribute("d")?.Value);
        Assert.Equal("rgb(0, 114, 178)", file["path"].Single().Attribute("stroke")?.Value);
        Assert.Equal("200.00", file["circle"].Single().Attribute("cx")?.Value);
        Assert.Superset(new HashSet<string> { "Stride time", "Left" }, file["text"].Select(text => text.Value).ToHashSet());
    }

    [Fact]
    public async Task A_saved_figure_holds_the_whole_of_a_long_title_legend_and_caption()
    {
        var title = "Stride time variability in the second visit of everyone who came twice, "
            + "against_a_column_with_a_very_long_name_of_its_own_making";
        var caption = string.Join(' ', Enumerable.Repeat("The dashed lines are the limits of agreement.", 4));
        var chart = new Chart(title, Axis.Between("s", 0, 10), Axis.Between("g", 0, 1), heightPx: 200) { IsSquare = true }
            .Key(caption, Ink.Blue);
        await using var visit = await browser.OpenAsync(new Page("", "") { Opening = chart.ToFigure(caption) }.Write);

        var download = await visit.Page.RunAndWaitForDownloadAsync(() => visit.Page.ClickAsync("[data-save]"));
        await visit.Page.SetContentAsync(await File.ReadAllTextAsync(await download.PathAsync(), TestContext.Current.CancellationToken));

        var inside = await visit.Page.Locator("text").EvaluateAllAsync<string>("""
            texts => texts.filter(text => {
              const [box, frame] = [text, text.ownerSVGElement].map(element => element.getBoundingClientRect());
              return box.left >= frame.left && box.right <= frame.right && box.bottom <= frame.bottom;
            }).map(text => text.textContent).join("").replaceAll(" ", "")
            """);
        Assert.StartsWith(title.Replace(" ", ""), inside);
        Assert.EndsWith((caption + caption).Replace(" ", ""), inside);
    }

    [Fact]
    public async Task Square_plots_keep_their_edges_in_print()
    {
        var axis = Axis.Between("share", 0, 1);
        var figures = Enumerable.Repeat(new Chart("ROC", axis, axis, heightPx: 250) { IsSquare = true }.ToFigure(), 3);
        await using var visit = await browser.OpenAsync(new Page("", "") { Opening = Parts.Grid(figures) }.Write);

        await visit.PrintAsync();

        var roomPx = await visit.Page.Locator(".plot").EvaluateAllAsync<double[]>(
            "plots => plots.map(plot => plot.getBoundingClientRect().right - plot.firstElementChild.getBoundingClientRect().right)");
        Assert.All(roomPx, room => Assert.True(room > 8));
    }
}
