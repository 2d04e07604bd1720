using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Sources;

/// <summary>The two ways of telling a spreadsheet that a cell is text: <c>'=1+1</c> and <c>="007"</c>.</summary>
internal static class FormulaGuard
{
    /// <summary>Whether the text, after any apostrophes, starts as a formula does.</summary>
    public static bool IsNeeded(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cell Remove(TextStore text, Cell cell) =>
        cell.Length > 1 && text[cell][0] is '\'' or '=' ? Unguard(text, cell) : cell;

    private static Cell Unguard(TextStore text, Cell cell) =>
        text[cell] switch
        {
            ['\'', .. var rest] when IsNeeded(rest) => cell.Slice(1),
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => text.Trim(cell.Slice(2, inner.Length)),
            _ => cell,
        };
}
