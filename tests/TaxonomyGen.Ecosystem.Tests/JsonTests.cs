using System.Text.Json;
using System.Text.Json.Serialization;
using Shared;

namespace TaxonomyGen.Tests;

public partial class JsonTests
{
    [Fact]
    public void An_id_is_a_number_with_no_set_up()
    {
        Assert.Equal("101", JsonSerializer.Serialize(Products.Kitchen.CupsAndMugs.Id));
        Assert.Equal(Products.Kitchen.CupsAndMugs.Id, JsonSerializer.Deserialize<ProductsId>("101"));
    }

    [Theory]
    [InlineData(TaxonomyIdFormat.Number, "101", "\"101\"")]
    [InlineData(TaxonomyIdFormat.Key, "\"101\"", "\"101\"")]
    [InlineData(TaxonomyIdFormat.Path, "\"Kitchen \\u003E Cups \\u0026 Mugs\"", "\"Kitchen \\u003E Cups \\u0026 Mugs\"")]
    public void The_converter_writes_values_and_dictionary_keys(TaxonomyIdFormat format, string value, string key)
    {
        var options = With(new TaxonomyIdConverter<ProductsId>(Products.Taxonomy, format));
        var map = new Dictionary<ProductsId, ProductsId?[]> { [Products.Kitchen.CupsAndMugs.Id] = [Products.Kitchen.CupsAndMugs.Id, null] };
        var json = JsonSerializer.Serialize(map, options);
        Assert.Equal($"{{{key}:[{value},null]}}", json);
        Assert.Equal(map, JsonSerializer.Deserialize<Dictionary<ProductsId, ProductsId?[]>>(json, options));
    }

    [Theory]
    [InlineData(TaxonomyIdFormat.Number, "7", "of ProductsId has the id 7")]
    [InlineData(TaxonomyIdFormat.Number, "1.5", "whole number")]
    [InlineData(TaxonomyIdFormat.Key, "\"x\"", "the key 'x'")]
    [InlineData(TaxonomyIdFormat.Path, "\"Kitchn\"", "Did you mean 'Kitchen'?")]
    public void The_converter_refuses_what_names_no_node(TaxonomyIdFormat format, string json, string says) =>
        Assert.Contains(says, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ProductsId>(json, With(new TaxonomyIdConverter<ProductsId>(Products.Taxonomy, format)))).Message);

    [Fact]
    public void A_source_generated_context_works_with_a_taxonomy_of_another_assembly()
    {
        var office = new Office(Regions.Europe.Spain.Id, Regions.Europe.Spain.Galicia.Id);
        var json = JsonSerializer.Serialize(office, Context.Default.Office);
        Assert.Equal($"{{\"Country\":{(long)Regions.Europe.Spain.Id},\"Region\":\"es-ga\"}}", json);
        Assert.Equal(office, JsonSerializer.Deserialize(json, Context.Default.Office));
    }

    [Fact]
    public void A_source_generated_context_works_beside_the_taxonomy()
    {
        Assert.Equal("{\"Category\":100}", JsonSerializer.Serialize(new Item(Products.Kitchen.Id), Context.Default.Item));

        var paths = new Context(With(new TaxonomyIdConverter<ProductsId>(Products.Taxonomy, TaxonomyIdFormat.Path)));
        Assert.Equal("{\"Category\":\"Kitchen\"}", JsonSerializer.Serialize(new Item(Products.Kitchen.Id), paths.Item));
        Assert.Equal(new Item(Products.Kitchen.Id), JsonSerializer.Deserialize("{\"Category\":\"Kitchen\"}", paths.Item));
    }

    [Fact]
    public void A_node_is_written_flat_by_reflection_and_by_a_context()
    {
        var spain = Regions.Europe.Spain.Id.Node();
        var flat = $$"""{"Id":{{(long)spain.Id}},"Key":"es","Name":"Spain","Path":"Europe \u003E Spain","Depth":2,"ParentId":{{(long)Regions.Europe.Id}}}""";
        Assert.Equal(flat, JsonSerializer.Serialize(spain));
        Assert.Equal(flat, JsonSerializer.Serialize(spain, Context.Default.TaxonomyNodeRegionsId));
    }

    [Fact]
    public void A_nodes_ids_follow_the_converter() => Assert.Equal(
        """{"Id":"eu","Key":"eu","Name":"Europe","Path":"Europe","Depth":1,"ParentId":null}""",
        JsonSerializer.Serialize(Regions.Europe.Id.Node(), With(new RegionKeyConverter())));

    [Fact]
    public void A_node_is_not_read_back_as_an_empty_one() =>
        Assert.Contains("Read its RegionsId", Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<TaxonomyNode<RegionsId>>("{\"Id\":1}")).Message);

    private static JsonSerializerOptions With(JsonConverter converter) => new() { Converters = { converter } };

    internal sealed record Item(ProductsId Category);

    internal sealed record Office(RegionsId Country, [property: JsonConverter(typeof(RegionKeyConverter))] RegionsId Region);

    internal sealed class RegionKeyConverter() : TaxonomyIdConverter<RegionsId>(Regions.Taxonomy, TaxonomyIdFormat.Key);

    [JsonSerializable(typeof(Office))]
    [JsonSerializable(typeof(Item))]
    [JsonSerializable(typeof(TaxonomyNode<RegionsId>))]
    internal sealed partial class Context : JsonSerializerContext;
}
