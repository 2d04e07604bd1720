using CsCheck;
using TaxonomyGen.Core.Packing;

namespace TaxonomyGen.Tests;

/// <summary>Whatever is done to a file, the result is a sound tree or diagnostics, and never an exception.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "", ",", ";", "\t", "|", "\"", "\"\"", "\n", "\r", "\\", ">", " > ", "/", " ", "#", "-", ".", "0", "1", "100", "101", "NULL", "{", "}", "[", "]", ":", "\\u", "\\ud800", "null", "\0", "é", "\u0301", "\uFEFF",
        "'", "=", "sep=", "id", "name", "path", "parent", "children", "l1", "weight", "identifier", "formerly", "1e+99", "1,000", "\"name\":", "\"children\":", "\"id\":",
    ];

    private static readonly string[] Options =
    [
        "MultipleParents=true", "Strict=true", "Header=false", "Header=true", "Layout=codes", "Layout=outline", "Layout=levels", "Layout=path", "Layout=adjacency", "Layout=list", "Layout=json", "Depth=2", "Root=100",
        "IdColumn=1", "NameColumn=2", "ParentColumn=2", "ChildrenColumn=3", "PathColumn=2", "LevelColumns=2,3", "PathSeparator=backslash", "PathSeparator=--", "PathSeparator= ", "Delimiter=pipe", "Encoding=utf-16",
        "Required=1", "Unique=2", "MaxDepth=1", "ColumnTypes=3:int",
    ];

    [Fact]
    public void Mutated_files_never_throw() => Gen.Select(
        RandomTree.Of(Gen.OneOf(RandomTree.EverydayName, RandomTree.AnyName), maxParents: 2, maxNodes: 8),
        Gen.Select(Gen.Int[0, 999], Gen.Int[0, 6], Seeded.Pick(Pieces)).Array[0, 6],
        Seeded.Pick(Options).Array[0, 3]).Check(600, drawn =>
    {
        var (tree, edits, extra) = drawn;
        foreach (var (file, clean, options) in LayoutWriters.All(tree, ',', "\n"))
        {
            var text = edits.Aggregate(clean, (mutated, edit) =>
            {
                var at = edit.Item1 * mutated.Length / 1000;
                return mutated[..at] + edit.Item3 + mutated[Math.Min(mutated.Length, at + edit.Item2)..];
            });
            try
            {
                AssertSound(Read.File(file, text, [.. options.Concat(extra).DistinctBy(option => option.Split('=')[0])]));
            }
            catch (Exception e)
            {
                throw new InvalidOperationException($"{file} {string.Join(" ", options.Concat(extra))}\n{text}", e);
            }
        }
    });

    [Fact]
    public void Any_text_that_is_a_path_can_be_written_and_read_again()
    {
        TaxonomyPathStyle[] styles = [TaxonomyPathStyle.Unix, TaxonomyPathStyle.Scoped, TaxonomyPathStyle.ObjectPath, TaxonomyPathStyle.Delimited(" > ")];
        var accepted = 0;
        Seeded.Pick([.. Pieces, "$", "::", "C:", ".."]).Array[0, 6].Select(parts => string.Concat(parts)).Check(3000, text =>
        {
            foreach (var style in styles)
            {
                if (TaxonomyPath.TryParse(text, style, out var path))
                {
                    Interlocked.Increment(ref accepted);
                    Assert.Equal(path, TaxonomyPath.Parse(path.ToString(style), style));
                }
            }

            Assert.Equal(text.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries), TaxonomyPath.Parse(text, TaxonomyPathStyle.Windows).Steps.Select(step => step.TrimStart('\\')));
        });
        Assert.InRange(accepted, 3000, int.MaxValue);
    }

    private static void AssertSound(Read read)
    {
        Assert.All(read.Diagnostics, found => Assert.DoesNotContain('\n', found.Message));
        if (!read.HasTree)
        {
            Assert.NotEmpty(read.Diagnostics);
            return;
        }

        var taxonomy = read.Taxonomy;
        Assert.All(taxonomy, node => Assert.True(node.Name.Length > 0 && taxonomy[node.Id] == node && !node.IsUnder(node)));
        Assert.Equal(Describe(taxonomy), Describe(new Taxonomy<long>(PackedTable.Unpack(PackedTable.Pack(taxonomy.Tree)))));
    }

    private static List<string> Describe(Taxonomy<long> taxonomy) =>
    [
        .. taxonomy.Select(node => $"{node.Id} {node.Key} {string.Join("|", node.Paths)} {string.Join("|", node.Children.Select(child => child.Id))} {string.Join("|", taxonomy.Columns.Select(column => node[column.Name]))}"),
        string.Join("|", taxonomy.Rows.Select(node => node.Id)),
    ];
}
