using Microsoft.Playwright;

namespace TaxonomyGen.Tests;

/// <summary>A page in the Chromium that is installed. A script error or a dialog fails the test when the page is closed.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser browser, IPage page, List<string> problems) : IAsyncDisposable
{
    public IPage Page => page;

    public static async Task<Browser> OpenAsync(string address)
    {
        var chromium = Command.Find("chromium", "chromium-browser", "google-chrome");
        Skip.If(chromium is null, "Chromium is not on the PATH.");
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"] });
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1100, Height = 760 } });
        List<string> problems = [];
        page.PageError += (_, error) => problems.Add(error);
        page.Dialog += (_, dialog) => problems.Add($"A dialog opened: {dialog.Message}");
        await page.GotoAsync(address);
        return new Browser(playwright, browser, page, problems);
    }

    public async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        Assert.Empty(problems);
    }
}
