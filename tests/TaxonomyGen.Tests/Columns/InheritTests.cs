using TaxonomyGen.Core.Packing;

namespace TaxonomyGen.Tests;

public class InheritTests
{
    private const string Csv = "id,path,vat,days\n1,Food,7,14\n2,Food > Cakes,,\n3,Food > Wine,19,\n4,Food > Wine > Red,,\n5,Tools,,30";

    [Fact]
    public void An_empty_cell_takes_the_nearest_value_in_the_named_columns_only()
    {
        var goods = Read.Text(Csv, "Inherit=vat").Clean();
        Assert.All([goods, Packed(goods)], tree => Assert.Equal(("7 7 19 19 -", "14 - - - 30"), (Values(tree, "vat"), Values(tree, "days"))));
    }

    [Theory]
    [InlineData("id,parent_id,name,vat\n2,1,Cakes,\n1,,Food,7")]
    [InlineData("level_1,level_2,vat\nFood,,7\nFood,Cakes,")]
    [InlineData("level_1,level_2,vat\nFood,,7\n,Cakes,")]
    [InlineData("code,name,vat\n1,Food,7\n1.1,Cakes,", "Layout=codes")]
    [InlineData("[{\"name\": \"Food\", \"vat\": 7, \"children\": [{\"name\": \"Cakes\"}]}]", "Layout=json")]
    [InlineData("path,vat\nFood,7\nFood > Cakes,NA")]
    [InlineData("path,vat\nFood,7\nFood > Cakes,NULL")]
    public void Every_layout_inherits(string text, params string[] options) =>
        Assert.Equal("7 7", Values(Read.Text(text, [.. options, "Inherit=vat"]).Clean(), "vat"));

    [Theory]
    [InlineData("Root=Food > Wine > Red", "19", "14")]
    [InlineData("Root=Food > Wine", "19 19", "14 14")]
    [InlineData("Depth=2", "7 7 19 -", "14 14 14 30")]
    public void A_cut_keeps_what_came_from_above_it(string cut, string vat, string days)
    {
        var goods = Read.Text(Csv, "Inherit=vat,days", cut).Clean();
        var exported = Read.Text(goods.Export(TaxonomyFormat.Adjacency), "Inherit=vat,days").Clean();
        Assert.All([goods, Packed(goods), exported], tree => Assert.Equal((vat, days), (Values(tree, "vat"), Values(tree, "days"))));
    }

    [Fact]
    public void A_root_without_a_row_keeps_it_too()
    {
        var goods = Read.Text("path,other,vat\nA,x,7\nA > B > C,y,", "Inherit=vat", "Allow=TAX002", "Root=A > B", "Columns=vat").Clean();
        Assert.Equal("7 7", Values(Packed(goods), "vat"));
    }

    [Theory]
    [InlineData("", "7 7 19")]
    [InlineData("Sale", "19 7")]
    public void With_several_parents_the_canonical_one_counts(string root, string values)
    {
        var goods = Read.Text("id,parent_ids,name,vat\n1,,Food,7\n2,,Sale,19\n3,1|2,Cakes,", "Inherit=vat", $"Root={root}").Clean();
        Assert.Equal(values, Values(Packed(goods), "vat"));
    }

    [Fact]
    public void A_cut_does_not_make_a_node_inherit_from_its_other_parent()
    {
        var goods = Read.Text("id,parent_ids,name,vat,gone\n1,,Food,,\n2,,Sale,19,true\n3,1|2,Cakes,,", "Inherit=vat", "DeprecatedColumn=gone", "Root=Sale").Clean();
        Assert.Equal(("19 -", false), (Values(Packed(goods), "vat"), Packed(goods)[3].IsDeprecated));
    }

    [Fact]
    public void Rules_see_inherited_values_but_Unique_only_written_ones() =>
        Assert.Equal("TAX017:6", Read.Text(Csv, "Inherit=vat", "Required=vat", "Unique=vat").Faults);

    [Theory]
    [InlineData("none")]
    [InlineData("-")]
    public void A_word_for_no_value_does_not_inherit_in_silence(string word)
    {
        var read = Read.Text($"path,vat\nFood,7\nFood > Cakes,{word}", "Inherit=vat");
        Assert.Equal("TAX017:3", read.Faults);
        Assert.Contains("could mean that there is no value, or that it is inherited", read.Message);
    }

    [Theory]
    [InlineData("path", "TAX015:1")]
    [InlineData("slug", "TAX015:1")]
    [InlineData("slug_de", "TAX015:1")]
    [InlineData("name_fil", "TAX015:1")]
    [InlineData("vta", "TAX008:1")]
    public void Only_a_column_of_values_can_be_inherited(string column, string faults) =>
        Assert.Equal(faults, Read.Text("path,slug,slug_de,name_fil,vat\nA,a,b,c,7\nA > B,,,,", $"Inherit={column}").Faults);

    [Fact]
    public void Exports_that_read_back_keep_the_cell_empty_and_those_for_databases_have_the_value()
    {
        var goods = Read.Text(Csv, "Inherit=vat").Clean();
        List<string> notes = [];
        Assert.Equal(Csv + "\n", goods.Export(TaxonomyFormat.Path, null, notes.Add));
        Assert.EndsWith("set: Inherit=\"vat\"", Assert.Single(notes));
        Assert.Contains("{\"id\": 2, \"name\": \"Cakes\", \"children\"", goods.Export(TaxonomyFormat.Json));
        Assert.Contains("4,3,Red,5,6,19,\n", goods.Export(TaxonomyFormat.NestedSet));
        Assert.Contains("(4, 19, NULL)", goods.Export(TaxonomyFormat.Sqlite));
    }

    [Fact]
    public void A_node_that_is_added_or_moved_inherits_from_its_new_parent()
    {
        var goods = Read.Text(Csv, "Inherit=vat").Clean();
        var builder = goods.ToBuilder();
        builder.Move(4, 2);
        builder.Add("White", 3);
        var built = builder.Build();
        Assert.Equal("7 7 7 19 19 -", Values(built, "vat"));
        Assert.Contains("changed  Food > Cakes > Red: vat 19  ->  7", goods.Compare(built).Select(change => change.ToString()));
    }

    [Fact]
    public void A_file_does_not_differ_from_itself_without_the_option() =>
        Assert.Empty(Read.Text(Csv).Clean().Compare(Read.Text(Csv, "Inherit=vat").Clean()));

    internal static Taxonomy<long> Packed(Taxonomy<long> taxonomy) => new(PackedTable.Unpack(PackedTable.Pack(taxonomy.Tree)));

    private static string Values(Taxonomy<long> taxonomy, string column) => string.Join(" ", taxonomy.Select(node => node[column] ?? "-"));
}
