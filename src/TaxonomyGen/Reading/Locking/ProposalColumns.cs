using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Dialect;

namespace TaxonomyGen.Reading.Locking;

/// <summary>The positions of the columns that only a proposal has. All are null for a publisher's table.</summary>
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

    public static ProposalColumns None { get; } = new(null, null, null, null, null);

    /// <summary>The columns of a header, or null if the cells are not a proposal's header.</summary>
    public static ProposalColumns? In(TextStore text, Span<Cell> cells)
    {
        var keys = cells.ToArray().Select(text.String).Select(HeaderText.Key).ToList();
        var isProposal = keys is ["old", "new", ..] || At(GiveUpHeader) is not null;
        return isProposal ? new(At(GiveUpHeader), At(OldPathHeader), At(NewPathHeader), At(ProposedHeader), At(TaxonomyHeader)) : null;

        int? At(string header) => keys.IndexOf(HeaderText.Key(header)) is >= 0 and var column ? column : null;
    }

    /// <summary>Whether the rows of a map say which taxonomy each is about.</summary>
    public static bool NamesTaxonomies(string map)
    {
        var text = new TextStore(map);
        var table = TableSniffer.Split(text, CancellationToken.None).Table;
        var headers = table.Rows.Take(Limits.TitleRows).Select(row => In(text, table[row]));
        return headers.Any(columns => columns is { GiveUp: not null, Taxonomy: not null });
    }
}
