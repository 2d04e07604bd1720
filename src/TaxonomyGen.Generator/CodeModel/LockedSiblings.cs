using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.CodeModel;

/// <summary>The names that a lock has issued inside one class. A node keeps its own, and no other node gets it.</summary>
internal sealed class LockedSiblings
{
    private readonly Tree _tree;
    private readonly ILookup<long, string> _namesById;
    private readonly ILookup<string, LockEntry> _entriesByStem;

    public LockedSiblings(Tree tree, LockedClass parent)
    {
        var issued = parent
            .Children.Where(child => child.Value.Entry is not null)
            .Select(child => (Name: child.Key, Entry: child.Value.Entry!))
            .OrderBy(child => child.Entry.Kind)
            .ToList();
        _tree = tree;
        _namesById = issued.ToLookup(child => child.Entry.Id, child => child.Name);
        _entriesByStem = issued.ToLookup(child => Stem(child.Name), child => child.Entry);
    }

    /// <summary>Changes the names of siblings to suit the lock. Returns the positions of those that keep a name from it.</summary>
    public HashSet<int> Apply(int[] siblings, string[] names)
    {
        HashSet<int> pinned = [];
        HashSet<string> pinnedNames = [];
        for (var i = 0; i < siblings.Length; i++)
        {
            var id = _tree.Ids[siblings[i]];
            if (IssuedName(id, names[i]) is { } issued && pinnedNames.Add(issued))
            {
                names[i] = issued;
                pinned.Add(i);
            }
            else if (BelongsToAnother(names[i], siblings[i]))
            {
                names[i] = IdSuffixes.With(names[i], id);
            }
        }

        return pinned;
    }

    /// <summary>A name without the underscores that keep it apart from its enclosing class and from reserved names.</summary>
    private static string Stem(string name) => name.TrimEnd('_');

    /// <summary>The plain name, or that with the id's suffix, if the lock has issued one of them to this id.</summary>
    private string? IssuedName(long id, string plain)
    {
        foreach (var name in _namesById[id])
        {
            if (Stem(name) == Stem(plain))
            {
                return plain;
            }

            if (name == IdSuffixes.With(plain, id))
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>Whether the lock has this name for another node. A node that has the other's exact path is left to TAX021.</summary>
    private bool BelongsToAnother(string name, int node) =>
        _entriesByStem[Stem(name)]
            .Any(other => other.Name != _tree.NameOf(node) && _tree.History.Final(other.Id) != _tree.Ids[node]);
}
