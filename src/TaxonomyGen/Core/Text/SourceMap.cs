using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Text;

/// <summary>Says where in a file of another format each part of a text has come from.</summary>
/// <param name="nameOf">What a message calls the place at a line and a column, where those are not enough.</param>
internal sealed class SourceMap(Func<int, int, string>? nameOf = null)
{
    private readonly List<int> _offsets = [];
    private readonly List<(int Line, int Column)> _places = [];

    /// <summary>Whether the numbers mean something to a user, instead of only to the function that names places.</summary>
    public bool HasLines { get; init; } = true;

    /// <summary>The text from this offset on, which is past any earlier one, is from that place.</summary>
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
