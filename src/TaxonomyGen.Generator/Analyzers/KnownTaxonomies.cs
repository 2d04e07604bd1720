using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using TaxonomyGen.Naming;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>How a string is used as a path.</summary>
/// <param name="Taxonomy">The taxonomy that it is a path in.</param>
/// <param name="IsLookUp">Whether it goes straight to the library, so that its spelling makes no difference.</param>
/// <param name="MatchesEnd">Whether it only has to match the end of a path.</param>
internal sealed record PathUse(CompiledTaxonomy Taxonomy, bool IsLookUp, bool MatchesEnd);

/// <summary>A generated taxonomy, of this project or of a referenced assembly.</summary>
internal sealed record CompiledTaxonomy(Tree Tree, string Name, INamedTypeSymbol? Root)
{
    /// <summary>A node's class, if it was emitted.</summary>
    public INamedTypeSymbol? ClassOf(int node) =>
        Tree.Lineage(node)
            .Aggregate(
                Root,
                (above, step) =>
                    above
                        ?.GetTypeMembers()
                        .FirstOrDefault(type =>
                            type.GetMembers("Id") is [IFieldSymbol { ConstantValue: long id }]
                            && id == Tree.Ids[step]
                            && !type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute))
                        )
            );
}

/// <summary>
/// Finds the taxonomy that a parameter, property or field takes paths of. Each is unpacked once, and only if some constant
/// needs it.
/// </summary>
internal sealed class KnownTaxonomies(INamedTypeSymbol taxonomyType, INamedTypeSymbol marker)
{
    private const string HolderSuffix = "IdExtensions";

    private readonly ConcurrentDictionary<ITypeSymbol, Lazy<CompiledTaxonomy?>> _byIdType = new(SymbolEqualityComparer.Default);

    /// <summary>Null for a compilation that can see no generated taxonomy.</summary>
    public static KnownTaxonomies? In(Compilation compilation) =>
        compilation.GetTypeByMetadataName(typeof(Taxonomy<>).FullName) is { } taxonomy
        && compilation.GetTypeByMetadataName(typeof(TaxonomyPathAttribute).FullName) is { } marker
        && MaySeeTaxonomy(compilation, taxonomy.ContainingAssembly)
            ? new KnownTaxonomies(taxonomy, marker)
            : null;

    public PathUse? Of(ISymbol target)
    {
        if (
            target.ContainingSymbol is IMethodSymbol { Name: nameof(Taxonomy.Parse) or nameof(Taxonomy.Find) } method
            && Unpack(method.ContainingType) is { } called
        )
        {
            return new PathUse(called, IsLookUp: true, MatchesEnd: method.Name == nameof(Taxonomy.Find));
        }

        foreach (var attribute in target.GetAttributes())
        {
            if (
                SymbolEqualityComparer.Default.Equals(attribute.AttributeClass, marker)
                && attribute.ConstructorArguments is [{ Value: INamedTypeSymbol root }]
                && root.GetMembers(CodeNames.TaxonomyMember) is [IPropertySymbol { Type: INamedTypeSymbol type }]
                && Unpack(type) is { } marked
            )
            {
                return new PathUse(marked, IsLookUp: false, MatchesEnd: false);
            }
        }

        return null;
    }

    private static bool MaySeeTaxonomy(Compilation compilation, IAssemblySymbol library) =>
        compilation.ContainsSymbolsWithName(name => name.EndsWith(HolderSuffix, StringComparison.Ordinal), SymbolFilter.Type)
        || compilation
            .SourceModule.ReferencedAssemblySymbols.SelectMany(assembly => assembly.Modules)
            .SelectMany(module => module.ReferencedAssemblies)
            .Any(identity => identity.Name == library.Name);

    private CompiledTaxonomy? Unpack(INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, taxonomyType)
        && type.TypeArguments is [{ TypeKind: TypeKind.Enum, Name: [.. var name, 'I', 'd'] } idType]
            ? _byIdType.GetOrAdd(idType, _ => new(() => Read(idType.ContainingNamespace, name))).Value
            : null;

    private static CompiledTaxonomy? Read(INamespaceSymbol space, string name) =>
        space
            .GetTypeMembers(name + HolderSuffix)
            .SelectMany(holder => holder.GetAttributes())
            .Where(attribute => attribute.AttributeClass?.Name == nameof(GeneratedTaxonomyAttribute))
            .Select(attribute =>
                attribute.ConstructorArguments is [{ Value: string table }] && PackedTable.CanUnpack(table)
                    ? new CompiledTaxonomy(PackedTable.Unpack(table), name, space.GetTypeMembers(name).FirstOrDefault())
                    : null
            )
            .FirstOrDefault();
}
