using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace TaxonomyGen.Tests;

/// <summary>In gear.csv, 5 was retired into 3, 8 was retired without a successor, and 6 is deprecated.</summary>
public class RequestTests
{
    [Theory]
    [InlineData("one?id=3", null, "Boats_Flares")]
    [InlineData("one?ID=5", null, "Boats_Flares")]
    [InlineData("at/boats_flares", null, "Boats_Flares")]
    [InlineData("one?id=6", null, "Camp_Stoves")]
    [InlineData("at/99", null, "400 id: There is no category '99'.")]
    [InlineData("one?id=8", null, "400 id: There is no category '8'.")]
    [InlineData("one?id=Boats,Camp", null, "400 id: There is no category 'Boats,Camp'.")]
    [InlineData("one?id=-1", null, "400 id: There is no category '-1'.")]
    [InlineData("one?id=oars", null, "400 id: There is no category 'oars'.")]
    [InlineData("one?id=", null, "400 id: Choose a category.")]
    [InlineData("one", null, "400 id: ")]
    [InlineData("optional?id=", null, " Camp")]
    [InlineData("optional?id=5&other=1", null, "Boats_Flares Boats")]
    [InlineData("many?id=1&id=5", null, "Boats Boats_Flares")]
    [InlineData("many?id=1&id=4", null, "400 id: There is no category '4'.")]
    [InlineData("leaf?id=5", null, "Boats_Flares")]
    [InlineData("leaf?id=1", null, "400 id: 'Boats' is too general. Choose one of the categories under it.")]
    [InlineData("leaf?id=1&culture=de", null, "400 id: 'Boote' is too general.")]
    [InlineData("leaf?id=6", null, "400 id: 'Stoves' is no longer offered. Choose another category.")]
    [InlineData("json", """{"category": 5, "lines": [{"item": "1"}]}""", "Boats_Flares Boats")]
    [InlineData("json", """{"category": 3, "lines": [{"item": 99}]}""", "lines[0].item: None of the 6 nodes of GearId has the id 99.")]
    [InlineData("json", """{"category": 3, "lines": [{}]}""", "lines[0].item: Choose a category.")]
    [InlineData("json", """{"category": 2}""", "category: 'Camp' is too general.")]
    [InlineData("json", """{"category": 3, "boats": [1, 7]}""", "boats: 'Tents' is not in 'Boats'.")]
    [InlineData("json", "{}", "category: Choose a category.")]
    [InlineData("form", "category=5&lines[0].item=Camp", "Boats_Flares Camp")]
    [InlineData("form", "category=3&lines[0].item=Boats,Camp", "lines[0].item: There is no category 'Boats,Camp'.")]
    [InlineData("form", "category=1", "category: Be precise.")]
    public async Task Controllers_and_minimal_APIs_take_only_ids_that_name_a_node(string address, string? body, string answer)
    {
        await using var server = await Server.StartAsync(TaxonomyIdFormat.Number, Map);
        foreach (var kind in new[] { "api", "minimal" })
        {
            var got = await server.AskAsync($"{kind}/{address}", body);
            if (answer.Contains(':', StringComparison.Ordinal))
            {
                Assert.StartsWith("400 ", got);
                Assert.Contains(answer, got, StringComparison.OrdinalIgnoreCase);
            }
            else
            {
                Assert.Equal(answer, got);
            }
        }
    }

    [Theory]
    [InlineData(TaxonomyIdFormat.Key, "oars")]
    [InlineData(TaxonomyIdFormat.Path, "Boats > Oars")]
    [InlineData(TaxonomyIdFormat.Path, "Boats/Oars")]
    public async Task A_URL_takes_what_the_JSON_has(TaxonomyIdFormat format, string oars)
    {
        await using var server = await Server.StartAsync(format, Map);
        foreach (var kind in new[] { "api", "minimal" })
        {
            Assert.Equal("Boats_Oars Boats_Flares", await server.AskAsync($"{kind}/many?id={Uri.EscapeDataString(oars)}&id=5"));
            Assert.Equal("Boats_Oars", await server.AskAsync($"{kind}/json", $$"""{"category": "{{oars}}"}"""));
            Assert.Equal("Boats_Oars", await server.AskAsync($"{kind}/form", $"category={Uri.EscapeDataString(oars)}"));
        }
    }

    [Theory]
    [InlineData("plain/one?id=99", null, "400 id: There is no category '99'.")]
    [InlineData("plain/one", null, "400 id: ")]
    [InlineData("plain/json", """{"item": 99}""", "400 ")]
    [InlineData("plain/form", "category=99", "400 Category: There is no category '99'.")]
    [InlineData("plain/form", "category=1", "shown again: Be precise.")]
    [InlineData("plain/form", "category=", "shown again: Choose a category.")]
    [InlineData("minimal/field", "id=5", "Boats_Flares")]
    [InlineData("minimal/field", "id=4", "400 id: There is no category '4'.")]
    [InlineData("minimal/grouped/5?goods=2", """{"item": 1}""", "Boats_Flares Pantry_Bread Boats")]
    [InlineData("minimal/grouped/1?goods=6", """{"item": 1}""", "400 Id: 'Boats' is too general. Choose one of the categories under it.; goods: There is no category '6'.")]
    [InlineData("minimal/grouped/3?goods=2", "{}", "400 $.item: Choose a category.")]
    [InlineData("minimal/list", "[3, 1]", "400 $: 'Boats' is too general.")]
    [InlineData("minimal/json", """{"category": 3, "lines": 1}""", "400 without a problem")]
    public async Task Each_way_of_binding_is_checked(string address, string? body, string answer)
    {
        await using var server = await Server.StartAsync(TaxonomyIdFormat.Number, Map);
        Assert.StartsWith(answer, await server.AskAsync(address, body));
    }

    [Fact]
    public async Task In_development_a_bad_body_and_a_header_get_the_same_answer()
    {
        await using var server = await Server.StartAsync(TaxonomyIdFormat.Number, Map, "Development");
        Assert.Equal("400 $.category: The id 8, of 'Camp > Pegs', was retired without a replacement.", await server.AskAsync("minimal/json", """{"category": 8}"""));
        server.Client.DefaultRequestHeaders.Add("X-Category", "Boats, Camp");
        Assert.StartsWith("400 X-Category: ", await server.AskAsync("minimal/header"));
    }

    [Fact]
    public async Task Trees_and_breadcrumbs_are_in_the_culture_of_the_request()
    {
        await using var server = await Server.StartAsync(TaxonomyIdFormat.Key, app =>
        {
            app.MapGet("/categories", () => Gear.Taxonomy.Roots.ToTree(levels: 2));
            app.MapGet("/categories/{id}/breadcrumb", (GearId id) => id.Node().ToBreadcrumb()).WithTaxonomies();
        });
        server.Client.DefaultRequestHeaders.Add("Accept-Language", "de-AT");
        Assert.Equal(
            """[{"id":"1","label":"Boote","slugPath":"boote"},{"id":"oars","label":"Ruder","slugPath":"boote/ruder"}]""",
            await server.AskAsync("categories/oars/breadcrumb"));
        Assert.EndsWith("""{"id":"2","label":"Camp","slugPath":"camp","children":[{"id":"7","label":"Tents","slugPath":"camp/tents"}]}]""", await server.AskAsync("categories"));
    }

    [Fact]
    public void A_select_list_has_each_label_once_and_a_deprecated_node_only_if_it_is_selected()
    {
        var items = Gear.Taxonomy.ToSelectList(selected: (GearId)5, leavesOnly: true, new CultureInfo("de"));
        Assert.Equal(["Boote", "....Fackeln", "....Ruder", "Camp", "....Tents"], items.Select(item => item.Text.Replace('\u00A0', '.')));
        Assert.Equal(["3"], items.Where(item => item.Selected).Select(item => item.Value));
        Assert.Equal(["1", "2"], items.Where(item => item.Disabled).Select(item => item.Value));
        Assert.Contains(Gear.Taxonomy.ToSelectList((GearId)6), item => item is { Value: "6", Selected: true });
    }

    private static void Map(WebApplication app)
    {
        var group = app.MapGroup("minimal").DisableAntiforgery().WithTaxonomies();
        group.MapGet("one", (GearId id) => $"{id}").WithTaxonomies();
        group.MapGet("at/{id}", (GearId id) => $"{id}");
        group.MapGet("optional", (GearId? id, GearId other = Gear.Camp.Id) => $"{id} {other}");
        group.MapGet("many", ([FromQuery(Name = "id")] GearId[] ids) => string.Join(" ", ids));
        group.MapGet("leaf", ([TaxonomyId(LeavesOnly = true)] GearId id) => $"{id}");
        group.MapGet("header", ([FromHeader(Name = "X-Category")] GearId id) => $"{id}");
        group.MapPost("json", (Listing listing) => $"{listing}");
        group.MapPost("form", ([FromForm] ListingForm form) => $"{form}");
        group.MapPost("field", ([FromForm] GearId id) => $"{id}");
        group.MapPost("list", ([TaxonomyId(LeavesOnly = true)] List<GearId> ids) => ids.Count);
        group.MapPost("grouped/{id}", ([AsParameters] Grouped all, GoodsId goods) => $"{all.Id} {goods} {all.Line.Item}");
    }

    internal sealed record Grouped([TaxonomyId(LeavesOnly = true)] GearId Id, ListingLine Line);
}
