using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Resolves a git conflict in a lock. A lock only ever gains history, so the lines of both sides are kept.</summary>
internal sealed class LockConflicts
{
    private readonly TextStore _text;
    private readonly List<Cell> _bothSides = [];

    // The lines that only one side has.
    private readonly HashSet<string> _oneSided = [];

    public LockConflicts(TextStore text, Cell[] lines)
    {
        _text = text;
        HashSet<string> seen = [];
        var marker = '>';
        foreach (var at in lines)
        {
            var line = text.String(at);
            if (MergeMarkers.IsMarker(line))
            {
                marker = line[0];
            }
            else if (marker != '|')
            {
                Keep(line, at, isFirst: seen.Add(line), isInConflict: marker != '>');
            }
        }
    }

    /// <summary>Each line once, without the markers and the common ancestor's part.</summary>
    public IReadOnlyList<Cell> BothSides => _bothSides;

    /// <summary>Leaves each id one <c>node</c> or <c>retired</c> line, and makes the others history.</summary>
    /// <param name="entries">The lines of both sides.</param>
    /// <param name="dispute">Receives each id on which the two sides contradict each other.</param>
    public List<LockEntry> Settle(List<LockEntry> entries, Action<Cell, string> dispute)
    {
        var idsByPath = entries.ToLookup(entry => entry.Path, entry => entry.Id);
        var displaced = entries.Where(entry => entry.IsDisplaced).ToLookup(entry => entry.IssuedId, entry => entry.Path);
        List<LockEntry> settled = [];
        foreach (var lines in entries.GroupBy(entry => entry.Id))
        {
            // Choose the main line. The side that changed the node itself wins over a side that only renamed an ancestor.
            var formerPlaces = lines.Where(line => line.Kind == LockKind.Was).Select(PlaceOf).ToList();
            var mains = lines
                .Where(line => line.IsMain)
                .OrderByDescending(line => line.Kind == LockKind.Retired)
                .ThenBy(line => formerPlaces.Contains(PlaceOf(line)))
                .ThenByDescending(line => line.Successors.Count)
                .ToList();
            foreach (var other in mains.Skip(1))
            {
                // One branch may have given the id to another node, while the other went on with the first.
                var wasGivenAway = displaced[other.Id].Contains(other.Path) != displaced[other.Id].Contains(mains[0].Path);
                if (FindContradiction(mains[0], other, [.. lines], wasGivenAway) is { } contradiction)
                {
                    dispute(other.At, $"The id {other.Id} is disputed: {contradiction}");
                }
            }

            settled.AddRange(mains.Take(1));
            settled.AddRange(mains.Skip(1).Select(line => line.AsHistory()));
            settled.AddRange(lines.Where(line => !line.IsMain));
        }

        return settled;

        (long Parent, string Name) PlaceOf(LockEntry line) => (idsByPath[LockEntry.Above(line.Path)].FirstOrDefault(), line.Name);
    }

    private void Keep(string line, Cell at, bool isFirst, bool isInConflict)
    {
        if (!isFirst)
        {
            _oneSided.Remove(line);
            return;
        }

        _bothSides.Add(at);
        if (isInConflict)
        {
            _oneSided.Add(line);
        }
    }

    private string? FindContradiction(LockEntry one, LockEntry other, List<LockEntry> lines, bool wasGivenAway)
    {
        var areBothRetired = other.Kind == LockKind.Retired;
        var haveBothPaths = one.SuccessorPaths.Count > 0 && other.SuccessorPaths.Count > 0;
        var haveSameSuccessors =
            one.Successors.ToHashSet().SetEquals(other.Successors)
            && (!haveBothPaths || one.SuccessorPaths.ToHashSet().SetEquals(other.SuccessorPaths));
        if (areBothRetired && !haveSameSuccessors)
        {
            return $"the two branches retired {Quote.Of(one.Path)} with different replacements. Delete the line that is wrong.";
        }

        var history = lines.FindAll(line => line.Kind == LockKind.Was);
        var sharesHistory = history.Exists(line =>
            line.Path == one.Path || line.Path == other.Path || !_oneSided.Contains(_text.String(line.At))
        );
        if (!wasGivenAway && (sharesHistory || one.Name == other.Name))
        {
            return null;
        }

        return $"one branch gave it to {Quote.Of(one.Path)} and the other to {Quote.Of(other.Path)}. "
            + "Give one of them another id in the file, and delete its line here.";
    }
}
