using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Footfall.App.Tests;

/// <summary>The app in a browser, worked as a user would. It notes script errors, and requests to anywhere else.</summary>
internal sealed class Tab : IAsyncDisposable
{
    /// <summary>Text that would add an element if it were ever taken for markup.</summary>
    public const string Markup = "\"'><img id=injected src=x>&amp;";

    private readonly ConcurrentQueue<string> faults = new();

    public Tab(IPage page, Uri address)
    {
        Page = page;
        page.SetDefaultTimeout((float)AppProcess.Patience.TotalMilliseconds);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) => NoteIf(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) => NoteIf(!request.Url.StartsWith(address.AbsoluteUri, StringComparison.Ordinal), request.Url);
    }

    public IPage Page { get; }

    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).Last.ClickAsync();

    public Task FollowAsync(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    public Task SeeAsync(string text) => Page.GetByText(text).First.WaitForAsync();

    public Task WaitForAsync(string selector) =>
        Page.Locator(selector).First.WaitForAsync(new() { State = WaitForSelectorState.Attached });

    public ILocator Field(string label) => Page.GetByLabel(label).First;

    public async Task PasteAsync(string cell, string text)
    {
        await Field(cell).FocusAsync();
        await Field(cell).EvaluateAsync(
            """
            (input, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            text);
    }

    /// <summary>The words after "footfall" in the command that the screen shows. None may hold a space.</summary>
    public async Task<string[]> CommandAsync() =>
        [.. (await Page.Locator(".command code").InnerTextAsync()).Split('\n')[1].Split(' ').Skip(1).Select(word => word.Trim('\''))];

    /// <summary>No serious fault for axe in either colour scheme, no script error, and no text taken for markup.</summary>
    public async Task AssertSoundAsync()
    {
        Assert.Empty(faults);
        Assert.Equal(0, await Page.Locator("#injected").CountAsync());
        var inLight = await Page.RunAxe(new AxeRunOptions { Iframes = false });
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        var inDark = await Page.RunAxe(new AxeRunOptions { Iframes = false, RunOnly = RunOnlyOptions.Rules("color-contrast") });
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
        var serious = inLight.Violations.Concat(inDark.Violations).Where(fault => fault.Impact is "serious" or "critical")
            .Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}").ToList();
        Assert.NotEmpty(inLight.Passes);
        Assert.True(serious.Count == 0, string.Join('\n', serious));
    }

    public async ValueTask DisposeAsync() => await Page.CloseAsync();

    private void NoteIf(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
