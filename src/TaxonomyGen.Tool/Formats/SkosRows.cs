using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Makes a flat JSON array of concepts, each with its key, its parents, its labels and its definition.</summary>
internal sealed class SkosRows
{
    /// <summary>The <c>IdColumn</c> that makes IRIs the keys even where there are notations.</summary>
    private const string IriColumn = "iri";

    private const string NameColumn = "name";

    private readonly List<SkosConcept> _concepts;
    private readonly ConvertedText _json;
    private readonly ILookup<SkosConcept, SkosConcept> _listedBy;
    private readonly bool _usesIris;

    // The languages of the preferred labels, with that of the names first.
    private readonly List<string> _languages;
    private readonly string _nameColumn;
    private readonly bool _isLanguageGuessed;

    public SkosRows(List<SkosConcept> concepts, TaxonomyOptions options)
    {
        _concepts = concepts;
        _json = new ConvertedText(
            new SourceMap((number, _) => $"<{Escaping.OneLine(concepts[number].Iri)}>") { HasLines = false }
        );
        _listedBy = concepts
            .SelectMany(parent => parent.Narrower, (parent, child) => (parent, child))
            .ToLookup(link => link.child, link => link.parent);
        _usesIris = HeaderText.Key(options.IdColumn ?? "") == IriColumn;

        var labels = concepts.SelectMany(concept =>
            concept.Texts(SkosPart.PreferredLabel).Select(label => label.Language).Distinct()
        );
        _languages =
        [
            .. labels
                .GroupBy(language => language)
                .OrderByDescending(same => IsChosen(same.Key))
                .ThenByDescending(same => Share.IsMost(same.Count(), concepts.Count) && same.Key.Length == 0)
                .ThenByDescending(same => Share.IsMost(same.Count(), concepts.Count) && same.Key.Split('-')[0] == "en")
                .ThenByDescending(same => same.Count())
                .ThenBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => same.Key),
        ];
        _nameColumn = IsChosen(Language) ? ColumnFor(Language) : NameColumn;
        _isLanguageGuessed = _languages.Count > 1 && Language.Length > 0 && options.NameColumn is null;

        bool IsChosen(string language) => HeaderText.Key(ColumnFor(language)) == HeaderText.Key(options.NameColumn ?? "");
    }

    private string Language => _languages.FirstOrDefault("");

    public DecodedText Convert(Refusal? undecoded)
    {
        _json.Doubt(undecoded);
        if (_isLanguageGuessed)
        {
            _json.Doubt(
                Fault.Guessed,
                $"The labels are in {Quote.List(_languages.Where(language => language.Length > 0))}, and the first gives the names. "
                    + $"To pin that, set: --name-column {ColumnFor(Language)}"
            );
        }

        _json.Append("[");
        for (var number = 0; number < _concepts.Count; number++)
        {
            _json.Append(number > 0 ? ",\n" : "");
            _json.Mark(number, 0);
            Write(_concepts[number]);
        }

        _json.Append("]");
        return _json.Finish("SKOS", ".json");
    }

    private static string ColumnFor(string language) =>
        language.Length == 0 ? NameColumn : $"{NameColumn}_{language.Replace('-', '_')}";

    private static string? In(string language, IEnumerable<TaggedText> texts) =>
        texts.Where(text => text.Language == language).Select(text => text.Text).Min(StringComparer.Ordinal);

    /// <summary>Statements have no order, so of several notations the lowest counts.</summary>
    private string KeyOf(SkosConcept concept) =>
        (_usesIris ? null : concept.Texts(SkosPart.Notation).Select(notation => notation.Text).Min(StringComparer.Ordinal))
        ?? concept.Iri;

    private string? Best(IEnumerable<TaggedText> texts) =>
        In(Language, texts)
        ?? In("", texts)
        ?? texts.OrderBy(text => text.Language, StringComparer.Ordinal).FirstOrDefault().Text;

    private void Write(SkosConcept concept)
    {
        var labels = concept.Texts(SkosPart.PreferredLabel).ToList();
        var name = Best(labels) ?? Best(concept.Texts(SkosPart.PlainLabel));
        if (name is null)
        {
            _json.Doubt(Fault.OddCell, "The concept has no skos:prefLabel, so its key is its name.");
        }

        foreach (var missing in concept.Narrower.Where(child => !child.IsDescribed))
        {
            _json.Doubt(
                Fault.Orphan,
                $"Its narrower concept {Quote.Of(missing.Iri)} is not in the file. Allow=\"TAX002\" would leave it out."
            );
        }

        _json.Append($"{{\"{(_usesIris ? IriColumn : "id")}\":");
        _json.AppendJson(KeyOf(concept));
        WriteText(_nameColumn, name ?? KeyOf(concept));
        WriteParents(concept);
        foreach (
            var language in _languages.Where(language =>
                language.Length > 0 && _languages.Count > 1 && ColumnFor(language) != _nameColumn
            )
        )
        {
            WriteText(ColumnFor(language), In(language, labels));
        }

        WriteText("description", Best(concept.Texts(SkosPart.Definition)));
        WriteSynonyms([.. concept.Texts(SkosPart.OtherLabel).Select(label => label.Text).Distinct()]);
        WriteValues(concept);
        _json.Append("}");
    }

    private void WriteParents(SkosConcept concept)
    {
        _json.Append(",\"parent_ids\":[");
        var separator = "";
        foreach (var parent in concept.Broader.Union(_listedBy[concept]).Where(parent => !parent.IsGroup))
        {
            _json.Append(separator);
            _json.AppendJson(KeyOf(parent));
            separator = ",";
        }

        _json.Append("]");
    }

    /// <summary>A lone synonym with a comma in it gets a bar after it, which makes the bar the separator.</summary>
    private void WriteSynonyms(string[] synonyms) =>
        WriteText(
            "synonyms",
            synonyms switch
            {
                [] => null,
                [var only] when only.AsSpan().ContainsAny(',', ';') => only + "|",
                _ => string.Join('|', synonyms),
            }
        );

    private void WriteValues(SkosConcept concept)
    {
        foreach (var (column, (text, isLiteral)) in concept.Values ?? [])
        {
            if (isLiteral && ConvertedText.IsJsonLiteral(text))
            {
                WriteName(column);
                _json.Append(text);
            }
            else
            {
                WriteText(column, text);
            }
        }
    }

    private void WriteText(string column, string? text)
    {
        if (text is not null)
        {
            WriteName(column);
            _json.AppendJson(text);
        }
    }

    private void WriteName(string column)
    {
        _json.Append(",");
        _json.AppendJson(column);
        _json.Append(":");
    }
}
