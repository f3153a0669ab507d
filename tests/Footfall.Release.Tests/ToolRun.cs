using System.Diagnostics;
using System.Text;

namespace Footfall.Release.Tests;

/// <summary>One run of today's built tool.</summary>
internal sealed record ToolRun(string CommandLine, int Status, string Output, string Error)
{
    public static ToolRun In(string folder, params string[] arguments)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "footfall.exe" : "footfall");
        using var process = Process.Start(new ProcessStartInfo(tool, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                // On a cluster's login node, "submit" must not find the real Slurm.
                ["PATH"] = "",

                // These runs are over before compiling hot methods a second time would pay.
                ["DOTNET_TC_CallCounting"] = "0",
            },
        })!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new($"footfall {string.Join(' ', arguments)}", process.ExitCode, output, error.Result);
    }

    public void AssertStatus(int status) => Assert.True(Status == status, $"{CommandLine}\nended with {Status}, not {status}:\n{Error}");
}
