using TaxonomyGen.Reading.Options;

namespace TaxonomyGen;

/// <summary>The forms in which a taxonomy can be written.</summary>
public enum TaxonomyFormat
{
    /// <summary>CSV with a column of whole paths.</summary>
    Path,

    /// <summary>CSV in which each row has its parents' ids.</summary>
    Adjacency,

    /// <summary>CSV with a column for each level.</summary>
    Levels,

    /// <summary>CSV with a column for each level, and only the node's own name filled in.</summary>
    Outline,

    /// <summary>CSV with the columns <c>lft</c> and <c>rgh</c>, between which a node's descendants lie.</summary>
    NestedSet,

    /// <summary>CSV with a row for each node and each of its ancestors, and for the node with itself.</summary>
    Closure,

    /// <summary>Nested objects, or a flat array with <c>parent_ids</c> if a node has several parents.</summary>
    Json,

    /// <summary>A script for PostgreSQL that creates and fills tables, and can be run again.</summary>
    PostgreSql,

    /// <summary>A script for SQLite that creates and fills tables, and can be run again.</summary>
    Sqlite,

    /// <summary>A Graphviz graph.</summary>
    Dot,

    /// <summary>A Mermaid flowchart.</summary>
    Mermaid,

    /// <summary>One self-contained page with a collapsible tree and search.</summary>
    Html,
}

/// <summary>How to write a taxonomy.</summary>
public sealed class TaxonomyExportOptions
{
    /// <summary>The character between CSV cells. The default is a comma.</summary>
    public char Delimiter { get; set; } = ',';

    /// <summary>The text between the names of a path. The default is the taxonomy's own.</summary>
    public string? PathSeparator { get; set; }

    /// <summary>The header of the column of paths. The default is <c>path</c>.</summary>
    public string PathColumn { get; set; } = "path";

    /// <summary>
    /// When it is set, nodes are numbered from one above it, level by level in the file's order, in place of their ids and
    /// keys.
    /// </summary>
    public long? SerialFloor { get; set; }

    /// <summary>Whether to leave the ids out of paths, levels and outlines if every one of them follows from its path.</summary>
    public bool OmitPathIds { get; set; }

    /// <summary>
    /// Whether CSV is for a database loader: text that looks like a formula gets no apostrophe, and decimals always have
    /// points.
    /// </summary>
    public bool Raw { get; set; }

    /// <summary>Whether an SQL script keeps a row for each id that the lock file has retired, and lists those in a further table.</summary>
    public bool KeepRetired { get; set; }

    /// <summary>The name of the SQL table, and the title of a graph or a page. The default is <c>taxonomy</c>.</summary>
    public string Name { get; set; } = "taxonomy";

    /// <summary>Whether the notes about reading the export back show options as attributes or as flags.</summary>
    internal OptionFormatter Formatter { get; set; } = OptionFormatter.Attributes;
}
