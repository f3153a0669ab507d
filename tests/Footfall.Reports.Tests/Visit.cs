using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Footfall.Reports.Tests;

/// <summary>An open page, with the errors and requests that it has made.</summary>
internal sealed class Visit(IPage page) : IAsyncDisposable
{
    /// <summary>Text that would add an element and run a script if it were ever taken for markup.</summary>
    public const string Hostile = "</script></title></svg>\"'><img id=injected src=x onerror=console.error(1)>&amp;";

    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> errors = new();
    private readonly ConcurrentQueue<string> requests = new();

    public IPage Page => page;

    public async Task LoadAsync(Action<TextWriter> write)
    {
        using var text = new StringWriter();
        write(text);
        page.PageError += (_, error) => errors.Enqueue(error);
        page.Request += (_, request) => requests.Enqueue(request.Url);
        page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning")
            {
                errors.Enqueue(message.Text);
            }
        };
        page.SetDefaultTimeout(120_000);
        await page.GotoAsync(new Uri(folder.Write("report.html", text.ToString())).AbsoluteUri);
    }

    /// <summary>Goes to another file and comes back, as with a link and the Back button.</summary>
    public async Task LeaveAndComeBackAsync()
    {
        await page.GotoAsync(new Uri(folder.Write("other.html", "<p>Another page")).AbsoluteUri);
        await page.GoBackAsync();
    }

    /// <summary>Lays the page out as for a sheet of A4.</summary>
    public async Task PrintAsync()
    {
        await page.SetViewportSizeAsync(680, 1000);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
    }

    /// <summary>No errors, no other request, no markup from <see cref="Hostile"/>, and no sideways scroll on a phone.</summary>
    public async Task AssertSoundAsync()
    {
        await page.SetViewportSizeAsync(360, 740);
        var overflowPx = await page.EvaluateAsync<int>("""
            async () => {
              document.querySelectorAll("details").forEach(details => details.open = true);
              await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
              return document.documentElement.scrollWidth - document.documentElement.clientWidth;
            }
            """);
        Assert.Equal(0, overflowPx);
        Assert.Equal(0, await page.Locator("#injected").CountAsync());
        Assert.Empty(errors);
        Assert.Single(requests);
    }

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        folder.Dispose();
    }
}
