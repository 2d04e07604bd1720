namespace TaxonomyGen.Export;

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

    public string Write()
    {
        view.RefuseClashes(["id"]);
        var (nodes, closure, values) = (Table(""), Table("_closure"), Table("_values"));
        string[] columns =
        [
            "parent_id",
            "key",
            "name",
            "path",
            "depth",
            "position",
            .. isPostgres ? ["lineage"] : Array.Empty<string>(),
        ];
        Line(
            isPostgres
                ? "BEGIN;\nSET LOCAL client_encoding = 'UTF8';\nSET LOCAL client_min_messages = warning;\nCREATE EXTENSION "
                    + "IF NOT EXISTS ltree;"
                : "BEGIN;"
        );
        Line(
            $"""
            CREATE TABLE IF NOT EXISTS {nodes} (
              id {(isPostgres ? "bigint" : "integer")} PRIMARY KEY,
              parent_id bigint REFERENCES {nodes} (id) DEFERRABLE INITIALLY DEFERRED,
              key text,
              name text NOT NULL,
              path text NOT NULL,
              depth integer NOT NULL,
              position integer NOT NULL{(isPostgres ? ",\n  lineage ltree NOT NULL" : "")}
            );
            CREATE INDEX IF NOT EXISTS {Table("_by_parent")} ON {nodes} (parent_id);
            CREATE TABLE IF NOT EXISTS {closure} (
              ancestor_id bigint NOT NULL,
              descendant_id bigint NOT NULL,
              depth integer NOT NULL,
              PRIMARY KEY (ancestor_id, descendant_id)
            );
            CREATE INDEX IF NOT EXISTS {Table("_by_descendant")} ON {closure} (descendant_id);
            """
        );
        if (isPostgres && _tree.Depths.Any(depth => depth > MaxIndexedLevels))
        {
            Line($"DROP INDEX IF EXISTS {Table("_by_lineage")};");
            onLoss(
                $"PostgreSQL cannot index an ltree of more than {MaxIndexedLevels} ids. Query subtrees through the table {closure}."
            );
        }
        else if (isPostgres)
        {
            Line($"CREATE INDEX IF NOT EXISTS {Table("_by_lineage")} ON {nodes} USING gist (lineage);");
        }

        Line($"DELETE FROM {closure};");
        Insert(
            closure,
            view.Closure().Select(pair => new object?[] { view.Ids[pair.Ancestor], view.Ids[pair.Descendant], pair.Distance })
        );
        Insert(
            $"{nodes} (id, {string.Join(", ", columns)})",
            Enumerable.Range(0, _tree.Count).Select(node => NodeRow(node).Take(1 + columns.Length)),
            $"\nON CONFLICT (id) DO UPDATE SET {string.Join(", ", columns.Select(column => $"{column} = excluded.{column}"))}"
        );
        Line($"DELETE FROM {nodes} WHERE NOT EXISTS (SELECT 1 FROM {closure} WHERE descendant_id = {nodes}.id);");

        Line($"DROP TABLE IF EXISTS {values};");
        Line(
            $"CREATE TABLE {values} (id bigint PRIMARY "
                + $"KEY{string.Concat(_tree.Columns.Select(column => $", {Name(column.Name)} {TypeOf(column)}"))});"
        );
        Insert(
            values,
            Enumerable
                .Range(0, _tree.Count)
                .Select(node => _tree.Columns.Select(column => _tree.ValueOf(node, column)).Prepend(view.Ids[node]))
        );
        Line("COMMIT;");
        return _sql.ToString();
    }

    private object?[] NodeRow(int node) =>
        [
            view.Ids[node],
            _tree.Parents[node] < 0 ? null : view.Ids[_tree.Parents[node]],
            _tree.KeyOf(node),
            _tree.NameOf(node),
            _tree.PathOf(node),
            _tree.Depths[node],
            node + 1,
            string.Join(".", _tree.Lineage(node).Select(view.IdOf)),
        ];

    private void Insert(string into, IEnumerable<IEnumerable<object?>> rows, string ending = "")
    {
        var count = 0;
        foreach (var row in rows)
        {
            _sql.Append(count % RowsPerInsert != 0 ? ",\n" : $"{(count == 0 ? "" : ending + ";\n")}INSERT INTO {into} VALUES\n")
                .Append('(')
                .Append(string.Join(", ", row.Select(Literal)))
                .Append(')');
            count++;
        }

        _sql.Append(count == 0 ? "" : ending + ";\n");
    }

    private void Line(string text) => _sql.Append(text).Append('\n');

    private string Table(string suffix) => Name(view.Options.Name + suffix);

    private string Name(string name) =>
        name.Any(char.IsControl) || (isPostgres && Encoding.UTF8.GetByteCount(name) > MaxNameBytes)
            ? throw new NotSupportedException(
                $"{Quote.Of(name)} cannot be a name in SQL: it has a control character, or more than {MaxNameBytes} bytes. Rename it."
            )
            : $"\"{name.Replace("\"", "\"\"")}\"";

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
