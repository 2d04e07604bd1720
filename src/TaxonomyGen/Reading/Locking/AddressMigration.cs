using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Works out the addresses that a lock of version 1 or 2 has issued without recording them.</summary>
internal sealed class AddressMigration(LockMatch match)
{
    private readonly TaxonomyColumn? _column = match.Tree.ColumnFor(ColumnMeaning.Slug);

    // The addresses found so far that are not the ones which the names give.
    private readonly Dictionary<(long? Id, string Path), string> _addresses = [];

    public List<LockEntry> AddAddresses(List<LockEntry> entries)
    {
        var siblings = match.Index.Entries.Where(line => line.Kind == LockKind.Node).GroupBy(ParentIdOf);
        var collisions = siblings.SelectMany(lines => lines.GroupBy(line => Slugs.Key(SlugOf(line)))).Where(same => same.Count() > 1);
        var colliding = collisions.SelectMany(same => same).Select(line => (line.Id, line.Path)).ToHashSet();

        // A parent's path is shorter than its children's, so it comes first.
        List<LockEntry> migrated = [.. entries];
        foreach (var i in Enumerable.Range(0, entries.Count).OrderBy(i => entries[i].Path.Length))
        {
            migrated[i] = WithAddress(entries[i], colliding.Contains((entries[i].Id, entries[i].Path)));
        }

        return migrated;
    }

    private LockEntry WithAddress(LockEntry line, bool hasSuffix)
    {
        var slug = hasSuffix ? Slugs.WithId(SlugOf(line), line.Id) : SlugOf(line);
        var above = LockEntry.Above(line.Path);
        if (!_addresses.TryGetValue((ParentIdOf(line), above), out var parentAddress) && slug == PlainWords.Of(line.Name, '-'))
        {
            return line;
        }

        var address = above.Length == 0 ? slug : $"{parentAddress ?? Slugs.AddressOfPath(above)}/{slug}";
        _addresses[(line.Id, line.Path)] = address;
        return line.WithAddress(address);
    }

    /// <summary>The id of a line's parent. Paths can be shared, so today's tree is asked if the node has not moved.</summary>
    private long? ParentIdOf(LockEntry line)
    {
        var isInPlace = match.OwnerOf(line.Id) is { } owner && match.Index.Paths[owner] == line.Path;
        var parent = isInPlace ? match.Tree.ParentOf(match.Owners[line.Id]) : null;
        return parent is { } node && match.IsAsLocked(node) ? match.Tree.Ids[node] : match.Index.ParentOf(line)?.Id;
    }

    /// <summary>A node is taken to have had the <c>slug</c> cell that it has today.</summary>
    private string SlugOf(LockEntry line)
    {
        var given = match.OwnerOf(line.Id) is { } node ? Slugs.InCell(match.Tree, node, _column) : null;
        return given ?? Slugs.OfName(line.Name, line.Id);
    }
}
