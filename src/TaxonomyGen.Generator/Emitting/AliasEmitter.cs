using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Locking;
using TaxonomyGen.Naming;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the classes and enum members that a lock has issued and today's nodes no longer have, as obsolete ones.</summary>
internal sealed class AliasEmitter(CodeWriter code, TaxonomyModel model)
{
    private readonly Tree _tree = model.Tree;

    /// <param name="locked">The enclosing class as the lock knows it.</param>
    /// <param name="live">The names of today's classes inside it.</param>
    /// <param name="enclosing">Its name.</param>
    /// <param name="isRoot">Whether it is the root class.</param>
    public void EmitClasses(LockedClass locked, IEnumerable<string> live, string enclosing, bool isRoot)
    {
        var taken = live.ToHashSet();
        foreach (
            var pair in locked.Children.Where(pair =>
                !taken.Contains(pair.Key) && !model.Names.IsReserved(pair.Key, enclosing, isRoot) && HasAliases(pair.Value)
            )
        )
        {
            var entry = AliasOf(pair.Value);
            code.Gap();
            if (entry is not null)
            {
                EmitObsolete(entry, node => $"{model.Options.ClassName}.{model.Names.ClassPathOf(node)}");
            }

            code.Open($"public static class {Identifiers.Escape(pair.Key)}");
            if (entry is not null && _tree.FindId(entry.Id) is >= 0 and var node)
            {
                ConstantEmitter.Emit(code, model, node);
            }
            else if (entry is not null)
            {
                // The constants of a retired node keep their values, which stored data still holds.
                var names = PathSyntax.Default.Split(entry.Path);
                ConstantEmitter.Emit(
                    code,
                    entry.Id,
                    _tree.Syntax.Join(names),
                    names[^1],
                    entry.Key.Length > 0 && _tree.HasKeys ? entry.Key : null
                );
            }

            EmitClasses(pair.Value, [], pair.Key, isRoot: false);
            code.Close();
        }
    }

    public void EmitMembers()
    {
        if (model.Names.Locked is { } root)
        {
            EmitMembers(root, above: null, top: null, Enumerable.Range(0, _tree.Count).Select(model.Names.MemberOf).ToHashSet());
        }
    }

    private void EmitMembers(LockedClass locked, string? above, string? top, HashSet<string> taken)
    {
        foreach (var pair in locked.Children)
        {
            var member = CodeNames.Member(above, top ?? pair.Key, pair.Key, pair.Value.Entry?.Id ?? 0);
            if (AliasOf(pair.Value) is { } entry && taken.Add(member))
            {
                EmitObsolete(entry, node => $"{model.Options.EnumName}.{model.Names.MemberOf(node)}");
                code.Line($"{Identifiers.Escape(member)} = {Spellings.Plain(entry.Id)},");
            }

            EmitMembers(pair.Value, member, top ?? pair.Key, taken);
        }
    }

    /// <summary>The line behind a class, unless its node is only outside what <c>Root</c> and <c>Depth</c> keep.</summary>
    private LockEntry? AliasOf(LockedClass locked) =>
        locked is { Entry: { } entry, IsContested: false }
        && (_tree.FindId(entry.Id) >= 0 || _tree.History.RetiredPath(entry.Id) is not null)
            ? entry
            : null;

    private bool HasAliases(LockedClass locked) => AliasOf(locked) is not null || locked.Children.Values.Any(HasAliases);

    // The code fix finds the successor by the last sentence.
    private void EmitObsolete(LockEntry entry, Func<int, string> spell)
    {
        var node = _tree.Resolve(entry.Id);
        var message =
            Quote.Of(entry.Path)
            + (
                node < 0
                    ? " was retired."
                    : $" {(_tree.Ids[node] == entry.Id ? "is now" : "was replaced by")} {Quote.Of(_tree.PathOf(node))}. "
                        + $"Use {spell(node)} instead."
            );
        code.Line($"[global::System.Obsolete({CodeWriter.Literal(message)})]");
    }
}
