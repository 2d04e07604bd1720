using System.ComponentModel;

namespace TaxonomyGen;

/// <summary>The entry point for generated code. It is not meant to be called by hand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedTaxonomy
{
    /// <summary>Builds a taxonomy from the table that the generator packed.</summary>
    public static Taxonomy<TId> Unpack<TId>(string table)
        where TId : struct, Enum
    {
        ArgumentNullException.ThrowIfNull(table);
        return Enum.GetUnderlyingType(typeof(TId)) == typeof(long)
            ? new Taxonomy<TId>(PackedTable.Unpack(table))
            : throw new ArgumentException($"{typeof(TId).Name} is not a generated enum of ids.");
    }

    /// <summary>Builds a taxonomy from the table that the generator packed, in UTF-8.</summary>
    public static Taxonomy<TId> Unpack<TId>(ReadOnlySpan<byte> table)
        where TId : struct, Enum => Unpack<TId>(Encoding.UTF8.GetString(table));

    /// <summary>A node's value in the column at a position of <see cref="Taxonomy{TId}.Columns"/>.</summary>
    public static object? Value<TId>(TaxonomyNode<TId> node, int column)
        where TId : struct => node.Tree.ValueOf(node.Index, node.Tree.Columns[column]);
}
