using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Text;

/// <summary>Maps offsets in a converted text back to places in the original workbook, SKOS or YAML file.</summary>
/// <param name="nameOf">Gives a place a name for messages, such as <c>Goods!B5</c>.</param>
internal sealed class SourceMap(Func<int, int, string>? nameOf = null)
{
    private readonly List<int> _offsets = [];
    private readonly List<(int Line, int Column)> _places = [];

    /// <summary>Whether the lines and columns are real. If not, they only serve as arguments for naming the place.</summary>
    public bool HasLines { get; init; } = true;

    /// <summary>Records the place of the text that starts at an offset. Offsets must be added in rising order.</summary>
    public void Add(int offset, int line, int column)
    {
        _offsets.Add(offset);
        _places.Add((line, column));
    }

    public (int Line, int Column) Locate(int offset) => HasLines && PlaceOf(offset) is { } place ? place : (1, 1);

    public string? NameOf(int offset) => PlaceOf(offset) is { } place ? nameOf?.Invoke(place.Line, place.Column) : null;

    private (int Line, int Column)? PlaceOf(int offset) =>
        _offsets.LastAtOrBefore(offset) is >= 0 and var mark ? _places[mark] : null;
}
