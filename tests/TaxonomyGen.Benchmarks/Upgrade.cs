using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Locking;

namespace TaxonomyGen.Benchmarks;

/// <summary>A locked tree without keys, and its next release, in which a third of the nodes have moved with their branches.</summary>
internal sealed class Upgrade
{
    private readonly TaxonomyItem _item = new("goods.csv", new ItemMetadata([("Taxonomy", "true")]), "App");
    private readonly DecodedText _release;
    private readonly LockInput _lock;

    public Upgrade(int nodes)
    {
        var tree = Subject.MadeUp(nodes, adjacency: true).Load();
        var empty = new LockInput("goods.csv.lock", TextDecoder.Accept(LockWriter.TextOf(LockContent.Empty)!));
        var first = Compile(Paths(tree.Select(node => node.Path)), empty);
        _lock = empty with { Source = TextDecoder.Accept(LockWriter.TextOf(new LockWriter(first).Update())!) };

        // Every third branch of the third level goes under a new sibling, and is renamed, so that its children have to tell.
        var branches = tree.Where(node => node.Depth == 3).Where((_, position) => position % 3 == 0).ToList();
        var paths = tree.ToDictionary(node => node.Id, node => node.Path);
        foreach (var branch in branches)
        {
            foreach (var node in branch.Descendants().Prepend(branch))
            {
                paths[node.Id] = $"{branch.Parent!.Value.Path} > More > Line {branch.Id}{node.Path[branch.Path.Length..]}";
            }
        }

        _release = Paths(paths.Values.Concat(branches.Select(branch => $"{branch.Parent!.Value.Path} > More").Distinct()));
    }

    /// <summary>All that <c>--propose</c> does but for files: it reads the release and the lock, answers, and tries the answers.</summary>
    public int Propose() =>
        LockProposal.Make(Compile(_release, _lock), map => Compile(_release, _lock with { Maps = [map] })).ToCsv().Length;

    private static DecodedText Paths(IEnumerable<string> paths) => TextDecoder.Accept(string.Join("\n", paths.Prepend("path")));

    private CompiledFile Compile(DecodedText text, LockInput locked) => _item.Compile(text, locked, CancellationToken.None, limitCode: false);
}
