using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Emitting;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Usage;

/// <summary>
/// Finds the nodes that a project may use, for <c>Used</c> and <c>UsedClasses</c>. To reach a nested class, code has to write the name of
/// each enclosing class somewhere, even with an alias or <c>using static</c>. So the set of identifiers is enough, and no semantic model is
/// needed.
/// </summary>
internal sealed class UsageScanner(TaxonomyModel model)
{
    private readonly Lazy<Vocabulary> _vocabulary = new(() => new Vocabulary(model));

    // An edit makes a new object of one file only, so the others are not read again.
    private readonly ConditionalWeakTable<object, string[]> _wordsByFile = new();
    private (HashSet<string> Words, EmitRequest EmitRequest)? _last;

    public EmitRequest Scan(Compilation compilation, IEnumerable<AdditionalText> markup, CancellationToken cancellation)
    {
        HashSet<string> words = [];
        foreach (var tree in ProjectSource.Trees(compilation))
        {
            words.UnionWith(WordsOf(tree, () => Identifiers(tree, cancellation)));
        }

        foreach (var file in markup)
        {
            words.UnionWith(WordsOf(file, () => Words(file.GetText(cancellation)?.ToString() ?? "")));
        }

        lock (_vocabulary)
        {
            if (_last is not { } last || !last.Words.SetEquals(words))
            {
                last = (words, RequestFor(_vocabulary.Value.NodesNamedBy(words)));
                _last = last;
            }

            return last.EmitRequest;
        }
    }

    private EmitRequest RequestFor(NamedNodes named) =>
        model.Options.Emit == EmitMode.Used
            ? new EmitRequest(model, CodePart.Whole, named)
            : new EmitRequest(model, CodePart.Classes, named with { Members = default });

    private string[] WordsOf(object file, Func<IEnumerable<string>> read) =>
        _wordsByFile.TryGetValue(file, out var words)
            ? words
            : _wordsByFile.GetValue(file, _ => [.. read().Where(_vocabulary.Value.Contains).Distinct()]);

    // Doc comments are structured trivia, and a cref in one names a class too.
    private static IEnumerable<string> Identifiers(SyntaxTree tree, CancellationToken cancellation) =>
        tree.GetRoot(cancellation)
            .DescendantTokens(descendIntoTrivia: true)
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.ValueText);

    private static IEnumerable<string> Words(string text)
    {
        var start = 0;
        for (var end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || !SyntaxFacts.IsIdentifierPartCharacter(text[end]))
            {
                yield return text[start..end];
                start = end + 1;
            }
        }
    }
}
