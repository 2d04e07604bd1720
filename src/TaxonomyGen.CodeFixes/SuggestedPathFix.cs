using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.CodeFixes;

/// <summary>Replaces a path that names no node, or several, with one that the analyzer suggests.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SuggestedPathFix))]
[Shared]
public sealed class SuggestedPathFix : ExpressionFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("TAX030");

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, SemanticModel model, Diagnostic diagnostic) =>
        diagnostic
            .Properties.Where(property =>
                node is LiteralExpressionSyntax && property.Key.StartsWith("Path", StringComparison.Ordinal)
            )
            .OrderBy(property => property.Key, StringComparer.Ordinal)
            .Select(path =>
                SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(path.Value!))
            )
            .Select(literal => new Choice($"Change to {literal}", node, literal));

    // Among several nodes that match equally well, only the user can choose.
    private protected override bool CanFixUnasked(Diagnostic diagnostic) => !diagnostic.Properties.ContainsKey("IsAmbiguous");
}
