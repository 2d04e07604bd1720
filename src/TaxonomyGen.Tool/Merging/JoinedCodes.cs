using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Tool.Input;

namespace TaxonomyGen.Tool.Merging;

/// <summary>Finds the parents of a file's codes among its own and those of the file that it is merged into.</summary>
internal sealed class JoinedCodes
{
    private readonly Dictionary<int, long[]> _parents = [];

    public JoinedCodes(Document target, Tree source)
    {
        var own = CodedNodes(source);
        var tree = target.Reading.Tree!;
        var others = CodedNodes(tree).Where(node => source.FindId(tree.Ids[node]) is null);
        string[] keys = [.. own.Select(node => source.KeyOf(node)!), .. others.Select(node => tree.KeyOf(node)!)];

        var text = new TextStore("");
        var scheme = CodeScheme.Find(
            target.Reading.Context with
            {
                Text = text,
            },
            Array.ConvertAll(keys, key => text.Add(key, default))
        );
        for (var code = 0; code < own.Count; code++)
        {
            var (parent, missing) = scheme.PlaceOf(code);
            _parents[own[code]] = parent is null ? [] : [StableHash.IdOfKey(keys[parent.Value])];
            AreComplete &= missing is null;
        }
    }

    /// <summary>Whether no code lacks its parent in both files.</summary>
    public bool AreComplete { get; } = true;

    public IEnumerable<long>? ParentsOf(int node) => _parents.GetValueOrDefault(node);

    private static List<int> CodedNodes(Tree tree) => [.. tree.Nodes.Where(node => CodeScheme.IsUsable(tree.Keys[node]))];
}
