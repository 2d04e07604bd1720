using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>A rule in code. It returns what is wrong with a node, or null.</summary>
internal delegate string? NodeRule(Tree tree, int node);

/// <summary>Checks <c>Required</c>, <c>Unique</c>, <c>MaxDepth</c> and the other rules that a user sets for a file.</summary>
internal sealed class RuleCheck(ReadContext context, Sheet sheet, Tree tree)
{
    private IEnumerable<int> NodesWithRows => tree.InFileOrder.Where(tree.HasRow);

    public void Check(IEnumerable<NodeRule> rules)
    {
        var options = context.Options;
        foreach (var name in options.Required)
        {
            Require(context.OptionText(nameof(options.Required)), name, NodesWithRows);
        }

        foreach (var name in options.RequiredOnLeaves)
        {
            Require(context.OptionText(nameof(options.RequiredOnLeaves)), name, NodesWithRows.Where(tree.IsLeaf));
        }

        foreach (var name in options.Unique)
        {
            RequireUnique(sheet.Require(context.OptionText(nameof(options.Unique)), name));
        }

        if (context.Checked.MaxDepth is { } maxDepth)
        {
            RequireDepth(maxDepth);
        }

        foreach (var rule in rules)
        {
            Apply(rule);
        }
    }

    private void Require(string option, string name, IEnumerable<int> nodes)
    {
        var column = sheet.Require(option, name);
        var demanded = $"in column {Quote.Of(sheet.Headers[column])}, which {option} demands.";
        foreach (var (node, value) in ValuesOf(nodes, column))
        {
            if (value is null or ListValue { Count: 0 })
            {
                Report(node, CellOf(node, column), () => $"has no value {demanded} Fill it in.");
            }
            else if (value is false)
            {
                Report(node, CellOf(node, column), () => $"is not true {demanded} Make it true, or remove the node.");
            }
        }
    }

    private void RequireUnique(int column)
    {
        Dictionary<object, int> holders = [];
        foreach (var (node, value) in ValuesOf(NodesWithRows, column))
        {
            var cell = CellOf(node, column);
            if (cell.IsEmpty || value is null || holders.TryAdd(value, node))
            {
                continue;
            }

            var first = holders[value];
            Report(node, cell, () =>
                $"has {context.Quoted(cell)} in column {Quote.Of(sheet.Headers[column])}, as {Quote.Of(tree.PathOf(first))} "
                + $"({context.Line(CellOf(first, column))}) does, and {context.OptionText("Unique")} forbids that. Change one of them."
            );
        }
    }

    private void RequireDepth(int maxDepth)
    {
        // Level by level, so that the longest route counts where there are several.
        HashSet<int> level = [tree.Top];
        for (var depth = 0; depth <= Math.Min(maxDepth, Limits.Levels); depth++)
        {
            level = [.. level.SelectMany(node => tree.Children.Segment(node))];
        }

        foreach (var node in level.OrderBy(node => node))
        {
            Report(node, tree.Names[node], () =>
                $"is on level {maxDepth + 1}, and {context.OptionText("MaxDepth")} is {maxDepth}. Move it up, with the nodes under it."
            );
        }
    }

    private void Apply(NodeRule rule)
    {
        foreach (var node in tree.InFileOrder)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (rule(tree, node) is { } problem)
            {
                context.Report(Fault.RuleBroken, tree.Names[node], () => $"{Quote.Of(tree.PathOf(node))}: {problem}");
            }
        }
    }

    /// <summary>Each node's typed value. A column that states the tree has no type, and gives its text.</summary>
    private IEnumerable<(int Node, object? Value)> ValuesOf(IEnumerable<int> nodes, int column)
    {
        var typed = tree.Columns.FirstOrDefault(candidate => candidate.Index == column);
        foreach (var node in nodes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            yield return (node, typed is null ? TextOf(CellOf(node, column)) : tree.ValueOf(node, typed));
        }

        string? TextOf(Cell cell) => cell.IsEmpty ? null : context.Text.String(cell);
    }

    private Cell CellOf(int node, int column) => sheet.Table[tree.Rows[node], column];

    private void Report(int node, Cell at, Func<string> fault) =>
        context.Report(Fault.RuleBroken, at, () => $"{Quote.Of(tree.PathOf(node))} {fault()}");
}
