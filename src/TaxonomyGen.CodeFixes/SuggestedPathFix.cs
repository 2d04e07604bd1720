using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TaxonomyGen.Generator.Analyzers;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.CodeFixes;

/// <summary>Replaces a path that names no node, or several, with one that the analyzer suggests.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SuggestedPathFix))]
[Shared]
public sealed class SuggestedPathFix : ExpressionFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Fault.UnknownPath.Id());

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, OpenFile file, Diagnostic diagnostic)
    {
        if (node is not LiteralExpressionSyntax)
        {
            yield break;
        }

        for (var rank = 0; diagnostic.Properties.TryGetValue(FixProperties.Path + rank, out var path); rank++)
        {
            var literal = SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(path!));
            yield return new Choice($"Change to {literal}", node, literal);
        }
    }

    // Among several nodes that match equally well, only the user can choose.
    private protected override bool CanFixUnasked(Diagnostic diagnostic) =>
        !diagnostic.Properties.ContainsKey(FixProperties.IsAmbiguous);
}
