using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.CodeModel;

/// <summary>The classes that a lock has issued, nested as they were.</summary>
internal sealed class LockedClass
{
    // Most classes are leaves.
    private Dictionary<string, LockedClass>? _children;
    private readonly List<LockEntry> _lines = new(capacity: 1);

    /// <summary>The classes inside it, by name.</summary>
    public IEnumerable<KeyValuePair<string, LockedClass>> Children =>
        _children is null ? [] : _children.OrderBy(child => child.Key, StringComparer.Ordinal);

    /// <summary>The lines that have this class, a present node's first.</summary>
    public IReadOnlyList<LockEntry> Lines => _lines;

    /// <summary>The first of those, or null for a class that only encloses others.</summary>
    public LockEntry? Entry => _lines.FirstOrDefault();

    /// <summary>
    /// Whether this class has belonged to different nodes. It then gets no alias, because none would be right for all code.
    /// </summary>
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

            locked._lines.Add(entry);
        }

        return root;
    }

    public LockedClass? Child(string name) => _children is not null && _children.TryGetValue(name, out var child) ? child : null;

    /// <summary>The members of the enum that were issued with the classes inside the root class. Only canonical routes have one.</summary>
    public List<(string Member, LockedClass Class)> Members()
    {
        List<(string Member, LockedClass Class)> members = [];
        AddMembers(members, above: null, top: null);
        return members;
    }

    private void AddMembers(List<(string Member, LockedClass Class)> members, string? above, string? top)
    {
        foreach (var pair in Children)
        {
            var member = CodeNames.Member(above, top ?? pair.Key, pair.Key, pair.Value.Entry?.Id ?? 0);
            if (pair.Value.Entry is { Kind: not LockKind.Also })
            {
                members.Add((member, pair.Value));
            }

            pair.Value.AddMembers(members, member, top ?? pair.Key);
        }
    }

    private LockedClass FindOrAdd(string name)
    {
        _children ??= [];
        if (!_children.TryGetValue(name, out var child))
        {
            child = new LockedClass();
            _children.Add(name, child);
        }

        return child;
    }
}
