namespace TaxonomyGen.Tool.Formats;

/// <summary>A text, with its language, which may be empty.</summary>
internal readonly record struct TaggedText(string Text, string Language);

/// <summary>What an RDF file says of one resource that may be a concept.</summary>
internal sealed class SkosConcept(string iri)
{
    private List<(SkosPart Part, TaggedText Text)>? _texts;

    public string Iri => iri;

    public bool IsConcept { get; set; }

    public bool IsInScheme { get; set; }

    /// <summary>Whether it is a scheme or a collection, which have labels too.</summary>
    public bool IsGroup { get; set; }

    /// <summary>Whether it is the subject of some statement, and is not only pointed to.</summary>
    public bool IsDescribed { get; set; }

    public bool IsDeprecated { get; set; }

    public List<SkosConcept> Broader { get; } = [];

    public List<SkosConcept> Narrower { get; } = [];

    /// <summary>Its columns of values, and whether each is a number or a Boolean.</summary>
    public Dictionary<string, (string Text, bool IsLiteral)>? Values { get; set; }

    public void Add(SkosPart part, TaggedText text) => (_texts ??= []).Add((part, text));

    public IEnumerable<TaggedText> Texts(SkosPart part) =>
        _texts?.Where(text => text.Part == part).Select(text => text.Text) ?? [];
}

internal enum SkosPart
{
    Notation,
    PreferredLabel,
    OtherLabel,
    PlainLabel,
    Definition,
}
