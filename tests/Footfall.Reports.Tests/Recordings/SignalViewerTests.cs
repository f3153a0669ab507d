using System.Globalization;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Recordings;
using Microsoft.Playwright;
using static Footfall.Reports.Tests.Recordings.Examples;

namespace Footfall.Reports.Tests.Recordings;

public class SignalViewerTests(Browser browser)
{
    private const string Plot = ".signal .plot:not(.overview) > svg";

    [Fact]
    public async Task Buttons_keys_dragging_and_the_wheel_zoom_and_pan()
    {
        await using var visit = await OpenAsync(Walk with { Excerpts = [new(Sine(40, 50, _ => 1), null, false)] });
        var page = visit.Page;
        async Task AssertShown(double fromS, double toS)
        {
            var words = (await page.Locator(".signal output").TextContentAsync())!.Split(' ');
            Assert.Equal(fromS, double.Parse(words[0], CultureInfo.InvariantCulture), 0.11);
            Assert.Equal(toS, double.Parse(words[2], CultureInfo.InvariantCulture), 0.11);
        }

        await page.ClickAsync("[data-action=all]");
        await AssertShown(0, 40);
        await page.ClickAsync("button:text('Zoom in')");
        await AssertShown(10, 30);
        await page.DblClickAsync(Plot);
        await AssertShown(0, 40);

        var box = (await page.Locator(Plot).BoundingBoxAsync())!;
        var middle = box.Y + box.Height / 2;
        await page.Mouse.MoveAsync(box.X + 0.5f * box.Width, middle);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + 0.75f * box.Width, middle);
        await page.Mouse.UpAsync();
        await AssertShown(20, 30);
        await page.Keyboard.PressAsync("ArrowLeft");
        await AssertShown(15, 25);
        await page.Mouse.WheelAsync(0, -100);
        await page.WaitForSelectorAsync(".signal output:not(:text('15.0'))");
        await AssertShown(16.5, 24.5);
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task Two_fingers_pinch_to_zoom()
    {
        await using var visit = await OpenAsync(Walk with { Excerpts = [new(Sine(20, 50, _ => 1), null, false)] });
        await visit.Page.Locator(Plot).ScrollIntoViewIfNeededAsync();
        var box = (await visit.Page.Locator(Plot).BoundingBoxAsync())!;
        var device = await visit.Page.Context.NewCDPSessionAsync(visit.Page);
        Task Touch(string type, params double[] shares) => device.SendAsync("Input.dispatchTouchEvent", new()
        {
            ["type"] = type,
            ["touchPoints"] = shares.Select((share, id) => new { id, x = box.X + share * box.Width, y = box.Y + 100 }).ToArray(),
        });

        await Touch("touchStart", 0.4, 0.6);
        await Touch("touchMove", 0.3, 0.7);
        await Touch("touchEnd");

        await Assertions.Expect(visit.Page.Locator(".signal output")).ToHaveTextAsync("5.0 to 15.0 s", new() { Timeout = 60_000 });
    }

    [Fact]
    public async Task Each_contact_is_marked_at_its_time_and_a_single_spike_survives_zooming_out()
    {
        var signal = Sine(600, 100, _ => 0.1);
        signal.X.Values[30_001] = 4;
        await using var visit = await OpenAsync(Walk with { Excerpts = [new(signal, null, false)] });
        await visit.Page.ClickAsync("[data-action=all]");

        var marksPct = await visit.Page.Locator($"{Plot} > line.blue")
            .EvaluateAllAsync<double[]>("all => all.map(l => parseFloat(l.getAttribute('x1')))");
        var contacts = Walk.Bouts.SelectMany(result => result.Bout.Contacts).Select(contact => contact.TimeS);
        Assert.Equal(contacts.Order(), marksPct.Select(pct => 6 * pct).Order(), (a, b) => Math.Abs(a - b) < 0.005);
        Assert.Contains("4", await visit.Page.Locator($"{Plot} > text[text-anchor=end]").AllTextContentsAsync());
        Assert.Equal(
            ["Walking", "Left foot lands", "Left foot lifts"], await visit.Page.Locator(".signal .keys li:visible").AllTextContentsAsync());
    }

    [Fact]
    public async Task A_week_offers_its_sampled_bouts_and_names_the_least_sure()
    {
        await using var visit = await OpenAsync(WeekWithTwoSamples());

        await visit.Page.SelectOptionAsync(
            ".signal select", new SelectOptionValue { Label = "Bout 2: Thu 27 Mar 07:00, 50 s (least sure)" });
        await visit.Page.ClickAsync("[data-action=all]");

        Assert.Equal("-3.0 to 27.0 s", await visit.Page.Locator(".signal output").TextContentAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task Hostile_names_stay_text()
    {
        const string Text = Visit.Hostile;
        var sway = Sine(10, 50, _ => 0.01);
        var hostile = Walk with
        {
            Info = Walk.Info with { Name = Text, Device = Text },
            Options = new() { Test = ClinicTest.Romberg, Condition = Text },
            Test = new(new(0, 50), OutcomeValues.None) { Phases = [(Text, new(0, 50))], SwayPaths = [(Text, sway.X, sway.Y)] },
            Warnings = [Text],
        };
        await using var visit = await browser.OpenAsync(writer => RecordingPage.Write(writer, Text, hostile));

        Assert.Equal(Text, await visit.Page.Locator("h1").TextContentAsync());
        Assert.StartsWith(Text, await visit.Page.Locator("section:has(h2:text-is('Sway')) h3").First.TextContentAsync());
        await visit.AssertSoundAsync();
    }

    [Fact]
    public async Task After_Back_the_chosen_bout_is_drawn_under_its_name_and_prints_with_its_doubt()
    {
        await using var visit = await OpenAsync(WeekWithTwoSamples());
        await visit.Page.SelectOptionAsync(".signal select", new SelectOptionValue { Index = 1 });

        await visit.LeaveAndComeBackAsync();

        Assert.StartsWith("Bout 2", await visit.Page.InputValueAsync(".signal select"));
        await visit.Page.ClickAsync("[data-action=all]");
        Assert.Equal("-3.0 to 27.0 s", await visit.Page.Locator(".signal output").TextContentAsync());
        await visit.PrintAsync();
        Assert.Contains("Bout 2: Thu 27 Mar 07:00, 50 s (least sure)", await visit.Page.InnerTextAsync(".signal"));
    }

    [Theory]
    [InlineData(ColorScheme.Light)]
    [InlineData(ColorScheme.Dark)]
    public async Task Sitting_and_time_not_worn_differ_in_hue(ColorScheme scheme)
    {
        var worn = Walk.Preparation with { NonWear = new([new(0, 2)]) };
        await using var visit = await OpenAsync(Walk with { Preparation = worn, Episodes = [new(EventKind.Sitting, new(2, 3))] });
        await visit.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        Task<double> BluenessAsync(string name) => visit.Page.Locator($".signal .keys li:has-text('{name}') i").EvaluateAsync<double>("""
            key => {
              const { color, opacity } = getComputedStyle(key);
              const [red, , blue] = color.match(/\d+/g);
              return (blue - red) * opacity;
            }
            """);

        Assert.InRange(await BluenessAsync("Sitting") - await BluenessAsync("Not worn"), 40, 255);
    }

    [Fact]
    public async Task A_recordings_page_leads_to_the_study_in_the_folder_above()
    {
        await using var visit = await OpenAsync(Walk);

        var link = await visit.Page.Locator("header a:has-text('study')").EvaluateAsync<string>("link => link.href");

        Assert.Equal(new Uri(new Uri(visit.Page.Url), "../report.html").AbsoluteUri, link);
    }

    private static Analysis WeekWithTwoSamples()
    {
        var week = Days(7, new(2025, 3, 27));
        var later = Sine(30, 50, _ => 1).Map(axis => axis with { StartS = week.Bouts[1].Bout.Span.StartS - 3 });
        return week with { Excerpts = [Walk.Excerpts[0] with { Bout = 1 }, new(later, 2, IsDoubtful: true)] };
    }

    private Task<Visit> OpenAsync(Analysis analysis) => browser.OpenAsync(writer => RecordingPage.Write(writer, "P07", analysis));
}
