using TaxonomyGen.Tool.Locking;
using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>A lock holds how its file is read.</summary>
public class LockedReadingTests
{
    [Theory]
    [MemberData(nameof(ContentTests.Guessed), MemberType = typeof(ContentTests))]
    public void A_locked_file_is_not_guessed_at_again(string text, string shape, string attributes)
    {
        var file = text.Split('\n')[0].IndexOfAny([',', ';']) < 0 ? "file t.txt" : "file t.csv";
        var first = Locked.First(text, file);
        Assert.Contains(attributes, first.Diagnostics.Single().Message);
        var again = first.Then(text, file);
        Assert.Equal(("", shape, first.Text), (again.Faults, Read.ShapeOf(again.Taxonomy.Roots), again.Text));
    }

    [Theory]
    [InlineData("text;oben;nr / Hats;;5 / Caps;5;17 / Kepis;17;40", "")]
    [InlineData("id,path / 5,Hats / 17,Hats/Caps / 40,Hats/Caps/Kepis", "")]
    [InlineData("""[{"id":5,"name":"Hats","children":[{"id":17,"name":"Caps","children":[{"id":40,"name":"Kepis"}]}]}]""", "")]
    [InlineData("a,b,c / 5,,Hats / 17,5,Caps / 40,17,Kepis", "TAX024")]
    public void A_file_that_is_saved_in_another_form_keeps_its_ids(string saved, string faults)
    {
        var read = First("nr,oben,text / 5,,Hats / 17,5,Caps / 40,17,Kepis").Then(Rows(saved));
        Assert.Equal(faults, read.Faults);
        Assert.Equal(["5 Hats", "17 Caps", "40 Kepis"], read.Taxonomy.Select(node => $"{node.Id} {node.Name}"));
    }

    [Theory]
    [InlineData("path / Hats / Hats > Caps", "path / Hats / Hats|Caps", "Hats(Caps)")]
    [InlineData("""[{"name":"Hats","kinds":[{"categoryName":"Caps"}]},{"name":"Bags"}]""", """[{"name":"Hats","kinds":[{"categoryName":"Caps"}]},{"name":"Bags"}]""", "Hats(Caps),Bags")]
    [InlineData("l1,l2 / Hats,Caps", "l1,l2,l3 / Hats,Caps,Kepis", "Hats(Caps(Kepis))")]
    [InlineData("1,Hats / 2,Hats > Caps", "id,path / 1,Hats / 2,Hats > Caps", "Hats(Caps)")]
    [InlineData("id,name / 1,Hats / 2,Caps", "id,name,parent_id / 1,Hats, / 2,Caps,1", "Hats(Caps)")]
    [InlineData("id,name / 1,Hats / 2,Caps", "id,name,children / 1,Hats,2 / 2,Caps,", "Hats(Caps)")]
    [InlineData("id,path / 1,Hats / 2,Bags", "id,path / 1,Hats / 2,Bags / 3,Hats/Caps / 4,Bags/Totes", "Hats(Caps),Bags(Totes)")]
    [InlineData("id,name / 1,Hats / 2,AC/DC", "id,name,price / 1,Hats,25 / 2,AC/DC,40 / 3,Ties,15", "Hats,AC/DC,Ties")]
    [InlineData("""[{"id":1,"name":"Hats"},{"id":2,"name":"Bags"}]""", """[{"id":1,"name":"Hats","children":[{"id":3,"name":"Caps"}]},{"id":2,"name":"Bags"}]""", "Hats(Caps),Bags")]
    public void Only_well_known_headers_or_a_misfit_change_the_reading(string before, string after, string shape)
    {
        var read = First(before).Then(Rows(after));
        Assert.Equal(("", shape), (read.Faults, Read.ShapeOf(read.Taxonomy.Roots)));
    }

    [Theory]
    [InlineData("id,name / 1,Hats / 2,Bags / 3,Caps", "id,name,parent_id / 1,Hats,3 / 2,Bags,9 / 3,Caps,1", "TAX002", "TAX004")]
    [InlineData("name / Hats / Bags / Caps", "name,parent / Hats, / Bags, / Caps,Hats", "TAX020")]
    [InlineData("id,path / 1,Hats / 2,Bags", "id,path / 1,Hats / 2,Bags / 3,Hats|Caps / 4,Bgas|Totes", "TAX002")]
    public void Faults_in_new_structure_are_reported_under_a_lock_of_any_version(string before, string after, params string[] faults) =>
        Assert.All([2, 3], version =>
        {
            var lockText = LockWriter.TextOf(LockUpdates.AsVersion(First(before).Content(dropAliases: false), version))!;
            Assert.Equal(faults, Locked.With(Rows(after), lockText).Diagnostics.Select(found => found.Id).Distinct().Order());
        });

    [Theory]
    [InlineData("aisle,shelf / Hats,Caps / Hats,Fezzes", "aisle,shelf,bin / Hats,Caps,Wool / Hats,Caps,Felt / Hats,Fezzes,Red", "Hats(Caps(Wool,Felt),Fezzes(Red))")]
    [InlineData("code,name / 01,Hats / 02,Bags", "code,name / 01,Hats / 01.1,Caps / 02,Bags / 02.1,Totes", "Hats(Caps),Bags(Totes)")]
    [InlineData("nr,text,oben / 11,Hats, / 12,Caps, / 13,Kepis,", "nr,text,oben / 11,Hats, / 12,Caps,11 / 13,Kepis,12", "Hats(Caps(Kepis))")]
    [InlineData("nr,text,oben / 11,Hats,0 / 12,Caps,0 / 13,Kepis,0", "nr,text,oben / 11,Hats,0 / 12,Caps,11 / 13,Kepis,12", "Hats(Caps(Kepis))")]
    [InlineData("id,name,level / 1,Hats,1 / 2,Caps,1 / 3,Bags,1", "id,name,level / 1,Hats,1 / 2,Caps,2 / 3,Bags,1", "Hats(Caps),Bags")]
    public void New_structure_that_is_a_guess_is_pointed_out_with_its_options(string before, string after, string shape)
    {
        var read = First(before).Then(Rows(after));
        Assert.Equal("TAX024", read.Diagnostics[0].Id);
        Assert.NotEqual(shape, Read.ShapeOf(read.Taxonomy.Roots));
        var taken = First(before).Then(Rows(after), [.. Read.OptionsIn(read.Diagnostics[0].Message).Select(option => "set " + option)]);
        Assert.Equal(("", shape), (taken.Faults, Read.ShapeOf(taken.Taxonomy.Roots)));
    }

    [Theory]
    [InlineData("code,name / 01,Hats / 02,Bags", "code,name / 01,Hats / 01.1,Caps / 02,Bags / 02.1,Totes")]
    [InlineData("id,name,parent_id / 1,Hats, / 2,Caps,1", "id,name,parent_id,price / 1,Hats,,5 / 2,Caps,1,7 / 3,Ties,,9", "set PathColumn=name")]
    public void A_flat_reading_that_the_user_has_chosen_stays(string before, string after, params string[] options)
    {
        var again = Locked.First(Rows(before), options).Then(Rows(after)).Then(Rows(after));
        Assert.Equal(("", 1), (again.Faults, again.Taxonomy.Max(node => node.Depth)));
    }

    [Fact]
    public void Options_are_remembered_and_an_explicit_one_overrides_them()
    {
        var csv = Rows("sku,parent,name,label / 7,,Hats,Hüte / 8,7,Caps,Kappen");
        var locked = Locked.First(csv, "set IdColumn=sku", "set NameColumn=label");
        Assert.Equal(locked.Text, locked.Then(csv).Text);
        Assert.Equal("Hats > Caps", locked.Then(csv, "set NameColumn=name").Taxonomy[8].Path);
    }

    [Theory]
    [InlineData("path,size / A,10 / B,20", "path,size / A,S / B,20", "ColumnTypes=\"size:string\"")]
    [InlineData("path,size / A,10 / B,20", "path,size / A,10.5 / B,20", "ColumnTypes=\"size:decimal\"")]
    [InlineData("path,sold / A,true / B,false", "path,sold / A,7 / B,8", "is not of type bool")]
    [InlineData("path;kg / A;1,200 / B;2,5", "path;kg / A;1,200 / B;2.5", "is not of type decimal")]
    public void A_cell_that_would_change_a_columns_type_is_an_error(string before, string after, string says)
    {
        var found = First(before).Then(Rows(after)).Diagnostics[0];
        Assert.Equal("TAX017", found.Id);
        Assert.Contains(says, found.Message);
        Assert.False(First(before).Then(Rows(after), Read.OptionsIn(found.Message).Select(option => "set " + option).ToArray()).Then(Rows(after)).HasErrors);
    }

    [Theory]
    [InlineData("path,v / A,S / B,10", "path,v / A,8 / B,10", "8")]
    [InlineData("path,v / A,1.5", "path,v / A,2", 2.0)]
    [InlineData("path,v / A,1.200 / B,0.5", "path;v / A;1,200 / B;0,5", 1.2)]
    [InlineData("path;v / A;1.200 / B;0,5", "path;v / A;1.200 / B;", 1200.0)]
    [InlineData("path,v / A,", "path,v / A,3", 3)]
    public void A_column_keeps_its_type_and_its_decimal_mark(string before, string after, object value)
    {
        var read = First(before).Then(Rows(after));
        Assert.Equal(("", value is double number ? (decimal)number : value), (read.Faults, read.Taxonomy.Parse("A")["v"]));
    }
}
