using TaxonomyGen.Layouts;

namespace TaxonomyGen.Validation;

/// <summary>
/// The rules that a team sets for its own file: <c>Required</c>, <c>RequiredOnLeaves</c>, <c>Unique</c>, <c>MaxDepth</c> and
/// its functions.
/// </summary>
internal sealed class TeamRules(ReadContext context, Sheet sheet, Tree tree)
{
    public void Check()
    {
        var options = context.Options;
        foreach (var name in options.Required)
        {
            Require(nameof(options.Required), name, tree.InFileOrder.Where(node => tree.Rows[node] >= 0));
        }

        foreach (var name in options.RequiredOnLeaves)
        {
            Require(
                nameof(options.RequiredOnLeaves),
                name,
                tree.InFileOrder.Where(node => tree.Rows[node] >= 0 && tree.Children[node].IsEmpty)
            );
        }

        foreach (var name in options.Unique)
        {
            RequireUnique(sheet.Require(nameof(options.Unique), name));
        }

        if (context.Checked.MaxDepth is { } maxDepth)
        {
            RequireDepth(maxDepth);
        }

        foreach (var rule in options.Rules)
        {
            foreach (var node in tree.InFileOrder)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                if (rule(new TaxonomyNode<long>(tree, node)) is { } problem)
                {
                    context.Report(Fault.RuleBroken, tree.Names[node], () => $"{Quote.Of(tree.PathOf(node))}: {problem}");
                }
            }
        }
    }

    private void Require(string option, string name, IEnumerable<int> nodes)
    {
        var index = sheet.Require(option, name);
        var column = tree.Columns.FirstOrDefault(column => column.Index == index);
        foreach (var node in nodes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var cell = sheet.Table[tree.Rows[node], index];

            var value = column is null
                ? cell.IsEmpty
                    ? null
                    : ""
                : column.Read(context.Text[cell]);
            if (value is null or false)
            {
                context.Report(
                    Fault.RuleBroken,
                    cell,
                    () =>
                        $"{Quote.Of(tree.PathOf(node))} {(value is null ? "has no value" : "is not true")} in column "
                        + $"{Quote.Of(sheet.Headers[index])}, which {option} demands. "
                        + (value is null ? "Fill it in." : "Make it true, or remove the node.")
                );
            }
        }
    }

    private void RequireUnique(int index)
    {
        var column = tree.Columns.FirstOrDefault(column => column.Index == index);
        Dictionary<object, int> seen = [];
        foreach (var node in tree.InFileOrder.Where(node => tree.Rows[node] >= 0))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var cell = sheet.Table[tree.Rows[node], index];
            if (
                !cell.IsEmpty
                && (column is null ? context.Text.String(cell) : column.Read(context.Text[cell])) is { } value
                && !seen.TryAdd(value, node)
            )
            {
                context.Report(
                    Fault.RuleBroken,
                    cell,
                    () =>
                        $"{Quote.Of(tree.PathOf(node))} has {context.Quoted(cell)} in column "
                        + $"{Quote.Of(sheet.Headers[index])}, as {Quote.Of(tree.PathOf(seen[value]))} "
                        + $"({context.Line(sheet.Table[tree.Rows[seen[value]], index])}) does, and Unique forbids that. Change one of them."
                );
            }
        }
    }

    private void RequireDepth(int maxDepth)
    {
        // Level by level, so that the longest route counts where there are several.
        IEnumerable<int> level = [tree.Count];
        for (var depth = 0; depth <= Math.Min(maxDepth, Limits.Levels); depth++)
        {
            level = level.SelectMany(node => tree.Children.Segment(node)).ToHashSet();
        }

        foreach (var node in level.OrderBy(node => node))
        {
            context.Report(
                Fault.RuleBroken,
                tree.Names[node],
                () =>
                    $"{Quote.Of(tree.PathOf(node))} is on level {maxDepth + 1}, and MaxDepth is {maxDepth}. "
                    + "Move it up, with the nodes under it."
            );
        }
    }
}
