using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads a file for <c>--map</c>: a reviewed proposal, or a publisher's table of old and new nodes.</summary>
internal sealed class LockMap
{
    private const int SampleRows = 30;

    private readonly string _taxonomy;
    private readonly ReadContext _map;
    private readonly TextStore _text;
    private readonly LockIndex _index;
    private readonly Table _table;
    private readonly ProposalColumns _columns;

    // The first row below the titles and the header.
    private readonly int? _firstRow;

    public LockMap(ReadContext context, MapFile file, LockIndex index)
    {
        _taxonomy = context.File;
        _map = context.Beside(file.File, file.Source);
        _text = _map.Text;
        _index = index;
        (_table, var problems) = TableSniffer.Split(_text, _map.Cancellation);
        foreach (var diagnostic in file.Source.FaultsFor(context.Formatter).Concat(problems))
        {
            _map.Diagnostics.Report(diagnostic);
        }

        // The header is searched for above the first row that names a node. Row 1 is always tried, as a node may be called "old".
        var firstNaming = _table.Rows.FirstOrNull(NamesNode);
        var rowsAbove = _table.Rows.Take(Math.Max(1, firstNaming ?? Limits.TitleRows));
        var header = rowsAbove.FirstOrNull(row => ColumnsIn(row) is not null);
        _firstRow = header is null ? firstNaming : header + 1;
        _columns = header is null ? ProposalColumns.None : ColumnsIn(header.Value)!;
    }

    /// <summary>The number of rows below the header, with those that are about other taxonomies.</summary>
    public int RowCount => _table.Count - (_firstRow ?? 0);

    public List<Answer> Read()
    {
        var rows = _table.Rows.Skip(_firstRow ?? _table.Count).Where(row => !OldCell(row).IsEmpty && IsAboutThisTaxonomy(row)).ToList();
        var hasData = _firstRow is null ? _table.Count > 1 : rows.Count > 0;
        if (hasData && !rows.Exists(row => NamesNode(row) || OldLines(OldCell(row)).Count > 0))
        {
            _map.Report(Fault.BadOption, default, () =>
                "No row of the map starts with the key or path of a locked node. Its first two columns must be the old and the new one."
            );
            return [];
        }

        var newColumn = _columns is { GiveUp: null, NewPath: null } && HasTitlesSecond(rows) ? 2 : 1;
        return [.. rows.Select(row => ReadRow(row, newColumn)).OfType<Answer>()];
    }

    private ProposalColumns? ColumnsIn(int row) => ProposalColumns.In(_text, _table[row]);

    private bool NamesNode(int row) => OldLines(_table[row, 0]).Count > 0 || NewNode(_table[row, 1]) is not null;

    private Cell OldCell(int row) => _table[row, 0].IsEmpty ? _table[row, _columns.OldPath] : _table[row, 0];

    /// <summary>Whether a row is for this taxonomy. A sheet for several names each file by its path from the sheet's folder.</summary>
    private bool IsAboutThisTaxonomy(int row)
    {
        if (_columns.Taxonomy is null || _columns.GiveUp is null)
        {
            return true;
        }

        var named = _table[row, _columns.Taxonomy];
        if (named.IsEmpty)
        {
            _map.Report(Fault.BadOption, OldCell(row), () => "The row does not say which taxonomy it is about. Fill in its last cell.");
            return false;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(_map.File))!;
        return Path.GetFullPath(Path.Combine(folder, _text.String(named))) == Path.GetFullPath(_taxonomy);
    }

    /// <summary>
    /// Returns whichever of <c>new</c> and <c>new_path</c> the reviewer has edited, or null if they contradict each other.
    /// </summary>
    private Cell? ChooseNewCell(int row, Cell byKey)
    {
        var byPath = _table[row, _columns.NewPath];
        var proposed = _table[row, _columns.Proposed];
        var isPathAsProposed = _text[byPath].SequenceEqual(_text[proposed]);
        if (isPathAsProposed || SaySame(byKey, byPath))
        {
            return byKey;
        }

        if (_columns.Proposed is not null && SaySame(byKey, proposed))
        {
            return byPath;
        }

        // Both cells were edited. An emptied path does not contradict the key.
        return byPath.IsEmpty ? byKey : null;
    }

    private bool SaySame(Cell one, Cell other) =>
        _text[one].SequenceEqual(_text[other]) || (NewNode(one) is { } node && node == NewNode(other));

    private int? NewNode(Cell cell) => VariantsOf(cell).Select(_index.FindCurrent).FirstOrDefault(node => node is not null);

    /// <summary>Whether the new code is in the third column. Many publishers put the old code's title in the second.</summary>
    private bool HasTitlesSecond(List<int> rows)
    {
        var sample = rows.Take(SampleRows).ToList();
        var third = sample.Count(row => NewNode(_table[row, 2]) is not null);
        return Fraction.IsMost(third, sample.Count) && third > sample.Count(row => NewNode(_table[row, 1]) is not null);
    }

    private Answer? ReadRow(int row, int newColumn)
    {
        _map.Cancellation.ThrowIfCancellationRequested();
        var oldCell = OldCell(row);
        var source = new AnswerSource(_map, oldCell, () => $"the row for {_map.Quoted(oldCell)} ({_map.Line(oldCell)} of {_map.File})");
        if (ChooseNewCell(row, _table[row, newColumn]) is not { } newCell)
        {
            source.Reject(() => "its 'new' and its 'new_path' are not the same node. Make them agree, or empty both to retire the node.");
            return null;
        }

        var node = NewNode(newCell);
        var lines = OldLines(oldCell);
        if (lines.Count == 0)
        {
            _map.Report(Fault.OddCell, oldCell, () => $"{_map.Quoted(oldCell)} is not in the lock, so its row is left out.");
            return null;
        }

        if (ChooseOld(lines, node) is not { } old)
        {
            source.Reject(() => "several locked nodes have had that path. Write the id of the one that is meant.");
            return null;
        }

        if (node is null && !newCell.IsEmpty)
        {
            // A table that spans several releases names successors that have been retired in turn.
            if (old.Kind != LockKind.Retired)
            {
                _map.Report(Fault.BadOption, newCell, () =>
                    $"{_map.Quoted(newCell)} is not the key or path of one node in the file."
                );
            }

            return null;
        }

        return new Answer(old.Id, node is null ? [] : [node.Value], AnswerKind.Mapped, source)
        {
            GivesUp = ValueText.Flag(_text[_table[row, _columns.GiveUp]]) == true,
        };
    }

    /// <summary>
    /// Chooses among the locked nodes that had one path. A row that is already recorded must not apply to a later node there.
    /// </summary>
    private LockEntry? ChooseOld(List<LockEntry> lines, int? node)
    {
        var olds = lines.Select(line => _index.ById[line.Id]).Distinct().ToList();
        var today = node is null ? [] : _index.NodesAt(_index.Paths[node.Value]).Select(line => line.Id).ToList();
        var recorded = olds.Find(old => old.Successors.Append(old.Id).Any(today.Contains));
        if (recorded is not null || olds.Count == 1)
        {
            return recorded ?? olds[0];
        }

        return lines.FindAll(line => line.Kind == LockKind.Node) is [var only] ? only : null;
    }

    private List<LockEntry> OldLines(Cell cell) =>
        VariantsOf(cell).Select(text => _index.Named(text)).FirstOrDefault(lines => lines.Count > 0) ?? [];

    private IEnumerable<string> VariantsOf(Cell cell) =>
        cell.IsEmpty ? [] : KeyVariants.OthersOf(_text[cell]).Prepend(_text.String(cell));
}
