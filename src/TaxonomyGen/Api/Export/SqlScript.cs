using TaxonomyGen.Core.Model;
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

    protected ExportView View => view;

    protected Tree Tree => view.Tree;

    protected string Nodes => Table("");

    protected string Closure => Table("_closure");

    protected string Values => Table("_values");

    protected string NodeColumnNames => string.Join(", ", NodeColumns().Select(column => column.Name));

    protected string UpdateOnConflict =>
        "ON CONFLICT (id) DO UPDATE SET "
        + string.Join(", ", NodeColumns().Skip(1).Select(column => $"{column.Name} = excluded.{column.Name}"));

    public string Write()
    {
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
        return Insert(
            Closure,
            view.Closure().Select(pair => new object?[] { view.Ids[pair.Ancestor], view.Ids[pair.Descendant], pair.Distance })
        );
    }

    protected virtual List<(string Name, Func<int, object?> ValueOf)> NodeColumns() =>
        [
            ("id", node => view.Ids[node]),
            ("parent_id", node => view.ParentIdOf(node)),
            ("key", Tree.KeyOf),
            ("name", Tree.NameOf),
            ("path", Tree.PathOf),
            ("depth", node => Tree.Depths[node]),
            ("position", node => node + 1),
        ];

    protected IEnumerable<IEnumerable<object?>> NodeRows()
    {
        var columns = NodeColumns();
        return Tree.Nodes.Select(node => columns.Select(column => column.ValueOf(node)));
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
            Tree.Nodes.Select(node => Tree.Columns.Select(column => Tree.ValueOf(node, column)).Prepend(view.Ids[node]))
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
            _ => Spellings.Plain(value) ?? "NULL",
        };

    private static string TypeOf(TaxonomyColumn column) =>
        Type.GetTypeCode(column.Type) switch
        {
            TypeCode.Boolean => "boolean",
            TypeCode.Int32 => "integer",
            TypeCode.Int64 => "bigint",
            TypeCode.Decimal => "numeric",
            _ => "text",
        };
}
