using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.CodeModel;

/// <summary>Gives siblings different C# names. The result does not depend on the order of the rows.</summary>
internal sealed class SiblingNames(ReadContext context, Tree tree)
{
    // Each node's C# name before collisions are resolved.
    private readonly string[] _plain = PlainNames(context, tree);

    // The final names of the children, for each parent that had a collision.
    private readonly Dictionary<int, string[]> _changed = [];

    public IEnumerable<string> All => _plain.Concat(_changed.Values.SelectMany(names => names));

    /// <summary>Returns the C# names of a parent's children. <see cref="Separate"/> must have been called for that parent.</summary>
    public string[] Of(int parent) => _changed.TryGetValue(parent, out var names) ? [.. names] : PlainNamesUnder(parent);

    /// <param name="parent">The parent, or <see cref="Tree.Top"/> for the roots.</param>
    /// <param name="locked">The parent's class as the lock knows it, if it does.</param>
    public void Separate(int parent, LockedClass? locked)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var children = tree.Children[parent].ToArray();
        var names = PlainNamesUnder(parent);
        var pinned = locked is null ? [] : new LockedSiblings(tree, locked).Apply(children, names);
        IdSuffixes.Add(names, i => tree.Ids[children[i]], pinned);
        if (!names.SequenceEqual(PlainNamesUnder(parent)))
        {
            _changed[parent] = names;
            Report(children.Select((child, i) => new Sibling(child, _plain[child], names[i], pinned.Contains(i))));
        }
    }

    private static string[] PlainNames(ReadContext context, Tree tree)
    {
        var names = new string[tree.Count];
        var identifiers = tree.ColumnFor(ColumnMeaning.Identifier);
        for (var node = 0; node < tree.Count; node++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var given = tree.CellOf(node, identifiers).TrimStart('@');
            var text = given.IsEmpty ? tree.Text[tree.Names[node]] : given;
            names[node] = IdentifierText.IsValid(given) ? given.ToString() : Identifiers.From(text);
        }

        return names;
    }

    private string[] PlainNamesUnder(int parent) => Array.ConvertAll(tree.Children[parent].ToArray(), child => _plain[child]);

    private void Report(IEnumerable<Sibling> siblings)
    {
        foreach (var namesakes in siblings.GroupBy(sibling => sibling.Plain))
        {
            var ranked = namesakes.OrderByDescending(sibling => sibling.IsPinned).ToList();
            if (ranked is [{ IsRenamed: true, IsPinned: false } alone])
            {
                Report(alone, () =>
                    $"would be {alone.Plain} in C#, which the lock keeps for another node, so it is {alone.Name}. To choose its name"
                );
            }

            var first = ranked[0];
            var firstCell = tree.Names[first.Node];
            foreach (var other in ranked.Skip(1).Where(sibling => sibling.IsRenamed))
            {
                Report(other, () =>
                    $"and its sibling {context.QuotedWithLine(firstCell, firstCell)} would both be {other.Plain} in C#, "
                    + $"so they are {other.Name} and {first.Name}. To choose their names"
                );
            }
        }
    }

    private void Report(Sibling sibling, Func<string> collision)
    {
        var cell = tree.Names[sibling.Node];
        context.Report(Fault.NameCollision, cell, () =>
            $"{context.Quoted(cell)} {collision()}, fill in a column called 'identifier'."
        );
    }

    private sealed record Sibling(int Node, string Plain, string Name, bool IsPinned)
    {
        public bool IsRenamed => Name != Plain;
    }
}
