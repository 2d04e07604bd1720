using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Analyzers;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.CodeFixes;

/// <summary>Replaces a path literal with its node's constant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PathConstantFix))]
[Shared]
public sealed class PathConstantFix : ExpressionFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Fault.PathCouldBeConstant.Id());

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, OpenFile file, Diagnostic diagnostic)
    {
        var constant = $"{diagnostic.Properties[FixProperties.Class]}.{GeneratedNames.Path}";
        return [new Choice("Use the category's Path constant", node, Shortened(SyntaxFactory.ParseExpression(constant)))];
    }
}
