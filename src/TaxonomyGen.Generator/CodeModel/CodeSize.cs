using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.CodeModel;

/// <summary>Measures the code that a tree would make, before any is written.</summary>
internal static class CodeSize
{
    // Around here the classes add seconds to each build.
    private const int ManyClasses = 20_000;

    /// <summary>Returns why the code is past a limit, or null. Code that is only large gets advice.</summary>
    public static PendingDiagnostic? Check(ReadContext context, Tree tree, EmitMode mode)
    {
        if (mode == EmitMode.All)
        {
            return CheckClasses(context, tree);
        }

        if (mode == EmitMode.UsedClasses && tree.Count > Limits.EmittedClasses)
        {
            return TooLarge(context, $"The file would make {Limits.Show(tree.Count)} members of the enum", Limits.EmittedClasses, tree);
        }

        return null;
    }

    private static PendingDiagnostic? CheckClasses(ReadContext context, Tree tree)
    {
        var (classes, characters) = Measure(tree, context.Checked.Depth);
        if (classes > Limits.EmittedClasses)
        {
            return TooLarge(context, $"The file would make {Limits.Show(classes)} classes", Limits.EmittedClasses, tree);
        }

        if (characters > Limits.EmittedPathCharacters)
        {
            var size = $"The file's Path constants would have {Limits.Show(characters)} characters";
            return TooLarge(context, size, Limits.EmittedPathCharacters, tree);
        }

        if (classes > ManyClasses)
        {
            context.Report(Fault.ManyClasses, default, () =>
                $"The file makes {Limits.Show(classes)} classes, which slow every build of this project. "
                + $"{Remedies(context, tree)}, or move the file to a project of its own."
            );
        }

        return null;
    }

    /// <summary>Counts the classes along every route, and the characters of their <c>Path</c> constants.</summary>
    private static (long Classes, long Characters) Measure(Tree tree, int? maxDepth)
    {
        var pathLengths = new long[tree.Count];
        for (var node = 0; node < tree.Count; node++)
        {
            var above = tree.ParentOf(node) is { } parent ? pathLengths[parent] + tree.Syntax.Spelling.Length : 0;
            pathLengths[node] = above + tree.Names[node].Length;
        }

        long classes = 0;
        long characters = 0;
        var pending = new Stack<(int Node, int Depth)>([(tree.Top, 0)]);
        while (pending.Count > 0)
        {
            var (parent, depth) = pending.Pop();
            if (depth == maxDepth)
            {
                continue;
            }

            foreach (var child in tree.Children[parent])
            {
                classes++;
                characters += pathLengths[child];
                pending.Push((child, depth + 1));
            }
        }

        return (classes, characters);
    }

    private static PendingDiagnostic TooLarge(ReadContext context, string size, int limit, Tree tree) =>
        new(Fault.PastLimit, default, $"{size}, and the limit is {Limits.Show(limit)}. {Remedies(context, tree)}.");

    private static string Remedies(ReadContext context, Tree tree)
    {
        var mode = tree.Count > Limits.EmittedClasses ? EmitMode.Used : EmitMode.UsedClasses;
        return $"Set {context.OptionText("Emit", mode.ToString())} to get classes only for the nodes that the project names, "
            + $"or narrow the tree with {context.OptionText("Root")} or {context.OptionText("Depth")}";
    }
}
