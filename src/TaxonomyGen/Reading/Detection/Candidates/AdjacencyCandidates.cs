using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Proposes a parent column wherever one column's values are found in another column of unique values.</summary>
internal sealed class AdjacencyCandidates() : LayoutCandidates(TaxonomyLayout.Adjacency)
{
    private const int MaxKeyColumns = 8;

    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        var given = table.Given.Parent ?? table.Given.Children;
        var keyColumns = table.Columns.Where(column => column.IsUnique).Take(MaxKeyColumns).ToList();
        var candidates =
            from links in table.Columns
            where given is null || links.Index == given
            from keys in keyColumns
            where links != keys && AreOfOneKind(links, keys)
            select new LinkColumn(table, links, keys).Propose();
        return candidates.OfType<Candidate>();
    }

    public override int[] TrialRows(TableSample table, Sheet sheet)
    {
        // A sample would lack most of the listed children, so a table with a children column is tried whole.
        if (sheet.Roles.Parent is null)
        {
            return sheet.Rows;
        }

        var rows = table.Rows.ToHashSet();
        var keys = new ReferenceTarget(table.Context, sheet, table.Search).Find();
        var pending = new Queue<int>(rows);
        while (pending.Count > 0)
        {
            if (table.Search.RowsNamedBy(sheet.Table[pending.Dequeue(), sheet.Roles.Parent], keys) is [var parent, ..] && rows.Add(parent))
            {
                pending.Enqueue(parent);
            }
        }

        return [.. rows.OrderBy(row => row)];
    }

    /// <summary>A quick test that links and keys are both codes or both words, which avoids indexing unlikely columns.</summary>
    private static bool AreOfOneKind(ColumnProfile links, ColumnProfile keys) =>
        (keys.HoldsCodes && links.HoldsCodes)
        || links.Values.Any(value => !Reference.MeansNone(value) && CellKinds.IsWords(value) == keys.HoldsWords);
}
