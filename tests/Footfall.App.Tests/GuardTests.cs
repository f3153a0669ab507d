using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;

namespace Footfall.App.Tests;

/// <summary>Every request here goes to the test's own app. Foreign names appear only as the values of headers.</summary>
public sealed class GuardTests(GuardTests.SharedApp shared) : IClassFixture<GuardTests.SharedApp>
{
    private const string Private = "time_s,acc_x,acc_y,acc_z\n0,7.77,0,0\n0.01,7.77,0,0\n0.02,7.77,0,0\n";

    private readonly AppProcess app = shared.App;

    [Fact]
    public void The_app_listens_on_loopback_only()
    {
        var listening = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == app.Address.Port);

        Assert.Equal([IPAddress.Loopback], listening.Select(end => end.Address));
    }

    [Theory]
    [InlineData("")]
    [InlineData("app/main.js")]
    [InlineData("api/start")]
    [InlineData("api/folders")]
    public async Task Every_request_needs_the_secret(string path)
    {
        var secret = app.Address.AbsolutePath.Trim('/');
        string[] wrong = ["/", $"/{secret[..^1]}/", $"/{secret[..^1]}x/", $"/{secret}0/"];

        Assert.Equal(HttpStatusCode.OK, (await app.Http.GetAsync(path)).StatusCode);
        await Assert.AllAsync(
            wrong, async start => Assert.Equal(HttpStatusCode.Forbidden, (await app.Http.GetAsync(start + path)).StatusCode));
    }

    [Theory]
    [InlineData("Host", "example.test:{port}", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.example.test:{port}", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:{port}", HttpStatusCode.OK)]
    [InlineData("Origin", "http://example.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:{port}", HttpStatusCode.OK)]
    public async Task A_foreign_host_or_origin_is_refused_even_with_the_secret(string header, string value, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "api/start");
        request.Headers.Add(header, value.Replace("{port}", $"{app.Address.Port}"));

        Assert.Equal(expected, (await app.Http.SendAsync(request)).StatusCode);
    }

    [Fact]
    public async Task The_page_allows_no_inline_script_and_a_report_is_kept_in_a_sandbox()
    {
        using var study = new SmallStudy(1);
        File.WriteAllText(study["report.html"], "<p>A page</p>");

        var own = (await app.Http.GetAsync("")).Headers.GetValues("Content-Security-Policy").Single();
        var report = (await app.Http.GetAsync(await app.OpenAsync(study.Folder) + "files/report.html")).Headers;

        Assert.StartsWith("default-src 'none'; script-src 'self';", own);
        Assert.DoesNotContain("unsafe", own);
        Assert.StartsWith("sandbox", report.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain("allow-same-origin", report.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("../study-2/private.csv")]
    [InlineData("..%2Fstudy-2%2Fprivate.csv")]
    [InlineData("%2E%2E/study-2/private.csv")]
    [InlineData("..%5Cstudy-2%5Cprivate.csv")]
    [InlineData("{outside}/private.csv")]
    [InlineData("file-link.csv")]
    [InlineData("folder-link/private.csv")]
    [InlineData("link-through-link.csv")]
    public async Task No_file_outside_the_chosen_folder_is_served(string name)
    {
        using var study = new SmallStudy(1);
        var outside = PutFileBeside(study);
        Directory.CreateDirectory(Path.Combine(outside, "below"));
        File.CreateSymbolicLink(study["file-link.csv"], Path.Combine(outside, "private.csv"));
        Directory.CreateSymbolicLink(study["folder-link"], outside);
        Directory.CreateSymbolicLink(study["below"], Path.Combine(outside, "below"));
        File.CreateSymbolicLink(study["link-through-link.csv"], "below/../private.csv");
        var files = $"{app.Address}{await app.OpenAsync(study.Folder)}files/";
        var asWritten = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };

        var answer = await app.Http.GetAsync(new Uri(files + name.Replace("{outside}", outside), asWritten));

        Assert.False(answer.IsSuccessStatusCode);
        Assert.DoesNotContain("7.77", await answer.Content.ReadAsStringAsync());
        Assert.Equal(File.ReadAllText(study["P1.csv"]), await app.Http.GetStringAsync(files + "P1.csv"));
    }

    [Fact]
    public async Task A_manifest_reaches_outside_only_once_the_user_allows_that_folder()
    {
        using var study = new SmallStudy(1).WithManifest("../study-2/private.csv,thigh");
        var (outside, api) = (PutFileBeside(study), await app.OpenAsync(study.Folder));
        var row = new { columns = new[] { "file" }, rows = new[] { new[] { "../study-2/private.csv" } } };

        var fault = (await app.GetAsync(api + "manifest"))["faults"]!.AsArray().Single()!;
        var signal = await app.Http.GetAsync(api + "signal?recording=private");
        var contents = await app.PostAsync(api + "contents", row);
        await app.PostAsync(api + "run");
        var work = await app.FinishWorkAsync(api);

        Assert.Equal((1, 0), ((int)fault["row"]!, (int)fault["column"]!));
        string[] messages = [await signal.Content.ReadAsStringAsync(), $"{contents!["text"]}", $"{work["failure"]}"];
        Assert.All(messages, message => Assert.Contains("outside the folders that you chose", message));
        Assert.False(Directory.Exists(study["results"]));

        await app.PostAsync(api + "allow", new { folder = outside });
        Assert.Empty((await app.GetAsync(api + "manifest"))["faults"]!.AsArray());
        Assert.Contains("Hz", $"{(await app.PostAsync(api + "contents", row))!["text"]}");
    }

    [Fact]
    public async Task Nothing_is_written_through_a_link_that_leads_outside()
    {
        using var study = new SmallStudy(1).WithManifest();
        var outside = PutFileBeside(study);
        Directory.CreateSymbolicLink(study["results"], outside);
        var api = await app.OpenAsync(study.Folder);

        await app.PostAsync(api + "run");

        Assert.Contains("outside the folders", $"{(await app.FinishWorkAsync(api))["failure"]}");
        Assert.Single(Directory.GetFileSystemEntries(outside));
    }

    [Fact]
    public async Task A_grid_from_before_another_tabs_edit_is_not_saved_over_it()
    {
        using var study = new SmallStudy(1).WithManifest();
        var api = await app.OpenAsync(study.Folder);
        var version = (string?)(await app.GetAsync(api + "manifest"))["version"];
        Task<HttpResponseMessage> SaveAsync(string site) => app.Http.PutAsJsonAsync(
            api + "manifest",
            new { version, grid = new { columns = new[] { "file", "site" }, rows = new[] { new[] { "P1.csv", site } } } });

        var (first, second) = (await SaveAsync("shank"), await SaveAsync("wrist"));

        Assert.True(first.IsSuccessStatusCode);
        Assert.Contains("changed in another tab", await second.Content.ReadAsStringAsync());
        Assert.Equal(["shank"], study.Column("manifest.csv", "site"));
    }

    [Fact]
    public async Task Two_writers_and_a_kill_lose_no_correction_that_was_confirmed()
    {
        using var study = new SmallStudy(1).WithManifest();
        using var doomed = study.StartApp();
        var api = await app.OpenAsync(study.Folder);
        await doomed.OpenAsync(study.Folder);
        Task<HttpResponseMessage> SaveAsync(AppProcess through, int number) => through.Http.PostAsJsonAsync(
            api + "corrections",
            new { recording = "P1", action = "reject", startS = number, endS = number + 1, reason = $"{number}", by = "a" });

        var saves = Enumerable.Range(0, 16).Select(number => SaveAsync(number % 2 == 0 ? app : doomed, number)).ToList();
        await Task.WhenAny(saves.Where((_, number) => number % 2 == 1));
        doomed.Kill();
        await Task.WhenAny(Task.WhenAll(saves));
        await app.FinishWorkAsync(api);

        var confirmed = saves.Index().Where(save => save.Item.IsCompletedSuccessfully && save.Item.Result.IsSuccessStatusCode)
            .Select(save => $"{save.Index}").ToHashSet();
        Assert.InRange(confirmed.Count, 9, 16);
        Assert.Superset(confirmed, study.Column("corrections.csv", "reason").ToHashSet());
    }

    [Fact]
    public void A_port_in_use_and_a_missing_folder_are_explained()
    {
        Assert.Contains("Give another --port", AppProcess.Run(shared.Home, 2, "app", "--no-browser", "--port", $"{app.Address.Port}"));
        Assert.Contains("There is no folder \"nowhere\"", AppProcess.Run(shared.Home, 2, "app", "nowhere", "--no-browser"));
    }

    [Fact]
    public void A_second_double_click_leads_to_the_app_that_is_running() =>
        Assert.StartsWith(app.Address.AbsoluteUri, AppProcess.Run(shared.Home, 0, "app"));

    private static string PutFileBeside(SmallStudy study)
    {
        var folder = Directory.CreateDirectory(study.Folder + "-2").FullName;
        File.WriteAllText(Path.Combine(folder, "private.csv"), Private);
        return folder;
    }

    public sealed class SharedApp : IDisposable
    {
        private readonly TempFolder home = new();

        public SharedApp() => App = new(home.Root);

        internal AppProcess App { get; }

        internal string Home => home.Root;

        public void Dispose()
        {
            App.Dispose();
            home.Dispose();
        }
    }
}
