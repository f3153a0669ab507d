using System.Globalization;
using System.Text.RegularExpressions;
using Footfall.Devices.Tables;
using Footfall.Simulation;
using Microsoft.Playwright;

namespace Footfall.App.Tests;

/// <summary>The four jobs, each from a folder of recordings and a user who has never started the app.</summary>
public class JobTests(AppBrowser browser)
{
    [Fact]
    public async Task A_chosen_folder_and_a_paste_from_Excel_become_the_manifest()
    {
        using var study = new SmallStudy(3);
        using var app = study.StartApp();
        await using var tab = await browser.OpenAsync(app);
        await tab.SeeAsync("Start with the demo");
        await tab.AssertSoundAsync();
        await tab.PressAsync("Choose a folder");
        await tab.PressAsync("study");
        await tab.SeeAsync("3 files here");
        await tab.AssertSoundAsync();
        await tab.PressAsync("Use this folder");
        await tab.SeeAsync("with gyroscope");
        Assert.False(File.Exists(study["manifest.csv"]));

        await tab.PasteAsync(
            "Person, row 1", "File\tSubject\tHeight (m)\tnote\r\nP3.csv\tc\t1,80\t=1+1\r\np1\ta\t172\t\r\nP9.csv\tz\t2\t\r\n");
        await tab.SeeAsync("no such file or you pasted it more than once: P9.csv");
        await tab.PasteAsync("Person, row 2", $"{Tab.Markup}\tthihg\r\n");
        await tab.SeeAsync("2 faults to mend");

        Assert.Contains("1.72", await tab.Page.Locator("tr:nth-child(1) [data-name=height_m] .fault").InnerTextAsync());
        Assert.Contains("thigh", await tab.Page.Locator("tr:nth-child(2) [data-name=site] .fault").InnerTextAsync());
        await tab.AssertSoundAsync();

        await tab.PasteAsync("Test, row 1", "visit\r\ntug\r\n");
        await tab.Field("Height (m), row 1").FillAsync("1.72");
        await tab.Field("Worn on, row 2").FillAsync("");
        await tab.Field("Worn on, row 1").FillAsync("thigh");
        await tab.Page.Keyboard.PressAsync("Control+d");
        await tab.PressAsync("Next: run");
        await tab.SeeAsync("3 recordings to analyse");

        Assert.Equal(["a", Tab.Markup, "c"], study.Column("manifest.csv", "subject"));
        Assert.Equal(["thigh", "thigh", "thigh"], study.Column("manifest.csv", "site"));
        Assert.Equal(["visit", "tug", ""], study.Column("manifest.csv", "test"));
        Assert.Equal(["1.72", "", "1,80"], study.Column("manifest.csv", "height_m"));
        Assert.Equal(["", "", "'=1+1"], study.Column("manifest.csv", "note"));
    }

    [Fact]
    public async Task A_stopped_run_goes_on_after_a_restart_and_writes_what_its_command_writes()
    {
        using var study = new SmallStudy(3).WithManifest();

        // While its lock is held, the last recording waits as a long one would.
        Directory.CreateDirectory(study["results/.footfall/locks"]);
        using (File.Open(study["results/.footfall/locks/P3"], FileMode.Create, FileAccess.ReadWrite, FileShare.None))
        using (var first = study.StartApp(study.Folder))
        {
            await using (var closed = await browser.OpenAsync(first))
            {
                await closed.PressAsync("Run");
                await closed.SeeAsync("of 3 recordings");
            }

            await using var reopened = await browser.OpenAsync(first);
            await reopened.SeeAsync("2 of 3 recordings");
            await reopened.AssertSoundAsync();
            await reopened.PressAsync("Stop");
            await reopened.SeeAsync("Stopped. 1 recording to analyse");
        }

        var writtenAt = File.GetLastWriteTimeUtc(study["results/P1/summary.json"]);
        using var app = study.StartApp();
        await using var tab = await browser.OpenAsync(app);
        await tab.Page.Locator(".rows button").ClickAsync();
        await tab.PressAsync("Go on");
        await tab.SeeAsync("3 of 3 recordings analysed");
        await tab.AssertSoundAsync();
        var command = await tab.CommandAsync();
        await tab.PressAsync("Quit");

        Assert.True(app.EndsByItself());
        Assert.Equal(writtenAt, File.GetLastWriteTimeUtc(study["results/P1/summary.json"]));
        Assert.Equal(["analyze", "manifest.csv", "--out", "results"], command);
        AppProcess.Run(study.Folder, 0, [.. command[..^1], "by-command"]);
        string[] files = ["outcomes.csv", "report.html", "P3/events.csv", "P3/summary.json", "P3/report.html"];
        Assert.All(
            files, file => Assert.Equal(File.ReadAllText(study[$"by-command/{file}"]), File.ReadAllText(study[$"results/{file}"])));
    }

    [Fact]
    public async Task A_reviewer_zooms_to_samples_rejects_a_bout_sees_its_steps_go_and_undoes_it()
    {
        using var study = new SmallStudy(1).WithManifest("broken.csv,thigh");
        File.WriteAllText(study["broken.csv"], "not a recording");
        using var app = study.StartApp(study.Folder);
        await using var tab = await browser.OpenAsync(app);
        await tab.PressAsync("Next: run");
        await tab.PressAsync("Run");
        await tab.FollowAsync("Next: review");
        await tab.WaitForAsync("h1:has-text('broken'):has-text('Failed')");
        var stepsByBout = study.Column("results/P1/bouts.csv", "steps").Select(NumberIn).ToList();

        await tab.Page.Keyboard.PressAsync("n");
        await tab.WaitForAsync(".signal[aria-busy=false]");
        await tab.Page.Keyboard.PressAsync(".");
        await tab.WaitForAsync(".signal .contact");
        await tab.Page.Keyboard.TypeAsync("+++++++");
        await tab.WaitForAsync(".signal[aria-busy=false] circle");
        await tab.Page.Keyboard.PressAsync("r");
        await tab.Field("Why").FillAsync(Tab.Markup);
        await tab.Field("Your name").FillAsync("rater 1");
        await tab.AssertSoundAsync();
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.SeeAsync($"uncorrected {stepsByBout.Sum()}");
        await tab.AssertSoundAsync();

        Assert.Equal($"{stepsByBout[1]}", (await tab.Page.Locator("[data-outcome=steps] .value").InnerTextAsync()).Trim());
        Assert.Contains(Tab.Markup, await tab.Page.Locator("#record").InnerTextAsync());
        var api = await app.OpenAsync(study.Folder);
        await app.FinishWorkAsync(api);
        Assert.Equal(stepsByBout[1], NumberIn(study.Column("results/outcomes.csv", "steps")[0]));
        Assert.Contains("1 already done", AppProcess.Run(study.Folder, 1, await tab.CommandAsync()));

        await tab.PressAsync("Undo");
        await tab.Field("Why").FillAsync("it was walking");
        await tab.PressAsync("Save");
        await tab.SeeAsync("Undone");
        await tab.PressAsync("Show all");
        await DragAcrossSignalAsync(tab.Page, fromShare: 0.5, toShare: 0.99);
        await tab.PressAsync("Mark as not worn");
        await tab.Field("Why").FillAsync("on the table");
        await tab.PressAsync("Save");
        await tab.WaitForAsync("#record :text('Not worn')");
        await app.FinishWorkAsync(api);

        Assert.Equal(["reject", "undo_reject", "non_wear"], study.Column("corrections.csv", "action"));
        Assert.All(study.Column("corrections.csv", "by"), by => Assert.Equal("rater 1", by));
        var middleS = NumberIn(study.Column("P1.csv", "time_s")[^1]) / 2;
        Assert.Equal(middleS, NumberIn(study.Column("corrections.csv", "start_s")[2]), tolerance: 0.1);
        Assert.Equal(stepsByBout[0], NumberIn(study.Column("results/outcomes.csv", "steps")[0]));
    }

    [Fact]
    public async Task Groups_and_visits_are_compared_as_their_commands_do_and_download_as_Excel()
    {
        using var study = new SmallStudy(12);
        var rows = study.Names.Select((name, i) => $"{name}.csv\tS{i / 2}\tthigh\t{(i < 6 ? "control" : "hd")}\tV{i % 2 + 1}");
        using var app = study.StartApp(study.Folder);
        await using var tab = await browser.OpenAsync(app);
        await tab.PasteAsync("File, row 1", string.Join('\n', rows.Prepend("file\tsubject\tsite\tcohort\tvisit")));
        await tab.PressAsync("Next: run");
        await tab.PressAsync("Run");
        await tab.SeeAsync("12 of 12 recordings analysed");
        await tab.FollowAsync("Compare");

        await tab.PressAsync("Compare");
        await tab.Page.FrameLocator("iframe").Locator("figure svg").First.WaitForAsync();
        await tab.AssertSoundAsync();
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.FollowAsync("statistics as Excel"));
        await download.SaveAsAsync(study[download.SuggestedFilename]);
        await AssertAsTheCommandWritesAsync("statistics/compare-cohort", "control vs hd");
        Assert.Equal(study.Column("statistics/compare-cohort/statistics.csv", "analysis"), study.Column("statistics.xlsx", "analysis"));

        await tab.Field("What to compare").SelectOptionAsync("visits");
        await tab.PressAsync("Compare");
        await tab.WaitForAsync("iframe[src*=change]");
        await AssertAsTheCommandWritesAsync("statistics/change-visit-cohort", "hd: V2 vs V1");

        async Task AssertAsTheCommandWritesAsync(string folder, string contrast)
        {
            AppProcess.Run(study.Folder, 0, [.. (await tab.CommandAsync())[..^1], "by-command"]);
            Assert.Contains(contrast, study.Column($"{folder}/statistics.csv", "contrast"));
            Assert.Equal(File.ReadAllText(study["by-command/statistics.csv"]), File.ReadAllText(study[$"{folder}/statistics.csv"]));
        }
    }

    [Fact]
    public async Task Double_support_and_the_states_of_a_diary_are_each_compared_by_choosing_their_table()
    {
        using var study = new SmallStudy(0);
        List<string> manifest = ["file,subject,together,cohort,site,side,shared_clock,states"];
        foreach (var person in Enumerable.Range(1, 6))
        {
            foreach (var side in Enum.GetValues<Side>())
            {
                var file = $"P{person}-{side}.csv";
                var sensor = new Simulator(Site.Shank) { Seed = person, Side = side, HasGyro = false };
                study.Write(file, sensor, new Script().Stand(3).Walk(40).Stand(3));
                manifest.Add($"{file},P{person},P{person},{(person <= 3 ? "control" : "hd")},shank,{side},yes,diary.csv");
            }
        }

        File.WriteAllLines(study["manifest.csv"], manifest);
        File.WriteAllLines(study["diary.csv"], ["state,start,end", "on,0,20", "off,20,46"]);
        AppProcess.Run(study.Folder, 0, "analyze", "manifest.csv", "--out", "results", "--no-report");
        using var app = study.StartApp(study.Folder);
        await using var tab = await browser.OpenAsync(app);
        await tab.FollowAsync("Compare");

        await tab.Field("Table").SelectOptionAsync("combined.csv");
        await tab.SeeAsync("Double support (%)");
        await tab.PressAsync("Compare");
        await tab.WaitForAsync("iframe[src*=combined]");
        Assert.Contains(("double_support_pct", "control vs hd"), Tested("compare-combined-cohort"));

        await tab.Field("Table").SelectOptionAsync("states.csv");
        await tab.Field("Column of visits").WaitForAsync();
        await tab.PressAsync("Compare");
        await tab.WaitForAsync("iframe[src*=states]");
        var changes = Tested("change-states-state-cohort");
        Assert.Contains(("cadence_spm", "hd: on vs off"), changes);
        Assert.DoesNotContain(changes, row => row.Outcome == "steps");

        List<(string Outcome, string Contrast)> Tested(string folder)
        {
            var table = $"statistics/{folder}/statistics.csv";
            return [.. study.Column(table, "outcome").Zip(study.Column(table, "contrast"))];
        }
    }

    [Fact]
    public async Task A_study_that_a_command_began_keeps_its_flags_and_its_results()
    {
        using var study = new SmallStudy(1);
        AppProcess.Run(study.Folder, 0, "analyze", ".", "--site", "thigh", "--height-m", "1.7", "--format", "xlsx", "--out", "done");
        var writtenAt = File.GetLastWriteTimeUtc(study["done/P1/summary.json"]);
        using var app = study.StartApp(study.Folder);
        await using var tab = await browser.OpenAsync(app);

        await tab.PressAsync("Copy these into the grid");
        await tab.PressAsync("Next: run");
        await tab.SeeAsync("1 of 1 recording analysed");
        var api = await app.OpenAsync(study.Folder);
        await app.PostAsync(api + "run");
        await app.FinishWorkAsync(api);

        Assert.Equal(writtenAt, File.GetLastWriteTimeUtc(study["done/P1/summary.json"]));
        Assert.Equal(["1.7"], study.Column("done/outcomes.xlsx", "height_m"));
    }

    [Fact]
    public async Task The_demo_runs_from_one_click_and_a_lost_server_is_explained()
    {
        using var home = new TempFolder();
        using var app = new AppProcess(home.Root, "--no-browser");
        await using var tab = await browser.OpenAsync(app);

        await tab.PressAsync("Try the demo");
        await tab.FollowAsync("Next: review");
        await tab.Page.GetByRole(AriaRole.Link, new() { NameRegex = new Regex("-home") }).ClickAsync();
        await tab.SeeAsync("days in view");
        await tab.SeeAsync("simulated data");
        app.Kill();
        await tab.PressAsync("Zoom in");

        await tab.SeeAsync("Footfall is no longer running. Start it again");
        var outcomes = Sheet.Read(home["footfall-demo/outcomes.csv"]);
        Assert.All(outcomes.Rows, row => Assert.Equal("ok", row[outcomes.Require("status")]));
    }

    private static double NumberIn(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static async Task DragAcrossSignalAsync(IPage page, double fromShare, double toShare)
    {
        var plot = page.GetByRole(AriaRole.Img, new() { Name = "The signal" });
        await plot.ScrollIntoViewIfNeededAsync();
        var box = (await plot.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync((float)(box.X + fromShare * box.Width), box.Y + box.Height / 2);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync((float)(box.X + toShare * box.Width), box.Y + box.Height / 2, new() { Steps = 2 });
        await page.Mouse.UpAsync();
    }
}
