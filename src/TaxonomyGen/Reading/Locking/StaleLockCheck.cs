using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Warns of harmless edits that the lock has not recorded, because it cannot protect what it does not list.</summary>
internal sealed class StaleLockCheck(LockState state, FileDescription file)
{
    private readonly Tree _tree = state.Whole;

    /// <summary>Reports the first change and counts the others.</summary>
    public static void Report(ReadContext context, string command, IEnumerable<(Cell At, string Change)> changes)
    {
        if (changes.Take(1).ToList() is not [var first])
        {
            return;
        }

        context.Report(Fault.NotLocked, first.At, () =>
        {
            var others = changes.Count() - 1;
            var more = others == 0 ? "" : $", and {Limits.Show(others)} more changed";
            return $"The lock is out of date: {first.Change}{more}. Until it is updated, a later edit can go unnoticed. "
                + $"If the tool is not installed, write '{ToolCommands.WithoutInstalling}' in place of 'taxonomy'. Run: {command}";
        });
    }

    public IEnumerable<(Cell At, string Change)> FindChanges()
    {
        foreach (var node in _tree.Nodes)
        {
            if (ChangeOf(node) is { } change)
            {
                yield return (_tree.Names[node], change);
            }
        }

        var asWritten = state.Before.Entries.Where(line => line.Successors.Count > 0).ToLookup(line => line.Id);
        foreach (var line in state.Entries.Where(line => line.IsMain && (line.Kind == LockKind.Retired || line.Successors.Count > 0)))
        {
            var hasSameKind = state.AsRead.WithId(line.Id)?.Kind == line.Kind;
            if (!hasSameKind || !line.Successors.SequenceEqual(asWritten[line.Id].SelectMany(written => written.Successors)))
            {
                yield return (file.Sheet.FirstCell, $"{Quote.Of(line.Path)} has a new successor");
            }
        }

        // Version 1 has no columns.
        foreach (var column in state.Before.Version > 1 ? state.Before.Reading.NewColumnsOf(file) : [])
        {
            yield return (file.Sheet.HeaderCell(column.Index), $"the column {Quote.Of(column.Name)} is new");
        }

        foreach (var column in file.Columns.Where(HasNewDeclaredType))
        {
            yield return (file.Sheet.HeaderCell(column.Index), $"the column {Quote.Of(column.Name)} has a new type");
        }
    }

    private bool HasNewDeclaredType(TaxonomyColumn column)
    {
        var type = column.Format.Type;
        return !type.CanBeInferred
            && !type.Spelling.Equals(state.Before.Reading.TypeOf(column)?.Spelling, StringComparison.OrdinalIgnoreCase);
    }

    private string? ChangeOf(int node)
    {
        if (state.Index.WithId(_tree.Ids[node]) is not { Kind: LockKind.Node } line)
        {
            return $"{PathOf(node)} is new";
        }

        if (line.Path != state.Index.Paths[node])
        {
            return $"{Quote.Of(line.Path)} was {(state.KeepsCanonicalParent(line, node) ? "renamed" : "moved")} to {PathOf(node)}";
        }

        if (state.Before.HasAddresses && state.Readdressed.Contains(node))
        {
            return $"{PathOf(node)} has a new address";
        }

        // Version 1 has no routes through further parents.
        return state.Before.Version > 1 && _tree.ParentsOf(node).Skip(1).Any(IsNewParent) ? $"{PathOf(node)} has a new parent" : null;

        bool IsNewParent(int parent) =>
            !state.Index.ByPath[LockEntry.Join(state.Index.Paths[parent], _tree.NameOf(node))].Any(route => route.Id == line.Id);
    }

    private string PathOf(int node) => Quote.Of(_tree.PathOf(node));
}
