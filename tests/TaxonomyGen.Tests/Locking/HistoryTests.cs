using CsCheck;

namespace TaxonomyGen.Tests;

/// <summary>Random releases, beside a model that knows what became of every node.</summary>
public class HistoryTests
{
    private enum Edit
    {
        Add,
        Rename,
        Move,
        Merge,
        Remove,
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_id_ever_issued_resolves_to_the_right_node_or_is_retired(bool keyed) =>
        Gen.Select(Gen.Enum<Edit>(), Gen.Int[0, 99], Gen.Int[0, 99], Seeded.Pick("a", "b", "c", "d", "a=b", "x > y", "B")).Array[1, 14].Check(300, edits =>
        {
            List<Node> all = [new(0, "top", null), new(1, "other", null)];
            all.AddRange([new(2, "a", all[0]), new(3, "b", all[0])]);
            all.Add(new(4, "a", all[2]));
            var locked = Locked.First(Csv());
            Dictionary<long, Node> issued = [];
            Dictionary<string, Node?> paths = [];
            Check();
            foreach (var (edit, first, second, name) in edits)
            {
                var live = all.FindAll(node => node.IsLive);
                var (node, other) = (live[first % live.Count], live[second % live.Count]);
                var before = locked.Taxonomy.Parse(node.Path).Id;
                var command = Apply(edit, node, other, name, live, all);

                // Random names come back often, so every path that has had another node is given up on purpose.
                var reused = all.Where(each => each.IsLive && paths.TryGetValue(each.Path, out var had) && had != each).ToList();
                reused.ForEach(each => paths[each.Path] = null);
                locked = locked.Then(Csv(), [.. command is null ? [] : new[] { string.Format(CultureInfo.InvariantCulture, command, before) }, .. reused.Select(each => $"reuse {each.Path}")]);
                Assert.Equal(locked.Text, locked.Then(Csv()).Text);
                locked = locked.Then(Csv());
                Check();
            }

            string Csv() => RandomTree.Csv(all.Where(node => node.IsLive).Select(node => new object?[] { keyed ? node.Key : null, "> " + node.Path }).Prepend(["id", "path"]));

            void Check()
            {
                var taxonomy = locked.Taxonomy;
                foreach (var node in all.Where(node => node.IsLive))
                {
                    var id = taxonomy.Parse(node.Path).Id;
                    Assert.True(issued.TryAdd(id, node) ? issued.Values.Count(other => other == node) == 1 : issued[id] == node, $"The id of {node.Path} changed, or was another's.");
                    paths.TryAdd(node.Path, node);
                }

                foreach (var (id, node) in issued)
                {
                    Assert.Equal(!node.IsLive, taxonomy.IsRetired(id));
                    Assert.Equal(node.Today is null ? null : taxonomy.Parse(node.Today.Path), taxonomy.TryGetById(id, out var found) ? found : (TaxonomyNode<long>?)null);
                }

                foreach (var (path, node) in paths.Where(pair => pair.Value is not null))
                {
                    Assert.Equal(node!.Today is null ? null : taxonomy.Parse(node.Today.Path), taxonomy.TryParse(path, out var found) ? found : (TaxonomyNode<long>?)null);
                }
            }
        });

    /// <summary>Changes the model, and returns what to tell the tool, with <c>{0}</c> for the node's id.</summary>
    private static string? Apply(Edit edit, Node node, Node other, string name, List<Node> live, List<Node> all)
    {
        var branch = live.FindAll(each => each.IsAtOrUnder(node));
        switch (edit)
        {
            case Edit.Add when IsFree(node, name):
                all.Add(new Node(all.Count, name, node));
                return null;
            case Edit.Rename when IsFree(node.Parent, name):
                node.Name = name;
                return $"moved {{0}}={node.Path}";
            case Edit.Move when !branch.Contains(other) && IsFree(other, node.Name):
                node.Parent = other;
                return $"moved {{0}}={node.Path}";
            case Edit.Merge when !branch.Contains(other) && branch.TrueForAll(each => each.Parent != node || IsFree(other, each.Name)):
                branch.ForEach(each => (each.IsLive, each.Heir) = (false, other));
                return $"retire {{0}}={other.Path}";
            case Edit.Remove when branch.Count < live.Count:
                branch.ForEach(each => each.IsLive = false);
                return "retire {0}";
            default:
                return null;
        }

        bool IsFree(Node? parent, string wanted) => !live.Exists(each => each.Parent == parent && each.Name == wanted);
    }

    private sealed class Node(int key, string name, Node? parent)
    {
        public int Key => key;

        public string Name { get; set; } = name;

        public Node? Parent { get; set; } = parent;

        public bool IsLive { get; set; } = true;

        public Node? Heir { get; set; }

        public Node? Today => IsLive ? this : Heir?.Today;

        public string Path => (Parent is null ? "" : Parent.Path + " > ") + Name.Replace(">", "\\>");

        public bool IsAtOrUnder(Node other) => this == other || Parent?.IsAtOrUnder(other) == true;
    }
}
