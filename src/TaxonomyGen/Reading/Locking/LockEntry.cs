using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

internal enum LockKind
{
    /// <summary>A node as it was when the lock was written.</summary>
    Node,

    /// <summary>A node that has left the file.</summary>
    Retired,

    /// <summary>An earlier path, class or address of a node.</summary>
    Was,

    /// <summary>A current or earlier path through a parent other than the canonical one.</summary>
    Also,
}

/// <summary>One line of a lock file.</summary>
/// <param name="Id">The id that was issued.</param>
/// <param name="Kind">The kind of line.</param>
/// <param name="Key">The node's key, or an empty string.</param>
/// <param name="Path">The canonical path in <see cref="PathSyntax.Default"/>, whatever the file's own spelling.</param>
/// <param name="Class">The classes from the root class down, joined by dots; nothing if the node had no class.</param>
internal sealed record LockEntry(long Id, LockKind Kind, string Key, string Path, string Class)
{
    /// <summary>The successors of a retired node, or the parts of a split in which the node has kept its id.</summary>
    public IReadOnlyList<long> Successors { get; init; } = [];

    /// <summary>
    /// The path that each successor had when it was recorded, in the same order. An id alone does not say which node is meant,
    /// because another branch may have given it to another node. The list is empty until the successors are written.
    /// </summary>
    public IReadOnlyList<string> SuccessorPaths { get; init; } = [];

    /// <summary>The last parent of a retired node. Its path alone would not do, because a path can be given to another node.</summary>
    public long? ParentId { get; init; }

    /// <summary>The address if it differs from the one that the path gives, and otherwise null. It is empty if it was released.</summary>
    public string? OwnAddress { get; init; }

    /// <summary>The slugs along the path.</summary>
    public string Address => OwnAddress ?? Slugs.AddressOfPath(Path);

    /// <summary>Whether another project has turned this line into history. The line's own project still generates its class.</summary>
    public bool IsOvertaken { get; init; }

    public Cell At { get; init; }

    /// <summary>Whether it is an id's main line. Each id has exactly one, of the kind <c>node</c> or <c>retired</c>.</summary>
    public bool IsMain => Kind is LockKind.Node or LockKind.Retired;

    /// <summary>The id that programs have stored for its node.</summary>
    public long IssuedId => Key.Length > 0 ? StableHash.IdOfKey(Key) : Id;

    /// <summary>Whether the node's key was given to another node, so that this line is filed under a made-up id.</summary>
    public bool IsDisplaced => IssuedId != Id;

    /// <summary>The last name of the path.</summary>
    public string Name => PathSyntax.Default.Split(Path)[^1];

    public LockEntry WithSuccessors(IEnumerable<long> ids) => this with { Successors = [.. ids.OrderBy(id => id)], SuccessorPaths = [] };

    public LockEntry WithAddress(string address)
    {
        var own = address == Slugs.AddressOfPath(Path) ? null : address;
        return own == OwnAddress ? this : this with { OwnAddress = own };
    }

    /// <summary>Turns a main line into a <c>was</c> line with the same path, class and address.</summary>
    public LockEntry AsHistory() => IsMain ? WithSuccessors([]) with { Kind = LockKind.Was, Key = "", ParentId = null } : this;

    /// <summary>The path of a child. The parent of a root has the empty path.</summary>
    public static string Join(string parent, string name)
    {
        var step = PathSyntax.Default.Join([name]);
        return parent.Length == 0 ? step : parent + PathSyntax.Default.Spelling + step;
    }

    /// <summary>A path's parent, which is empty for a root.</summary>
    public static string Above(string path)
    {
        var steps = PathSyntax.Default.Split(path);
        return PathSyntax.Default.Join(steps.Take(steps.Length - 1));
    }

    /// <summary>A path and its ancestors' paths, the longest first.</summary>
    public static IEnumerable<string> Lineage(string path)
    {
        var steps = PathSyntax.Default.Split(path);
        return Enumerable.Range(0, steps.Length).Select(cut => PathSyntax.Default.Join(steps.Take(steps.Length - cut)));
    }
}
