using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>
/// A script that brings three tables in line with the taxonomy, in one transaction. The table of nodes is updated in place,
/// because users' foreign keys point into it. Its values are in a table of their own, whose columns change with the file.
/// </summary>
internal sealed class SqlFormat(ExportView view, bool isPostgres, Action<string> onLoss)
{
    private const int RowsPerInsert = 500;

    // PostgreSQL cuts longer names without a word.
    private const int MaxNameBytes = 63;

    // A GiST page must hold several pairs of paths, or splitting it never ends.
    private const int MaxIndexedLevels = 40;

    private static readonly string[] PostgresOwnColumns = ["xmin", "xmax", "cmin", "cmax", "ctid", "tableoid"];

    private readonly Tree _tree = view.Tree;
    private readonly StringBuilder _sql = new();

    private string Nodes => Table("");

    private string Closure => Table("_closure");

    private string Values => Table("_values");

    private string NodeColumnNames => string.Join(", ", NodeColumns().Select(column => column.Name));

    private string UpdateOnConflict =>
        "ON CONFLICT (id) DO UPDATE SET "
        + string.Join(", ", NodeColumns().Skip(1).Select(column => $"{column.Name} = excluded.{column.Name}"));

    public string Write()
    {
        view.RefuseClashes(["id"]);
        if (isPostgres)
        {
            WriteForPostgres();
        }
        else
        {
            WriteForSqlite();
        }

        return _sql.ToString();
    }

    private void WriteForPostgres()
    {
        Line("BEGIN;");
        Line("SET LOCAL client_encoding = 'UTF8';");
        Line("SET LOCAL client_min_messages = warning;");
        Line("CREATE EXTENSION IF NOT EXISTS ltree;");
        CreateTables();
        IndexLineage();
        FillClosure();
        Insert($"{Nodes} ({NodeColumnNames})", NodeRows(), $"\n{UpdateOnConflict}");
        DeleteGoneNodes();
        ReplaceValues();
        Line("COMMIT;");
    }

    /// <summary>
    /// SQLite checks no foreign key unless it is asked to, and goes on after a statement has failed. So the script starts with a row
    /// that breaks a deferred key, and removes it only if all tables are right. Until then COMMIT fails.
    /// </summary>
    private void WriteForSqlite()
    {
        const string Unfinished = "temp.taxonomy_unfinished";
        const string Staged = "temp.taxonomy_staged";
        var name = Literal(view.Options.Name);
        Line("PRAGMA foreign_keys = ON;");
        Line("BEGIN;");
        Line(
            $"CREATE TABLE IF NOT EXISTS {Unfinished} (id integer PRIMARY KEY, name text, missing REFERENCES taxonomy_unfinished (id) DEFERRABLE INITIALLY DEFERRED);"
        );
        Line($"INSERT INTO {Unfinished} (name, missing) VALUES ({name}, -1);");
        CreateTables();
        var pairs = FillClosure();
        Line(
            $"CREATE TABLE {Staged} (id integer, parent_id integer, key text, name text, path text, depth integer, position integer);"
        );
        Insert(Staged, NodeRows());
        Line($"INSERT INTO {Nodes} ({NodeColumnNames}) SELECT * FROM {Staged} WHERE true\n{UpdateOnConflict};");
        DeleteGoneNodes();
        var valueNames = ReplaceValues();
        Line(
            $"""
            -- COMMIT fails, and nothing is changed, unless every statement above has done its work.
            DELETE FROM {Unfinished} WHERE name = {name}
              AND (SELECT count(*) FROM {Nodes}) = {_tree.Count}
              AND (SELECT count(*) FROM (SELECT {Qualified(
                "n",
                NodeColumns().Select(column => column.Name)
            )} FROM {Nodes} n INTERSECT SELECT * FROM {Staged})) = {_tree.Count}
              AND (SELECT count(c.ancestor_id + c.descendant_id + c.depth) FROM {Closure} c) = {pairs}
              AND (SELECT count(*) FROM (SELECT {Qualified("v", valueNames)} FROM {Values} v)) = {_tree.Count}
              AND NOT EXISTS (SELECT id FROM {Staged} EXCEPT SELECT v.id FROM {Values} v);
            """
        );
        Line($"DROP TABLE {Staged};");
        Line("COMMIT;");

        // With a table's name before it, a column that is missing is an error instead of a string.
        static string Qualified(string table, IEnumerable<string> columns) =>
            string.Join(", ", columns.Select(column => $"{table}.{column}"));
    }

    private void CreateTables() =>
        Line(
            $"""
            CREATE TABLE IF NOT EXISTS {Nodes} (
              id {(isPostgres ? "bigint" : "integer")} PRIMARY KEY,
              parent_id bigint REFERENCES {Nodes} (id) DEFERRABLE INITIALLY DEFERRED,
              key text,
              name text NOT NULL,
              path text NOT NULL,
              depth integer NOT NULL,
              position integer NOT NULL{(isPostgres ? ",\n  lineage ltree NOT NULL" : "")}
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

    private void IndexLineage()
    {
        if (_tree.Depths.Any(depth => depth > MaxIndexedLevels))
        {
            Line($"DROP INDEX IF EXISTS {Table("_by_lineage")};");
            onLoss(
                $"PostgreSQL cannot index an ltree of more than {MaxIndexedLevels} ids. Query subtrees through the table {Closure}."
            );
        }
        else
        {
            Line($"CREATE INDEX IF NOT EXISTS {Table("_by_lineage")} ON {Nodes} USING gist (lineage);");
        }
    }

    /// <summary>Returns the number of rows.</summary>
    private int FillClosure()
    {
        Line($"DELETE FROM {Closure};");
        return Insert(
            Closure,
            view.Closure().Select(pair => new object?[] { view.Ids[pair.Ancestor], view.Ids[pair.Descendant], pair.Distance })
        );
    }

    private List<(string Name, Func<int, object?> ValueOf)> NodeColumns()
    {
        List<(string Name, Func<int, object?> ValueOf)> columns =
        [
            ("id", node => view.Ids[node]),
            ("parent_id", node => view.ParentIdOf(node)),
            ("key", _tree.KeyOf),
            ("name", _tree.NameOf),
            ("path", _tree.PathOf),
            ("depth", node => _tree.Depths[node]),
            ("position", node => node + 1),
        ];
        if (isPostgres)
        {
            columns.Add(("lineage", node => string.Join(".", _tree.Lineage(node).Select(view.IdOf))));
        }

        return columns;
    }

    private IEnumerable<IEnumerable<object?>> NodeRows()
    {
        var columns = NodeColumns();
        return _tree.Nodes.Select(node => columns.Select(column => column.ValueOf(node)));
    }

    private void DeleteGoneNodes() =>
        Line($"DELETE FROM {Nodes} WHERE NOT EXISTS (SELECT 1 FROM {Closure} WHERE descendant_id = {Nodes}.id);");

    /// <summary>Returns the names of the table's columns.</summary>
    private List<string> ReplaceValues()
    {
        var names = _tree.Columns.Select(NameOf).ToList();
        var columns = _tree.Columns.Select((column, i) => $"{names[i]} {TypeOf(column)}").Prepend("id bigint PRIMARY KEY");
        Line($"DROP TABLE IF EXISTS {Values};");
        Line($"CREATE TABLE {Values} ({string.Join(", ", columns)});");
        Insert(
            Values,
            _tree.Nodes.Select(node => _tree.Columns.Select(column => _tree.ValueOf(node, column)).Prepend(view.Ids[node]))
        );
        return ["id", .. names];
    }

    private string NameOf(TaxonomyColumn column)
    {
        if (!isPostgres || !PostgresOwnColumns.Contains(column.Name))
        {
            return Name(column.Name);
        }

        onLoss($"PostgreSQL has its own column {column.Name} in every table, so the file's is called {column.Name}_.");
        return Name(column.Name + "_");
    }

    /// <summary>Returns the number of rows.</summary>
    private int Insert(string into, IEnumerable<IEnumerable<object?>> rows, string ending = "")
    {
        var tuples = rows.Select(row => $"({string.Join(", ", row.Select(Literal))})").ToList();
        for (var start = 0; start < tuples.Count; start += RowsPerInsert)
        {
            var batch = tuples.GetRange(start, Math.Min(RowsPerInsert, tuples.Count - start));
            Line($"INSERT INTO {into} VALUES\n{string.Join(",\n", batch)}{ending};");
        }

        return tuples.Count;
    }

    private void Line(string text) => _sql.Append(text).Append('\n');

    private string Table(string suffix) => Name(view.Options.Name + suffix);

    private string Name(string name)
    {
        if (name.Any(char.IsControl) || (isPostgres && Encoding.UTF8.GetByteCount(name) > MaxNameBytes))
        {
            throw new NotSupportedException(
                $"{Quote.Of(name)} cannot be a name in SQL: it has a control character, or more than {MaxNameBytes} bytes. Rename it."
            );
        }

        return $"\"{name.Replace("\"", "\"\"")}\"";
    }

    // An E string means the same whatever standard_conforming_strings is.
    private string Literal(object? value) =>
        value switch
        {
            string text when text.Contains('\0') => throw new NotSupportedException(
                $"{Quote.Of(text)} has a NUL character, which SQL text cannot hold."
            ),
            string text when isPostgres && text.Contains('\\') => $"E'{text.Replace("\\", "\\\\").Replace("'", "''")}'",
            string text => $"'{text.Replace("'", "''")}'",
            bool flag when !isPostgres => flag ? "1" : "0",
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
