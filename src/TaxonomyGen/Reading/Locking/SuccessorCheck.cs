using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// Checks that each successor in a lock is still the node that was meant. Two git branches can each be correct, merge without a conflict,
/// and still break that.
/// </summary>
internal static class SuccessorCheck
{
    /// <summary>Updates the successors whose keys have since been given to other nodes, where their recorded paths identify them.</summary>
    public static LockIndex Redirect(Tree tree, LockIndex index)
    {
        var hasChanged = index.Entries.Any(line => !ReferenceEquals(line, Redirected(line)));
        return hasChanged ? new LockIndex(tree, [.. index.Entries.Select(Redirected)]) : index;

        LockEntry Redirected(LockEntry line)
        {
            var meant = line.SuccessorPaths.Select((path, i) => index.IdMeant(line.Successors[i], path) ?? line.Successors[i]).ToList();
            return meant.Count == 0 || meant.SequenceEqual(line.Successors) ? line : line with { Successors = meant };
        }
    }

    /// <summary>The lines whose successors cannot be trusted, each with the reason.</summary>
    public static List<LockViolation> FindViolations(LockIndex index, IEnumerable<LockEntry> entries)
    {
        var lines = entries.Where(line => line.Successors.Count > 0).ToList();
        List<LockViolation> violations = [];
        foreach (var line in lines)
        {
            var lost = line.SuccessorPaths.Where((path, i) => index.IdMeant(line.Successors[i], path) is null).FirstOrDefault();
            if (lost is not null)
            {
                var reason = $"its successor was {Quote.Of(lost)}, whose id has gone to another node";
                violations.Add(new LockViolation(ViolationKind.SuccessorInDoubt, line, Detail: reason));
            }
        }

        var retired = lines.Where(line => line.Kind == LockKind.Retired).ToDictionary(line => line.Id);
        foreach (var (line, next) in FindCycles(retired))
        {
            var reason = $"it was retired into {Quote.Of(next.Path)}, which leads back to it";
            violations.Add(new LockViolation(ViolationKind.SuccessorInDoubt, line, Detail: reason));
        }

        return violations;
    }

    /// <summary>Finds the link that closes each cycle of successors. The search keeps its own stack, because a chain can be long.</summary>
    private static IEnumerable<(LockEntry Line, LockEntry Next)> FindCycles(Dictionary<long, LockEntry> retired)
    {
        HashSet<long> seen = [];
        HashSet<long> finished = [];
        var walk = new Stack<(LockEntry Line, int Position)>();
        foreach (var start in retired.Values.Where(line => seen.Add(line.Id)))
        {
            walk.Push((start, 0));
            while (walk.Count > 0)
            {
                var (line, position) = walk.Pop();
                if (position == line.Successors.Count)
                {
                    finished.Add(line.Id);
                    continue;
                }

                walk.Push((line, position + 1));
                var isOwnPart = line.Successors[position] == line.Id && line.Successors.Count > 1;
                if (isOwnPart || !retired.TryGetValue(line.Successors[position], out var next) || finished.Contains(next.Id))
                {
                    continue;
                }

                if (seen.Add(next.Id))
                {
                    walk.Push((next, 0));
                }
                else
                {
                    yield return (line, next);
                }
            }
        }
    }
}
