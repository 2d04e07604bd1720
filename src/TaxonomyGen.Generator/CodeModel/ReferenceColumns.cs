using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.CodeModel;

/// <summary>A taxonomy whose references have been looked up.</summary>
/// <param name="Tree">Its nodes, with the referenced ids in their columns.</param>
/// <param name="Targets">The taxonomy that each column refers to, by the column's position in the file.</param>
/// <param name="Diagnostics">What is wrong with the references.</param>
internal sealed record ResolvedTaxonomy(Tree Tree, IReadOnlyDictionary<int, CodeOptions> Targets, List<TaxonomyDiagnostic> Diagnostics);

/// <summary>
/// Looks up one taxonomy's columns of references. It runs after every file has been read on its own and changes none of those
/// results, so the order of the files does not matter, and two can refer to each other.
/// </summary>
/// <param name="own">The taxonomy that has the columns.</param>
/// <param name="candidates">The taxonomies that <see cref="Needed"/> has chosen.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class ReferenceColumns(ProjectTaxonomy own, IReadOnlyList<ProjectTaxonomy> candidates, CancellationToken cancellation)
{
    private readonly DiagnosticBag _diagnostics = new(own.Item.File, own.Whole.Text, own.Item.Options.Allow, own.Item.Formatter.Allow);

    /// <summary>
    /// Selects the taxonomies that a tree refers to. If a type is unknown, all are selected, so that one can be suggested.
    /// </summary>
    public static List<T> Needed<T>(Tree whole, IReadOnlyList<T> all, Func<T, CodeOptions> codeOf)
    {
        var types = In(whole).Select(column => column.Format.Type).ToList();
        var hasUnknown = types.Exists(type => !all.Any(other => IsIdTypeOf(codeOf(other), type)));
        return [.. all.Where(other => hasUnknown || types.Exists(type => IsIdTypeOf(codeOf(other), type)))];
    }

    public ResolvedTaxonomy Resolve()
    {
        var columns = own.Tree.Columns.ToList();
        Dictionary<int, CodeOptions> targets = [];
        foreach (var column in In(own.Whole))
        {
            if (FindTarget(column) is not { } target)
            {
                continue;
            }

            var cells = new ReferenceCells(column, target, _diagnostics, cancellation);
            cells.Check(own.Whole);
            if (own.Item.Options.Unique.Any(column.IsCalled))
            {
                cells.CheckUnique(own.Whole);
            }

            var kept = columns.IndexOf(column);
            if (kept >= 0)
            {
                columns[kept] = column.With(column.Format with { ReferencedIds = cells.IdsIn(own.Tree) });
                targets[column.Position] = target.Item.Code;
            }
        }

        var tree = targets.Count == 0 ? own.Tree : new Tree(own.Tree.Shape, own.Tree.Content with { Columns = columns });
        return new ResolvedTaxonomy(tree, targets, _diagnostics.ToList());
    }

    private static IEnumerable<TaxonomyColumn> In(Tree tree) => tree.Columns.Where(column => column.Kind == ColumnKind.Reference);

    private static bool IsIdTypeOf(CodeOptions code, ColumnType type) =>
        type.Spelling == code.EnumName || type.Spelling == code.FullName(code.EnumName);

    /// <summary>As in C#, a name without a namespace means the type in the file's own namespace first.</summary>
    private ProjectTaxonomy? FindTarget(TaxonomyColumn column)
    {
        var named = candidates.Where(other => IsIdTypeOf(other.Item.Code, column.Format.Type)).ToList();
        var target = named is [var only] ? only : named.Find(other => other.Item.Code.Namespace == own.Item.Code.Namespace);
        if (target is not null)
        {
            return target;
        }

        if (own.Item.IsFromCommandLine)
        {
            _diagnostics.Report(Fault.ReferenceNotChecked, default, () => ValueCheck.ExplainUncheckedReference(column));
        }
        else
        {
            _diagnostics.Report(Fault.BadOption, default, () =>
                $"The column {Quote.Of(column.Name)} is of type {column.Format.Type}, {ExplainUnknown(column.Format.Type, named)}"
            );
        }

        return null;
    }

    private string ExplainUnknown(ColumnType type, List<ProjectTaxonomy> named)
    {
        var option = own.Item.Formatter.Name(nameof(TaxonomyOptions.ColumnTypes));
        if (named.Count > 0)
        {
            var fullNames = named.Select(other => other.Item.Code.FullName(other.Item.Code.EnumName));
            return $"which could be any of {Quote.List(fullNames.OrderBy(name => name, StringComparer.Ordinal))}. Write one in {option}.";
        }

        var known = candidates.Select(other => other.Item.Code.EnumName).OrderBy(name => name, StringComparer.Ordinal).ToList();
        return $"but no taxonomy of this project generates that type.{NearestText.Suggest(type.IdTypeName, known)} "
            + $"Add its file to AdditionalFiles, or give the column another type in {option}.";
    }
}
