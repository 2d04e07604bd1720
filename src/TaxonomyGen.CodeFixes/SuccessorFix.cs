using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TaxonomyGen.Generator.Analyzers;

namespace TaxonomyGen.CodeFixes;

/// <summary>Replaces an obsolete class or enum member of a generated taxonomy with its successor.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SuccessorFix))]
[Shared]
public sealed class SuccessorFix : ExpressionFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("CS0618");

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, OpenFile file, Diagnostic diagnostic)
    {
        // In Old.Child.Id both classes are obsolete, and it is the inner one that says where the node is now.
        while (node.Parent is { } outer && NamesNestedType(outer, file.Model))
        {
            node = outer;
        }

        if (file.Model.GetSymbolInfo(node).Symbol is not { } alias)
        {
            return [];
        }

        if (Successors.Of(alias, file.Document.Project.AnalyzerOptions, file.Cancellation) is not { } successor)
        {
            return [];
        }

        var name = Prefix(alias.ContainingNamespace) + string.Join(".", successor.Split('.').Select(EscapeKeyword));
        var replacement = IsInPlaceOfType(node) ? SyntaxFactory.ParseName(name) : SyntaxFactory.ParseExpression(name);
        return [new Choice($"Use {successor}", node, Shortened(replacement))];
    }

    private static bool NamesNestedType(SyntaxNode node, SemanticModel model) =>
        node is MemberAccessExpressionSyntax or QualifiedNameSyntax && model.GetSymbolInfo(node).Symbol is INamedTypeSymbol;

    private static string Prefix(INamespaceSymbol space) =>
        space.IsGlobalNamespace ? "global::" : space.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) + ".";

    private static string EscapeKeyword(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static bool IsInPlaceOfType(SyntaxNode node) =>
        node switch
        {
            QualifiedNameSyntax => true,
            NameSyntax { Parent: not MemberAccessExpressionSyntax } name => SyntaxFacts.IsInNamespaceOrTypeContext(name),
            _ => false,
        };
}
