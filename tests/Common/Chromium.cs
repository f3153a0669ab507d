namespace Footfall.Testing;

/// <summary>The browser that the tests of pages run in.</summary>
internal static class Chromium
{
    private const string PathVariable = "FOOTFALL_BROWSER";

    private static readonly string[] Names =
        ["chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome.exe", "msedge.exe"];

    public static string[] QuietFlags { get; } =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    public static string? Executable { get; } = Environment.GetEnvironmentVariable(PathVariable)
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    public static void Require() =>
        SharedData.Require(File.Exists(Executable), $"This test needs Chromium, Chrome or Edge on PATH, or its path in {PathVariable}.");
}
