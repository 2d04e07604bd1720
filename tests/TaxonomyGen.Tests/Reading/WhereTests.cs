namespace TaxonomyGen.Tests;

public class WhereTests
{
    [Theory]
    [InlineData("kind,id,parent_id,name\nshelf,1,,Tea\nitem,1,1,Tin\nshelf,2,1,Green\nitem,9,77,Bag", "kind=shelf")]
    [InlineData("path,Row Kind\nTea,Aisle\nTea > Green,SHELF\nTea > Green,item", "row_kind = aisle | shelf")]
    [InlineData("l1,l2,gone\nTea,Green,\nTea,Brick,2019", "gone=")]
    [InlineData("l1,l2,kind\nTea,,a\n,Tin,item\n,Green,b", "kind!=item")]
    [InlineData("code,name,kind\n1,Tea,a\n1.1,Green,b\n1.1,Tin,item\n7.7,Bag,part", "3!=item|part", "Layout=codes")]
    [InlineData("level,name,kind\n1,Tea,a\n5,Tin,item\n2,Green,a", "kind=a", "DepthColumn=level")]
    [InlineData("""[{"name":"Old","on":false,"children":[{"name":"Brick","on":false}]},{"name":"Tea","on":true,"children":[{"name":"Green","on":true}]}]""", "on=true")]
    [InlineData("""[{"id":7,"name":"Tin","parents":[8],"on":0},{"id":1,"name":"Tea","on":1},{"id":2,"name":"Green","parents":[1],"on":1}]""", "on=1")]
    public void Only_the_rows_that_fit_are_read_in_every_layout_and_under_a_lock(string text, string condition, params string[] options)
    {
        Assert.Equal("Tea(Green)", Read.Text(text, [.. options, "Where=" + condition]).CleanShape());
        var locked = Locked.First(text, [.. options.Append("Where=" + condition).Select(option => "set " + option)]);
        Assert.Equal("Tea(Green)", Read.ShapeOf(locked.Then(text).Taxonomy.Roots));
    }

    [Fact]
    public void The_other_rows_are_no_evidence_and_the_condition_is_part_of_the_reading()
    {
        const string Text = "art,nr,oben,text\ng,1,,Tee\nw,1,1,Dose\nw,2,1,Beutel\ng,2,1,Grün\nw,1,2,Kiste";
        var guessed = Taxonomy.FromText(Text, new() { Where = "art=g" });
        var pinned = Taxonomy.FromText(Text, guessed.GetReading());
        Assert.Equal(("Tee(Grün)", 0), (Read.ShapeOf(pinned.Roots), pinned.Warnings.Count));
    }

    [Theory]
    [InlineData("path,kind\nTea,a", "kind", "TAX015:1", "as in kind=group")]
    [InlineData("path,kind\nTea,a", "knd=a", "TAX008:1", "Did you mean 'kind'?")]
    [InlineData("path,kind\nTea,group\nTin,item", "kind=gruop", "TAX008:1", "holds 'group', 'item'")]
    [InlineData("id,parent,name,kind\n1,,Tea,a\n2,1,Green,b", "kind=b", "TAX002:3", "no row has the id '1'")]
    [InlineData("[{\"name\":\"Tea\",\"on\":0,\n\"children\":[{\"name\":\"Green\",\"on\":1}]}]", "on=1", "TAX002:2", "inside 'Tea', which Where leaves out")]
    public void A_condition_that_cannot_be_meant_is_an_error(string text, string condition, string faults, string says)
    {
        var read = Read.Text(text, "Where=" + condition);
        Assert.Equal(faults, read.Faults);
        Assert.Contains(says, read.Message);
    }
}
