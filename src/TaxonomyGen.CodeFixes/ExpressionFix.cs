using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Simplification;

namespace TaxonomyGen.CodeFixes;

/// <summary>A fix that replaces one expression with another. Fix All takes the first choice for each diagnostic.</summary>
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
        var model = (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var rank = 0;
            foreach (var choice in ChoicesAt(root, model, diagnostic))
            {
                context.RegisterCodeFix(
                    CodeAction.Create(
                        choice.Title,
                        _ => Task.FromResult(Apply(context.Document, root, [choice])),
                        $"{diagnostic.Id}.{rank++}"
                    ),
                    diagnostic
                );
            }
        }
    }

    /// <summary>The replacements for the expression that a diagnostic is on, the best first.</summary>
    private protected abstract IEnumerable<Choice> Choices(SyntaxNode node, SemanticModel model, Diagnostic diagnostic);

    /// <summary>Whether the first choice is safe to take without asking.</summary>
    private protected virtual bool CanFixUnasked(Diagnostic diagnostic) => true;

    private static Document Apply(Document document, SyntaxNode root, IEnumerable<Choice> choices)
    {
        // Each obsolete class in a chain has a diagnostic of its own, and they all lead to one expression.
        var replacements = choices.GroupBy(choice => choice.Old).ToDictionary(same => same.Key, same => same.First().New);
        return document.WithSyntaxRoot(
            root.ReplaceNodes(
                replacements.Keys,
                (old, _) => replacements[old].WithTriviaFrom(old).WithAdditionalAnnotations(Simplifier.Annotation)
            )
        );
    }

    private IEnumerable<Choice> ChoicesAt(SyntaxNode root, SemanticModel model, Diagnostic diagnostic) =>
        Choices(root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true), model, diagnostic);

    private async Task<Document> FixAllAsync(
        Document document,
        ImmutableArray<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return Apply(
            document,
            root,
            diagnostics.Where(CanFixUnasked).SelectMany(diagnostic => ChoicesAt(root, model, diagnostic).Take(1))
        );
    }

    private protected sealed class Choice(string title, SyntaxNode old, SyntaxNode replacement)
    {
        public string Title => title;

        public SyntaxNode Old => old;

        public SyntaxNode New => replacement;
    }
}
