using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Packing;

/// <summary>Writes a <see cref="PackedTable"/>.</summary>
internal sealed class TableWriter(Tree tree)
{
    private readonly StringBuilder _packed = new();
    private readonly PathWalker _paths = new(tree);
    private readonly UsualIds _usualIds = new();
    private int _nextRow;

    private bool HasHistory => tree.History.FormerPaths.Count > 0 || tree.History.Splits.Count > 0 || !tree.Content.Addresses.IsEmpty;

    private bool HasFormats => tree.Columns.Any(column => column.Format.NeedsOptions);

    public string Write()
    {
        WriteHead();
        var rows = NumberRows();
        foreach (var node in tree.Nodes)
        {
            WriteNode(node, rows[node]);
        }

        if (tree.HasSeveralParents)
        {
            WriteChildren();
        }

        if (HasHistory)
        {
            WriteHistory();
        }

        if (HasFormats)
        {
            WriteCellsFromAbove();
        }

        return _packed.ToString();
    }

    private static TableFlags If(bool isSet, TableFlags flag) => isSet ? flag : TableFlags.None;

    private static NodeFlags If(bool isSet, NodeFlags flag) => isSet ? flag : NodeFlags.None;

    private static ColumnFlags If(bool isSet, ColumnFlags flag) => isSet ? flag : ColumnFlags.None;

    private void WriteHead()
    {
        var flags =
            If(tree.HasKeys, TableFlags.HasKeys)
            | If(tree.Syntax.NeedsSpaces, TableFlags.NeedsSpaces)
            | If(tree.HasSeveralParents, TableFlags.SeveralParents)
            | If(HasHistory, TableFlags.HasHistory);
        var version = LowestVersion();
        Number(version);
        Number(tree.Count);
        Number(tree.Columns.Count);
        Number((int)flags);
        Text(tree.Syntax.Spelling);
        Text(tree.Syntax.Prefix);
        foreach (var column in tree.Columns)
        {
            Text(column.Name);
            Number(column.Position);
            Number((int)column.Kind);
            if (version >= PackedTable.VersionWithFormats)
            {
                WriteFormat(column.Format);
            }
        }
    }

    private int LowestVersion()
    {
        if (HasFormats)
        {
            return PackedTable.VersionWithFormats;
        }

        return HasHistory ? PackedTable.VersionWithAddresses : PackedTable.FirstVersion;
    }

    private void WriteFormat(ColumnFormat format)
    {
        Text(format.Type.Spelling);
        var flags =
            If(format.IsInherited, ColumnFlags.IsInherited)
            | If(format.ReferencedIds is not null, ColumnFlags.HasReferencedIds)
            | If(format.Deprecates, ColumnFlags.Deprecates);
        Number((int)flags);
        if (format.ReferencedIds is { } ids)
        {
            List(ids.OrderBy(reference => reference.Key, StringComparer.Ordinal).ToList(), reference =>
            {
                Text(reference.Key);
                Number(reference.Value);
            });
        }
    }

    /// <summary>Rows are numbered afresh, so that titles and blank lines leave no trace.</summary>
    private int?[] NumberRows()
    {
        var rows = new int?[tree.Count];
        var next = 0;
        foreach (var node in tree.InFileOrder.Where(tree.HasRow))
        {
            rows[node] = next++;
        }

        return rows;
    }

    private void WriteNode(int node, int? row)
    {
        var name = tree.Text[tree.Names[node]];
        var key = tree.Text[tree.Keys[node]];
        var spelling = tree.Text[tree.WrittenPaths[node]];
        var hasOwnId = _usualIds.Next(tree.Depths[node], name, key) != tree.Ids[node];
        var hasWrittenPath = !spelling.IsEmpty && !_paths.Joined(node).SequenceEqual(spelling);
        _paths.Next(node);

        var flags =
            If(!key.IsEmpty, NodeFlags.HasKey)
            | If(hasOwnId, NodeFlags.HasId)
            | If(hasWrittenPath, NodeFlags.HasWrittenPath)
            | If(row is not null, NodeFlags.HasRow)
            | If(row is not null && row != _nextRow, NodeFlags.RowJumps);
        Number((tree.Depths[node] * PackedTable.DepthUnit) + (int)flags);
        Text(name);
        if (!key.IsEmpty)
        {
            Text(key);
        }

        if (hasOwnId)
        {
            Number(tree.Ids[node]);
        }

        if (hasWrittenPath)
        {
            Text(spelling);
        }

        if (row is not null)
        {
            WriteRow(node, row.Value);
        }
    }

    private void WriteRow(int node, int row)
    {
        if (row != _nextRow)
        {
            Number(row);
        }

        _nextRow = row + 1;
        foreach (var column in tree.Columns)
        {
            WriteCell(node, column);
        }
    }

    private void WriteCell(int node, TaxonomyColumn column)
    {
        var cell = tree.OwnValueOf(node, column) switch
        {
            true => "1",
            false => "0",
            var value => ValueText.Plain(value),
        };
        Text(cell);
    }

    private void WriteCellsFromAbove()
    {
        var positions = Enumerable.Range(0, tree.Columns.Count).ToDictionary(position => tree.Columns[position].Index);
        var places = tree.Content.CellsFromAbove?.Keys.OrderBy(place => place).ToList() ?? [];
        List(places, place =>
        {
            Number(place.Node);
            Number(positions[place.Column]);
            WriteCell(place.Node, tree.Columns[positions[place.Column]]);
        });
    }

    private void WriteChildren()
    {
        foreach (var node in tree.Nodes)
        {
            List(tree.Children.Segment(node), child => Number(child));
        }
    }

    private void WriteHistory()
    {
        var history = tree.History;
        List(history.Retired, retired =>
        {
            Number(retired.Id);
            Text(retired.Path);
            Number(retired.ReplacedBy ?? retired.Id);
        });
        List(history.FormerPaths, WriteFormerPath);
        List(history.Splits, split =>
        {
            Number(split.Id);
            List(split.Parts, Number);
        });
        foreach (var retired in history.Retired)
        {
            Text(retired.Key);
            Number(retired.ParentId ?? retired.Id);
        }

        List(tree.Content.Addresses.Slugs, locked =>
        {
            Number(locked.Key);
            Text(locked.Value);
        });
        List(tree.Content.Addresses.Former, WriteFormerPath);
    }

    private void WriteFormerPath(FormerPath former)
    {
        Text(former.Path);
        Number(former.Id);
    }

    private void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Number(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private void Number(long number) => Digits(number).Append(',');

    private void Text(ReadOnlySpan<char> text) => Digits(text.Length).Append(':').Append(text);

    private StringBuilder Digits(long number) =>
        number == 0 ? _packed : _packed.Append(number.ToString(CultureInfo.InvariantCulture));
}
