using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Works out the addresses that a lock of version 1 or 2 has issued without recording them.</summary>
internal sealed class AddressMigration(LockMatch match)
{
    private readonly TaxonomyColumn? _column = match.Tree.ColumnFor(ColumnMeaning.Slug);

    // The first line of each path that has been migrated.
    private readonly Dictionary<string, LockEntry> _byPath = [];

    public List<LockEntry> AddAddresses(List<LockEntry> entries)
    {
        var siblings = match.Index.Entries.Where(line => line.Kind == LockKind.Node).GroupBy(line => LockEntry.Above(line.Path));
        var collisions = siblings.SelectMany(lines => lines.GroupBy(line => Slugs.Key(SlugOf(line)))).Where(same => same.Count() > 1);
        var colliding = collisions.SelectMany(same => same).Select(line => (line.Id, line.Path)).ToHashSet();

        // Parents come before their children, and a node that has a path before those that once had it.
        List<LockEntry> migrated = [.. entries];
        foreach (var i in Enumerable.Range(0, entries.Count).OrderBy(i => (entries[i].Path.Length, entries[i].Kind)))
        {
            migrated[i] = WithAddress(entries[i], colliding.Contains((entries[i].Id, entries[i].Path)));
            _byPath.TryAdd(entries[i].Path, migrated[i]);
        }

        return migrated;
    }

    private LockEntry WithAddress(LockEntry line, bool hasSuffix)
    {
        var slug = hasSuffix ? Slugs.WithId(SlugOf(line), line.Id) : SlugOf(line);
        var above = LockEntry.Above(line.Path);
        var parentAddress = _byPath.TryGetValue(above, out var parent) ? parent.OwnAddress : null;
        if (parentAddress is null && slug == PlainWords.Of(line.Name, '-'))
        {
            return line;
        }

        return line.WithAddress(above.Length == 0 ? slug : $"{parentAddress ?? Slugs.AddressOfPath(above)}/{slug}");
    }

    /// <summary>A node is taken to have had the <c>slug</c> cell that it has today.</summary>
    private string SlugOf(LockEntry line)
    {
        var given = match.OwnerOf(line.Id) is { } node ? Slugs.InCell(match.Tree, node, _column) : null;
        return given ?? Slugs.OfName(line.Name, line.Id);
    }
}
