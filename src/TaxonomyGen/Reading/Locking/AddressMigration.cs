using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Works out the addresses that a lock of version 1 or 2 has issued without recording them.</summary>
internal sealed class AddressMigration(LockMatch match)
{
    private readonly TaxonomyColumn? _column = match.Tree.ColumnFor(ColumnMeaning.Slug);
    private readonly Dictionary<string, string> _prefixesByPath = new() { [""] = "" };

    public List<LockEntry> AddAddresses(List<LockEntry> entries)
    {
        var siblings = match.Index.Entries.Where(line => line.Kind == LockKind.Node).GroupBy(line => LockEntry.Above(line.Path));
        var collisions = siblings.SelectMany(lines => lines.GroupBy(line => Slugs.Key(SlugOf(line)))).Where(same => same.Count() > 1);
        var colliding = collisions.SelectMany(same => same).Select(line => (line.Id, line.Path)).ToHashSet();

        // Parents come before their children, and a node that has a path before those that once had it.
        var migrated = entries.ToArray();
        foreach (var i in Enumerable.Range(0, entries.Count).OrderBy(i => (entries[i].Path.Length, entries[i].Kind)))
        {
            var line = entries[i];
            var slug = colliding.Contains((line.Id, line.Path)) ? Slugs.WithId(SlugOf(line), line.Id) : SlugOf(line);
            var address = Prefix(LockEntry.Above(line.Path)) + slug;
            _prefixesByPath.TryAdd(line.Path, address + "/");
            migrated[i] = line.WithAddress(address);
        }

        return [.. migrated];
    }

    private string Prefix(string path) => _prefixesByPath.TryGetValue(path, out var prefix) ? prefix : Slugs.AddressOfPath(path) + "/";

    /// <summary>A node is taken to have had the <c>slug</c> cell that it has today.</summary>
    private string SlugOf(LockEntry line)
    {
        var given = match.OwnerOf(line.Id) is { } node ? Slugs.InCell(match.Tree, node, _column) : null;
        return given ?? Slugs.OfName(line.Name, line.Id);
    }
}
