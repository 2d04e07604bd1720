using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;

namespace TaxonomyGen.CodeFixes;

/// <summary>A fix that replaces one expression, or one switch, with another. Fix All takes the first choice for each diagnostic.</summary>
public abstract class ExpressionFix : CodeFixProvider
{
    private protected ExpressionFix() { }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await FixAllAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var file = await OpenAsync(context.Document, context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var rank = 0;
            foreach (var choice in ChoicesAt(file, diagnostic))
            {
                var action = CodeAction.Create(
                    choice.Title,
                    _ => Task.FromResult(Apply(file, [choice])),
                    $"{diagnostic.Id}.{rank++}"
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The replacements for the expression that a diagnostic is on, the best first.</summary>
    private protected abstract IEnumerable<Choice> Choices(SyntaxNode node, OpenFile file, Diagnostic diagnostic);

    /// <summary>Whether the first choice is safe to take without asking.</summary>
    private protected virtual bool CanFixUnasked(Diagnostic diagnostic) => true;

    /// <summary>Marks a fully qualified name, so that the editor shortens it as far as it can.</summary>
    private protected static ExpressionSyntax Shortened(ExpressionSyntax name) => name.WithAdditionalAnnotations(Simplifier.Annotation);

    private static async Task<OpenFile> OpenAsync(Document document, CancellationToken cancellation)
    {
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return new OpenFile(document, root, model, cancellation);
    }

    private static Document Apply(OpenFile file, IEnumerable<Choice> choices)
    {
        // Each obsolete class in a chain has a diagnostic of its own, and they all lead to one expression.
        var replacements = choices.GroupBy(choice => choice.Old).ToDictionary(same => same.Key, same => same.First().New);
        var root = file.Root.ReplaceNodes(replacements.Keys, (old, _) => replacements[old].WithTriviaFrom(old));
        return file.Document.WithSyntaxRoot(root);
    }

    private IEnumerable<Choice> ChoicesAt(OpenFile file, Diagnostic diagnostic) =>
        Choices(file.Root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true), file, diagnostic);

    private async Task<Document> FixAllAsync(
        Document document,
        ImmutableArray<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        var file = await OpenAsync(document, cancellation).ConfigureAwait(false);
        return Apply(file, diagnostics.Where(CanFixUnasked).SelectMany(diagnostic => ChoicesAt(file, diagnostic).Take(1)));
    }

    private protected sealed record OpenFile(
        Document Document,
        SyntaxNode Root,
        SemanticModel Model,
        CancellationToken Cancellation
    );

    private protected sealed record Choice(string Title, SyntaxNode Old, SyntaxNode New);
}
