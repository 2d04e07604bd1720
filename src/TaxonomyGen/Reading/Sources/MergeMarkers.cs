using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Sources;

/// <summary>The lines that git leaves in a file when a merge has a conflict.</summary>
internal static class MergeMarkers
{
    private const string Middle = "=======";

    public static bool IsMarker(ReadOnlySpan<char> line) =>
        line is Middle || IsOuterMarker(line) || line.StartsWith("||||||| ".AsSpan());

    /// <summary>Reports each marker. Spaces take its place in the text, so that it is no row and every other line stays where it is.</summary>
    public static DecodedText Remove(DecodedText source)
    {
        var markers = source.Conversion is null ? Find(source.Text) : [];
        if (markers.Count == 0)
        {
            return source;
        }

        var blanked = source.Text.ToCharArray();
        markers.ForEach(marker => blanked.AsSpan(marker.Start, marker.Length).Fill(' '));
        return source with { Text = new string(blanked), Markers = markers.ConvertAll(marker => Describe(source.Text, marker)) };
    }

    public static List<Cell> Find(string source)
    {
        if (!source.Contains(Middle) && !source.Contains("<<<<<<<") && !source.Contains(">>>>>>>"))
        {
            return [];
        }

        var text = new TextStore(source);
        var markers = text.Lines().Select(line => line.Slice(0, text[line].TrimEnd().Length)).Where(line => IsMarker(text[line])).ToList();
        if (markers.Exists(marker => IsOuterMarker(text[marker])))
        {
            return markers;
        }

        // Equals signs alone may be a ruler under the first line, or a part of a quoted cell.
        return markers is [var only] && text.Locate(only.Start).Line > 2 && source.AsSpan(0, only.Start).Count('"') % 2 == 0 ? markers : [];
    }

    private static bool IsOuterMarker(ReadOnlySpan<char> line) =>
        line is "<<<<<<<" or ">>>>>>>" || line.StartsWith("<<<<<<< ".AsSpan()) || line.StartsWith(">>>>>>> ".AsSpan());

    private static Refusal Describe(string source, Cell marker) =>
        new(
            Fault.Unreadable,
            marker,
            $"{Quote.Of(source.AsSpan(marker.Start, marker.Length))} marks a merge conflict. Keep the right rows, and delete the markers."
        );
}
