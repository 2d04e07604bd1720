using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>Lays a validated graph out as a <see cref="Tree"/>.</summary>
internal static class TreeBuilder
{
    public static Tree Build(ReadContext context, FileDescription file, ValidatedGraph graph)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var order = Preorder.Of(graph.Entries.Count, OrderedChildren(context.Text, file, graph), graph.MainParent);
        var count = order.Sources.Length;
        var names = new Cell[count];
        var keys = new Cell[count];
        var writtenPaths = new Cell[count];
        var rows = new int[count];
        for (var node = 0; node < count; node++)
        {
            ref var entry = ref graph.Entries[order.Sources[node]];
            names[node] = entry.Name;
            keys[node] = entry.Key;
            rows[node] = entry.IsStated ? entry.Row : Tree.None;

            // With several parents, the row that stated a node may spell another route than the canonical one.
            writtenPaths[node] = graph.MainParent is null ? entry.Path : default;
        }

        var content = new TreeContent(context.Text, order.Pick(graph.Ids), names, keys, writtenPaths, rows)
        {
            Table = file.Sheet.Table,
            Columns = [.. file.Columns],
            Syntax = graph.Entries.Syntax,
            HasKeys = file.Roles.Id is not null || Array.Exists(keys, key => !key.IsEmpty),
        };
        return new Tree(order.Shape, content);
    }

    /// <summary>By <c>OrderColumn</c>, or else by weight. Siblings without a number come last.</summary>
    private static Groups OrderedChildren(TextStore text, FileDescription file, ValidatedGraph graph)
    {
        var weights = file.Columns.FirstOrDefault(column => column.Meaning == ColumnMeaning.Weight);
        if ((file.Roles.Order ?? weights?.Index) is not { } order)
        {
            return graph.Children;
        }

        var hasCommas = file.Columns.Any(column => column.Index == order && column.Format.DecimalComma);
        return graph.Children.SortedBy(graph.Entries.Count + 1, index => PlaceOf(graph.Entries[index]) ?? decimal.MaxValue);

        decimal? PlaceOf(Entry entry) =>
            entry.IsStated ? NumberText.Read(text[file.Sheet.Table[entry.Row, order]], hasCommas) : null;
    }
}
