using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Where a map has the columns that only a proposal has. A publisher's table has none of them.</summary>
/// <param name="GiveUp">Says that a node gives up its old paths and classes.</param>
/// <param name="OldPath">The locked node's path.</param>
/// <param name="NewPath">The successor's path, which a reviewer may edit in place of <c>new</c>.</param>
/// <param name="Proposed">The path that was proposed, which shows which of those two has been edited.</param>
/// <param name="Taxonomy">The file that a row is about, in a sheet for several.</param>
internal sealed record ProposalColumns(int? GiveUp, int? OldPath, int? NewPath, int? Proposed, int? Taxonomy)
{
    public const string TaxonomyHeader = "taxonomy";
    private const string GiveUpHeader = "give_up";
    private const string OldPathHeader = "old_path";
    private const string NewPathHeader = "new_path";
    private const string ProposedHeader = "proposed";

    public static IReadOnlyList<string> Headers { get; } =
        ["old", "new", OldPathHeader, NewPathHeader, "reason", GiveUpHeader, ProposedHeader];

    /// <summary>Finds the columns by their headers, which may stand under titles.</summary>
    public static ProposalColumns Find(TextStore text, Table table, IEnumerable<int> rowsAboveData)
    {
        return new ProposalColumns(At(GiveUpHeader), At(OldPathHeader), At(NewPathHeader), At(ProposedHeader), At(TaxonomyHeader));

        int? At(string header) => rowsAboveData.Select(row => IndexIn(row, header)).FirstOrNull(column => column >= 0);

        int IndexIn(int row, string header) => Array.FindIndex(table[row].ToArray(), cell => text.String(cell) == header);
    }

    /// <summary>Whether the rows of a map say which taxonomy each is about.</summary>
    public static bool NamesTaxonomies(string map)
    {
        var header = string.Concat(map.TakeWhile(c => c is not ('\r' or '\n')));
        return header.Contains(GiveUpHeader) && header.Contains(TaxonomyHeader);
    }
}
