using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Makes a flat JSON array of concepts, each with its key, its parents, its labels and its definition.</summary>
internal sealed class SkosRows
{
    /// <summary>The <c>IdColumn</c> that makes IRIs the keys even where there are notations.</summary>
    private const string IriColumn = "iri";

    private const string DeprecatedColumn = "deprecated";

    private readonly List<SkosConcept> _concepts;
    private readonly ConvertedText _json;
    private readonly ILookup<SkosConcept, SkosConcept> _listedBy;
    private readonly bool _usesIris;
    private readonly SkosLanguages _languages;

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
        _languages = new SkosLanguages(concepts, options.NameColumn);
    }

    public DecodedText Convert(PendingDiagnostic? undecoded, List<SkosConcept> leftOut)
    {
        _json.Report(undecoded);
        WarnOfSharedNotation();
        if (leftOut.Count > 0)
        {
            var iris = Quote.List(leftOut.Select(resource => resource.Iri));
            _json.Report(Fault.Guessed, $"These are in a scheme, but are left out because their type is not skos:Concept: {iris}.");
        }

        if (_languages.Doubt is { } doubt)
        {
            _json.Report(Fault.Guessed, doubt);
        }

        _json.Append("[");
        for (var number = 0; number < _concepts.Count; number++)
        {
            _json.Append(number > 0 ? ",\n" : "");
            _json.Mark(number, 0);
            Write(_concepts[number]);
        }

        _json.Append("]");
        var text = _json.Finish("SKOS", ".json");
        var marks = _concepts.Exists(concept => concept.IsDeprecated) ? DeprecatedColumn : null;
        return text with { Conversion = text.Conversion! with { DeprecatedColumn = marks } };
    }

    /// <summary>A notation only has to be unique within its scheme, so the duplicate ids that follow may be no fault of the file.</summary>
    private void WarnOfSharedNotation()
    {
        if (_concepts.GroupBy(KeyOf).FirstOrDefault(same => same.Count() > 1) is { } shared)
        {
            var advice = $"To take the IRIs as keys, set: --id-column {IriColumn}";
            _json.Report(Fault.Guessed, $"The notations are read as keys, but several concepts have {Quote.Of(shared.Key)}. {advice}");
        }
    }

    /// <summary>Statements have no order, so of several notations the lowest counts.</summary>
    private string KeyOf(SkosConcept concept)
    {
        var notations = concept.Texts(SkosPart.Notation).Select(notation => notation.Text);
        return _usesIris ? concept.Iri : notations.Min(StringComparer.Ordinal) ?? concept.Iri;
    }

    private void Write(SkosConcept concept)
    {
        var labels = concept.Texts(SkosPart.PreferredLabel).ToList();
        var name = _languages.Best(labels) ?? _languages.Best(concept.Texts(SkosPart.PlainLabel));
        if (name is null)
        {
            _json.Report(Fault.OddCell, "The concept has no skos:prefLabel, so its key is its name.");
        }

        foreach (var missing in concept.Narrower.Where(child => !child.IsDescribed))
        {
            _json.Report(
                Fault.Orphan,
                $"Its narrower concept {Quote.Of(missing.Iri)} is not in the file. --allow TAX002 would leave it out."
            );
        }

        _json.Append($"{{\"{(_usesIris ? IriColumn : "id")}\":");
        _json.AppendJson(KeyOf(concept));
        WriteText(_languages.NameColumn, name ?? KeyOf(concept));
        WriteParents(concept);
        foreach (var (column, label) in _languages.LabelColumns(labels))
        {
            WriteText(column, label);
        }

        WriteText("description", _languages.Best(concept.Texts(SkosPart.Definition)));
        WriteSynonyms([.. concept.Texts(SkosPart.OtherLabel).Select(label => label.Text).Distinct()]);
        WriteValues(concept);
        if (concept.IsDeprecated && concept.Values?.ContainsKey(DeprecatedColumn) != true)
        {
            WriteName(DeprecatedColumn);
            _json.Append("true");
        }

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

    private void WriteSynonyms(string[] synonyms) => WriteText("synonyms", synonyms.Length == 0 ? null : ListText.Join(synonyms));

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
