using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>Checks partial methods without a body, which some generator implements, such as a logger or a mapper.</summary>
internal sealed class PartialMethodRule : IGeneratorRule
{
    // How far into nested properties a mapping is followed.
    private const int MaxDepth = 5;

    public bool IsCandidate(SyntaxNode node) =>
        node is MethodDeclarationSyntax { Body: null, ExpressionBody: null } method && method.Modifiers.Any(SyntaxKind.PartialKeyword);

    public HiddenTypeUse? Check(SyntaxNode candidate, RuleContext context)
    {
        var declaration = (MethodDeclarationSyntax)candidate;
        if (context.Model.GetDeclaredSymbol(declaration) is not { PartialImplementationPart: null } method)
        {
            return null;
        }

        // Without a modifier or an attribute it is a hook, which may stay without a body.
        if (declaration.AttributeLists.Count == 0 && method.ReturnsVoid && !HasAccessibility(declaration))
        {
            return null;
        }

        var generator = $"The generator that writes {method.Name}";
        var taxonomy = context.Taxonomy;
        if (HasToConvert(method, taxonomy))
        {
            return new HiddenTypeUse(generator, declaration.Identifier.GetLocation());
        }

        var arguments = declaration.AttributeLists.SelectMany(list => list.Attributes).Select(one => one.ArgumentList);
        var namesConstant = arguments.Any(list => list is not null && taxonomy.IsNamedIn(list));
        return namesConstant ? new HiddenTypeUse(generator, declaration.Identifier.GetLocation(), IsForConstant: true) : null;
    }

    private static bool HasAccessibility(MethodDeclarationSyntax method) =>
        method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));

    private static bool HasToConvert(IMethodSymbol method, HiddenTaxonomy taxonomy)
    {
        var types = method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).ToList();
        if (types.Exists(taxonomy.IsSpelledIn))
        {
            return true;
        }

        // A mapping goes from its first parameter to its result, or else to its second parameter.
        if (method.ReturnsVoid)
        {
            return types is [var from, var to, _] && Converts(from, to, taxonomy, MaxDepth);
        }

        return method.Parameters is [var source, ..] && Converts(source.Type, method.ReturnType, taxonomy, MaxDepth);
    }

    /// <summary>Whether the enum has to be converted to or from another type. A mapper can copy it unchanged without seeing it.</summary>
    private static bool Converts(ITypeSymbol source, ITypeSymbol target, HiddenTaxonomy taxonomy, int depth)
    {
        if (depth == 0 || SymbolEqualityComparer.Default.Equals(source, target))
        {
            return false;
        }

        if (taxonomy.IsSpelledIn(source) != taxonomy.IsSpelledIn(target))
        {
            return true;
        }

        var elements = TypeParts.Arguments(source).Zip(TypeParts.Arguments(target), (from, to) => (From: from, To: to));
        var namesakes = TypeParts
            .Properties(source)
            .Join(TypeParts.Properties(target), from => from.Name, to => to.Name, (from, to) => (From: from.Type, To: to.Type));
        return elements.Concat(namesakes).Any(pair => Converts(pair.From, pair.To, taxonomy, depth - 1));
    }
}
