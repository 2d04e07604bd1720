using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>A tree as every format sees it: with the ids that are to be written, and in the order of its rows.</summary>
internal sealed class ExportView
{
    public ExportView(Tree tree, TaxonomyExportOptions options)
    {
        Check(options, tree.Count);
        Tree = tree;
        Options = options;
        if (options.SerialFloor is { } floor)
        {
            Nodes = [.. tree.InFileOrder.OrderBy(node => tree.Depths[node])];
            Ids = new long[tree.Count];
            for (var i = 0; i < Nodes.Length; i++)
            {
                Ids[Nodes[i]] = floor + 1 + i;
            }
        }
        else
        {
            // With several parents, only the file's order keeps the children of each of them in order.
            Nodes = tree.HasSeveralParents ? tree.InFileOrder : [.. tree.Nodes];
            Ids = tree.Ids;
            WritesKeys = Array.Exists(tree.Keys, key => !key.IsEmpty && !StableHash.IsPlainNumber(tree.Text[key], out _));
        }
    }

    public Tree Tree { get; }

    public TaxonomyExportOptions Options { get; }

    public long[] Ids { get; }

    public int[] Nodes { get; }

    /// <summary>Whether some key is not a plain number, so that a <c>key</c> column is written beside <c>id</c>.</summary>
    public bool WritesKeys { get; }

    public string[] IdHeaders => WritesKeys ? ["id", "key"] : ["id"];

    /// <summary>The header of the paths. It is <c>full_path</c> if a column of values is already called <c>path</c>.</summary>
    public string PathColumn =>
        Options.PathColumn == "path" && Tree.Columns.Any(column => HeaderText.Key(column.Name) == "path")
            ? "full_path"
            : Options.PathColumn;

    public string IdOf(int node) => Ids[node].ToString(CultureInfo.InvariantCulture);

    public long? ParentIdOf(int node) => Tree.ParentOf(node) is { } parent ? Ids[parent] : null;

    public IEnumerable<(int Parent, int Child)> Links() =>
        Tree.Nodes.SelectMany(parent => Tree.Children.Segment(parent).Select(child => (parent, child)));

    /// <summary>Each node with itself and with each ancestor, and the length of the shortest route between them.</summary>
    public IEnumerable<(int Ancestor, int Descendant, int Distance)> Closure()
    {
        foreach (var node in Nodes)
        {
            HashSet<int> seen = [node];
            List<int> level = [node];
            for (var distance = 0; level.Count > 0; distance++)
            {
                foreach (var ancestor in level)
                {
                    yield return (ancestor, node, distance);
                }

                level = [.. level.SelectMany(below => Tree.ParentsOf(below)).Where(seen.Add)];
            }
        }
    }

    public void RefuseClashes(IEnumerable<string> ownColumns)
    {
        var keys = ownColumns.Select(HeaderText.Key).ToHashSet();
        if (Tree.Columns.FirstOrDefault(column => !keys.Add(HeaderText.Key(column.Name))) is { } clash)
        {
            throw new NotSupportedException(
                $"The column {Quote.Of(clash.Name)} has the name of a column that the export needs. "
                    + $"Rename it, or leave it out with {Options.Formatter.Name(nameof(TaxonomyOptions.Columns))}."
            );
        }
    }

    public void RefuseSeveralParents(string format)
    {
        if (Tree.Nodes.FirstOrNull(node => Tree.ParentsOf(node).Count > 1) is { } node)
        {
            throw new NotSupportedException(
                $"{Quote.Of(Tree.PathOf(node))} has several parents, which {format} cannot hold. Adjacency, closure, JSON and SQL can."
            );
        }
    }

    private static void Check(TaxonomyExportOptions options, int nodeCount)
    {
        var hasBadDelimiter = options.Delimiter is '"' or '\r' or '\n' or '\0' || char.IsLetterOrDigit(options.Delimiter);
        var hasEmptyText = options.PathSeparator is "" || options.PathColumn.Trim().Length == 0 || options.Name.Length == 0;
        var hasBadFloor = options.SerialFloor < 0 || options.SerialFloor > long.MaxValue - nodeCount;
        if (hasBadDelimiter || hasEmptyText || hasBadFloor)
        {
            throw new ArgumentException(
                "A delimiter must be no letter, digit, quote or line end; a separator or name must not be empty; and a "
                    + "serial floor must not be negative."
            );
        }
    }
}
