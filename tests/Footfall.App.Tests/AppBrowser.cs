using Footfall.App.Tests;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(AppBrowser))]

namespace Footfall.App.Tests;

/// <summary>One headless browser for the whole run, started when first needed.</summary>
public sealed class AppBrowser : IAsyncDisposable
{
    private Task<IBrowser>? browser;
    private IPlaywright? driver;

    internal async Task<Tab> OpenAsync(AppProcess app)
    {
        Chromium.Require();
        var running = await LazyInitializer.EnsureInitialized(ref browser, LaunchAsync);
        var tab = new Tab(await running.NewPageAsync(new() { ViewportSize = new() { Width = 1400, Height = 900 } }), app.Address);
        await tab.Page.GotoAsync(app.Address.AbsoluteUri);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await (await browser).DisposeAsync();
            driver?.Dispose();
        }
    }

    private async Task<IBrowser> LaunchAsync()
    {
        driver = await Playwright.CreateAsync();
        return await driver.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Executable, Args = Chromium.QuietFlags });
    }
}
