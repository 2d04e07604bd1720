namespace TaxonomyGen.Naming;

/// <summary>Measures the code that a class for every node would make, before any is written.</summary>
internal static class CodeSize
{
    // Around here the classes add seconds to each build.
    private const int ManyClasses = 20_000;
    private const string Remedies =
        "Set Emit=\"Used\" to get classes only for the nodes that the project names, or narrow the tree with Root or Depth";

    /// <summary>Returns whether the code is within the limits.</summary>
    public static bool Check(ReadContext context, Tree tree)
    {
        var lengths = new long[tree.Count];
        for (var node = 0; node < tree.Count; node++)
        {
            lengths[node] =
                (tree.Parents[node] < 0 ? 0 : lengths[tree.Parents[node]] + tree.Syntax.Spelling.Length)
                + tree.Names[node].Length;
        }

        long classes = 0,
            characters = 0;
        var pending = new Stack<(int Node, int Depth)>([(tree.Count, 0)]);
        while (pending.Count > 0)
        {
            var (parent, depth) = pending.Pop();
            foreach (var child in depth == context.Checked.Depth ? [] : tree.Children[parent])
            {
                (classes, characters) = (classes + 1, characters + lengths[child]);
                pending.Push((child, depth + 1));
            }
        }

        if (classes > Limits.EmittedClasses || characters > Limits.EmittedPathCharacters)
        {
            context.Report(
                Fault.PastLimit,
                default,
                () =>
                    (
                        classes > Limits.EmittedClasses
                            ? $"The file would make {Limits.Show(classes)} classes, and the limit is {Limits.Show(Limits.EmittedClasses)}"
                            : $"The file's Path constants would have {Limits.Show(characters)} characters, and the limit is "
                                + $"{Limits.Show(Limits.EmittedPathCharacters)}"
                    ) + $". {Remedies}."
            );
            return false;
        }

        if (classes > ManyClasses)
        {
            context.Report(
                Fault.ManyClasses,
                default,
                () =>
                    $"The file makes {Limits.Show(classes)} classes, which slow every build of this project. "
                    + $"{Remedies}, or move the file to a project of its own."
            );
        }

        return true;
    }
}
