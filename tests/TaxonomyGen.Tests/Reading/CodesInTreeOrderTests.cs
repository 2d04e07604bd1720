namespace TaxonomyGen.Tests;

public class CodesInTreeOrderTests
{
    [Theory]
    [InlineData("C 10 10.1 10.2 11 D 35 35.1", "C(10(10.1,10.2),11),D(35(35.1))")]
    [InlineData("I 01 0101 0102 02 II 06 0601", "I(01(0101,0102),02),II(06(0601))")]
    [InlineData("C CA 10 11 CB 13 D DA 15", "C(CA(10,11),CB(13)),D(DA(15))")]
    [InlineData("07 07.1 07.11 07.11.1 07.11.11 07.12 07.2 08", "07(07.1(07.11(07.11.1(07.11.11)),07.12),07.2),08")]
    [InlineData("04 04.02 04.0201 04.0202 04.03 04.0301 05", "04(04.02(04.0201,04.0202),04.03(04.0301)),05")]
    [InlineData("12-XX 12-03 12Bxx 12B10 12B15 12Cxx 13-XX 13Axx", "12-XX(12-03,12Bxx(12B10,12B15),12Cxx),13-XX(13Axx)")]
    [InlineData("A 1 1.1 1.9 1.10 2 B 3 3.1", "A(1(1.1,1.9,1.10),2),B(3(3.1))")]
    public void A_code_is_under_the_nearest_coarser_one_and_that_can_be_pinned_and_locked(string codes, string shape)
    {
        var guessed = Read.Text(FileOf(codes));
        Assert.Equal(("TAX024:1", shape), (guessed.Faults, KeysOf(guessed.Taxonomy.Roots)));
        Assert.Contains("CodesInTreeOrder=true", Read.OptionsIn(guessed.Message));
        Assert.Equal(shape, KeysOf(Read.Text(FileOf(codes), Read.OptionsIn(guessed.Message)).Clean().Roots));
        Assert.Equal(shape, KeysOf(Read.TextWithOwnLock(FileOf(codes)).Clean().Roots));
    }

    [Theory]
    [InlineData("1 1.1 1.10 1.11 1.2 2 2.1", "1(1.1,1.10,1.11,1.2),2(2.1)")]
    [InlineData("NONE 01 01.1 01.2 02 02.1", "NONE,01(01.1,01.2),02(02.1)")]
    public void Counted_parts_and_a_stray_word_are_no_levels(string codes, string shape) =>
        Assert.Equal(shape, KeysOf(Read.Text(FileOf(codes)).Taxonomy.Roots));

    [Theory]
    [InlineData("C 10 10.1 10.11 10.12 10.21 10.22 11 D 35 35.1", 7, "10.2")]
    [InlineData("C 10 10.11 10.12 10.2 10.21 11 D 35 35.1", 4, "10.1")]
    [InlineData("C 10 10.1 10.2 11.1 D 35 35.1", 6, "11")]
    public void A_deleted_parent_is_an_error_at_its_first_child(string codes, int line, string missing)
    {
        var read = Read.Text(FileOf(codes));
        Assert.Equal($"TAX024:1 TAX002:{line}", read.Faults);
        Assert.Contains($"has the code '{missing}'", read.Diagnostics[1].Message);
    }

    [Fact]
    public void Codes_that_were_pinned_without_it_keep_their_tree() =>
        Assert.Equal("C,10(10.1),D,35", KeysOf(Read.Text(FileOf("C 10 10.1 D 35"), "Layout=codes").Clean().Roots));

    private static string FileOf(string codes) => string.Join("\n", codes.Split(' ').Select((code, row) => $"{code},Trade {row}").Prepend("nr,text"));

    private static string KeysOf(IEnumerable<TaxonomyNode<long>> nodes) =>
        string.Join(",", nodes.Select(node => node.IsLeaf ? node.Key : $"{node.Key}({KeysOf(node.Children)})"));

    [Fact]
    public void A_column_of_codes_that_extend_one_another_keeps_the_keys_if_it_gives_the_same_tree()
    {
        const string Text = "short,full,title\nA,A,Farming\n01,A01,Crops\n011,A011,Grain\n012,A012,Fruit\n02,A02,Forests\nB,B,Mining\n05,B05,Coal\n051,B051,Lignite";
        Assert.Equal("A011", Read.Text(Text).Taxonomy.Parse("Farming > Crops > Grain").Key);
    }
}
