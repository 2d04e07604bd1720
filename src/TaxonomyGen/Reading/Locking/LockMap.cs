using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads a table whose first two columns are old and new nodes: a proposal, or a publisher's concordance.</summary>
internal sealed class LockMap(ReadContext map, LockIndex index)
{
    /// <summary>The header of the column in which a proposal says that a node gives up its old paths and classes.</summary>
    public const string GiveUpHeader = "give_up";

    private const int SampleRows = 30;

    private readonly TextStore _text = map.Text;

    public List<Answer> Read(Refusal? undecoded)
    {
        var (table, problems) = new CsvReader(_text, FindDelimiter(), start: 0).ReadAll(map.Cancellation);
        foreach (var refusal in problems.Prepend(undecoded).OfType<Refusal>())
        {
            map.Diagnostics.Report(refusal);
        }

        // Titles and the header name no node.
        var firstRow = table.Rows.FirstOrNull(row => NamesNode(table, row));
        if (firstRow is null && table.Count > 1)
        {
            map.Report(Fault.BadOption, default, () =>
                "No row of the map starts with the key or path of a locked node. Its first two columns must be the old and the new one."
            );
        }

        var above = table.Rows.Take(firstRow ?? table.Count).ToList();
        var giveUp = above
            .Select(row => Array.FindIndex(table[row].ToArray(), IsGiveUpHeader))
            .FirstOrNull(column => column >= 0);
        var rows = table.Rows.Skip(above.Count).Where(row => !table[row, 0].IsEmpty).ToList();
        var newColumn = giveUp is null && HasTitlesSecond(table, rows) ? 2 : 1;
        return [.. rows.Select(row => ReadRow(table[row, 0], table[row, newColumn], table[row, giveUp])).OfType<Answer>()];
    }

    private bool NamesNode(Table table, int row)
    {
        var isHeader = _text[table[row, 0]] is "old" && _text[table[row, 1]] is "new";
        return !isHeader && (OldLines(table[row, 0]).Count > 0 || NewNode(table[row, 1]) is not null);
    }

    private int? NewNode(Cell cell) => SpellingsOf(cell).Select(index.Live).FirstOrDefault(node => node is not null);

    /// <summary>Many publishers put each old code's title between it and the new code.</summary>
    private bool HasTitlesSecond(Table table, List<int> rows)
    {
        var sample = rows.Take(SampleRows).ToList();
        var third = sample.Count(row => NewNode(table[row, 2]) is not null);
        return Share.IsMost(third, sample.Count) && third > sample.Count(row => NewNode(table[row, 1]) is not null);
    }

    private bool IsGiveUpHeader(Cell cell) => _text[cell] is GiveUpHeader;

    /// <summary>The delimiter under which the most rows have a second cell and start with a locked node.</summary>
    private char FindDelimiter() => ",;\t|".OrderByDescending(CountFittingRows).First();

    private int CountFittingRows(char delimiter)
    {
        var sample = new CsvReader(_text, delimiter, start: 0).ReadFirst(SampleRows, map.Cancellation).Table;
        return sample.Rows.Where(row => sample[row].Length > 1).Sum(row => 1 + OldLines(sample[row, 0]).Count);
    }

    private Answer? ReadRow(Cell oldCell, Cell newCell, Cell giveUp)
    {
        map.Cancellation.ThrowIfCancellationRequested();
        var source = new AnswerSource(map, oldCell, () =>
            $"the row for {map.Quoted(oldCell)} ({map.Line(oldCell)} of {map.File})"
        );
        var node = NewNode(newCell);
        var lines = OldLines(oldCell);
        if (lines.Count == 0)
        {
            map.Report(Fault.OddCell, oldCell, () => $"{map.Quoted(oldCell)} is not in the lock, so its row is left out.");
            return null;
        }

        if (ChooseOld(lines, node) is not { } old)
        {
            source.Refuse(() => "several locked nodes have had that path. Write the id of the one that is meant.");
            return null;
        }

        if (node is null && !newCell.IsEmpty)
        {
            // A table that spans several releases names successors that have been retired in turn.
            if (old.Kind != LockKind.Retired)
            {
                map.Report(Fault.BadOption, newCell, () =>
                    $"{map.Quoted(newCell)} is not the key or path of one node in the file."
                );
            }

            return null;
        }

        return new Answer(old.Id, node is null ? [] : [node.Value], AnswerKind.Mapped, source)
        {
            GivesUp = Spellings.Flag(_text[giveUp]) == true,
        };
    }

    /// <summary>A row that the lock has taken note of must not speak for a later node at the same path.</summary>
    private LockEntry? ChooseOld(List<LockEntry> lines, int? node)
    {
        var olds = lines.Select(line => index.ById[line.Id]).Distinct().ToList();
        var today = node is null ? [] : index.NodesAt(index.Paths[node.Value]).Select(line => line.Id).ToList();
        var spent = olds.Find(old => old.Successors.Append(old.Id).Any(today.Contains));
        if (spent is not null || olds.Count == 1)
        {
            return spent ?? olds[0];
        }

        return lines.FindAll(line => line.Kind == LockKind.Node) is [var only] ? only : null;
    }

    private List<LockEntry> OldLines(Cell cell) =>
        SpellingsOf(cell).Select(text => index.Named(text)).FirstOrDefault(lines => lines.Count > 0) ?? [];

    private IEnumerable<string> SpellingsOf(Cell cell) =>
        cell.IsEmpty ? [] : KeySpellings.OthersOf(_text[cell]).Prepend(_text.String(cell));
}
