using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.CodeFixes;

/// <summary>Replaces a path literal with its node's constant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PathConstantFix))]
[Shared]
public sealed class PathConstantFix : ExpressionFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("TAX031");

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, SemanticModel model, Diagnostic diagnostic) =>
        [
            new Choice(
                "Use the category's Path constant",
                node,
                SyntaxFactory.ParseExpression($"{diagnostic.Properties["Class"]}.Path")
            ),
        ];
}
