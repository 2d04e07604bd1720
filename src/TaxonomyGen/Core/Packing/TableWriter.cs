using static TaxonomyGen.Packing.PackedTable;

namespace TaxonomyGen.Packing;

/// <summary>Writes a <see cref="PackedTable"/>.</summary>
internal sealed class TableWriter(Tree tree)
{
    private readonly StringBuilder _packed = new();
    private readonly PathWalker _paths = new(tree);
    private readonly StableHash[] _hashes = new StableHash[Limits.Levels + 1];
    private int _nextRow;

    public string Write()
    {
        var hasHistory = tree.History.FormerPaths.Count > 0;
        var flags =
            Flag(HasKeys, tree.HasKeys)
            | Flag(NeedsSpaces, tree.Syntax.NeedsSpaces)
            | Flag(SeveralParents, tree.AllParents is not null)
            | Flag(HasHistory, hasHistory);
        Number(PackedTable.Version)
            .Number(tree.Count)
            .Number(tree.Columns.Count)
            .Number(flags)
            .Text(tree.Syntax.Spelling)
            .Text(tree.Syntax.Prefix);
        foreach (var column in tree.Columns)
        {
            Text(column.Name).Number(column.Position).Number(Array.IndexOf(Types, column.Type));
        }

        var rows = NumberRows();
        for (var node = 0; node < tree.Count; node++)
        {
            WriteNode(node, rows[node]);
        }

        for (var node = 0; node < tree.Count && tree.AllParents is not null; node++)
        {
            Number(tree.Children[node].Length);
            Array.ForEach(tree.Children[node].ToArray(), child => Number(child));
        }

        if (hasHistory)
        {
            Number(tree.History.Retired.Count);
            tree.History.Retired.ForEach(retired =>
                Number(retired.Id).Text(retired.Path).Number(retired.ReplacedBy ?? retired.Id)
            );
            Number(tree.History.FormerPaths.Count);
            tree.History.FormerPaths.ForEach(former => Text(former.Path).Number(former.Id));
        }

        return _packed.ToString();
    }

    private static int Flag(int flag, bool isSet) => isSet ? flag : 0;

    /// <summary>Rows are numbered afresh, so that titles and blank lines leave no trace.</summary>
    private int[] NumberRows()
    {
        var rows = new int[tree.Count];
        var next = 0;
        foreach (var node in tree.InFileOrder)
        {
            rows[node] = tree.Rows[node] < 0 ? -1 : next++;
        }

        return rows;
    }

    private void WriteNode(int node, int row)
    {
        var (key, spelling) = (tree.Keys[node], tree.Spellings[node]);
        var hasId = UsualId(tree, node, _hashes) != tree.Ids[node];
        var hasSpelling = !spelling.IsEmpty && !_paths.Joined(node).SequenceEqual(tree.Text[spelling]);
        var rowJumps = row >= 0 && row != _nextRow;
        _paths.Next(node);

        var flags =
            Flag(HasKey, !key.IsEmpty)
            | Flag(HasId, hasId)
            | Flag(HasSpelling, hasSpelling)
            | Flag(HasRow, row >= 0)
            | Flag(RowJumps, rowJumps);
        Number((tree.Depths[node] * DepthUnit) + flags).Text(tree.Text[tree.Names[node]]);
        Text(tree.Text[key], when: !key.IsEmpty)
            .Number(tree.Ids[node], when: hasId)
            .Text(tree.Text[spelling], when: hasSpelling)
            .Number(row, when: rowJumps);
        if (row >= 0)
        {
            _nextRow = row + 1;
            foreach (var column in tree.Columns)
            {
                Text(
                    tree.ValueOf(node, column) switch
                    {
                        true => "1",
                        false => "0",
                        var value => Spellings.Plain(value),
                    }
                );
            }
        }
    }

    private TableWriter Number(long number, bool when = true) => when ? Digits(number, ',') : this;

    private TableWriter Text(ReadOnlySpan<char> text, bool when = true)
    {
        if (when)
        {
            Digits(text.Length, ':');
            _packed.Append(text);
        }

        return this;
    }

    private TableWriter Digits(long number, char end)
    {
        _packed.Append(number == 0 ? "" : number.ToString(CultureInfo.InvariantCulture)).Append(end);
        return this;
    }
}
