using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace TaxonomyGen.Tests;

/// <summary>The recipe of docs/web.md.</summary>
public class OpenApiRecipe
{
    private const string Number = """{"type":"integer","format":"int64"}""";
    private const string NumberOrNull = """{"type":["null","integer"],"format":"int64"}""";
    private const string Text = """{"type":"string"}""";
    private const string TextOrNull = """{"type":["null","string"]}""";

    [Theory]
    [InlineData("none", JsonSchemaType.Integer, Number, NumberOrNull)]
    [InlineData("number", JsonSchemaType.Integer, Number, NumberOrNull)]
    [InlineData("path", JsonSchemaType.String, Text, TextOrNull)]
    [InlineData("name", JsonSchemaType.String, Text, TextOrNull)]
    public async Task Every_id_has_a_real_schema_and_no_list_of_values(string converter, JsonSchemaType inJson, string id, string optionalId)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseTestServer();
        builder.Services.ConfigureHttpJsonOptions(json => Array.ForEach(Converters(converter), json.SerializerOptions.Converters.Add));
        if (inJson == JsonSchemaType.Integer)
        {
            builder.Services.AddOpenApi(options => DescribeIds<ProductsId>(options, JsonSchemaType.Integer));
        }
        else
        {
            builder.Services.AddOpenApi(options => DescribeIds<ProductsId>(options, JsonSchemaType.String));
        }

        await using var app = builder.Build();
        app.MapOpenApi();
        app.MapPost("/{id}", (ProductsId id, Listing listing) => id.Node());
        await app.StartAsync();
        var text = await app.GetTestClient().GetStringAsync(new Uri("/openapi/v1.json", UriKind.Relative));

        var document = JsonNode.Parse(text)!;
        var listing = document["components"]!["schemas"]!["Listing"]!["properties"]!;
        var node = document["components"]!["schemas"]!["TaxonomyNodeOfProductsId"]!["properties"]!;
        JsonNode?[] ids = [listing["category"], listing["tags"]!["items"], listing["byShop"]!["additionalProperties"], node["id"]];
        Assert.All(ids, schema => Assert.Equal(id, Shape(schema)));
        Assert.All([listing["former"], node["parentId"]], schema => Assert.Equal(optionalId, Shape(schema)));
        Assert.Equal(Number, Shape(document["paths"]!["/{id}"]!["post"]!["parameters"]![0]!["schema"]));
        Assert.DoesNotContain("Kitchen", text);
    }

    private static string? Shape(JsonNode? schema)
    {
        schema?.AsObject().Remove("description");
        return schema?.ToJsonString();
    }

    private static JsonConverter[] Converters(string name) => name switch
    {
        "number" => [new TaxonomyIdConverter<ProductsId>(Products.Taxonomy)],
        "path" => [new TaxonomyIdConverter<ProductsId>(Products.Taxonomy, TaxonomyIdFormat.Path)],
        "name" => [new JsonStringEnumConverter<ProductsId>()],
        _ => [],
    };

    private static void DescribeIds<TId>(OpenApiOptions options, JsonSchemaType inJson) where TId : struct
    {
        var nameOf = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = info => IsId(info.Type) ? null : nameOf(info);
        options.AddSchemaTransformer((schema, context, _) =>
        {
            var info = context.JsonTypeInfo;
            var inUrl = context.ParameterDescription is { } parameter && parameter.Source != BindingSource.Body;
            var kind = inUrl ? JsonSchemaType.Integer : inJson;
            if (IsId(info.Type))
            {
                Describe(schema, info.Type, kind);
            }
            else if (IsId(info.ElementType) && info.Kind == JsonTypeInfoKind.Enumerable)
            {
                schema.Items = Describe(new OpenApiSchema(), info.ElementType, kind);
            }
            else if (IsId(info.ElementType) && info.Kind == JsonTypeInfoKind.Dictionary)
            {
                schema.AdditionalProperties = Describe(new OpenApiSchema(), info.ElementType, kind);
            }

            return Task.CompletedTask;
        });

        static bool IsId(Type? type) => type == typeof(TId) || type == typeof(TId?);

        static OpenApiSchema Describe(OpenApiSchema schema, Type? type, JsonSchemaType kind)
        {
            schema.Type = type == typeof(TId?) ? kind | JsonSchemaType.Null : kind;
            schema.Format = kind == JsonSchemaType.Integer ? "int64" : null;
            schema.Enum = null;
            return schema;
        }
    }

    internal sealed record Listing(ProductsId Category, ProductsId? Former, List<ProductsId> Tags, Dictionary<string, ProductsId> ByShop);
}
