using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using TaxonomyGen.CodeModel;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>How a string is used as a path.</summary>
/// <param name="Taxonomy">The taxonomy that it is a path in.</param>
/// <param name="IsLookUp">Whether the string is only looked up, so that any equivalent way of writing the path would do.</param>
/// <param name="MatchesEnd">Whether it only has to match the end of a path.</param>
internal sealed record PathUse(CompiledTaxonomy Taxonomy, bool IsLookUp, bool MatchesEnd);

/// <summary>
/// Finds the taxonomy that belongs to an id type, or to a parameter, property or field that takes paths. Each taxonomy is unpacked once, on
/// first use.
/// </summary>
internal sealed class KnownTaxonomies(INamedTypeSymbol taxonomyType, INamedTypeSymbol marker)
{
    private const string ParseMethod = "Parse";
    private const string FindMethod = "Find";

    private readonly ConcurrentDictionary<ITypeSymbol, Lazy<CompiledTaxonomy?>> _byIdType = new(SymbolEqualityComparer.Default);

    /// <summary>Null for a compilation that can see no generated taxonomy.</summary>
    public static KnownTaxonomies? In(Compilation compilation)
    {
        var taxonomy = compilation.GetTypeByMetadataName("TaxonomyGen.Taxonomy`1");
        var marker = compilation.GetTypeByMetadataName("TaxonomyGen.TaxonomyPathAttribute");
        if (taxonomy is null || marker is null || !MaySeeTaxonomy(compilation, taxonomy.ContainingAssembly))
        {
            return null;
        }

        return new KnownTaxonomies(taxonomy, marker);
    }

    public PathUse? Of(ISymbol target)
    {
        if (
            target.ContainingSymbol is IMethodSymbol { Name: ParseMethod or FindMethod } method
            && Unpack(method.ContainingType) is { } called
        )
        {
            return new PathUse(called, IsLookUp: true, MatchesEnd: method.Name == FindMethod);
        }

        foreach (var attribute in target.GetAttributes())
        {
            if (MarkedBy(attribute) is { } marked)
            {
                return new PathUse(marked, IsLookUp: false, MatchesEnd: false);
            }
        }

        return null;
    }

    public CompiledTaxonomy? WithIdType(INamedTypeSymbol ids) => _byIdType.GetOrAdd(ids, _ => new(() => CompiledTaxonomy.Of(ids))).Value;

    private static bool MaySeeTaxonomy(Compilation compilation, IAssemblySymbol library)
    {
        if (compilation.ContainsSymbolsWithName(IsHolder, SymbolFilter.Type))
        {
            return true;
        }

        var modules = compilation.SourceModule.ReferencedAssemblySymbols.SelectMany(assembly => assembly.Modules);
        return modules.SelectMany(module => module.ReferencedAssemblies).Any(identity => identity.Name == library.Name);

        static bool IsHolder(string name) => name.EndsWith(GeneratedNames.ExtensionsSuffix, StringComparison.Ordinal);
    }

    private CompiledTaxonomy? MarkedBy(AttributeData attribute)
    {
        var isMarker = SymbolEqualityComparer.Default.Equals(attribute.AttributeClass, marker);
        if (!isMarker || attribute.ConstructorArguments is not [{ Value: INamedTypeSymbol root }])
        {
            return null;
        }

        return root.GetMembers(GeneratedNames.Taxonomy) is [IPropertySymbol { Type: INamedTypeSymbol type }]
            ? Unpack(type)
            : null;
    }

    private CompiledTaxonomy? Unpack(INamedTypeSymbol type)
    {
        var isTaxonomy = SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, taxonomyType);
        if (!isTaxonomy || type.TypeArguments is not [INamedTypeSymbol { TypeKind: TypeKind.Enum } ids])
        {
            return null;
        }

        return WithIdType(ids);
    }
}
