namespace TaxonomyGen.Export;

/// <summary>A tree as every format sees it: with the ids that are to be written, and in the order of its rows.</summary>
internal sealed class ExportView
{
    public ExportView(Tree tree, TaxonomyExportOptions options)
    {
        (Tree, Options, Ids) = (tree, options, tree.Ids);
        if (
            options.Delimiter is '"' or '\r' or '\n' or '\0'
            || char.IsLetterOrDigit(options.Delimiter)
            || options.PathSeparator is ""
            || options.PathColumn.Trim().Length == 0
            || options.Name.Length == 0
            || options.SerialFloor < 0
            || options.SerialFloor > long.MaxValue - tree.Count
        )
        {
            throw new ArgumentException(
                "A delimiter must be no letter, digit, quote or line end; a separator or name must not be empty; and a "
                    + "serial floor must not be negative."
            );
        }

        // With several parents, only the file's order keeps the children of each of them in order.
        Nodes = tree.AllParents is null ? [.. Enumerable.Range(0, tree.Count)] : tree.InFileOrder;
        if (options.SerialFloor is { } floor)
        {
            (Nodes, Ids) = ([.. tree.InFileOrder.OrderBy(node => tree.Depths[node])], new long[tree.Count]);
            Array.ForEach(Nodes, node => Ids[node] = ++floor);
        }

        WritesKeys =
            options.SerialFloor is null
            && Array.Exists(tree.Keys, key => !key.IsEmpty && !StableHash.IsPlainNumber(tree.Text[key], out _));
    }

    public Tree Tree { get; }

    public TaxonomyExportOptions Options { get; }

    public long[] Ids { get; }

    public int[] Nodes { get; }

    /// <summary>Whether some key says more than its id does, so that there is a column <c>key</c> beside <c>id</c>.</summary>
    public bool WritesKeys { get; }

    public string IdOf(int node) => Ids[node].ToString(CultureInfo.InvariantCulture);

    public IEnumerable<(int Parent, int Child)> Links() =>
        Enumerable.Range(0, Tree.Count).SelectMany(parent => Tree.Children.Segment(parent).Select(child => (parent, child)));

    /// <summary>Each node with itself and with each ancestor, and the length of the shortest route between them.</summary>
    public IEnumerable<(int Ancestor, int Descendant, int Distance)> Closure()
    {
        foreach (var node in Nodes)
        {
            HashSet<int> seen = [node];
            var distance = 0;
            for (
                List<int> level = [node];
                level.Count > 0;
                level = [.. level.SelectMany(below => Tree.ParentsOf(below)).Where(seen.Add)], distance++
            )
            {
                foreach (var ancestor in level)
                {
                    yield return (ancestor, node, distance);
                }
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
                    + "Rename it, or leave it out with the Columns option."
            );
        }
    }

    public void RefuseSeveralParents(string format)
    {
        if (
            Enumerable.Range(0, Tree.Count).Where(node => Tree.ParentsOf(node).Count > 1).Select(Tree.PathOf).FirstOrDefault() is
            { } path
        )
        {
            throw new NotSupportedException(
                $"{Quote.Of(path)} has several parents, which {format} cannot hold. Adjacency, closure, JSON and SQL can."
            );
        }
    }
}
