using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>Reads a locked file as it was read before, unless it has been saved in another form since.</summary>
/// <param name="content">The lock.</param>
/// <param name="read">Reads the file with the given options, and checks it against the lock unless that is null.</param>
internal sealed class LockedFileReader(LockContent content, Func<LockedReading, LockContent?, ReadResult> read)
{
    private const int Refused = -1;

    private readonly int _lockedNodes = content.Entries.Count(line => line.Kind == LockKind.Node);

    public ReadResult Choose(LockedReading reading)
    {
        var best = read(reading, content);
        if (!reading.Options.Values.Any())
        {
            return best;
        }

        if (Fits(best))
        {
            return new StructureCheck(reading, best).Run(read);
        }

        foreach (var looser in new[] { reading.WithoutDelimiter(), reading.WithoutLayout() })
        {
            var other = read(looser, content);

            // A failure is easier to understand without the lock's options, which the user has not set.
            if (best.Tree is null || CountFound(other) > CountFound(best))
            {
                best = other;
            }

            if (Fits(best))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The number of nodes that have a locked path, or a locked key with its name.</summary>
    private static int CountFound(ReadResult result)
    {
        if (result.Lock is not { Whole: var tree, Index: var index })
        {
            return Refused;
        }

        return tree.Nodes.Count(node =>
            index.ByPath.Contains(index.Paths[node])
            || (tree.HasKey(node) && index.WithId(tree.Ids[node])?.Name == tree.NameOf(node))
        );
    }

    private bool Fits(ReadResult result) =>
        result.Tree is not null && (_lockedNodes == 0 || 2 * CountFound(result) > _lockedNodes);
}
