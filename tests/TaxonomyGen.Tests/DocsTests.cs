using System.Text.RegularExpressions;
using System.Xml.Linq;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Tests;

/// <summary>Keeps the examples in the README and the docs true.</summary>
public partial class DocsTests
{
    public static TheoryData<string> Pages => [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}").Append("README.md").Append("src/README.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_is_quoted_from_compiled_source_and_links_lead_somewhere(string page)
    {
        var sources = new[] { "sample", "tests" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories))
            .Select(file => Squeeze(File.ReadAllText(file))).ToList();

        // TutorialTests compiles the tutorial's code from the page itself.
        Assert.All(Blocks(page).Where(block => block.Language == "csharp" && page != "docs/tutorial.md"), block => Assert.True(sources.Exists(source => source.Contains(Squeeze(block.Text), StringComparison.Ordinal)), block.Text));
        Assert.All(Link().Matches(Text(page)).Select(link => (File: link.Groups[1].Value, Anchor: link.Groups[2].Value)), link =>
        {
            var target = link.File.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.File);
            Assert.True(Path.Exists(Repository.PathOf(target)), target);
            Assert.True(link.Anchor.Length == 0 || Text(target).Contains($"# {link.Anchor.Replace('-', ' ')}\n", StringComparison.OrdinalIgnoreCase), link.Anchor);
        });
    }

    [Fact]
    public void Every_layout_example_is_the_same_tree()
    {
        var examples = Examples("docs/layouts.md").ToList();
        Assert.Equal(Blocks("docs/layouts.md").Count(block => block.Language != "xml"), examples.Count);
        Assert.All(examples, example => Assert.Equal("Europe(France(Lyon))", example.Read.CleanShape()));
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/options.md")]
    [InlineData("docs/columns.md")]
    [InlineData("docs/guessing.md")]
    [InlineData("docs/diagnostics.md")]
    public void Each_example_file_gives_the_message_shown_or_none(string page)
    {
        Assert.NotEmpty(Examples(page));
        Assert.All(Examples(page), example => Assert.Equal(example.Message, string.Concat(example.Read.Diagnostics.Select(found => $"{found}\n"))));
    }

    [Fact]
    public void Every_diagnostic_is_described() =>
        Assert.All(Enum.GetValues<Fault>(), fault => Assert.Matches($@"(## |\| ){fault.Id()}", Text("docs/diagnostics.md")));

    /// <summary>Each file on a page, under the item before it in its section, with the console block after it. An item after the files mends the last one.</summary>
    private static IEnumerable<(Read Read, string Message)> Examples(string page)
    {
        foreach (var section in Text(page).Split("\n## "))
        {
            var blocks = Markdown.BlocksIn(section);
            XElement? item = null;
            for (var i = 0; i < blocks.Count; i++)
            {
                item = blocks[i].Language == "xml" ? XElement.Parse($"<a>{blocks[i].Text}</a>").Element("AdditionalFiles") ?? item : item;
                var mends = blocks[i].Language == "xml" && i == blocks.Count - 1 && i > 1 && blocks[i - 1].Language == "console";
                if (blocks[mends ? i - 2 : i] is { Language: "csv" or "json" or "text" } file)
                {
                    var options = item?.Attributes().Where(option => option.Name != "Include").Select(option => $"{option.Name}={option.Value}").ToArray() ?? [];
                    yield return (Read.File(item?.Attribute("Include")?.Value ?? $"goods.{file.Language}", file.Text, options), blocks.ElementAtOrDefault(i + 1) is { Language: "console" } shown ? shown.Text : "");
                }
            }
        }
    }

    private static string Text(string page) => File.ReadAllText(Repository.PathOf(page));

    private static List<(string Language, string Text)> Blocks(string page) => Markdown.BlocksIn(Text(page));

    private static string Squeeze(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"\]\(([\w./-]*)#?([\w-]*)\)")]
    private static partial Regex Link();
}
