using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads the flags of 'taxonomy lock' that say what became of a node.</summary>
internal sealed class LockCommands(ReadContext context, Tree tree, LockIndex index)
{
    public IEnumerable<Answer> Moved(string text) =>
        ReadPair(text, AnswerKind.Moved) is { } answer ? [answer] : Reject(text, "OLD=NEW");

    public IEnumerable<Answer> Retired(string text)
    {
        if (ReadPair(text, AnswerKind.Retired) is { } answer)
        {
            return [answer];
        }

        return Old(text, AnswerKind.Retired) is { } old
            ? [new Answer(old.Id, [], AnswerKind.Retired, SourceOf(text))]
            : Reject(text, "OLD or OLD=NEW");
    }

    /// <summary>An answer for a retired node that is back, and for each one under it that is back at its old path.</summary>
    public IEnumerable<Answer> Restored(string text)
    {
        if (Locked(text, LockKind.Retired) is not { } top || (tree.FindId(top.Id) ?? BackAtItsPath(top)) is not { } node)
        {
            SourceOf(text).Reject(() => "it is not the path, key or id of one retired node whose row is in the file again.");
            yield break;
        }

        yield return new Answer(top.Id, [node], AnswerKind.Restored, SourceOf(text));
        var below = index.ById.Values.Where(line =>
            line.Kind == LockKind.Retired && LockEntry.Lineage(line.Path).Skip(1).Contains(top.Path)
        );
        foreach (var line in below)
        {
            if (BackAtItsPath(line) is { } descendant)
            {
                yield return new Answer(line.Id, [descendant], AnswerKind.Restored, SourceOf(text));
            }
        }
    }

    /// <summary>The path of the node, as a lock spells it.</summary>
    public string? Reused(string text)
    {
        if (index.FindCurrent(text) is { } node)
        {
            return index.Paths[node];
        }

        context.Report(Fault.BadOption, default, () =>
            $"{Quote.Of(text)} cannot be reused: it is not the path or key of one node in the file."
        );
        return null;
    }

    private int? BackAtItsPath(LockEntry line) =>
        index
            .CurrentAt(line.Path)
            .FirstOrNull(node => tree.HasKey(node) ? tree.Ids[node] == line.Id : !index.NodesAt(line.Path).Any());

    /// <summary>Parses <c>OLD=NEW</c>. A name can contain '=', so each one is tried as the separator.</summary>
    private Answer? ReadPair(string text, AnswerKind kind)
    {
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] == '=' && Old(text[..at], kind) is { } old && index.FindCurrent(text[(at + 1)..].Trim()) is { } node)
            {
                return new Answer(old.Id, [node], kind, SourceOf(text));
            }
        }

        return null;
    }

    /// <summary>A node that is retired already can be given another successor.</summary>
    private LockEntry? Old(string text, AnswerKind kind) =>
        Locked(text, LockKind.Node) ?? (kind == AnswerKind.Retired ? Locked(text, LockKind.Retired) : null);

    private LockEntry? Locked(string text, LockKind kind) =>
        index.Named(text.Trim()).FindAll(entry => entry.Kind == kind) is [var only] ? only : null;

    private AnswerSource SourceOf(string text) => new(context, default, () => Quote.Of(text));

    private Answer[] Reject(string text, string form)
    {
        context.Report(Fault.BadOption, default, () =>
            $"{Quote.Of(text)} must be {form}, where OLD is the path, key or id of one node in the lock, "
            + "and NEW is the path or key of one in the file."
        );
        return [];
    }
}
