namespace TaxonomyGen.Tests;

public class DiagnosticTests
{
    [Theory]
    [InlineData("path\nA\nA > B\nA > B", "TAX001:4", "A(B)", "'A > B' is already on line 3")]
    [InlineData("id,path\n1,A\n1,A", "TAX001:3", "A", "line 2")]
    [InlineData("id,path\n2,A\n1,A\n3,A > B", "TAX001:3", "A,A(B)", "with another id")]
    [InlineData("name,parent\nA,\nB,A\nB,A\nC,B", "TAX001:4", "A(B(C))", "line 3")]
    [InlineData("path\nKitchen\nKitchn > Pans\nKitchn > Pots", "TAX002:3", "Kitchen,Kitchn(Pans,Pots)", "no row is 'Kitchn'. Did you mean 'Kitchen' (line 2)? It is missing for 2 nodes.")]
    [InlineData("path\nA\nA > Pans\nPans > Woks", "TAX002:4", "A(Pans),Pans(Woks)", "Did you mean 'A > Pans' (line 3)?")]
    [InlineData("path\nA > B > C", "TAX002:2", "A(B(C))", "no row is 'A'")]
    [InlineData("path\nTea\nTe\u200Ba|Green", "TAX002:3", "Tea,Te\u200Ba(Green)", "U+200B")]
    [InlineData("path\nCocoa\nCосoa|Dark", "TAX002:3", "Cocoa,Cосoa(Dark)", "U+043E, which looks like 'o'")]
    [InlineData("id,parent_id,name\n1,,B\n2,7,B\n3,7,C", "TAX002:3", "B,B,C", "no row has the id '7'")]
    [InlineData("name,manager\nChief,\nClerk,Cheif", "TAX002:3", "Chief,Clerk", "Did you mean 'Chief' (line 2)?")]
    [InlineData("id,name,children\n1,A,2;9\n2,B,", "TAX002:2", "A(B)", "lists a child that is not there")]
    [InlineData("id,path\n1,A\n1,B\n2,B > C", "TAX003:3", "A,B(C)", "already that of 'A' (line 2)")]
    [InlineData("id,parent_id,name\n1,,A\n2,,B\n3,1,C\n3,2,C", "TAX003:5", "A(C),B", "MultipleParents")]
    [InlineData("name,parent\nA,\nB,\nX,A\nX,B\nY,X", "TAX003:5", "A(X(Y)),B(X)", "could mean either")]
    [InlineData("l1,l2,id\nBread,Rye,Bread", "TAX003:2 TAX004:2", "Rye", "made from its path")]
    [InlineData("id,parent_id,name\n1,1,A", "TAX004:2", "A", "'A' is its own parent")]
    [InlineData("id,parent_id,name\n4,2,D\n1,3,A\n2,1,B\n3,2,C", "TAX004:3", "A(B(D,C))", "'A' is its own ancestor: it is under 'C' (line 5), which is under 'B' (line 4), which is under 'A'")]
    [InlineData("id,parent_id,name\n1,2,A\n2,1,B\n3,4,C\n4,3,D", "TAX004:2 TAX004:4", "A(B),C(D)", "own ancestor")]
    [InlineData("path,x\nA\nB,1,2", "TAX005:2 TAX005:3", "A,B", "has 1 cell where 2 are expected")]
    [InlineData("id,path,note\n1,Oats, Rye,\n2,B,", "TAX005:2", "Oats,B", "Put quotes around")]
    [InlineData("path\nA\nB,1", "TAX005:3", "A,B", "2 cells")]
    [InlineData("path,Size,size\nA,1,2", "TAX006:1", "A", "Column 3, 'size', has the same name as column 2")]
    [InlineData("path\nA\nA >  > C", "TAX007:3", "A", "empty name")]
    [InlineData("id,parent_id,name\n1,,\n2,1,B", "TAX007:2", "B", "the id '1' has no name")]
    [InlineData("l1,l2,l3\nA,,\nA,,C", "TAX007:3", "A", "column 'l2' is empty")]
    [InlineData("l1,l2,l3\nA,,\n,,C", "TAX007:3", "A", "column 'l2' is empty")]
    [InlineData("path\nA\n\"B\nC", "TAX010:3", "A,B,C", "never closed")]
    [InlineData("path\nA\n\"B\nC\n\"D\"", "TAX010:3", "A,B,C,D", "never closed")]
    [InlineData("[{\"name\":\"A\",\"children\":[]},\n{\"name\":\"B\"} {}]", "TAX010:2", "A,B", "',' or ']' should come")]
    [InlineData("[{\"id\":1,\"name\":\"A\",\"child_ids\":[\n2,\n3]},{\"id\":2,\"name\":\"B\"}]", "TAX002:3", "A(B)", "'3'")]
    [InlineData("{\"nodes\":[{\"id\":1,\"name\":\"A\"}],\n\"edges\":[{\"from\":1,\"to\":2}]}", "TAX002:2", "A", "no such node")]
    [InlineData("{\"topLevel\":[\"a\"],\"taxonomyItems\":{\"a\":{\"name\":\"A\"},\n\"b\":{\"name\":\"B\"}}}", "TAX002:2", "A,B", "neither in topLevel")]
    [InlineData("id,parent,l1,l2\n1,,A,\n2,,B,\n3,2,A,C", "TAX011:4", "A(C),B", "says '2' ('B', line 3), but its levels put it under 'A'")]
    [InlineData("id,parent,name,l1,l2\n1,,A,A,\n2,1,Bee,A,B", "TAX011:3", "A(B)", "says 'Bee'")]
    [InlineData("path\nBay leaf\nBAY  LEAF", "TAX013:3", "Bay leaf,BAY  LEAF", "'Bay leaf' (line 2)")]
    [InlineData("id,path\n1.23457E+11,A", "TAX017:2", "A", "rounded")]
    public void A_fault_is_reported_once_and_the_rest_is_recovered(string text, string faults, string shape, string says)
    {
        // A fault that leaves two names alike is followed by warnings, which are not the point here.
        var read = Read.Text(text, faults.Contains("TAX013") ? "Allow=TAX012" : "Allow=TAX012,TAX013");
        Assert.Equal((faults, shape), (read.Faults, read.Shape));
        Assert.Contains(says, read.Diagnostics[0].Message);

        var allowed = Read.Text(text, $"Allow=TAX012,TAX013,{string.Join(",", read.Diagnostics.Select(found => found.Id))}");
        Assert.Equal(shape, allowed.CleanShape());
    }

    [Theory]
    [InlineData("path,sku\nA,1\nB,", "Required=sku", "TAX017:3")]
    [InlineData("path,is_live\nA,0\nA > B,1\nC,0", "Required=is_live", "TAX017:2 TAX017:4")]
    [InlineData("path,is_live\nA,0\nA > B,1\nC,0", "RequiredOnLeaves=IS LIVE", "TAX017:4")]
    [InlineData("path,sku\nA,1.5\nB,\nC,\nD,1.50", "Unique=sku", "TAX017:5")]
    [InlineData("id,parent_id,name\n1,,A\n2,1,A", "Unique=name", "TAX017:3")]
    [InlineData("path\nA\nA|B\nA|B|C\nA|B|C|D", "MaxDepth=2", "TAX017:4")]
    [InlineData("path,price\nA,1\nB,free\nC,", "ColumnTypes=price:decimal", "TAX017:3")]
    [InlineData("path,size\nA,1.5\nB,3000000000", "ColumnTypes=size:int", "TAX017:2 TAX017:3")]
    [InlineData("path,name\n|A,A\nA|B,B", "Strict=true", "TAX018:1 TAX018:3")]
    [InlineData("id,parent_id,name\n1,,A\nx,1,B", "Strict=true", "TAX018:3")]
    [InlineData("id,parent_id,name\n1,,A\n2,1,B\n2,1,B", "MultipleParents=true", "TAX001:4")]
    [InlineData("id,parent_id,name\n1,,A\n2,,B\n2,1,B", "MultipleParents=true", "TAX011:4")]
    [InlineData("code,name\n1,A\n1.1.1,B\n1.1.2,C", "Layout=codes", "TAX002:3")]
    [InlineData("path\nA", "Required=sku", "TAX008:1")]
    [InlineData("path\nA", "PathColumn=route", "TAX008:1")]
    [InlineData("path\nA", "Columns=x", "TAX008:1")]
    public void Rules_are_checked_at_their_rows(string text, string option, string faults) => Assert.Equal(faults, Read.Text(text, option).Faults);

    [Theory]
    [InlineData("Layout=levls", "Did you mean 'levels'?")]
    [InlineData("Header=maybe", "true, false")]
    [InlineData("Depth=0", "1 or more")]
    [InlineData("MaxDepth=deep", "whole number")]
    [InlineData("Delimiter=ab", "one character")]
    [InlineData("Encoding=klingon", "windows-1252")]
    [InlineData("Allow=TAX1", "TAX001")]
    [InlineData("ColumnTypes=path:float", "decimal")]
    [InlineData("ClassName=my goods", "MyGoods")]
    [InlineData("Namespace=a..b", "dots")]
    [InlineData("Visibility=private", "public, internal")]
    [InlineData("Root=Appels", "Did you mean 'Apples'?")]
    public void A_bad_option_is_named_and_its_default_is_used(string option, string says)
    {
        var read = Read.Text("path\nApples", option);
        Assert.Equal(("TAX015:1", "Apples"), (read.Faults, read.Shape));
        Assert.Contains(says, read.Message);
    }

    [Fact]
    public void A_diagnostic_points_to_its_cell_after_a_cell_of_several_lines()
    {
        var found = Assert.Single(Read.Text("note,path\r\n\"one\r\ntwo \"\"x\"\"\",A\r\nnone,  B > C\r\n").Diagnostics);
        Assert.StartsWith("test.taxonomy.csv(4,8): error TAX002: 'B > C' has no parent", found.ToString());
    }

    [Fact]
    public void Past_a_hundred_of_a_kind_one_more_counts_the_rest()
    {
        var found = Read.Text("path\n" + string.Concat(Enumerable.Repeat("A\n", 251)) + "B > C").Diagnostics;
        Assert.Equal([("TAX001", 101), ("TAX002", 1)], found.CountBy(diagnostic => diagnostic.Id).Select(pair => (pair.Key, pair.Value)));
        Assert.Contains("150 more of TAX001", found[^1].Message);
    }

    [Fact]
    public void Load_throws_one_exception_with_every_diagnostic()
    {
        using var folder = new TempFolder();
        var file = folder.Write("bad.csv", "path\nA\nA\nB > C\na");
        var thrown = Assert.Throws<TaxonomyException>(() => Taxonomy.Load(file));
        Assert.Equal(["TAX001", "TAX002", "TAX013"], thrown.Diagnostics.Select(found => found.Id));
        Assert.Equal(thrown.Message, string.Join("\n", Taxonomy.Validate(file)));
        Assert.Equal("TAX013", Assert.Single(Taxonomy.Load(file, new() { Allow = { "TAX001", "TAX002" } }).Warnings).Id);
    }

    [Fact]
    public void Load_says_why_there_is_no_tree_even_if_that_is_allowed() =>
        Assert.Contains("TAX008", Assert.Throws<TaxonomyException>(() => Taxonomy.FromText("", new() { Allow = { "TAX008" } })).Message);
}
