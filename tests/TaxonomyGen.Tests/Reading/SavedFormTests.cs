using CsCheck;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Tests;

/// <summary>An ordinary file, however it was saved, gives the same result as a clean one.</summary>
public class SavedFormTests
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["path"] = "id,path,is_open,price\n1,Café,true,2.5\n2,Café > Crème,false,1200\n3,Tea,true,\n",
        ["adjacency"] = "id,parent_id,name,is_open,price\n1,,Café,true,2.5\n2,1,Crème,false,1200\n3,,Tea,true,\n",
        ["levels"] = "id,l1,l2,is_open,price\n1,Café,,true,2.5\n2,Café,Crème,false,1200\n3,Tea,,true,\n",
        ["outline"] = "id,l1,l2,is_open,price\n1,Café,,true,2.5\n2,,Crème,false,1200\n3,Tea,,true,\n",
    };

    private static readonly Dictionary<string, Func<string, string>> Forms = new()
    {
        ["CRLF"] = text => text.Replace("\n", "\r\n"),
        ["CR"] = text => text.Replace('\n', '\r'),
        ["no last line end"] = text => text.TrimEnd(),
        ["byte-order mark"] = text => "\uFEFF" + text,
        ["Ctrl+Z"] = text => text + "\u001A",
        ["decomposed accents"] = text => text.Normalize(NormalizationForm.FormD),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["pipes"] = text => text.Replace(',', '|'),
        ["German spreadsheet"] = text => text.Replace(',', ';').Replace("2.5", "2,5").Replace("1200", "1.200").Replace("true", "WAHR").Replace("false", "FALSCH"),
        ["French spreadsheet"] = text => text.Replace(',', ';').Replace("2.5", "2,5").Replace("1200", "1\u202F200").Replace("true", "VRAI").Replace("false", "FAUX"),
        ["thousands"] = text => text.Replace("1200", "\"1,200\""),
        ["sep line"] = text => "sep=^\n" + text.Replace(',', '^'),
        ["titles"] = text => "Our categories,,,\nCategory\n,,,\n# exported today\n" + text,
        ["blank rows"] = text => text.Replace("\n", "\n\n,,,\n"),
        ["padding"] = text => text.Replace(",", " ,\u00A0"),
        ["all quoted"] = text => string.Concat(text.TrimEnd().Split('\n').Select(line => $"\"{line.Replace(",", "\", \"")}\"\n")),
        ["empty columns"] = text => "," + text.Replace("\n", ",,\n,"),
        ["trailing delimiters"] = text => text.Replace("\n", ",\n").Replace("price,", "price"),
        ["upper-case header"] = text => text[..text.IndexOf('\n')].ToUpperInvariant().Replace('_', ' ') + text[text.IndexOf('\n')..],
        ["pandas"] = text => string.Concat(text.TrimEnd().Split('\n').Select((line, i) => $"{(i == 0 ? "Unnamed: 0" : i - 1)},{line}\n")).Replace(",1,", ",1.0,").Replace("true", "True").Replace("1200", "1200.0"),
        ["R"] = text => text.Replace(",\n", ",NA\n").Replace("1200", "1.2e+03").Replace("true", "TRUE"),
        ["ones and zeros"] = text => text.Replace("true", "1").Replace("false", "0"),
        ["yes and no"] = text => text.Replace("true", "Yes").Replace("false", "no"),
        ["ids kept as text"] = text => text.Replace("\n2,", "\n=\"2\","),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Each_layout_reads_the_same_in_each_form(string form) => Assert.All(Samples.Values, sample => Assert.Equal(
        [(1L, "Café", true, 2.5m), (2L, "Café > Crème", false, 1200m), (3L, "Tea", true, (decimal?)null)],
        Read.Text(Forms[form](sample)).Clean().Select(node => (node.Id, node.Path, (bool)node["is_open"]!, (decimal?)node["price"]))));

    [Fact]
    public void One_tree_reads_back_from_every_layout_encoding_and_delimiter()
    {
        Encoding[] encodings = [new UTF8Encoding(false), new UTF8Encoding(true), new UnicodeEncoding(false, true), new UnicodeEncoding(false, false), new UnicodeEncoding(true, true), new UnicodeEncoding(true, false), Windows1252];
        Gen.Select(RandomTree.Of(RandomTree.EverydayName), Seeded.Pick(encodings), Seeded.Pick(',', ';', '\t', '|'), Seeded.Pick("\n", "\r\n", "\r")).Check(150, drawn =>
        {
            var (tree, encoding, delimiter, lineEnd) = drawn;
            var expected = tree.Preorder().Select(node => string.Join("\n", tree.Lineage(node).Select(step => tree.Names[step]))).ToList();
            foreach (var (file, text, options) in LayoutWriters.All(tree, delimiter, lineEnd))
            {
                var read = Read.Bytes([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], file, [.. options, "Allow=TAX012,TAX014"]);
                Assert.True(read.Diagnostics.Count == 0, $"{string.Join("\n", read.Diagnostics)}\n{text}");
                Assert.Equal(expected, read.Taxonomy.Select(node => string.Join("\n", node.ToPath().Steps)));
            }
        });
    }

    [Fact]
    public void Bytes_that_are_not_Unicode_are_read_as_Windows_1252_with_a_warning()
    {
        var read = Read.Bytes(Windows1252.GetBytes("path\nTea\nCafé"));
        Assert.Equal(("TAX014:3", "Tea,Café"), (read.Faults, read.Shape));
        Assert.Contains("'Café'", read.Message);
    }

    [Theory]
    [InlineData("shift_jis", "食品")]
    [InlineData("cp1251", "Чай")]
    [InlineData("10000", "Café")]
    public void Any_code_page_can_be_named(string encoding, string name) =>
        Assert.Equal(name, Read.Bytes(EncodingNames.Find(encoding)!.GetBytes("path\n" + name), "t.csv", "Encoding=" + encoding).CleanShape());

    [Fact]
    public void A_stray_byte_in_UTF8_is_an_error_instead_of_garbling_every_name()
    {
        var read = Read.Bytes([.. "path\nCafé\nCrème\nCaf"u8, 0xE9, .. "s\n"u8]);
        Assert.Equal(("TAX010:4", "Café,Crème"), (read.Faults, read.Shape));
    }

    [Theory]
    [InlineData("PK\u0003\u0004rest", "TAX010:1", "workbook")]
    [InlineData("path\nA\nB\0C", "TAX010:3", "NUL")]
    public void What_is_not_text_is_refused(string text, string faults, string says)
    {
        var read = Read.File("plain.csv", text);
        Assert.Equal(faults, read.Faults);
        Assert.Contains(says, read.Message);
    }

    [Theory]
    [InlineData("12\" pipe", "12\" pipe")]
    [InlineData("\"12\" pipe\"", "12\" pipe")]
    [InlineData("\"Big\" tools", "\"Big\" tools")]
    [InlineData("\"a\r\nb\"", "a\nb")]
    [InlineData("'=1+1", "=1+1")]
    [InlineData("'Tis", "'Tis")]
    public void Stray_quotes_are_text(string cell, string name) => Assert.Equal(name, Read.Text($"id,path,x\n1,{cell},y").CleanShape());

    [Fact]
    public void Json_may_have_spaces_before_its_colons() =>
        Assert.Equal("A(B)", Read.Text("""[ { "name" : "A", "children" : [ { "name" : "B" } ] } ]""").CleanShape());
}
