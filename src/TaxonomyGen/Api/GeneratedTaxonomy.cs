using System.ComponentModel;
using System.Reflection;

namespace TaxonomyGen;

/// <summary>The entry point for generated code. It is not meant to be called by hand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedTaxonomy
{
    /// <summary>Builds a taxonomy from the <see cref="GeneratedTaxonomyAttribute"/> of a type.</summary>
    public static Taxonomy<TId> Unpack<TId>(Type holder)
        where TId : struct, Enum
    {
        ArgumentNullException.ThrowIfNull(holder);
        return
            Enum.GetUnderlyingType(typeof(TId)) == typeof(long)
            && holder.GetCustomAttribute<GeneratedTaxonomyAttribute>(inherit: false) is { } attribute
            ? new Taxonomy<TId>(PackedTable.Unpack(attribute.Table))
            : throw new ArgumentException($"{holder.Name} and {typeof(TId).Name} are not generated types.");
    }

    /// <summary>A node's value in the column at a position of <see cref="Taxonomy{TId}.Columns"/>.</summary>
    public static object? Value<TId>(TaxonomyNode<TId> node, int column)
        where TId : struct => node.Tree.ValueOf(node.Index, node.Tree.Columns[column]);
}
