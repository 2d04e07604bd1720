using CsCheck;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Tests;

public class IdTests
{
    [Theory]
    [InlineData("12", 12)]
    [InlineData("0", 0)]
    [InlineData("9223372036854775807", long.MaxValue)]
    public void A_plain_number_is_its_own_id(string key, long id) => Assert.Equal(id, Read.Text($"id,path\n{key},A").Clean().Single().Id);

    [Theory]
    [InlineData("007")]
    [InlineData("-5")]
    [InlineData("9223372036854775808")]
    [InlineData("9999999999999999999")]
    [InlineData("１２")]
    [InlineData("1.5")]
    [InlineData("gid://shop/é😀")]
    public void Any_other_key_is_hashed(string key) => Assert.Equal(Fnv(key), Read.Text($"id,path\n{key},A").Clean().Single().Id);

    [Fact]
    public void Beside_a_key_with_a_fraction_a_point_zero_is_part_of_the_key() =>
        Assert.Equal(["1.0", "1.1"], Read.Text("id,path\n1.0,A\n1.1,B").Clean().Select(node => node.Key));

    [Fact]
    public void A_node_without_a_key_hashes_its_names() => RandomTree.Of(RandomTree.AnyName).Check(200, tree =>
    {
        var depth = Math.Max(2, tree.Nodes.Max(node => tree.Lineage(node).Length));
        var rows = tree.Nodes.Select(node => tree.Lineage(node).Select(step => tree.Names[step]).ToArray()).ToList();
        var taxonomy = Taxonomy.FromText(RandomTree.Csv(rows.Prepend([.. Enumerable.Range(1, depth).Select(level => $"l{level}")])));
        Assert.Equal(rows.Select(names => Fnv(string.Join('\u001F', names))), taxonomy.Rows.Select(node => node.Id));
    });

    [Fact]
    public void Normalising_agrees_with_the_runtime()
    {
        var marks = Gen.OneOf(Gen.Char['\u0300', '\u036F'], Gen.Char['\u1100', '\u11C2'], Gen.Char['\u0900', '\u0DFF'], Gen.Char['\u3041', '\u309A'], Gen.Char['a', 'z'], Gen.Char['\u00C0', '\u024F'], Gen.Char['\u1E00', '\u212B'], Gen.Char['\uAC00', '\uAC40'], Gen.Char['\uF900', '\uFA2D']);
        Gen.String[marks, 1, 6].Check(20_000, text => Assert.Equal(text.Normalize(), UnicodeForms.Compose(text)));
        for (var point = 0; point < 0x30000; point++)
        {
            if (Rune.IsValid(point) && point is not 0xFFFE && char.ConvertFromUtf32(point) is var text && point is < 0x10000 or >= 0x1D000)
            {
                Assert.Equal(text.Normalize(), UnicodeForms.Compose(text.Normalize(NormalizationForm.FormD)));
                Assert.Equal(text.Normalize(), UnicodeForms.Compose(text));
            }
        }
    }

    private static long Fnv(string text)
    {
        var hash = Encoding.UTF8.GetBytes(text).Aggregate(14695981039346656037, (state, next) => (state ^ next) * 1099511628211);
        return (long)((hash ^ (hash >> 53)) % (1UL << 53));
    }
}
