using System.Runtime.CompilerServices;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Values;
using VDS.RDF;
using VDS.RDF.Parsing.Handlers;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Keeps what the statements of an RDF file say of concepts, and drops the rest as it comes.</summary>
internal sealed class SkosHandler(IUriFactory uris) : BaseRdfHandler(FactoryOver(uris))
{
    public const string Skos = "http://www.w3.org/2004/02/skos/core#";
    public const string Deprecated = "http://www.w3.org/2002/07/owl#deprecated";
    public const string Xsd = "http://www.w3.org/2001/XMLSchema#";

    /// <summary>The start of the property for a column of values.</summary>
    public const string Columns = "urn:taxonomygen:column:";

    /// <summary>The base of a file that has none. It is left out of keys, so that they do not depend on where the file is.</summary>
    public const string NoBase = "relative://file/";

    private const string Type = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
    private const string SubClassOf = "http://www.w3.org/2000/01/rdf-schema#subClassOf";

    // SKOS says that only a concept can have one of these.
    private static readonly string[] RelationsOfConcepts = Array.ConvertAll(
        ["related", "broaderTransitive", "narrowerTransitive", "exactMatch", "closeMatch", "broadMatch", "narrowMatch", "relatedMatch"],
        name => Skos + name
    );

    private static readonly Dictionary<string, SkosPart> Parts = new()
    {
        [Skos + "notation"] = SkosPart.Notation,
        [Skos + "prefLabel"] = SkosPart.PreferredLabel,
        [Skos + "altLabel"] = SkosPart.OtherLabel,
        [Skos + "definition"] = SkosPart.Definition,
        ["http://www.w3.org/2000/01/rdf-schema#label"] = SkosPart.PlainLabel,
    };

    private readonly Dictionary<string, SkosConcept> _byIri = [];
    private readonly List<SkosConcept> _described = [];
    private readonly HashSet<string> _related = [];
    private readonly List<(string Resource, string Class)> _types = [];
    private readonly List<(string Class, string Superclass)> _superclasses = [];
    private long _size;

    public override bool AcceptsAll => true;

    /// <summary>The concepts in the order in which the file describes them.</summary>
    public List<SkosConcept> Concepts => _described.FindAll(one => one is { IsConcept: true, IsGroup: false });

    /// <summary>The resources that are in a scheme without being concepts, such as the levels of a classification.</summary>
    public List<SkosConcept> LeftOut => _described.FindAll(one => one is { IsInScheme: true, IsConcept: false, IsGroup: false });

    /// <summary>The parsers go down a level for each nested blank node, and a full stack cannot be caught.</summary>
    public override IBlankNode CreateBlankNode()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return base.CreateBlankNode();
    }

    /// <summary>
    /// Decides which resources in a scheme are concepts: those with a subclass of Concept as type, or with a concept relation.
    /// </summary>
    protected override void EndRdfInternal(bool ok)
    {
        var subclasses = _superclasses.ToLookup(link => link.Superclass, link => link.Class);
        HashSet<string> conceptClasses = [];
        for (List<string> level = [Skos + "Concept"]; level.Count > 0;)
        {
            level = [.. level.SelectMany(type => subclasses[type]).Where(conceptClasses.Add)];
        }

        var typed = _types.Where(type => conceptClasses.Contains(type.Class)).Select(type => type.Resource).ToHashSet();
        foreach (var resource in _described)
        {
            resource.IsConcept |= resource.IsInScheme && (typed.Contains(resource.Iri) || _related.Contains(resource.Iri));
        }
    }

    protected override bool HandleQuadInternal(Triple t, IRefNode graph) => HandleTripleInternal(t);

    protected override bool HandleTripleInternal(Triple t)
    {
        var subject = IriOf(t.Subject);
        var predicate = IriOf(t.Predicate);
        var target = t.Object is ILiteralNode text ? text.Value : IriOf(t.Object);

        // The expanded size is limited, because long prefixes can make a small file expand enormously.
        _size += subject.Length + predicate.Length + target.Length;
        if (_size > 8L * Limits.Bytes)
        {
            throw UnreadableException.TooLarge("expands to");
        }

        if (t.Object is ILiteralNode literal)
        {
            AddText(subject, predicate, literal);
        }
        else
        {
            AddLink(subject, predicate, target);
        }

        return true;
    }

    private static NodeFactory FactoryOver(IUriFactory uris) =>
        new(
            new NodeFactoryOptions { LanguageTagValidation = LanguageTagValidationMode.None, NormalizeLiteralValues = false },
            uriFactory: uris
        );

    private static string IriOf(INode node)
    {
        var iri = node is IUriNode named ? PercentGuard.RestoreIri(named.Uri.OriginalString) : node.ToString();
        return iri.StartsWith(NoBase, StringComparison.Ordinal) ? iri[NoBase.Length..] : iri;
    }

    private void AddText(string subject, string predicate, ILiteralNode literal)
    {
        var text = PercentGuard.RestoreLiteral(literal.Value);
        if (Parts.TryGetValue(predicate, out var part))
        {
            Describe(subject).Add(part, new TaggedText(text, literal.Language ?? ""));
        }
        else if (predicate == Deprecated)
        {
            Describe(subject).IsDeprecated |= ValueText.Flag(text.Trim()) == true;
        }
        else if (predicate.StartsWith(Columns, StringComparison.Ordinal))
        {
            var isLiteral = literal.DataType?.OriginalString is Xsd + "integer" or Xsd + "decimal" or Xsd + "boolean";
            (Describe(subject).Values ??= [])[Uri.UnescapeDataString(predicate[Columns.Length..])] = (text, isLiteral);
        }
    }

    private void AddLink(string subject, string predicate, string target)
    {
        switch (predicate, target)
        {
            case (Type, Skos + "Concept") or (Skos + "topConceptOf", _):
                Describe(subject).IsConcept = true;
                break;
            case (Type, Skos + "ConceptScheme" or Skos + "Collection" or Skos + "OrderedCollection"):
                Describe(subject).IsGroup = true;
                break;
            case (Skos + "inScheme", _):
                Describe(subject).IsInScheme = true;
                break;
            case (Type, _):
                _types.Add((subject, target));
                break;
            case (SubClassOf, _):
                _superclasses.Add((subject, target));
                break;
            case (_, _) when RelationsOfConcepts.Contains(predicate):
                _related.Add(subject);
                break;
            case (Skos + "hasTopConcept", _):
                Find(target).IsConcept = true;
                break;
            case (Skos + "broader" or Skos + "narrower", _):
                var (own, other) = (Describe(subject), Find(target));
                (predicate == Skos + "broader" ? own.Broader : own.Narrower).Add(other);
                own.IsConcept = true;
                other.IsConcept = true;
                break;
        }
    }

    private SkosConcept Describe(string subject)
    {
        var concept = Find(subject);
        if (!concept.IsDescribed)
        {
            concept.IsDescribed = true;
            _described.Add(concept);
        }

        return concept;
    }

    private SkosConcept Find(string iri)
    {
        if (!_byIri.TryGetValue(iri, out var concept))
        {
            concept = new SkosConcept(iri);
            _byIri.Add(iri, concept);
        }

        return _byIri.Count <= Limits.Nodes ? concept : throw UnreadableException.TooMany("concepts", Limits.Nodes);
    }
}
