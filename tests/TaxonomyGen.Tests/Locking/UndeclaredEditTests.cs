using CsCheck;

namespace TaxonomyGen.Tests;

/// <summary>Random releases with mistakes, of which the lock is told nothing, beside a model that knows what each id and class meant.</summary>
public class UndeclaredEditTests
{
    private static readonly string[] Names = ["Cups", "Pans", "Lids", "Woks", "Pots & Pans", "Pots and Pans", "Sale", "Boots", "a=b", "7"];

    private enum Edit
    {
        Add,
        Remove,
        Rename,
        Respell,
        Move,
        AddParent,
        SwapKeys,
        ShiftKeys,
        ReuseKey,
        ChangeRoot,
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Either_the_build_fails_or_nothing_has_changed_its_meaning_and_a_proposal_always_mends_it(bool keyed) =>
        Gen.Select(Gen.Enum<Edit>(), Gen.Int[0, 99], Gen.Int[0, 99], Seeded.Pick(Names)).Array[1, 3].Array[1, 5].Check(250, releases =>
        {
            var model = new Model(keyed);
            var locked = Locked.First(model.Csv);
            Dictionary<string, long> classes = [];
            foreach (var edits in releases)
            {
                locked.Classes.ToList().ForEach(pair => classes[pair.Key] = pair.Value);
                var issued = locked.Taxonomy;
                var before = issued.Select(found => (Node: model.At(found.Path), found.Id)).Select(old => (old.Node, old.Id, old.Node.Name, Parent: old.Node.Parents[0])).ToList();
                var oldLock = locked.Text;
                Array.ForEach(edits, edit => model.Apply(edit.Item1, edit.Item2, edit.Item3, edit.Item4));
                locked = Locked.With(model.Csv, oldLock, model.Options);
                if (locked.HasErrors)
                {
                    Assert.All(locked.Diagnostics.Where(found => found.Severity == TaxonomySeverity.Error), found => Assert.Matches("TAX02[01267]", found.Id));
                    locked = Locked.With(model.Csv, oldLock, [.. model.Options, "map " + locked.Proposal]);
                    Assert.False(locked.HasErrors, string.Join("\n", [.. locked.Diagnostics, oldLock, model.Csv]));
                    classes.Clear();
                }
                else
                {
                    var taxonomy = locked.Taxonomy;
                    foreach (var (node, id, name, parent) in before)
                    {
                        var now = model.At(taxonomy[id].Path);
                        var staysInPlace = model.Nodes.Contains(node) && node.Name == name && node.Parents.Contains(parent);

                        // Another node that has the id and the name, or the id and the parent, cannot be told from a move or a rename.
                        var looksAlike = now.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || now.Parents.Exists(other => other?.Id == parent?.Id || other?.Path == parent?.Path || model.WasReplaced(parent));
                        Assert.True(now == node || (looksAlike && (!staysInPlace || model.WasReplaced(parent))), $"The id of {name} is now that of {now.Path}.\n{oldLock}\n{model.Csv}");
                    }

                    Assert.All(locked.Classes.Where(now => classes.ContainsKey(now.Key)), now => Assert.Contains(now.Value, taxonomy.SuccessorsOf(classes[now.Key]).Select(node => node.Id)));
                }

                var again = locked.Then(model.Csv, model.Options);
                Assert.Equal(locked.Text, again.Text);
                locked = again;
                model.EndRelease();
            }
        });

    private sealed class Node(int id, string name, Node? parent)
    {
        public int Id { get; } = id;

        public int Key { get; set; } = id;

        public string Name { get; set; } = name;

        /// <summary>A root has null for its one parent.</summary>
        public List<Node?> Parents { get; set; } = [parent];

        public string Path => Parents[0] is { } above ? $"{above.Path} > {Name}" : Name;

        public bool IsAtOrUnder(Node other) => this == other || Parents.Exists(above => above?.IsAtOrUnder(other) == true);
    }

    private sealed class Model
    {
        private readonly bool _keyed;
        private readonly List<int> _freedKeys = [];
        private Dictionary<Node, int> _lockedKeys = [];
        private int _next = 101;
        private Node? _root;

        public Model(bool keyed)
        {
            _keyed = keyed;
            var (men, women) = (Add("Men", null), Add("Women", null));
            Add("Lids", Add("Boots", men));
            Add("Cups", men);
            Add("Boots", women);
            EndRelease();
        }

        public List<Node> Nodes { get; } = [];

        public string[] Options => _root is not null && Nodes.Contains(_root) ? [$"set Root={_root.Path}"] : [];

        public string Csv => _keyed
            ? RandomTree.Csv(Nodes.Select(node => new object?[] { node.Key, string.Join("|", node.Parents.Select(parent => parent?.Key)), node.Name }).Prepend(["id", "parent_id", "name"]))
            : RandomTree.Csv(Nodes.Select(node => new object?[] { node.Path }).Prepend(["path"]));

        public Node At(string path) => Nodes.Single(node => node.Path == path);

        public void EndRelease() => _lockedKeys = Nodes.ToDictionary(node => node, node => node.Key);

        /// <summary>Whether a parent has lost its key in this release, which its children then cannot show.</summary>
        public bool WasReplaced(Node? parent) => parent is not null && (!Nodes.Contains(parent) || _lockedKeys[parent] != parent.Key);

        public void Apply(Edit edit, int first, int second, string name)
        {
            var (node, other) = (Nodes[first % Nodes.Count], Nodes[second % Nodes.Count]);
            var respelled = !node.Name.Any(char.IsLower) ? node.Name.ToLowerInvariant() : node.Name.ToUpperInvariant();
            switch (edit)
            {
                case Edit.Add when IsFree(node, name):
                    Add(name, node);
                    break;
                case Edit.Remove when Nodes.Count > 2 && !Nodes.Exists(child => child.Parents.Contains(node)):
                    Nodes.Remove(node);
                    _freedKeys.Add(node.Key);
                    break;
                case Edit.Rename when node.Parents.TrueForAll(parent => IsFree(parent, name)):
                    node.Name = name;
                    break;
                case Edit.Respell:
                    node.Name = respelled;
                    break;
                case Edit.Move when !other.IsAtOrUnder(node) && IsFree(other, node.Name):
                    node.Parents = [other];
                    break;
                case Edit.AddParent when _keyed && node.Parents[0] is not null && !other.IsAtOrUnder(node) && IsFree(other, node.Name):
                    node.Parents.Insert(first % 2, other);
                    break;
                case Edit.SwapKeys:
                    (node.Key, other.Key) = (other.Key, node.Key);
                    break;
                case Edit.ShiftKeys when IsFree(node, name):
                    var shifted = Nodes.Skip(second % Nodes.Count).Prepend(Add(name, node)).Distinct().ToList();
                    var keys = shifted.ConvertAll(each => each.Key);
                    shifted.ForEach(each => each.Key = keys[(shifted.IndexOf(each) + 1) % keys.Count]);
                    break;
                case Edit.ReuseKey when _freedKeys is [.., var key] && IsFree(node, name):
                    Add(name, node).Key = key;
                    _freedKeys.Remove(key);
                    break;
                case Edit.ChangeRoot:
                    _root = second % 3 == 0 ? null : node;
                    break;
            }
        }

        private bool IsFree(Node? parent, string name) =>
            !Nodes.Exists(node => node.Parents.Contains(parent) && node.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

        private Node Add(string name, Node? parent)
        {
            Nodes.Add(new Node(_next++, name, parent));
            return Nodes[^1];
        }
    }
}
