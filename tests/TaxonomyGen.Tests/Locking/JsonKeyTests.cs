using System.Text.Json;

namespace TaxonomyGen.Tests;

/// <summary>A dictionary in which a retired id stands beside the id that replaced it.</summary>
public class JsonKeyTests
{
    private readonly Taxonomy<long> _taxonomy = Locked.First("id,path\n1,Tea\n2,Chai\nx3,Mate\n4,Juice").Then("id,path\n1,Tea", "retire 2=1", "retire x3=1", "retire 4").Taxonomy;

    [Theory]
    [InlineData(TaxonomyIdFormat.Number, """{"1":1,"2":1}""")]
    [InlineData(TaxonomyIdFormat.Key, """{"1":"1","2":"1"}""")]
    [InlineData(TaxonomyIdFormat.Path, """{"Tea":"Tea","2":"Tea"}""")]
    public void Keys_stay_apart_while_values_lead_to_the_replacement(TaxonomyIdFormat format, string json)
    {
        Assert.Equal(json, JsonSerializer.Serialize(new Dictionary<long, long> { [1] = 1, [2] = 2 }, Options(_taxonomy, format)));
        Assert.Equal(new() { [1] = 1, [2] = 1 }, JsonSerializer.Deserialize<Dictionary<long, long>>(json, Options(_taxonomy, format)));
    }

    [Theory]
    [InlineData(TaxonomyIdFormat.Key, """{"1":"a","2":"b","x3":"c"}""")]
    [InlineData(TaxonomyIdFormat.Path, """{"Tea":"a","Chai":"b","Mate":"c"}""")]
    public void What_was_written_before_the_merge_keeps_every_entry(TaxonomyIdFormat format, string json)
    {
        var mate = Read.Text("id,path\nx3,Mate").Clean().Single().Id;
        Assert.Equal(new() { [1] = "a", [2] = "b", [mate] = "c" }, JsonSerializer.Deserialize<Dictionary<long, string>>(json, Options(_taxonomy, format)));
    }

    [Fact]
    public void A_key_that_nothing_replaced_is_refused() =>
        Assert.Contains("retired", Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<long, string>>("""{"4":"a"}""", Options(_taxonomy, TaxonomyIdFormat.Number))).Message);

    [Fact]
    public void A_retired_id_is_not_written_as_another_nodes_path()
    {
        var taxonomy = Locked.First("id,path\n1,2\n2,Chai").Then("id,path\n1,2", "retire Chai=1").Taxonomy;
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(new Dictionary<long, string> { [2] = "b" }, Options(taxonomy, TaxonomyIdFormat.Path)));
    }

    private static JsonSerializerOptions Options(Taxonomy<long> taxonomy, TaxonomyIdFormat format) => new() { Converters = { new TaxonomyIdConverter<long>(taxonomy, format) } };
}
