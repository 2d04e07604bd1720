using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads the hints of <c>--moved</c> and <c>--retire</c>.</summary>
internal sealed class LockCommands(ReadContext context, LockIndex index)
{
    public IEnumerable<LockHint> Read(LockInput input)
    {
        var moves = input.Moved.Select(text => ReadPair(text, isSame: true) ?? Reject(text, "OLD=NEW"));
        var retirements = input.Retired.Select(text =>
            ReadPair(text, isSame: false) ?? ReadAlone(text) ?? Reject(text, "OLD or OLD=NEW")
        );
        return moves.Concat(retirements).OfType<LockHint>();
    }

    /// <summary>A name can hold '=' too, so each is tried as the one that separates.</summary>
    private LockHint? ReadPair(string text, bool isSame)
    {
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] == '=' && Locked(text[..at]) is { } old && index.Live(text[(at + 1)..].Trim()) is { } node)
            {
                return new LockHint(old, node, isSame, text);
            }
        }

        return null;
    }

    private LockHint? ReadAlone(string text) =>
        Locked(text) is { } old ? new LockHint(old, Node: null, IsSame: false, text) : null;

    private LockEntry? Locked(string text) =>
        index.Named(text.Trim()).FindAll(entry => entry.Kind == LockKind.Node) is [var only] ? only : null;

    private LockHint? Reject(string text, string form)
    {
        context.Report(Fault.BadOption, default, () =>
            $"{Quote.Of(text)} must be {form}, where OLD is the path, key or id of one node in the lock, "
            + "and NEW is the path or key of one in the file."
        );
        return null;
    }
}
