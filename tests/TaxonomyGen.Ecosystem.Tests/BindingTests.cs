using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Shared;

namespace TaxonomyGen.Tests;

public class BindingTests
{
    [Theory]
    [InlineData("/minimal/101", HttpStatusCode.OK)]
    [InlineData("/minimal/Kitchen_CupsAndMugs", HttpStatusCode.OK)]
    [InlineData("/minimal/Cups", HttpStatusCode.BadRequest)]
    [InlineData("/minimal/7", HttpStatusCode.NotFound)]
    [InlineData("/mvc/101", HttpStatusCode.OK)]
    [InlineData("/mvc/7", HttpStatusCode.BadRequest)]
    public async Task An_id_binds_in_a_route(string address, HttpStatusCode status)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseTestServer();
        builder.Services.AddControllers().AddApplicationPart(typeof(CategoriesController).Assembly);
        await using var app = builder.Build();
        app.MapControllers();
        app.MapGet("/minimal/{id}", (ProductsId id) => Products.Taxonomy.TryGetById(id, out var node) ? Results.Text(node.Name) : Results.NotFound());
        await app.StartAsync();

        using var response = await app.GetTestClient().GetAsync(new Uri(address, UriKind.Relative));
        Assert.Equal((status, status == HttpStatusCode.OK), (response.StatusCode, await response.Content.ReadAsStringAsync() == "Cups & Mugs"));
    }

    [Fact]
    public void An_id_binds_in_configuration()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("Featured:0", "101"), new("Featured:1", "Garden_Plants"), new("Typo", "Gardn")]).Build();
        Assert.Equal([Products.Kitchen.CupsAndMugs.Id, Products.Garden.Plants.Id], settings.GetSection("Featured").Get<ProductsId[]>()!);
        Assert.Contains("Typo", Assert.Throws<InvalidOperationException>(() => settings.GetValue<ProductsId>("Typo")).Message);
    }

    [Fact]
    public void An_id_that_names_no_node_fails_clearly() =>
        Assert.Equal("None of the 98 nodes of ProductsId has the id 7.", Assert.Throws<KeyNotFoundException>(() => ((ProductsId)7).Node()).Message);

    [Fact]
    public void A_taxonomy_is_usable_from_another_assembly()
    {
        Assert.NotEqual(typeof(BindingTests).Assembly, typeof(Regions).Assembly);
        Assert.True(Regions.Taxonomy.Find("Galicia").IsUnder(Regions.Europe.Id));
        Assert.False(RegionsId.Europe_Austria.HasCoast());
    }

    [Fact]
    public void The_generated_tree_is_the_loaded_tree()
    {
        var loaded = Taxonomy.Load(Repository.PathOf("sample/Catalog/products.csv"));
        Assert.Equal(
            loaded.Select(node => (node.Id, node.Path, node.Description, node["shipping_fee"])),
            Products.Taxonomy.Select(node => ((long)node.Id, node.Path, node.Description, (object?)node.Id.ShippingFee())));
    }
}

[ApiController]
public class CategoriesController : ControllerBase
{
    [HttpGet("/mvc/{id}")]
    public IActionResult Get(ProductsId id) => Content(id.Node().Name);
}
