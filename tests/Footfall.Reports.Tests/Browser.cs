using Footfall.Reports.Tests;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Browser))]

namespace Footfall.Reports.Tests;

/// <summary>One headless browser for the whole run, started when first needed. A test class takes it in its constructor.</summary>
public sealed class Browser : IAsyncDisposable
{
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> running = new(async () =>
    {
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Executable, Args = Chromium.QuietFlags }));
    });

    /// <summary>Writes a page to a file and opens it, as a user would.</summary>
    internal async Task<Visit> OpenAsync(Action<TextWriter> write)
    {
        Chromium.Require();
        var (_, browser) = await running.Value;
        var visit = new Visit(await browser.NewPageAsync(new() { Offline = true, HasTouch = true }));
        await visit.LoadAsync(write);
        return visit;
    }

    public async ValueTask DisposeAsync()
    {
        if (running.IsValueCreated)
        {
            var (driver, browser) = await running.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }
}
