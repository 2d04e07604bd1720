using TaxonomyGen.Api.Export;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Writes a taxonomy as SKOS in Turtle. A node's key, or else its id, is its notation.</summary>
/// <param name="view">The taxonomy.</param>
/// <param name="baseIri">The IRI of the scheme, with which those of its concepts start.</param>
internal sealed class SkosWriter(ExportView view, string baseIri)
{
    private readonly Tree _tree = view.Tree;
    private readonly StringBuilder _turtle = new();

    // SKOS allows one prefLabel for each language (S14). A further column for a language is written as any other column is.
    private readonly HashSet<TaxonomyColumn> _preferredLabels =
    [
        .. view.Tree.Columns.Where(column => column.Meaning == ColumnMeaning.Label)
            .OrderByDescending(column => column.IsCalled(LanguageTags.LabelHeader(column.Language!)))
            .DistinctBy(column => column.Language),
    ];

    public static string DefaultBase(string name) => $"urn:taxonomy:{Uri.EscapeDataString(name)}:";

    public static bool IsIri(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri)
        && text.StartsWith(uri.Scheme + ":", StringComparison.Ordinal)
        && !text.Any(c => c <= ' ' || "<>\"{}|^`\\".Contains(c));

    /// <summary>The Turtle, which has been read back and found to be the same tree.</summary>
    /// <param name="onLoss">Receives a note for anything else that would not read back the same.</param>
    public string Write(Action<string> onLoss)
    {
        view.RefuseClashes(["id", "name", "parent_ids"]);
        _turtle.Append($"@prefix skos: <{SkosHandler.Skos}> .\n\n");
        Statements($"<{baseIri}>", ["a skos:ConceptScheme", $"skos:prefLabel {Literal(view.Options.Name)}"]);
        foreach (var node in view.Nodes)
        {
            Statements(IriOf(node), PropertiesOf(node).Concat(_tree.Columns.SelectMany(column => ValuesOf(node, column))));
        }

        if (view.Nodes.Any(node => _tree.SynonymsOf(node).Contains(_tree.NameOf(node))))
        {
            onLoss("A synonym that only repeats its node's name is left out, because SKOS forbids it.");
        }

        var turtle = _turtle.ToString();
        var back = UnreadableException.Catch("Turtle", () =>
            SkosSource.FromTurtle(turtle, undecoded: null, new TaxonomyOptions())
        );
        new RoundTripCheck(view, TaxonomyFormat.Json, onLoss).Confirm(back);
        return turtle;
    }

    private static string Literal(string text) => $"\"{Escaping.Replace(text, Escape)}\"";

    private static string? Escape(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            '\n' => "\\n",
            < ' ' or '\u007F' => $"\\u{(int)c:X4}",
            _ => null,
        };

    private string KeyOf(int node) => (view.Options.SerialFloor is null ? _tree.KeyOf(node) : null) ?? view.IdOf(node);

    /// <summary>A key that is an IRI, as one that was read from SKOS may be, stays the concept's own.</summary>
    private string IriOf(int node) => IsIri(KeyOf(node)) ? $"<{KeyOf(node)}>" : $"<{baseIri}{Uri.EscapeDataString(KeyOf(node))}>";

    private IEnumerable<string> PropertiesOf(int node)
    {
        yield return "a skos:Concept";
        yield return $"{(_tree.IsRoot(node) ? "skos:topConceptOf" : "skos:inScheme")} <{baseIri}>";
        if (!IsIri(KeyOf(node)))
        {
            yield return $"skos:notation {Literal(KeyOf(node))}";
        }

        yield return $"skos:prefLabel {Literal(_tree.NameOf(node))}";
        if (_tree.IsDeprecated(node))
        {
            yield return $"<{SkosHandler.Deprecated}> true";
        }

        foreach (var parent in _tree.ParentsOf(node))
        {
            yield return $"skos:broader {IriOf(parent)}";
        }
    }

    private IEnumerable<string> ValuesOf(int node, TaxonomyColumn column)
    {
        if (_tree.OwnValueOf(node, column) is not { } value)
        {
            return [];
        }

        var literal = value switch
        {
            string or ListValue => Literal(ValueText.Plain(value)),
            DateTime => $"{Literal(ValueText.Plain(value))}^^<{SkosHandler.Xsd}date>",
            _ => ValueText.Plain(value),
        };
        return column.Meaning switch
        {
            ColumnMeaning.Description => [$"skos:definition {literal}"],
            // An altLabel must not repeat the prefLabel (S13).
            ColumnMeaning.Synonyms => _tree.OtherNamesOf(node).Select(synonym => $"skos:altLabel {Literal(synonym)}"),
            ColumnMeaning.Label when _preferredLabels.Contains(column) => [$"skos:prefLabel {literal}@{column.Language}"],
            _ => [$"<{SkosHandler.Columns}{Uri.EscapeDataString(column.Name)}> {literal}"],
        };
    }

    private void Statements(string subject, IEnumerable<string> properties) =>
        _turtle.Append(subject).Append("\n    ").AppendJoin(" ;\n    ", properties).Append(" .\n\n");
}
