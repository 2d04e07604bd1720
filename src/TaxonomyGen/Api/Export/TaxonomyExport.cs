using TaxonomyGen.Api.Export;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen;

/// <summary>Writes taxonomies. Lines end in LF on every system.</summary>
public static class TaxonomyExport
{
    /// <summary>
    /// The taxonomy as text. Paths, adjacency, levels, outline and JSON are read back before they are returned,
    /// so they give the same ids, names and parents.
    /// </summary>
    /// <param name="taxonomy">The taxonomy.</param>
    /// <param name="format">The form to write.</param>
    /// <param name="options">How to write it.</param>
    /// <param name="onLoss">Receives a note for anything else that would not read back the same, such as a column's type.</param>
    /// <exception cref="NotSupportedException">The format cannot hold the taxonomy, or a column has the name of one that the format needs.</exception>
    public static string Export<TId>(
        this Taxonomy<TId> taxonomy,
        TaxonomyFormat format,
        TaxonomyExportOptions? options = null,
        Action<string>? onLoss = null
    )
        where TId : struct
    {
        ArgumentNullException.ThrowIfNull(taxonomy);
        var view = new ExportView(taxonomy.Tree, options ?? new());
        onLoss ??= _ => { };
        foreach (var column in taxonomy.Columns.Where(column => column.Kind == ColumnKind.Reference && options?.SerialFloor is not null))
        {
            onLoss($"The nodes get serial numbers, but the column {Quote.Of(column.Name)} still refers to nodes as the file does.");
        }

        var check = new RoundTripCheck(view, format, onLoss);
        return format switch
        {
            TaxonomyFormat.Path => check.FirstThatReadsBack(TableFormats.Paths(view)),
            TaxonomyFormat.Adjacency => check.FirstThatReadsBack([TableFormats.Adjacency(view)]),
            TaxonomyFormat.Levels => check.FirstThatReadsBack([TableFormats.Levels(view, asOutline: false)]),
            TaxonomyFormat.Outline => check.FirstThatReadsBack([TableFormats.Levels(view, asOutline: true)]),
            TaxonomyFormat.Json => check.FirstThatReadsBack([new JsonFormat(view).Write()]),
            TaxonomyFormat.NestedSet => TableFormats.NestedSet(view),
            TaxonomyFormat.Closure => TableFormats.Closure(view),
            TaxonomyFormat.PostgreSql => new PostgresScript(view, onLoss).Write(),
            TaxonomyFormat.Sqlite => new SqliteScript(view).Write(),
            TaxonomyFormat.Dot => GraphFormats.Dot(view),
            TaxonomyFormat.Mermaid => GraphFormats.Mermaid(view, onLoss),
            TaxonomyFormat.Html => HtmlFormat.Write(view),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

#if NET
    /// <summary>
    /// Makes a directory for each node, and a relative symbolic link under each further parent. A character that some file system
    /// forbids is written as <c>%XX</c>, and siblings that one would take for the same get their ids.
    /// </summary>
    /// <exception cref="IOException">The directory already holds a root's name, or cannot be written. Nothing is left behind.</exception>
    public static void ExportFolders<TId>(this Taxonomy<TId> taxonomy, string directory)
        where TId : struct
    {
        ArgumentNullException.ThrowIfNull(taxonomy);
        FolderFormat.Write(taxonomy.Tree, directory);
    }
#endif
}
