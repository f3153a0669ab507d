using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Footfall.App.Tests;

/// <summary>"footfall app" in a process of its own, for a user whose home is the given folder. Disposing kills it.</summary>
internal sealed class AppProcess : IDisposable
{
    private readonly Process process;

    public AppProcess(string home, params string[] words)
    {
        process = Start(home, home, ["app", .. words]);
        Address = new(process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(process.StandardError.ReadToEnd()));
        Http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address, Timeout = Patience };
    }

    /// <summary>Long enough for a machine that is busy with other tests.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(2);

    public Uri Address { get; }

    public HttpClient Http { get; }

    /// <summary>Runs another command to its end, and returns all that it printed.</summary>
    public static string Run(string folder, int expectedStatus, params string[] words)
    {
        using var command = Start(folder, folder, words);
        var errors = command.StandardError.ReadToEndAsync();
        var printed = command.StandardOutput.ReadToEnd() + errors.Result;
        command.WaitForExit();
        Assert.True(command.ExitCode == expectedStatus, printed);
        return printed;
    }

    /// <summary>Returns where the study's requests go.</summary>
    public async Task<string> OpenAsync(string folder) => $"api/studies/{(await PostAsync("api/open", new { folder }))!["id"]}/";

    public async Task<JsonNode> GetAsync(string path) => (await ReadAsync(await Http.GetAsync(path)))!;

    public async Task<JsonNode?> PostAsync(string path, object? body = null) => await ReadAsync(await Http.PostAsJsonAsync(path, body));

    public async Task<JsonNode> FinishWorkAsync(string study)
    {
        while (true)
        {
            var work = await GetAsync(study + "work");
            if (!(bool)work["isBusy"]!)
            {
                return work;
            }

            await Task.Delay(50);
        }
    }

    public bool EndsByItself() => process.WaitForExit(Patience) && process.ExitCode == 0;

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
        Http.Dispose();
    }

    private static async Task<JsonNode?> ReadAsync(HttpResponseMessage response)
    {
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, text);
        return text == "" ? null : JsonNode.Parse(text);
    }

    private static Process Start(string home, string folder, string[] words) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "footfall.dll"), .. words])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["FOOTFALL_HOME"] = home, ["BROWSER"] = Path.Combine(home, "no-such-browser") },
        })!;
}
