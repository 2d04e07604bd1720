using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>The MVVM toolkit copies a name that it cannot resolve into a file of its own, which lacks the user's usings.</summary>
internal sealed class MvvmRule : IGeneratorRule
{
    public bool IsCandidate(SyntaxNode node) =>
        node is AttributeSyntax attribute && (attribute.IsCalled("ObservableProperty") || attribute.IsCalled("RelayCommand"));

    public HiddenTypeUse? Check(SyntaxNode candidate, RuleContext context)
    {
        IEnumerable<TypeSyntax?> types = candidate.Parent?.Parent switch
        {
            FieldDeclarationSyntax field => [field.Declaration.Type],
            PropertyDeclarationSyntax property => [property.Type],
            MethodDeclarationSyntax method => method.ParameterList.Parameters.Select(parameter => parameter.Type),
            _ => [],
        };
        var namesEnum = types
            .SelectMany(type => type?.DescendantNodesAndSelf() ?? [])
            .OfType<IdentifierNameSyntax>()
            .Any(name =>
                name.Parent is not QualifiedNameSyntax
                && context.Model.GetTypeInfo(name).Type is { } type
                && context.Taxonomy.IsEnum(type)
            );
        return namesEnum && !IsInScopeWithoutUsings(candidate, context)
            ? new HiddenTypeUse("The MVVM toolkit's generator", candidate.GetLocation())
            : null;
    }

    private static bool IsInScopeWithoutUsings(SyntaxNode place, RuleContext context)
    {
        var wanted = context.Taxonomy.Options.Namespace;
        var enclosing = context.Model.GetEnclosingSymbol(place.SpanStart)?.ContainingNamespace?.ToDisplayString();
        if (wanted.Length == 0 || $"{enclosing}.".StartsWith($"{wanted}.", StringComparison.Ordinal))
        {
            return true;
        }

        return context
            .Model.Compilation.SyntaxTrees.SelectMany(tree => tree.GetCompilationUnitRoot().Usings)
            .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword))
            .Any(directive => directive.Name?.ToString().Replace("global::", "") == wanted);
    }
}
