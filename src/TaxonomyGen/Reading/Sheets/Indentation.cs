using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>How deep a name stands, by the spaces or the dashes before it.</summary>
internal static class Indentation
{
    private const int TabWidth = 4;
    private const string Dashes = "-–—";

    /// <summary>The width of the white space that a line starts with.</summary>
    public static int Width(ReadOnlySpan<char> line)
    {
        var width = 0;
        for (var i = 0; i < line.Length && char.IsWhiteSpace(line[i]); i++)
        {
            width += line[i] == '\t' ? TabWidth - (width % TabWidth) : 1;
        }

        return width;
    }

    /// <summary>The number of dashes before a name, as in <c>-- Lights</c> or <c>— — Lights</c>. The sign of <c>-5</c> is none.</summary>
    public static int CountDashes(ReadOnlySpan<char> name)
    {
        var prefix = name[..^name.TrimStart(Dashes + " ").Length];
        var isSign = prefix is "-" && name is [_, >= '0' and <= '9', ..];
        return isSign || prefix.Length == name.Length ? 0 : prefix.Length - prefix.Count(' ');
    }

    public static Cell WithoutDashes(TextStore text, Cell name) =>
        CountDashes(text[name]) == 0 ? name : name.Slice(name.Length - text[name].TrimStart(Dashes + " ").Length);

    /// <summary>A cell's indentation: the spaces that were trimmed from its start, plus its leading dashes.</summary>
    public static int OfCell(TextStore text, Cell cell)
    {
        var start = text.OriginOf(cell).Start;
        while (start > 0 && text.Source[start - 1] is ' ' or '\u00A0' or '\u3000')
        {
            start--;
        }

        return cell.IsEmpty ? 0 : Width(text.Source.AsSpan(start)) + CountDashes(text[cell]);
    }

    /// <summary>For each indent, finds the nearest earlier position with a smaller indent.</summary>
    public static int?[] Parents(IReadOnlyList<int> indents)
    {
        var parents = new int?[indents.Count];
        var open = new Stack<int>();
        for (var i = 0; i < indents.Count; i++)
        {
            while (open.Count > 0 && indents[open.Peek()] >= indents[i])
            {
                open.Pop();
            }

            parents[i] = open.Count > 0 ? open.Peek() : null;
            open.Push(i);
        }

        return parents;
    }
}
