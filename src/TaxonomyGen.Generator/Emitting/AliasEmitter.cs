using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the obsolete aliases: the classes and enum members that are in the lock but no longer in the file.</summary>
internal sealed class AliasEmitter(CodeWriter code, TaxonomyModel model, ConstantEmitter constants)
{
    private readonly Tree _tree = model.Tree;

    /// <param name="locked">The enclosing class as the lock knows it.</param>
    /// <param name="live">The names of today's classes inside it.</param>
    /// <param name="enclosing">Its name.</param>
    /// <param name="isRoot">Whether it is the root class.</param>
    public void EmitClasses(LockedClass locked, IEnumerable<string> live, string enclosing, bool isRoot)
    {
        var taken = live.ToHashSet();
        foreach (var child in locked.Children)
        {
            var isFree = !taken.Contains(child.Key) && !model.Names.IsReserved(child.Key, enclosing, isRoot);
            if (isFree && HasAliases(child.Value))
            {
                EmitClass(child.Key, child.Value);
            }
        }
    }

    public void EmitMembers()
    {
        if (model.Names.Locked is not { } root)
        {
            return;
        }

        var taken = _tree.Nodes.Select(model.Names.MemberOf).ToHashSet();
        foreach (var (member, locked) in root.Members())
        {
            if (AliasOf(locked) is { } entry && taken.Add(member))
            {
                EmitObsolete(entry, node => $"{model.Options.EnumName}.{model.Names.MemberOf(node)}");
                code.Line($"{Identifiers.Escape(member)} = {ValueText.Plain(entry.Id)},");
            }
        }
    }

    private void EmitClass(string name, LockedClass locked)
    {
        var entry = AliasOf(locked);
        code.Gap();
        if (entry is not null)
        {
            EmitObsolete(entry, node => $"{model.Options.ClassName}.{model.Names.ClassPathOf(node)}");
        }

        code.Open($"public static class {Identifiers.Escape(name)}");
        if (entry is not null)
        {
            EmitConstants(entry);
        }

        EmitClasses(locked, live: [], name, isRoot: false);
        code.Close();
    }

    private void EmitConstants(LockEntry entry)
    {
        if (_tree.FindId(entry.Id) is { } node)
        {
            constants.Emit(node);
            return;
        }

        // The constants of a retired node keep their values, which stored data still holds.
        var key = entry is { Key.Length: > 0, IsDisplaced: false } && _tree.HasKeys ? entry.Key : null;
        constants.Emit(entry.Id, _tree.FormatFormerPath(entry.Path), entry.Name, key);
    }

    /// <summary>The lock line that an alias stands for. It is null if the node is only outside <c>Root</c> or <c>Depth</c>.</summary>
    private LockEntry? AliasOf(LockedClass locked)
    {
        if (locked.IsContested || locked.Entry is not { } entry)
        {
            return null;
        }

        return _tree.FindId(entry.Id) is not null || _tree.History.IsRetired(entry.Id) ? entry : null;
    }

    private bool HasAliases(LockedClass locked) =>
        AliasOf(locked) is not null || locked.Children.Any(child => HasAliases(child.Value));

    private void EmitObsolete(LockEntry entry, Func<int, string> spell)
    {
        var fate = _tree.Successors(entry.Id).Length > 0 ? _tree.ExplainRetirement(entry.Id) : "was retired.";
        if (_tree.Resolve(entry.Id) is { } node)
        {
            var verb = _tree.Ids[node] == entry.Id ? "is now" : "was replaced by";
            fate = $"{verb} {Quote.Of(_tree.PathOf(node))}. Use {spell(node)} instead.";
        }

        code.Obsolete($"{Quote.Of(entry.Path)} {fate}");
    }
}
