using static TaxonomyGen.Tests.InheritTests;

namespace TaxonomyGen.Tests;

public class DeclaredTypeTests
{
    private const string Csv = "id,path,vat,tags,since\n1,Food,Half-Rate,organic|vegan,2026-03-01\n2,Food > Cakes,,\"a, b|\",\n3,Tools,FULL,,25.12.2026";
    private const string Types = "ColumnTypes=vat:enum(full|half-rate),tags:list,since:date";

    private enum Vat
    {
        HalfRate,
        Full,
    }

    [Fact]
    public void Cells_become_members_lists_and_dates()
    {
        var goods = Read.Text(Csv, Types).Clean();
        Assert.All([goods, Packed(goods), goods.ToBuilder().Build()], AssertAreGoods);
        Assert.Equal([typeof(string), typeof(IReadOnlyList<string>), typeof(DateOnly)], goods.Columns.Select(column => column.Type));
        Assert.Equal((Vat.HalfRate, null), (goods[1].GetValue<Vat>("vat"), goods[2].GetValue<Vat?>("vat")));
        Assert.Equal((new DateTime(2026, 12, 25), "2026-12-25"), (goods[3].GetValue<DateTime>("since"), goods[3].GetValue<string>("since")));
        Assert.Throws<InvalidCastException>(() => goods[1].GetValue<DayOfWeek>("vat"));
        Assert.Throws<InvalidCastException>(() => goods[1].GetValue<int>("since"));
    }

    [Theory]
    [InlineData("zreo", "is not one of 'standard', 'zero'. Did you mean 'zero'?")]
    [InlineData("2", "is not one of 'standard', 'zero'. Correct the cell")]
    public void A_cell_that_is_no_member_is_an_error_at_that_cell(string cell, string says)
    {
        var found = Assert.Single(Read.Text($"path,vat\nA,ZERO\nB,{cell}\nC,NULL", "ColumnTypes=vat:enum(standard|zero)").Diagnostics);
        Assert.Equal(("TAX017", 3, 3), (found.Id, found.Line, found.Column));
        Assert.Contains(says, found.Message);
    }

    [Theory]
    [InlineData("ratio: Enum( 1:1 | a,b | c (d) | none ) ; n:long", "a,b")]
    [InlineData("n:long\n  ratio:enum(\n a,b|\n x)\n", "a,b")]
    public void Members_may_hold_the_separators_of_the_option(string types, string member)
    {
        var node = Read.Text($"path,ratio,n\nA,\"{member}\",1", "ColumnTypes=" + types).Clean().Single();
        Assert.Equal((member, 1L), (node["ratio"], node["n"]));
    }

    [Theory]
    [InlineData("vat:enum()")]
    [InlineData("vat:enum(a|A)")]
    [InlineData("vat:enum(a")]
    [InlineData("vat:enum")]
    [InlineData("vat")]
    public void A_type_that_cannot_be_is_a_bad_option(string types) => Assert.Equal("TAX015:1", Read.Text("path,vat\nA,a", "ColumnTypes=" + types).Faults);

    [Theory]
    [InlineData("2026-03-01", "2026-12-25")]
    [InlineData("3/1/2026", "12/25/2026")]
    [InlineData("01/03/2026", "25/12/2026")]
    [InlineData("01.03.2026", "25.12.2026")]
    [InlineData("1. 3. 2026", "25. 12. 2026")]
    [InlineData("1-3-2026", "25-12-2026")]
    [InlineData("2026/3/1", "2026/12/25")]
    [InlineData("2026. 03. 01.", "2026.12.25")]
    [InlineData("2026年3月1日", "2026년 12월 25일")]
    [InlineData("1-Mar-2026", "December 25, 2026")]
    [InlineData("2026-03-01T00:00:00", "2026-12-25 00:00:00")]
    [InlineData("3/1/2026 0:00", "12/25/2026 12:00:00 AM")]
    public void Dates_are_read_as_spreadsheets_save_them(string march, string december)
    {
        var goods = Read.Text($"path;since\nA;{march}\nB;{december}\nC;4/4/2026\nD;", "ColumnTypes=since:date").Clean();
        Assert.Equal(["2026-03-01", "2026-12-25", "2026-04-04", null], Packed(goods).Select(node => node.GetValue<string>("since")));
    }

    [Theory]
    [InlineData("2026-02-30", "2026-01-01", "that month has 28 days. Did you mean '2026-02-28'?")]
    [InlineData("01/03/2026", "2026-12-25", "could be 2026-03-01 or 2026-01-03")]
    [InlineData("01/03/2026", "25.12.2026", "could be 2026-03-01 or 2026-01-03")]
    [InlineData("12/25/2026", "25/12/2026\nC;26/12/2026\nD;1/2/2026", "Did you mean '2026-12-25'?")]
    [InlineData("25/12/26", "25/12/2026", "all four digits of the year")]
    [InlineData("2026-03-01 23:00", "2026-03-01", "no time of day")]
    [InlineData("46082", "2026-03-01", "is no date")]
    public void A_date_in_doubt_is_an_error(string cell, string other, string says)
    {
        var read = Read.Text($"path;since\nA;{cell}\nB;{other}", "ColumnTypes=since:date");
        Assert.Equal("TAX017:2", read.Faults);
        Assert.Contains(says, read.Message);
    }

    [Theory]
    [InlineData("id,name,see\n1,Tea,\n2,Coffee,1\n3,Milk,2", "ColumnTypes=see:TestId")]
    [InlineData("nr,titel,tags\n1,Tea,a\n2,Coffee,a|b\n3,Milk,a|b|c", "ColumnTypes=tags:list")]
    [InlineData("id,name,vat\n1,Tea,zero\n2,Coffee,zero\n3,Milk,full", "ColumnTypes=vat:enum(zero|full)")]
    [InlineData("id,name,owner\n1,Tea,sales\n2,Coffee,sales\n3,Milk,dairy", "Inherit=owner")]
    public void A_column_that_is_declared_to_hold_values_is_not_guessed_to_state_the_tree(string csv, string option)
    {
        Assert.NotEqual("Tea,Coffee,Milk", Read.Text(csv).Shape);
        Assert.Equal("Tea,Coffee,Milk", Read.Text(csv, option).Shape);
    }

    [Theory]
    [InlineData("id,parent_id,name\n1,,Tea\n2,1,Green", "parent_id:TestId", "TAX015:1")]
    [InlineData("x,y\na|b,c\nd,e", "x:list,y:list", "TAX008:1")]
    public void A_column_cannot_both_state_the_tree_and_hold_values(string csv, string types, string faults) =>
        Assert.Equal(faults, Read.Text(csv, "ColumnTypes=" + types).Faults);

    [Fact]
    public void A_list_is_inherited_whole_and_brackets_say_that_it_is_empty()
    {
        var read = Read.Text("path,tags\nA,x;y\nA > B,\nA > C,[]", "ColumnTypes=tags:list", "Inherit=tags", "Required=tags");
        Assert.Equal("TAX017:4", read.Faults);
        Assert.Equal([2, 2, 0], Packed(read.Taxonomy).Select(node => node.GetValue<IReadOnlyList<string>>("tags")!.Count));
    }

    [Theory]
    [InlineData(TaxonomyFormat.Path)]
    [InlineData(TaxonomyFormat.Adjacency)]
    [InlineData(TaxonomyFormat.Levels)]
    [InlineData(TaxonomyFormat.Outline)]
    [InlineData(TaxonomyFormat.Json)]
    public void An_export_reads_back_with_the_options_that_it_names(TaxonomyFormat format)
    {
        List<string> notes = [];
        var text = Read.Text(Csv, Types).Clean().Export(format, null, notes.Add);
        AssertAreGoods(Read.File(format == TaxonomyFormat.Json ? "t.taxonomy.json" : "t.csv", text, Read.OptionsIn(Assert.Single(notes))).Clean());
    }

    [Fact]
    public void Other_programs_get_arrays_and_dates()
    {
        var goods = Read.Text(Csv, Types).Clean();
        Assert.Contains("\"vat\": \"half-rate\", \"tags\": [\"organic\", \"vegan\"], \"since\": \"2026-03-01\"", goods.Export(TaxonomyFormat.Json));
        Assert.Contains("(3, 'full', '[]', '2026-12-25')", goods.Export(TaxonomyFormat.Sqlite));
        Assert.Contains("\"vat\" text, \"tags\" text[], \"since\" date", goods.Export(TaxonomyFormat.PostgreSql));
    }

    [Fact]
    public void A_list_that_looks_like_a_formula_stays_text() =>
        Assert.Contains(",'=1+1|b\n", Read.Text("path,tags\nA,=1+1|b", "ColumnTypes=tags:list").Clean().Export(TaxonomyFormat.Path));

    [Fact]
    public void A_comparison_goes_by_values_even_if_one_side_has_no_types()
    {
        var goods = Read.Text(Csv, Types).Clean();
        var edited = Csv.Replace("organic|vegan", "organic;vegan").Replace("2026-03-01", "2026-03-02").Replace("FULL,", "full,x");
        Assert.All([Read.Text(edited, Types).Clean(), Read.Text(edited).Clean()], other => Assert.Equal(
            ["changed  Food: since 2026-03-01  ->  2026-03-02", "changed  Tools: tags (empty)  ->  'x'"],
            goods.Compare(other).Select(change => change.ToString())));
    }

    [Fact]
    public void The_builder_and_a_merge_hold_new_values_to_the_types()
    {
        var goods = Read.Text(Csv, Types).Clean();
        var builder = goods.ToBuilder();
        builder.SetValue(2, "vat", Vat.HalfRate);
        builder.SetValue(2, "until", new DateOnly(2027, 1, 2));
        builder.SetValue(2, "colours", new List<string> { "red, dark" });
        var cakes = builder.Build()[2];
        Assert.Equal(("half-rate", new DateOnly(2027, 1, 2)), (cakes["vat"], cakes["until"]));
        Assert.Equal(["red, dark"], cakes.GetValue<IReadOnlyList<string>>("colours"));

        Assert.Equal(new DateOnly(2027, 1, 2), goods.Merge(Taxonomy.FromText("id,path,since\n3,Tools,2027-01-02"), TaxonomyMergeMode.Update)[3]["since"]);
        var refused = Assert.Throws<TaxonomyException>(() => goods.Merge(Taxonomy.FromText("id,path,vat\n3,Tools,fulll"), TaxonomyMergeMode.Update));
        Assert.Contains("Did you mean 'full'?", refused.Message);
    }

    [Fact]
    public void A_program_gives_types_as_its_own_or_as_text()
    {
        var options = new TaxonomyOptions { ColumnTypes = { ["tags"] = typeof(IReadOnlyList<string>), ["since"] = typeof(DateOnly) } };
        options.SetColumnType("vat", "enum(full|half-rate)");
        AssertAreGoods(Taxonomy.FromText(Csv, options));
        Assert.Throws<ArgumentException>(() => options.SetColumnType("vat", "enum"));
        Assert.Equal("Full", Taxonomy.FromText("path,vat\nA,full", new() { ColumnTypes = { ["vat"] = typeof(Vat) } }).Single()["vat"]);
    }

    [Fact]
    public void Loading_keeps_references_as_text_and_says_so()
    {
        var options = new TaxonomyOptions { Inherit = { "google" } };
        options.SetColumnType("google", "GoogleId");
        var goods = Taxonomy.FromText("path,google\nA,010\nA > B,\nC,Drinks > Tea", options);
        Assert.Equal(["010", "010", "Drinks > Tea"], goods.Select(node => node["google"]));
        Assert.Equal("TAX042", Assert.Single(goods.Warnings).Id);
        Assert.Contains("its cells stay text and are not checked", goods.Warnings[0].Message);
    }

    private static void AssertAreGoods(Taxonomy<long> goods)
    {
        Assert.Equal(["half-rate", null, "full"], goods.Select(node => node["vat"]));
        Assert.Equal([["organic", "vegan"], ["a, b"], []], goods.Select(node => ((IReadOnlyList<string>)node["tags"]!).ToArray()));
        Assert.Equal([new DateOnly(2026, 3, 1), null, new DateOnly(2026, 12, 25)], goods.Select(node => node["since"]));
    }
}
