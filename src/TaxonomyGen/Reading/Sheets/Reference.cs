using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>A cell that names a parent or child of an entry.</summary>
/// <param name="Entry">The entry whose row holds the cell.</param>
/// <param name="Target">The key or name of the other node.</param>
/// <param name="IsChild">Whether the other node is the child.</param>
/// <param name="IsSingle">Whether the cell is known to name exactly one node, and so is neither a list nor a word for "none".</param>
/// <param name="Rank">Its position among the parents that a node lists, of which the first is the canonical one.</param>
internal readonly record struct Reference(int Entry, Cell Target, bool IsChild = false, bool IsSingle = false, int Rank = 0)
{
    /// <summary>Whether a cell means "no parent", such as <c>0</c> or <c>NULL</c>. Callers first check that no node has this key.</summary>
    public static bool MeansNone(ReadOnlySpan<char> text) =>
        ValueText.IsNothing(text)
        || text
            is "0"
                or "0.0"
                or "0,0"
                or "0.00"
                or "-1"
                or "[]"
                or "{}"
                or "00000000-0000-0000-0000-000000000000"
                or "{00000000-0000-0000-0000-000000000000}";
}
