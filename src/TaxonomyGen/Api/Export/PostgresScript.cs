using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>The script for PostgreSQL, whose nodes also have their lineage as an <c>ltree</c>.</summary>
internal sealed class PostgresScript(ExportView view, Action<string> onLoss) : SqlScript(view)
{
    // PostgreSQL silently truncates longer names.
    private const int MaxNameBytes = 63;

    // A GiST page must hold several pairs of paths, or splitting it never ends.
    private const int MaxIndexedLevels = 40;

    private static readonly string[] OwnColumns = ["xmin", "xmax", "cmin", "cmax", "ctid", "tableoid"];

    protected override string[] NodeColumns => [.. base.NodeColumns, "lineage"];

    protected override string ListType => "text[]";

    protected override void WriteStatements()
    {
        Line("BEGIN;");
        Line("SET LOCAL client_encoding = 'UTF8';");
        Line("SET LOCAL client_min_messages = warning;");
        Line("CREATE EXTENSION IF NOT EXISTS ltree;");
        CreateTables(idType: "bigint", moreColumns: ",\n  lineage ltree NOT NULL");
        IndexLineage();
        FillClosure();
        Insert($"{Nodes} ({NodeColumnNames})", NodeRows(), $"\n{UpdateOnConflict}");
        DeleteGoneNodes();
        ListRetired();
        ReplaceValues();
        Line("COMMIT;");
    }

    protected override IEnumerable<object?> MoreCells(IEnumerable<long> lineage) =>
        [string.Join(".", lineage.Select(id => ValueText.Plain(id)))];

    protected override string ColumnName(TaxonomyColumn column)
    {
        if (!OwnColumns.Contains(column.Name))
        {
            return Name(column.Name);
        }

        onLoss($"PostgreSQL has its own column {column.Name} in every table, so the file's is called {column.Name}_.");
        return Name(column.Name + "_");
    }

    protected override string Name(string name) =>
        Encoding.UTF8.GetByteCount(name) > MaxNameBytes
            ? throw new NotSupportedException(
                $"{Quote.Of(name)} cannot be a name in SQL, because it has more than {MaxNameBytes} bytes. Rename it."
            )
            : base.Name(name);

    protected override string Literal(object? value) =>
        value switch
        {
            // An E string means the same whatever standard_conforming_strings is.
            string text when text.Contains('\\') => "E" + base.Literal(text.Replace("\\", "\\\\")),
            ListValue items => $"ARRAY[{string.Join(", ", items.Select(Literal))}]::{ListType}",
            _ => base.Literal(value),
        };

    private void IndexLineage()
    {
        if (Tree.Depths.Any(depth => depth > MaxIndexedLevels))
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
}
