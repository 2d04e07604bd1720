using TaxonomyGen.Api.Export;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Api.Upgrading;

/// <summary>What is proposed for one locked node.</summary>
/// <param name="Old">The locked node.</param>
/// <param name="Nodes">What it is now.</param>
/// <param name="Reason">Why.</param>
/// <param name="Certainty">Its place in the sheet: its <see cref="Evidence"/>, or before all of those.</param>
internal sealed record ProposalRow(LockEntry Old, IReadOnlyList<int> Nodes, string Reason, int Certainty)
{
    public const int ChangesAnId = -2;
    public const int ChangesAName = -1;

    public bool GivesUp { get; init; }
}

/// <summary>Spells a proposal as the CSV that <see cref="LockMap"/> reads, with the surest rows last.</summary>
internal sealed class ProposalSheet(LockIndex locked, Tree tree)
{
    // A spreadsheet rounds a number with more digits.
    private const int ExactDigits = 15;

    public string Write(IEnumerable<ProposalRow> rows)
    {
        var csv = new CsvWriter();
        csv.Row(["old", "new", "old_path", "new_path", "reason", LockMap.GiveUpHeader]);
        foreach (var row in rows.OrderBy(row => row.Certainty).ThenBy(row => row.Old.Path, StringComparer.Ordinal))
        {
            var old = locked.WordFor(row.Old, IfItSurvivesSheets(row.Old.Key), row.Old.Path, row.Old.Key);
            foreach (var (word, path) in row.Nodes.Select(Spell).DefaultIfEmpty())
            {
                csv.Row([old, word, row.Old.Path, path, row.Reason, row.GivesUp ? "yes" : null]);
            }
        }

        return csv.ToString();
    }

    /// <summary>A spreadsheet makes 7 of 007, 1.1 of 1.10 and a date of 1-2, so such a node goes by its path.</summary>
    private static string? IfItSurvivesSheets(string? key)
    {
        var isExactNumber = StableHash.IsPlainNumber(key, out _) && key!.Length <= ExactDigits;
        return isExactNumber || (key is [var first, ..] && char.IsLetter(first)) ? key : null;
    }

    private (string? Word, string? Path) Spell(int node) =>
        (locked.WordFor(node, IfItSurvivesSheets(tree.KeyOf(node)), tree.PathOf(node)), tree.PathOf(node));
}
