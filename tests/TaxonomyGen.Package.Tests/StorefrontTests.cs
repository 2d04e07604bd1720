using System.Diagnostics;
using System.Reflection;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace TaxonomyGen.Tests;

/// <summary>The sample, started as its users start it, on a free loopback port and a database of its own.</summary>
public sealed class RunningStorefront : IDisposable
{
    private const string Listening = "Now listening on: ";

    private readonly TempFolder _folder = new();
    private readonly Process _process;

    public RunningStorefront()
    {
        var configuration = typeof(RunningStorefront).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        _process = Command.Start(
            "dotnet",
            ["run", "--project", "sample/Storefront", "--no-build", "-c", configuration, "--", "--urls", "http://127.0.0.1:0", "--ConnectionStrings:Shop", $"Data Source={_folder["shop.db"]}"],
            Repository.Root);
        var log = "";
        while (!log.Contains(Listening, StringComparison.Ordinal))
        {
            log += "\n" + (_process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(log + _process.StandardError.ReadToEnd()));
        }

        Address = log.Split(Listening)[1].Trim();
        _ = _process.StandardOutput.ReadToEndAsync();
    }

    public string Address { get; }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        _folder.Dispose();
    }
}

public class StorefrontTests(RunningStorefront shop) : IClassFixture<RunningStorefront>
{
    private const string Markup = "<img src=x onerror=alert(1)> & \"more\"";

    [SkippableFact]
    public async Task A_product_is_picked_searched_tagged_saved_and_reloaded()
    {
        await using var browser = await Browser.OpenAsync(shop.Address + "/product");
        var page = browser.Page;
        await page.FillAsync("#Name", "Floor pump");
        await List(page, "Activity").SelectOptionAsync("Cycling");
        await List(page, "Department").SelectOptionAsync("Repair");
        await List(page, "Shelf").SelectOptionAsync("Pumps");
        await Expect(Field(page, "Category").Locator(".hint")).ToHaveTextAsync("Hand and floor pumps");

        await Search(browser, "ShipsTo", "turkiye", "Türkiye");
        await List(page, "Region").SelectOptionAsync("Americas");
        await Field(page, "ShipsTo").GetByRole(AriaRole.Button, new() { Name = "Add" }).ClickAsync();

        await List(page, "Group").SelectOptionAsync("Material");
        await page.GetByLabel("New tag").FillAsync("RECYCLED");
        await browser.PressAsync("Enter");
        await Expect(Field(page, "Tags").Locator(".hint")).ToHaveTextAsync("'Recycled' is there already.");
        await page.GetByLabel("New tag").FillAsync(Markup);
        await browser.PressAsync("Enter");
        await Expect(Chips(page, "Tags")).ToHaveTextAsync([$"Material › {Markup}"]);

        await page.ClickAsync(".save");
        await Expect(page).ToHaveURLAsync(shop.Address + "/cycling/repair/pumps");
        await Expect(page.Locator(".tag")).ToHaveTextAsync([Markup]);
        await page.ClickAsync(".products a");
        await page.ReloadAsync();
        await Expect(page.Locator(".chips span")).ToHaveTextAsync(["Cycling › Repair › Pumps", "Europe › Türkiye", "Americas", $"Material › {Markup}"]);
        await Expect(List(page, "Shelf")).ToHaveValueAsync("221");
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task The_lists_work_by_keyboard_and_the_server_refuses_with_reasons()
    {
        await using var browser = await Browser.OpenAsync(shop.Address + "/product");
        var page = browser.Page;
        await Expect(List(page, "Activity")).ToBeVisibleAsync();
        await page.FillAsync("#Name", "Tent pegs");
        await browser.PressAsync("Tab", "Tab", "ArrowDown");
        await Expect(List(page, "Department")).ToBeVisibleAsync();
        await browser.PressAsync("Tab", "ArrowDown");
        await Expect(Chips(page, "Category")).ToHaveTextAsync(["Camping › Tents"]);
        await Expect(List(page, "Department")).ToBeFocusedAsync();

        foreach (var region in new[] { "Worldwide", "Spain", "Japan", "Brazil" })
        {
            await Search(browser, "ShipsTo", region, region);
        }

        await Expect(Field(page, "ShipsTo").Locator(".hint")).ToHaveTextAsync("You can choose up to 3. Remove one first.");
        await page.PressAsync("#Name", "Enter");
        await Expect(page.Locator(".field-validation-error")).ToHaveTextAsync(["'Tents' is too general. Choose one of the categories under it.", "'Worldwide' cannot be combined with 'Spain', 'Japan'."]);
        await Expect(Chips(page, "ShipsTo")).ToHaveCountAsync(3);

        await page.EvaluateAsync("document.querySelector('input[name=Category]').value = '7'");
        await page.ClickAsync(".save");
        await Expect(page.Locator("body")).ToContainTextAsync("There is no category");
    }

    [SkippableFact]
    public async Task The_German_shop_has_its_own_labels_addresses_and_search()
    {
        await using var browser = await Browser.OpenAsync(shop.Address + "/hiking/lighting");
        var page = browser.Page;
        await page.ClickAsync("text=Deutsch");
        await Expect(page).ToHaveURLAsync(shop.Address + "/de/wandern/beleuchtung");
        await Expect(page.Locator(".crumbs > *")).ToHaveTextAsync(["All products", "Wandern", "Beleuchtung"]);
        await page.ClickAsync(".children >> text=Laternen");
        await Expect(page.Locator(".products h2")).ToHaveTextAsync(["Brass candle lantern"]);

        await page.ClickAsync("text=New product");
        await page.FillAsync("#Name", "Winter bag");
        await Search(browser, "ShipsTo", "germany", "Germany");
        await page.ClickAsync(".save");
        await Expect(page.Locator(".field-validation-error")).ToHaveTextAsync(["Choose a category."]);
        await Search(browser, "Category", "schlafsa", "Schlafsäcke");
        await page.ClickAsync(".save");
        await Expect(page).ToHaveURLAsync(shop.Address + "/de/camping/schlafen/schlafsacke");
        await page.ClickAsync("text=English");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Sleeping Bags");
    }

    [Fact]
    public async Task The_API_follows_a_retired_id_and_refuses_an_unknown_one()
    {
        using var client = new HttpClient { BaseAddress = new Uri(shop.Address) };
        Assert.EndsWith("""{"id":332,"label":"Laternen","slugPath":"wandern/beleuchtung/laternen"}]""", await client.GetStringAsync("/de/api/categories/333/breadcrumb"));
        Assert.Equal(System.Net.HttpStatusCode.BadRequest, (await client.GetAsync("/api/categories/7/breadcrumb")).StatusCode);
    }

    [SkippableFact]
    public async Task An_address_and_an_id_from_before_a_rename_still_resolve()
    {
        await using var browser = await Browser.OpenAsync(shop.Address + "/hiking/torches");
        var page = browser.Page;
        await Expect(page).ToHaveURLAsync(shop.Address + "/hiking/lighting");
        await Expect(page.Locator(".crumbs > *")).ToHaveTextAsync(["All products", "Hiking", "Lighting"]);
        await Expect(page.Locator(".children li")).ToHaveTextAsync(["Head Torches 1", "Lanterns 1"]);
        await Expect(page.Locator(".products h2")).ToHaveTextAsync(["Brass candle lantern", "Rechargeable head torch"]);
    }

    [SkippableFact]
    public async Task A_category_name_with_markup_stays_text()
    {
        await using var browser = await Browser.OpenAsync(shop.Address + "/cycling/repair/bolts-5-mm-odds");
        await Expect(browser.Page.Locator("h1")).ToHaveTextAsync("Bolts <5 mm & \"Odds\"");
        await browser.Page.ClickAsync("text=Rack bolts");
        await Expect(Chips(browser.Page, "Category")).ToHaveTextAsync(["Cycling › Repair › Bolts <5 mm & \"Odds\""]);
    }

    [Fact]
    public async Task The_form_holds_no_node_that_is_not_chosen_and_a_tag_needs_the_forms_token()
    {
        using var client = new HttpClient { BaseAddress = new Uri(shop.Address) };
        var parts = await Task.WhenAll(new[] { "/product", "/site.css", "/picker/picker.css", "/picker/picker.js" }.Select(client.GetStringAsync));
        Assert.DoesNotContain("Camping", parts[0]);
        Assert.InRange(parts.Sum(Encoding.UTF8.GetByteCount), 1, 100_000);

        using var form = new FormUrlEncodedContent([new("name", "Forged")]);
        Assert.Equal(System.Net.HttpStatusCode.BadRequest, (await client.PostAsync("/picker/tags/nodes?parent=1", form)).StatusCode);
    }

    private static ILocator Field(IPage page, string name) => page.Locator($"taxonomy-picker[name={name}]");

    private static ILocator List(IPage page, string label) => page.Locator($"select[aria-label={label}]");

    private static ILocator Chips(IPage page, string name) => Field(page, name).Locator(".chips span");

    private static async Task Search(Browser browser, string field, string text, string firstHit)
    {
        await Field(browser.Page, field).Locator("[type=search]").FillAsync(text);
        await Expect(Field(browser.Page, field).Locator(".results li").First).ToContainTextAsync(firstHit);
        await browser.PressAsync("Enter");
    }
}
