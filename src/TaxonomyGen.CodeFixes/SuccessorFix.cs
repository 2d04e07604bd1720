using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.CodeFixes;

/// <summary>Replaces an obsolete class or enum member of a generated taxonomy with the successor that its message names.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SuccessorFix))]
[Shared]
public sealed class SuccessorFix : ExpressionFix
{
    private static readonly Regex LastSentence = new(@"\. Use (\S+) instead\.$");

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("CS0618");

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, SemanticModel model, Diagnostic diagnostic)
    {
        // In Old.Child.Id both classes are obsolete, and it is the inner one that says where the node is now.
        while (
            node.Parent is MemberAccessExpressionSyntax or QualifiedNameSyntax
            && model.GetSymbolInfo(node.Parent).Symbol is INamedTypeSymbol
        )
        {
            node = node.Parent;
        }

        if (
            model.GetSymbolInfo(node).Symbol is not { ContainingType: not null } alias
            || !IsGenerated(alias)
            || alias
                .GetAttributes()
                .Select(attribute => LastSentence.Match(attribute.ConstructorArguments.FirstOrDefault().Value as string ?? ""))
                .FirstOrDefault(match => match.Success)
                is not { } advice
        )
        {
            return [];
        }

        var space = alias.ContainingNamespace.IsGlobalNamespace
            ? "global::"
            : alias.ContainingNamespace.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) + ".";
        var name =
            space
            + string.Join(
                ".",
                advice
                    .Groups[1]
                    .Value.Split('.')
                    .Select(part => SyntaxFacts.GetKeywordKind(part) == SyntaxKind.None ? part : "@" + part)
            );
        var isTypePosition =
            node is QualifiedNameSyntax
            || (
                node is NameSyntax simple
                && node.Parent is not MemberAccessExpressionSyntax
                && SyntaxFacts.IsInNamespaceOrTypeContext(simple)
            );
        return
        [
            new Choice(
                $"Use {advice.Groups[1].Value}",
                node,
                isTypePosition ? SyntaxFactory.ParseName(name) : SyntaxFactory.ParseExpression(name)
            ),
        ];
    }

    private static bool IsGenerated(ISymbol alias)
    {
        var top = alias.ContainingType;
        while (top.ContainingType is not null)
        {
            top = top.ContainingType;
        }

        return top
            .ContainingNamespace.GetTypeMembers(top.Name + (top.TypeKind == TypeKind.Enum ? "Extensions" : "IdExtensions"))
            .Any(holder =>
                holder.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "GeneratedTaxonomyAttribute")
            );
    }
}
