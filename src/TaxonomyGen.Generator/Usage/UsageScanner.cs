using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TaxonomyGen.Generator.Emitting;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Usage;

/// <summary>
/// Finds the nodes that a project could be naming, for <c>Emit="Used"</c>. However code reaches a nested class, with aliases or
/// <c>using static</c>, it spells every class above it somewhere. So the set of identifiers decides, and nothing has to be bound.
/// </summary>
internal sealed class UsageScanner(TaxonomyModel model)
{
    // Files that other generators turn into C#, which this generator cannot see.
    private static readonly string[] MarkupExtensions = [".razor", ".cshtml", ".xaml", ".axaml"];

    private readonly Lazy<Vocabulary> _vocabulary = new(() => new Vocabulary(model));

    // An edit makes a new object of one file only, so the others are not read again.
    private readonly ConditionalWeakTable<object, string[]> _wordsByFile = new();
    private (HashSet<string> Words, Emission Emission)? _last;

    public static bool IsMarkup(AdditionalText file) =>
        MarkupExtensions.Any(extension => file.Path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public Emission Scan(IEnumerable<SyntaxTree> trees, IEnumerable<AdditionalText> markup, CancellationToken cancellation)
    {
        HashSet<string> words = [];
        foreach (var tree in trees)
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
                _last = last = (words, new Emission(model, _vocabulary.Value.NodesNamedBy(words)));
            }

            return last.Emission;
        }
    }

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
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            for (end = start; end < text.Length && SyntaxFacts.IsIdentifierPartCharacter(text[end]);)
            {
                end++;
            }

            yield return text[start..end];
        }
    }
}
