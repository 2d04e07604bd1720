using Microsoft.CodeAnalysis;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Packing;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>A generated taxonomy, of this project or of a referenced assembly.</summary>
/// <param name="Tree">Its nodes.</param>
/// <param name="Name">The name of its root class.</param>
/// <param name="Namespace">Where its types are.</param>
internal sealed record CompiledTaxonomy(Tree Tree, string Name, INamespaceSymbol Namespace)
{
    private const string TableAttribute = "GeneratedTaxonomyAttribute";

    /// <summary>The taxonomy of a root class or an enum of ids, or null for any other type.</summary>
    public static CompiledTaxonomy? Of(INamedTypeSymbol type)
    {
        var isEnum = type.TypeKind == TypeKind.Enum;
        if (isEnum && !type.Name.EndsWith(GeneratedNames.EnumSuffix, StringComparison.Ordinal))
        {
            return null;
        }

        var name = isEnum ? type.Name[..^GeneratedNames.EnumSuffix.Length] : type.Name;
        var attribute = type
            .ContainingNamespace.GetTypeMembers(name + GeneratedNames.ExtensionsSuffix)
            .SelectMany(holder => holder.GetAttributes())
            .FirstOrDefault(IsTable);
        if (attribute?.ConstructorArguments is not [{ Value: string table }] || !PackedTable.CanUnpack(table))
        {
            return null;
        }

        return new CompiledTaxonomy(PackedTable.Unpack(table), name, type.ContainingNamespace);
    }

    public static bool IsTable(AttributeData attribute) => attribute.AttributeClass?.Name == TableAttribute;

    /// <summary>The id of a node's class or member of the enum.</summary>
    public static long? IdOf(ISymbol symbol)
    {
        var constant = symbol is INamedTypeSymbol type ? type.GetMembers(GeneratedNames.Id).FirstOrDefault() : symbol;
        return constant is IFieldSymbol { ConstantValue: long id } ? id : null;
    }

    /// <summary>A node's class, if it was emitted.</summary>
    public ISymbol? ClassOf(int node)
    {
        ISymbol? found = Namespace.GetTypeMembers(Name).FirstOrDefault();
        foreach (var step in Tree.Lineage(node))
        {
            found = found is INamedTypeSymbol type ? SymbolOf(step, type.GetTypeMembers()) : null;
        }

        return found;
    }

    /// <summary>A node's member of the enum, if it was emitted.</summary>
    public ISymbol? MemberOf(int node) =>
        SymbolOf(node, Namespace.GetTypeMembers(Name + GeneratedNames.EnumSuffix).SelectMany(ids => ids.GetMembers()));

    /// <summary>Finds a node's own symbol among those with its id. An alias has the same id, but a different obsolete message.</summary>
    private ISymbol? SymbolOf(int node, IEnumerable<ISymbol> symbols) =>
        symbols.FirstOrDefault(symbol => IdOf(symbol) == Tree.Ids[node] && ObsoleteMessageOf(symbol) == Tree.DeprecationOf(node));

    private static string? ObsoleteMessageOf(ISymbol symbol)
    {
        var obsolete = symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
        return obsolete?.ConstructorArguments.FirstOrDefault().Value as string;
    }
}
