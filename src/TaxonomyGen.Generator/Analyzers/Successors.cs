using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>Finds what replaces an obsolete class or enum member, by way of its id.</summary>
internal static class Successors
{
    /// <summary>The successor's dotted name inside its namespace, or null if there is none.</summary>
    public static string? Of(ISymbol alias, AnalyzerOptions project, CancellationToken cancellation)
    {
        if (alias.ContainingType is null || CompiledTaxonomy.IdOf(alias) is not { } id)
        {
            return null;
        }

        var top = Nesting(alias).OfType<INamedTypeSymbol>().First();
        if (CompiledTaxonomy.Of(top) is not { } taxonomy || taxonomy.Tree.Resolve(id) is not { } node)
        {
            return null;
        }

        var isMember = alias is IFieldSymbol;
        if ((isMember ? taxonomy.MemberOf(node) : taxonomy.ClassOf(node)) is { } emitted)
        {
            // A deprecated node is obsolete without having a successor.
            var isItself = SymbolEqualityComparer.Default.Equals(emitted, alias);
            return isItself ? null : string.Join(".", Nesting(emitted).Select(symbol => symbol.Name));
        }

        // Under Used and UsedClasses the successor has no symbol until the code names it, so the file is asked.
        if (ReadModel(taxonomy, project, cancellation) is not { } model || model.Tree.Resolve(id) is not { } inFile)
        {
            return null;
        }

        return $"{top.Name}.{(isMember ? model.Names.MemberOf(inFile) : model.Names.ClassPathOf(inFile))}";
    }

    /// <summary>The types around a symbol from the outermost in, and then the symbol.</summary>
    private static IEnumerable<ISymbol> Nesting(ISymbol symbol) =>
        symbol.ContainingType is null ? [symbol] : Nesting(symbol.ContainingType).Append(symbol);

    private static TaxonomyModel? ReadModel(CompiledTaxonomy taxonomy, AnalyzerOptions project, CancellationToken cancellation)
    {
        var space = taxonomy.Namespace.IsGlobalNamespace ? "" : taxonomy.Namespace.ToDisplayString().Replace("@", "");
        var files = project.AdditionalFiles.Select(text => TaxonomyFile.From(text, project.AnalyzerConfigOptionsProvider));
        return TaxonomyFile
            .Pair(files, project.AdditionalFiles.Where(TaxonomyFile.IsLock))
            .Where(file => file.ToItem().Code is var code && code.ClassName == taxonomy.Name && code.Namespace == space)
            .Select(file => FileResult.Read(file, cancellation).Model)
            .FirstOrDefault(model => model is not null);
    }
}
