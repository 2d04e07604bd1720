namespace TaxonomyGen.Validation;

/// <summary>Finds siblings that have one name, or names that look like one.</summary>
internal sealed class SiblingCheck(ReadContext context, Graph graph)
{
    private readonly TextStore _text = context.Text;
    private readonly EntryList _entries = graph.Entries;
    private readonly HashIndex _byLook = new(0);

    // Only the names that look like an earlier one, to tell which of them repeat each other exactly.
    private readonly CellIndex _lookAlikes = new(context.Text, 16);
    private char[] _folded = [];
    private char[] _otherFolded = [];

    public void Run()
    {
        for (var parent = 0; parent <= _entries.Count; parent++)
        {
            if (graph.Children[parent] is { Length: > 1 } siblings)
            {
                _byLook.Clear(siblings.Length);
                foreach (var node in siblings)
                {
                    context.Cancellation.ThrowIfCancellationRequested();
                    if (parent < _entries.Count || !graph.IsDetached[node])
                    {
                        Check(node, parent < _entries.Count ? parent : -1);
                    }
                }
            }
        }
    }

    private void Check(int node, int parent)
    {
        var look = LookAlikes.Fold(_text[_entries[node].Name], ref _folded);
        var hash = TextHash.Of(look);
        foreach (var first in _byLook[hash])
        {
            if (LookAlikes.Fold(_text[_entries[first].Name], ref _otherFolded).SequenceEqual(look))
            {
                Report(node, first, parent);
                return;
            }
        }

        _byLook.Add(hash, node);
    }

    private void Report(int node, int first, int parent)
    {
        var entry = _entries[node];
        var same = _text.Same(entry.Name, _entries[first].Name) ? first : _lookAlikes.GetOrAdd(entry.Name, node, parent);
        if (same == node)
        {
            context.Report(
                Fault.LookAlike,
                entry.At,
                () =>
                    $"{context.Quoted(entry.Name)} differs from its sibling {context.Quoted(_entries[first].Name)} "
                    + $"({context.Line(_entries[first].At)}) only by case, spacing or look-alike characters."
                    + $"{LookAlikes.Explain(_text.String(entry.Name), _text.String(_entries[first].Name))} If they are one "
                    + "category, delete one of them."
            );
        }
        else if (entry.Kind == EntryKind.Stated && _entries[same].Kind == EntryKind.Stated)
        {
            context.Report(
                Fault.DuplicatePath,
                entry.At,
                () =>
                    (
                        entry.Path.IsEmpty
                            ? $"{context.Quoted(entry.Name)} is already "
                                + $"{(parent < 0 ? "a root" : $"under {context.Quoted(_entries[parent].Name)}")},"
                            : $"{context.Quoted(entry.Path)} is already"
                    )
                    + $" on {context.Line(_entries[same].At)}, with another id. "
                    + "Rename or delete one of the two, or keep both with Allow=\"TAX001\"."
            );
        }
    }
}
