using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Warns of rows that are valid but probably a mistake: a wrong separator, a total, or a mistyped ancestor.</summary>
internal sealed class OddRowCheck(ReadContext context, Sheet sheet, ValidatedGraph graph)
{
    // Shorter words differ by one letter all the time: Hats, Mats.
    private const int ShortestMistypedWord = 5;

    // Fewer numbers add up to the next one by chance.
    private const int FewestSummands = 4;

    private readonly TextStore _text = context.Text;
    private readonly EntryList _entries = graph.Entries;
    private readonly int[] _roots = graph.Children[graph.Entries.Count].ToArray();

    // A limit on the number of name comparisons, so that a large file does not take quadratic time.
    private int _budget = 1_000_000;

    public void Run()
    {
        // Only a tree with branches shows what its rows are usually like.
        var branches = Array.FindAll(_roots, root => !IsLeaf(root));
        if (sheet.IsFromCode || branches.Length == 0)
        {
            return;
        }

        var byName = CellIndex.Of(_text, Array.ConvertAll(branches, root => _entries[root].Name));
        foreach (var root in _roots.Where(root => IsLeaf(root) && _entries[root].IsStated))
        {
            CheckSeparator(_entries[root], byName);
            CheckTotal(_entries[root]);
        }

        for (var parent = 0; parent <= _entries.Count; parent++)
        {
            foreach (var child in graph.Children[parent])
            {
                if (_entries[child].Kind == EntryKind.Implied && IsNamedOnce(child))
                {
                    CheckSpelling(child, graph.Children[parent]);
                }
            }
        }
    }

    private bool IsLeaf(int node) => graph.Children[node].IsEmpty;

    /// <summary>Whether the nodes under this one come from a single row.</summary>
    private bool IsNamedOnce(int node) =>
        graph.Children[node] is [var only] && (IsLeaf(only) || (!_entries[only].IsStated && IsNamedOnce(only)));

    /// <summary>Warns of a root whose name is another root's name followed by a different separator.</summary>
    private void CheckSeparator(Entry root, CellIndex branches)
    {
        var path = _text.String(root.Path);
        var separator = Separators.Distinctive.Append("/").FirstOrDefault(token =>
            path.IndexOf(token, StringComparison.Ordinal) is > 0 and var at && branches.Contains(path.AsSpan(0, at).Trim())
        );
        if (separator is not null)
        {
            context.Report(Fault.OddCell, root.Path, () =>
                $"{Quote.Of(path)} is read as one name, because the other rows separate their names with "
                + $"{Quote.Of(_entries.Syntax.Spelling)} and not with {Quote.Of(separator)}. If it is a path, write it as they do."
            );
        }
    }

    /// <summary>Warns of a last row that is called Total, or that holds the sum of a column.</summary>
    private void CheckTotal(Entry root)
    {
        if (root.Row != sheet.Rows[^1])
        {
            return;
        }

        var isCalledTotal = HeaderText.Key(_text.String(root.Name)) is "total" or "totals" or "grandtotal";
        if (isCalledTotal || sheet.ValueColumns.Any(IsSumOfRowsAbove))
        {
            context.Report(Fault.OddCell, root.Name, () =>
                $"{context.Quoted(root.Name)} is read as a category, but its row looks like the total of those above it. "
                + "If it is, delete it."
            );
        }
    }

    private bool IsSumOfRowsAbove(int column)
    {
        if (NumberAt(sheet.Rows[^1]) is not > 0)
        {
            return false;
        }

        var above = sheet.Rows.Take(sheet.Rows.Length - 1).Select(NumberAt).Where(number => number > 0).ToList();
        return above.Count >= FewestSummands && Math.Abs(above.Sum()!.Value - NumberAt(sheet.Rows[^1])!.Value) < 0.001;

        double? NumberAt(int row) => (double?)NumberText.ReadWithEitherMark(_text[sheet.Table[row, column]]);
    }

    /// <summary>Warns of an ancestor that only one row names, if a more established sibling differs from it by one letter.</summary>
    private void CheckSpelling(int node, ReadOnlySpan<int> siblings)
    {
        var name = _entries[node].Name;
        for (var i = 0; i < siblings.Length && _budget-- > 0; i++)
        {
            var other = _entries[siblings[i]];
            if ((other.IsStated || !IsNamedOnce(siblings[i])) && IsTypoOf(_text[name], _text[other.Name]))
            {
                context.Report(Fault.OddCell, name, () =>
                    $"{context.Quoted(name)} has no row of its own, and only this row names it. Did you mean "
                    + $"{context.QuotedWithLine(other.Name, other.At)}? If not, give it a row."
                );
                return;
            }
        }
    }

    /// <summary>Whether two names differ by one letter, or by two that are swapped, inside a long word but not at its start.</summary>
    private static bool IsTypoOf(ReadOnlySpan<char> name, ReadOnlySpan<char> other)
    {
        var at = name.CommonPrefixLength(other);
        if (at == 0 || Math.Abs(name.Length - other.Length) > 1 || !char.IsLetter(name[at - 1]) || name.SequenceEqual(other))
        {
            return false;
        }

        var longer = (name.Length > other.Length ? name : other).ToString();
        var word = longer[..at].Reverse().TakeWhile(char.IsLetter).Concat(longer[at..].TakeWhile(char.IsLetter));
        var isInLongWord = char.IsLetter(longer[at]) && word.Count() >= ShortestMistypedWord;

        // Names that differ only in case have a warning of their own.
        var differ = LookAlikes.Fold(name.ToString()) != LookAlikes.Fold(other.ToString());
        var nearest = new NearestText(name.ToString(), maxDistance: 1);
        nearest.Offer(other, 0);
        return isInLongWord && differ && nearest.Best is not null;
    }
}
