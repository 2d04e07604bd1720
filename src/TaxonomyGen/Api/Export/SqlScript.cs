using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>
/// A script that brings three tables in line with the taxonomy, in one transaction. The table of nodes is updated in place,
/// because users' foreign keys point into it. Its values are in a table of their own, whose columns change with the file.
/// </summary>
internal abstract class SqlScript(ExportView view)
{
    private const int RowsPerInsert = 500;

    private readonly StringBuilder _sql = new();
    private readonly List<TaxonomyRecord<long>> _retired = view.Options.KeepRetired ? [.. TaxonomyRecord<long>.OfRetired(view.Tree)] : [];

    protected ExportView View => view;

    protected Tree Tree => view.Tree;

    protected string Nodes => Table("");

    protected string Closure => Table("_closure");

    protected string Values => Table("_values");

    protected string Retired => Table("_retired");

    protected int RetiredCount => _retired.Count;

    protected virtual string[] NodeColumns => ["id", "parent_id", "key", "name", "path", "depth", "position"];

    protected abstract string ListType { get; }

    protected string NodeColumnNames => string.Join(", ", NodeColumns);

    protected string UpdateOnConflict =>
        "ON CONFLICT (id) DO UPDATE SET " + string.Join(", ", NodeColumns.Skip(1).Select(column => $"{column} = excluded.{column}"));

    public string Write()
    {
        if (view.Options is { KeepRetired: true, SerialFloor: not null })
        {
            throw new ArgumentException("Serial numbers change with the file, so retired rows cannot be kept beside them.");
        }

        view.RefuseClashes(["id"]);
        WriteStatements();
        return _sql.ToString();
    }

    protected abstract void WriteStatements();

    protected void CreateTables(string idType, string moreColumns = "") =>
        Line(
            $"""
            CREATE TABLE IF NOT EXISTS {Nodes} (
              id {idType} PRIMARY KEY,
              parent_id bigint REFERENCES {Nodes} (id) DEFERRABLE INITIALLY DEFERRED,
              key text,
              name text NOT NULL,
              path text NOT NULL,
              depth integer NOT NULL,
              position integer NOT NULL{moreColumns}
            );
            CREATE INDEX IF NOT EXISTS {Table("_by_parent")} ON {Nodes} (parent_id);
            CREATE TABLE IF NOT EXISTS {Closure} (
              ancestor_id bigint NOT NULL,
              descendant_id bigint NOT NULL,
              depth integer NOT NULL,
              PRIMARY KEY (ancestor_id, descendant_id)
            );
            CREATE INDEX IF NOT EXISTS {Table("_by_descendant")} ON {Closure} (descendant_id);
            """
        );

    /// <summary>Returns the number of rows.</summary>
    protected int FillClosure()
    {
        Line($"DELETE FROM {Closure};");
        var live = view.Closure().Select(pair => new object?[] { view.Ids[pair.Ancestor], view.Ids[pair.Descendant], pair.Distance });
        return Insert(Closure, live.Concat(_retired.SelectMany(ClosureOf)));
    }

    /// <summary>The dialect's extra cells for a node, given the ids from its root down.</summary>
    protected virtual IEnumerable<object?> MoreCells(IEnumerable<long> lineage) => [];

    protected IEnumerable<IEnumerable<object?>> NodeRows()
    {
        foreach (var node in Tree.Nodes)
        {
            object?[] cells = [view.Ids[node], view.ParentIdOf(node), Tree.KeyOf(node), Tree.NameOf(node), Tree.PathOf(node)];
            yield return [.. cells, Tree.Depths[node], node + 1, .. MoreCells(Tree.Lineage(node).Select(step => view.Ids[step]))];
        }

        var position = Tree.Count;
        foreach (var row in _retired)
        {
            var home = Tree.BranchesOf(row.Id).OrderByDescending(node => Tree.Depths[node]).ThenBy(node => node).Take(1);
            var lineage = home.SelectMany(Tree.Lineage).Select(step => view.Ids[step]).Append(row.Id);
            yield return [row.Id, row.ParentId, row.Key, row.Name, row.Path, row.Depth, ++position, .. MoreCells(lineage)];
        }
    }

    /// <summary>Fills the table of retired ids. It is separate, so that existing databases need no new columns.</summary>
    protected void ListRetired()
    {
        if (view.Options.KeepRetired)
        {
            Line($"CREATE TABLE IF NOT EXISTS {Retired} (id bigint PRIMARY KEY, successor_id bigint);");
            Line($"DELETE FROM {Retired};");
            Insert(Retired, _retired.Select(row => new object?[] { row.Id, row.SuccessorId }));
        }
    }

    protected void DeleteGoneNodes() =>
        Line($"DELETE FROM {Nodes} WHERE NOT EXISTS (SELECT 1 FROM {Closure} WHERE descendant_id = {Nodes}.id);");

    /// <summary>Returns the names of the table's columns.</summary>
    protected List<string> ReplaceValues()
    {
        var names = Tree.Columns.Select(ColumnName).ToList();
        var columns = Tree.Columns.Select((column, i) => $"{names[i]} {TypeOf(column)}").Prepend("id bigint PRIMARY KEY");
        Line($"DROP TABLE IF EXISTS {Values};");
        Line($"CREATE TABLE {Values} ({string.Join(", ", columns)});");
        Insert(
            Values,
            Tree.Nodes.Select(node => Tree.Columns.Select(column => Tree.ValueForProgram(node, column)).Prepend(view.Ids[node]))
        );
        return ["id", .. names];
    }

    /// <summary>Returns the number of rows.</summary>
    protected int Insert(string into, IEnumerable<IEnumerable<object?>> rows, string ending = "")
    {
        var tuples = rows.Select(row => $"({string.Join(", ", row.Select(Literal))})").ToList();
        for (var start = 0; start < tuples.Count; start += RowsPerInsert)
        {
            var batch = tuples.GetRange(start, Math.Min(RowsPerInsert, tuples.Count - start));
            Line($"INSERT INTO {into} VALUES\n{string.Join(",\n", batch)}{ending};");
        }

        return tuples.Count;
    }

    protected void Line(string text) => _sql.Append(text).Append('\n');

    protected string Table(string suffix) => Name(view.Options.Name + suffix);

    protected virtual string ColumnName(TaxonomyColumn column) => Name(column.Name);

    protected virtual string Name(string name) =>
        name.Any(char.IsControl)
            ? throw new NotSupportedException(
                $"{Quote.Of(name)} cannot be a name in SQL, because it has a control character. Rename it."
            )
            : $"\"{name.Replace("\"", "\"\"")}\"";

    protected virtual string Literal(object? value) =>
        value switch
        {
            string text when text.Contains('\0') => throw new NotSupportedException(
                $"{Quote.Of(text)} has a NUL character, which SQL text cannot hold."
            ),
            string text => $"'{text.Replace("'", "''")}'",
            _ when value?.GetType() == ColumnType.Date.ValueType => Literal(ValueText.Plain(value)),
            _ => ValueText.Plain(value) ?? "NULL",
        };

    /// <summary>The closure rows of a retired id, so that a query for a subtree also finds the rows that still hold it.</summary>
    private IEnumerable<object?[]> ClosureOf(TaxonomyRecord<long> row)
    {
        yield return [row.Id, row.Id, 0];
        foreach (var branch in Tree.BranchesOf(row.Id).OrderBy(node => node))
        {
            yield return [Tree.Ids[branch], row.Id, Math.Max(1, row.Depth - Tree.Depths[branch])];
        }
    }

    private string TypeOf(TaxonomyColumn column) =>
        column.Kind switch
        {
            ColumnKind.Bool => "boolean",
            ColumnKind.Int => "integer",
            ColumnKind.Long => "bigint",
            ColumnKind.Decimal => "numeric",
            ColumnKind.Reference when column.Format.ReferencedIds is not null => "bigint",
            ColumnKind.Date => "date",
            ColumnKind.List => ListType,
            _ => "text",
        };
}
