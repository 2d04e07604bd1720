using TaxonomyGen.Generator.Emitting;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Usage;

/// <summary>The identifiers that can name a node of one taxonomy.</summary>
internal sealed class Vocabulary
{
    private readonly TaxonomyModel _model;
    private readonly HashSet<string> _classes;
    private readonly Dictionary<string, int> _members;

    public Vocabulary(TaxonomyModel model)
    {
        _model = model;
        _classes = model.Names.AllClassNames().Select(Stem).ToHashSet();
        _members = model.Tree.Nodes.ToDictionary(model.Names.MemberOf);
    }

    public bool Contains(string word) => _classes.Contains(Stem(word)) || _members.ContainsKey(word);

    public NamedNodes NodesNamedBy(HashSet<string> words)
    {
        var tree = _model.Tree;
        var stems = words.Select(Stem).ToHashSet();
        SortedSet<int> classes = [];
        var pending = new Stack<int>([tree.Top]);
        while (pending.Count > 0)
        {
            var parent = pending.Pop();
            var names = _model.Names.ChildrenOf(parent, enclosing: "");
            var named = tree.Children.Segment(parent).Where((_, i) => stems.Contains(Stem(names[i])));
            foreach (var child in named)
            {
                if (!tree.IsLeaf(child) && classes.Add(child))
                {
                    pending.Push(child);
                }
            }
        }

        var members = words.Where(_members.ContainsKey).Select(word => _members[word]).OrderBy(node => node);
        return new NamedNodes(new([.. classes]), new([.. members]));
    }

    /// <summary>Removes trailing underscores, in which one node's class name can differ from parent to parent.</summary>
    private static string Stem(string name) => name.TrimEnd('_');
}
