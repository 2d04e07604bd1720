using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;

namespace TaxonomyGen.Tests;

public class OpenApiTests
{
    [Theory]
    [InlineData(TaxonomyIdFormat.Number, """{"type":"integer","format":"int64"}""", """{"type":["null","integer"],"format":"int64"}""")]
    [InlineData(TaxonomyIdFormat.Path, """{"type":"string"}""", """{"type":["null","string"]}""")]
    public async Task Every_id_has_a_real_schema_and_no_list_of_values(TaxonomyIdFormat format, string id, string optionalId)
    {
        await using var server = await Server.StartAsync(format, app =>
        {
            app.MapOpenApi();
            app.MapPost("/{id}", (GearId id, GearId? other, GearId[] body) => id.Node()).WithTaxonomies();
            app.MapPut("/", (Order order) => Gear.Taxonomy.Roots.ToTree());
        });

        var text = await server.Client.GetStringAsync(new Uri("/openapi/v1.json", UriKind.Relative));
        var document = JsonNode.Parse(text)!;
        var schemas = document["components"]!["schemas"]!;
        var (order, node, post) = (schemas["Order"]!["properties"]!, schemas["TaxonomyNodeOfGearId"]!["properties"]!, document["paths"]!["/{id}"]!["post"]!);
        JsonNode?[] ids =
        [
            order["category"], order["tags"]!["items"], order["byShop"]!["additionalProperties"], node["id"], schemas["TaxonomyLinkOfGearId"]!["properties"]!["id"],
            post["parameters"]![0]!["schema"], post["parameters"]![1]!["schema"], post["requestBody"]!["content"]!["application/json"]!["schema"]!["items"],
            document["paths"]!["/api/one"]!["get"]!["parameters"]![0]!["schema"],
        ];
        Assert.All(ids, schema => Assert.Equal(id, Shape(schema)));
        Assert.All([order["former"], node["parentId"]], schema => Assert.Equal(optionalId, Shape(schema)));
        Assert.Equal(["200", "400"], post["responses"]!.AsObject().Select(response => response.Key).Order());
        Assert.DoesNotContain("Boats", text);
    }

    private static string? Shape(JsonNode? schema)
    {
        schema?.AsObject().Remove("description");
        return schema?.ToJsonString();
    }

    internal sealed record Order(GearId Category, GearId? Former, List<GearId> Tags, Dictionary<string, GearId> ByShop);
}
