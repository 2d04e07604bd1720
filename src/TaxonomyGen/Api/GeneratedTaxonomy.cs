using System.ComponentModel;
using System.Reflection;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Packing;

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
        var attribute = holder.GetCustomAttribute<GeneratedTaxonomyAttribute>(inherit: false);
        if (attribute is null || Enum.GetUnderlyingType(typeof(TId)) != typeof(long))
        {
            throw new ArgumentException($"{holder.Name} and {typeof(TId).Name} are not generated types.");
        }

        return new Taxonomy<TId>(PackedTable.Unpack(attribute.Table));
    }

    /// <summary>A node's value in the column at a position of <see cref="Taxonomy{TId}.Columns"/>.</summary>
    public static object? Value<TId>(TaxonomyNode<TId> node, int column)
        where TId : struct => node.Tree.ValueForCode(node.Index, node.Tree.Columns[column]);
}
