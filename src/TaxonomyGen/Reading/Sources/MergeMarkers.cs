using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Sources;

/// <summary>The lines that git leaves in a file when a merge has a conflict.</summary>
internal static class MergeMarkers
{
    private const string Middle = "=======";

    /// <summary>A marker is seven or more of one sign, perhaps with the name of a branch behind it.</summary>
    public static bool IsMarker(ReadOnlySpan<char> line) =>
        line is ['<' or '=' or '>' or '|', ..]
        && line.TrimStart(line[0]) is ([] or [' ', ..]) and var branch
        && line.Length - branch.Length >= Middle.Length;

    /// <summary>
    /// Reports each marker. Spaces take its place in the text, so that it is no row and every other line stays where it is.
    /// </summary>
    public static DecodedText Remove(DecodedText source)
    {
        var markers = source.Conversion is null ? Find(source.Text) : [];
        if (markers.Count == 0)
        {
            return source;
        }

        var blanked = source.Text.ToCharArray();
        markers.ForEach(marker => blanked.AsSpan(marker.Start, marker.Length).Fill(' '));
        return source with { Text = new string(blanked), UnreadableParts = markers.ConvertAll(marker => Describe(source.Text, marker)) };
    }

    public static List<Cell> Find(string source)
    {
        if (!source.Contains(Middle) && !source.Contains("<<<<<<<") && !source.Contains(">>>>>>>"))
        {
            return [];
        }

        var text = new TextStore(source);
        var lines = text.Lines().Select(line => line.Slice(0, text[line].TrimEnd().Length));
        var markers = lines.Where(line => IsMarker(text[line])).ToList();
        var isConflict = markers.Exists(marker => source[marker.Start] is '<' or '>');
        return isConflict || (markers is [var only] && IsLeftOver(text, only)) ? markers : [];
    }

    /// <summary>
    /// Whether a lone line of equals signs is a leftover marker, and not a ruler under the header or part of a quoted cell.
    /// </summary>
    private static bool IsLeftOver(TextStore text, Cell line)
    {
        var isInQuotes = text.Source.AsSpan(0, line.Start).Count('"') % 2 == 1;
        return text[line] is Middle && text.Locate(line.Start).Line > 2 && !isInQuotes;
    }

    private static PendingDiagnostic Describe(string source, Cell marker) =>
        new(
            Fault.Unreadable,
            marker,
            $"{Quote.Of(source.AsSpan(marker.Start, marker.Length))} marks a merge conflict. Keep the right rows, and delete the markers."
        );
}
