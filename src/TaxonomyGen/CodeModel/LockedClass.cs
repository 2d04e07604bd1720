using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.CodeModel;

/// <summary>The classes that a lock has issued, nested as they were.</summary>
internal sealed class LockedClass
{
    private readonly SortedDictionary<string, LockedClass> _children = new(StringComparer.Ordinal);

    public IReadOnlyDictionary<string, LockedClass> Children => _children;

    /// <summary>The line that has this class, or null for one that only encloses others.</summary>
    public LockEntry? Entry { get; private set; }

    /// <summary>Whether the lines with this class are of different nodes, so that no alias could be right for all code.</summary>
    public bool IsContested { get; private set; }

    public static LockedClass Root(IEnumerable<LockEntry> entries, History history)
    {
        var root = new LockedClass();
        foreach (var entry in entries.Where(entry => entry.Class.Length > 0).OrderBy(entry => entry.Kind))
        {
            var locked = entry.Class.Split('.').Aggregate(root, (above, name) => above.FindOrAdd(name));
            if (locked.Entry is { Kind: not LockKind.Node } other && history.Final(other.Id) != history.Final(entry.Id))
            {
                locked.IsContested = true;
            }

            locked.Entry ??= entry;
        }

        return root;
    }

    public LockedClass? Child(string name) => _children.TryGetValue(name, out var child) ? child : null;

    private LockedClass FindOrAdd(string name)
    {
        if (!_children.TryGetValue(name, out var child))
        {
            child = new LockedClass();
            _children.Add(name, child);
        }

        return child;
    }
}
