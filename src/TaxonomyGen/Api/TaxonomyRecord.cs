#if NET
using System.ComponentModel.DataAnnotations.Schema;
#endif
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Paths;

namespace TaxonomyGen;

/// <summary>
/// An id that was issued, as a row for a database. EF Core maps this class as it is, and takes <see cref="Taxonomy{TId}.Records"/>
/// in <c>HasData</c>.
/// </summary>
/// <typeparam name="TId">The generated enum of ids, or <see cref="long"/> for a taxonomy that was loaded.</typeparam>
public sealed class TaxonomyRecord<TId>
    where TId : struct
{
    private TaxonomyRecord() { }

    /// <summary>The id, which is the table's primary key.</summary>
#if NET
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
#endif
    public TId Id { get; private set; }

    /// <summary>The canonical parent, or the last parent of a retired node. It has a record too, and is null for a root.</summary>
    public TId? ParentId { get; private set; }

    /// <summary>The file's own id as text, or null if the node has none.</summary>
    public string? Key { get; private set; }

    /// <summary>The node's name, or the last name of a retired node.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The canonical path, or the last path of a retired node.</summary>
    public string Path { get; private set; } = "";

    /// <summary>The node's level. A root has 1.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether the node is no longer in the file.</summary>
    public bool IsRetired { get; private set; }

    /// <summary>The node in use that has replaced a retired one, through any number of releases. It is null for a split.</summary>
    public TId? SuccessorId { get; private set; }

    internal static TaxonomyRecord<TId> Of(TaxonomyNode<TId> node) =>
        new()
        {
            Id = node.Id,
            ParentId = node.ParentId,
            Key = node.Key,
            Name = node.Name,
            Path = node.Path,
            Depth = node.Depth,
        };

    internal static IEnumerable<TaxonomyRecord<TId>> OfRetired(Tree tree)
    {
        // Under the option Root, paths still start with the names above it, and depths do not count those.
        var levelsCut = tree.Count == 0 || tree.WrittenPaths[0].IsEmpty ? 0 : tree.Syntax.Split(tree.PathOf(0)).Length - 1;
        foreach (var retired in tree.History.Retired.Where(retired => retired.WasIssued).OrderBy(retired => retired.Id))
        {
            var names = PathSyntax.Default.Split(retired.Path);
            yield return new TaxonomyRecord<TId>
            {
                Id = TypedIds.FromNumber<TId>(retired.Id),
                ParentId = retired.ParentId is { } parent ? RecordFor(tree, parent) : null,
                Key = retired.Key.Length > 0 ? retired.Key : null,
                Name = names[^1],
                Path = tree.FormatFormerPath(retired.Path),
                Depth = Math.Max(1, names.Length - levelsCut),
                IsRetired = true,
                SuccessorId = InUse(tree, retired.Id),
            };
        }
    }

    /// <summary>The id of the record to point to. An id that the lock made up has no record, so its successor is used.</summary>
    private static TId? RecordFor(Tree tree, long id) =>
        tree.History.FindRetired(id)?.WasIssued == true ? TypedIds.FromNumber<TId>(id) : InUse(tree, id);

    private static TId? InUse(Tree tree, long id) => tree.Resolve(id) is { } node ? TypedIds.FromNumber<TId>(tree.Ids[node]) : null;
}
