using static Microsoft.Playwright.Assertions;

namespace TaxonomyGen.Tests;

[Collection(nameof(PackedFeed))]
public sealed class HtmlExportTests(PackedFeed feed) : IDisposable
{
    private const string Markup = "</script><img src=x onerror=alert(1)> {{title}} {{data}}";

    private readonly TempFolder _files = new();

    [SkippableFact]
    public async Task The_tree_opens_and_is_searched_by_keyboard_and_names_stay_text()
    {
        await using var browser = await Open($"id,parent_id,name,note\n1,,Kitchen,\n2,1,Pans,\n3,2,Crêpe Pans,\n4,,{Markup},{Markup}");
        var (rows, chosen) = (browser.Page.Locator("[role=treeitem] > :first-child"), browser.Page.Locator("#name"));
        await Expect(rows).ToHaveTextAsync(["Kitchen", Markup]);
        await browser.PressAsync("ArrowRight", "ArrowRight");
        await Expect(chosen).ToHaveTextAsync("Pans");
        await browser.PressAsync("ArrowLeft", "ArrowLeft", "End");
        await Expect(rows).ToHaveCountAsync(2);
        await Expect(browser.Page.Locator("dd").Last).ToHaveTextAsync(Markup);

        await browser.PressAsync("/");
        await browser.Page.Keyboard.TypeAsync("CREPE");
        await Expect(rows).ToHaveTextAsync(["Crêpe Pans"]);
        await browser.PressAsync("Enter");
        await Expect(rows).ToHaveTextAsync(["Kitchen", "Pans", "Crêpe Pans", Markup]);
        await Expect(chosen).ToHaveTextAsync("Crêpe Pans");
        await Expect(browser.Page.Locator("img")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Of_a_hundred_thousand_rows_only_those_in_view_are_drawn()
    {
        await using var browser = await Open("path\nAll\n" + string.Join("\n", Enumerable.Range(1, 99_999).Select(i => $"All > Node {i}")));
        await browser.PressAsync("Enter", "End");
        await Expect(browser.Page.Locator("[aria-selected=true]")).ToHaveTextAsync("Node 99999");
        await Expect(browser.Page.Locator("[aria-selected=true]")).ToBeInViewportAsync();
        Assert.InRange(await browser.Page.Locator("[role=treeitem]").CountAsync(), 10, 100);
        await browser.Page.FillAsync("#search", "node 7777");
        await Expect(browser.Page.Locator("#status")).ToHaveTextAsync("19 of 100,000 categories");
    }

    public void Dispose() => _files.Dispose();

    private Task<Browser> Open(string csv)
    {
        feed.Tool(_files.Root, "export", _files.Write("goods.csv", csv), "--to", "html", "-o", "goods.html").Succeeded();
        return Browser.OpenAsync(new Uri(_files["goods.html"]).AbsoluteUri);
    }
}
