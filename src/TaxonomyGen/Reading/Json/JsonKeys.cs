using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Json;

/// <summary>Compares the names of JSON properties as headers are compared.</summary>
internal sealed class JsonKeys(ReadContext context, JsonValues json)
{
    // Property names repeat in every object, so each spelling is turned into a header key once.
    private readonly CellIndex _spellings = new(context.Text, 16);
    private readonly List<string> _keys = [];

    public string Of(JsonMember property)
    {
        var index = _spellings.GetOrAdd(property.Name, _keys.Count);
        if (index == _keys.Count)
        {
            _keys.Add(HeaderText.Key(context.Text.String(property.Name)));
        }

        return _keys[index];
    }

    /// <summary>The value of an object's first property that has one of these keys.</summary>
    public int? Find(int value, params string[] keys) =>
        json.Properties(value).Where(property => keys.Contains(Of(property))).Select(property => property.Value).FirstOrNull();

    /// <summary>Whether a value is an object with a name of its own, and so could be a node.</summary>
    public bool HasName(int value)
    {
        if (context.Options.NameColumn is { } given)
        {
            return Find(value, HeaderText.Key(given)) is not null;
        }

        return json.Properties(value).Any(property => HeaderWords.Name.Contains(Of(property)) && !json.IsArray(property.Value));
    }
}
