using TaxonomyGen.Api.Export;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Tool.Locking;

/// <summary>What is proposed for one locked node.</summary>
/// <param name="Old">The locked node.</param>
/// <param name="Nodes">What it is now.</param>
/// <param name="Reason">Why.</param>
/// <param name="Certainty">The sort order in the sheet: the <see cref="Evidence"/>, or a negative constant for the riskiest rows.</param>
internal sealed record ProposalRow(LockEntry Old, IReadOnlyList<int> Nodes, string Reason, int Certainty)
{
    public const int ChangesAnId = -2;
    public const int ChangesAName = -1;

    public bool GivesUp { get; init; }
}

/// <summary>Spells proposals as the CSV that <see cref="LockMap"/> reads, with the surest rows last.</summary>
/// <param name="namesTaxonomies">Whether the sheet is for several taxonomies, so that each row has to name its own.</param>
internal sealed class ProposalSheet(bool namesTaxonomies = false)
{
    private readonly Dictionary<(string Taxonomy, long Id), (ProposalRow Row, LockState State)> _rows = [];

    public int Count => _rows.Count;

    /// <summary>The number of rows that rest on no evidence or on weak evidence, or that change what an id or a name means.</summary>
    public int Unsure => _rows.Values.Count(entry => entry.Row.Certainty < (int)Evidence.SameKeyAndWord);

    /// <summary>Projects that share a file propose the same successors, but each has its own classes to give up.</summary>
    public ProposalSheet Add(LockProposal proposal, string taxonomy = "")
    {
        foreach (var row in proposal.Rows.Where(row => row.GivesUp || !_rows.ContainsKey((taxonomy, row.Old.Id))))
        {
            _rows[(taxonomy, row.Old.Id)] = (row, proposal.State);
        }

        return this;
    }

    public string ToCsv()
    {
        var csv = new CsvWriter();
        csv.Row([.. ProposalColumns.Headers, .. TaxonomyCell(ProposalColumns.TaxonomyHeader)]);
        var byCertainty = _rows.OrderBy(entry => entry.Value.Row.Certainty);
        foreach (var entry in byCertainty.ThenBy(entry => entry.Value.Row.Old.Path, StringComparer.Ordinal))
        {
            var (row, state) = entry.Value;
            var old = state.AsRead.WordFor(row.Old, IfSafeInSpreadsheets(row.Old.Key), row.Old.Path, row.Old.Key);
            foreach (var (word, path) in row.Nodes.Select(node => Format(state, node)).DefaultIfEmpty())
            {
                csv.Row([old, word, row.Old.Path, path, row.Reason, row.GivesUp ? "yes" : null, path, .. TaxonomyCell(entry.Key.Taxonomy)]);
            }
        }

        return csv.ToString();
    }

    private string[] TaxonomyCell(string text) => namesTaxonomies ? [text] : [];

    /// <summary>
    /// Returns a key only if a spreadsheet would leave it alone. It would turn 007 into 7, 1.10 into 1.1, and 1-2 into a date.
    /// </summary>
    private static string? IfSafeInSpreadsheets(string? key)
    {
        var isExactNumber = StableHash.IsPlainNumber(key, out _) && key!.Length <= NumberText.SpreadsheetDigits;
        return isExactNumber || (key is [var first, ..] && char.IsLetter(first)) ? key : null;
    }

    private static (string? Word, string? Path) Format(LockState state, int node)
    {
        var path = state.Whole.PathOf(node);
        return (state.AsRead.WordFor(node, IfSafeInSpreadsheets(state.Whole.KeyOf(node)), path), path);
    }
}
