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

    private readonly Tree _tree = view.Tree;
    private readonly StringBuilder _sql = new();

    private string Nodes => Table("");

    private string Closure => Table("_closure");

    public string Write()
    {
        view.RefuseClashes(["id"]);
        Line("BEGIN;");
        if (isPostgres)
        {
            Line("SET LOCAL client_encoding = 'UTF8';");
            Line("SET LOCAL client_min_messages = warning;");
            Line("CREATE EXTENSION IF NOT EXISTS ltree;");
        }

        CreateTables();
        if (isPostgres)
        {
            IndexLineage();
        }

        FillClosure();
        UpdateNodes();
        ReplaceValues();
        Line("COMMIT;");
        return _sql.ToString();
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

    private void FillClosure()
    {
        Line($"DELETE FROM {Closure};");
        Insert(
            Closure,
            view.Closure().Select(pair => new object?[] { view.Ids[pair.Ancestor], view.Ids[pair.Descendant], pair.Distance })
        );
    }

    private void UpdateNodes()
    {
        List<(string Name, Func<int, object?> ValueOf)> columns =
        [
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

        var names = string.Join(", ", columns.Select(column => column.Name));
        var updates = string.Join(", ", columns.Select(column => $"{column.Name} = excluded.{column.Name}"));
        var rows = _tree.Nodes.Select(node => columns.Select(column => column.ValueOf(node)).Prepend(view.Ids[node]));
        Insert($"{Nodes} (id, {names})", rows, $"\nON CONFLICT (id) DO UPDATE SET {updates}");
        Line($"DELETE FROM {Nodes} WHERE NOT EXISTS (SELECT 1 FROM {Closure} WHERE descendant_id = {Nodes}.id);");
    }

    private void ReplaceValues()
    {
        var table = Table("_values");
        var columns = _tree.Columns.Select(column => $"{Name(column.Name)} {TypeOf(column)}").Prepend("id bigint PRIMARY KEY");
        Line($"DROP TABLE IF EXISTS {table};");
        Line($"CREATE TABLE {table} ({string.Join(", ", columns)});");
        Insert(
            table,
            _tree.Nodes.Select(node => _tree.Columns.Select(column => _tree.ValueOf(node, column)).Prepend(view.Ids[node]))
        );
    }

    private void Insert(string into, IEnumerable<IEnumerable<object?>> rows, string ending = "")
    {
        var tuples = rows.Select(row => $"({string.Join(", ", row.Select(Literal))})").ToList();
        for (var start = 0; start < tuples.Count; start += RowsPerInsert)
        {
            var batch = tuples.GetRange(start, Math.Min(RowsPerInsert, tuples.Count - start));
            Line($"INSERT INTO {into} VALUES\n{string.Join(",\n", batch)}{ending};");
        }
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
