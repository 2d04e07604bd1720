using CsCheck;

namespace TaxonomyGen.Tests;

public class PathTests
{
    private static readonly Dictionary<string, TaxonomyPathStyle> Styles = new()
    {
        ["unix"] = TaxonomyPathStyle.Unix,
        ["windows"] = TaxonomyPathStyle.Windows,
        ["scoped"] = TaxonomyPathStyle.Scoped,
        ["object"] = TaxonomyPathStyle.ObjectPath,
        ["arrow"] = TaxonomyPathStyle.Delimited(" > "),
        ["pipe"] = TaxonomyPathStyle.Delimited("|"),
    };

    [Theory]
    [InlineData("object", "shelves[0].\"dry goods\".count", "unix", "shelves/0/dry goods/count")]
    [InlineData("unix", "/a//1/b.c/", "object", "$.a[1].\"b.c\"")]
    [InlineData("object", "$['a\\'b'][2]", "scoped", "::a'b::2")]
    [InlineData("windows", "C:\\Docs/Old", "unix", "/C:/Docs/Old")]
    [InlineData("unix", "/C:", "windows", "C:\\")]
    [InlineData("windows", "\\\\server\\share", "windows", "\\\\server\\share")]
    [InlineData("scoped", "A::B", "windows", "A\\B")]
    [InlineData("pipe", "|A|B\\|C > D", "arrow", "> A > B|C \\> D")]
    public void One_style_converts_to_another(string from, string text, string to, string expected) =>
        Assert.Equal(expected, TaxonomyPath.Parse(text, Styles[from]).ToString(Styles[to]));

    [Theory]
    [InlineData("object")]
    [InlineData("arrow")]
    [InlineData("pipe")]
    public void Styles_with_escapes_hold_any_name(string style) => Gen.Select(RandomTree.AnyName.Array[0, 4], Gen.Bool).Check(1000, drawn =>
    {
        var path = new TaxonomyPath(drawn.Item1, drawn.Item2);
        Assert.Equal(path, TaxonomyPath.Parse(path.ToString(Styles[style]), Styles[style]));
    });

    [Fact]
    public void A_name_that_a_style_cannot_hold_is_refused() => Assert.Throws<FormatException>(() => new TaxonomyPath(["In/Out"]).ToString(TaxonomyPathStyle.Unix));

    [Theory]
    [InlineData("object", "a..b")]
    [InlineData("object", "a[b]")]
    [InlineData("object", "a.\"b")]
    [InlineData("scoped", "A::::B")]
    public void Malformed_text_is_refused(string style, string text) => Assert.Throws<FormatException>(() => TaxonomyPath.Parse(text, Styles[style]));

    [Fact]
    public void Edits_give_new_paths()
    {
        var path = Unix("/a/b/c");
        Assert.Equal(
            ["/a/b/c/d", "/a/b/c/x/y", "/z/a/b/c", "/r/a", "/a/b", "b/c", "/a/B/c", "/x/y/c", "/a/b/c"],
            new[] { path.Append("d"), path.Append(Unix("x/y")), path.Prepend("z"), Unix("a").Prepend(Unix("/r")), path.Slice(0, 2), path.Slice(1, 2), path.Replace(1, "B"), path.Replace(0, 2, Unix("x/y")), path }.Select(edited => edited.ToString()));
        Assert.Throws<ArgumentOutOfRangeException>(() => path.Replace(3, "x"));
        Assert.Throws<ArgumentException>(() => path.Append(""));
        Assert.Equal(Unix(""), default);
    }

    [Theory]
    [InlineData("/a/b", "../c/./d", "/a/c/d")]
    [InlineData("/a", "../../b", "/b")]
    [InlineData("a", "../../b", "../b")]
    [InlineData("a/b", "/x/../y", "/y")]
    public void Dots_are_resolved(string start, string relative, string expected) => Assert.Equal(Unix(expected), Unix(start).Resolve(Unix(relative)));

    [Fact]
    public void Paths_sort_step_by_step() =>
        Assert.Equal(["/z", "B", "a", "a/z", "a b", "ab"], new[] { "ab", "a/z", "a b", "B", "/z", "a" }.Select(Unix).Order().Select(path => path.ToString()));

    [Fact]
    public void Equal_paths_hash_alike() => Assert.Single(new HashSet<TaxonomyPath> { Unix("a/b"), TaxonomyPath.Parse("a::b", TaxonomyPathStyle.Scoped) });

    private static TaxonomyPath Unix(string text) => TaxonomyPath.Parse(text, TaxonomyPathStyle.Unix);
}
