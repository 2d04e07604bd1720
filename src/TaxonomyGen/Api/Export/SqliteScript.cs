using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>
/// The script for SQLite. Its shell goes on after a failed statement, and would commit half an update. So the script first inserts a row
/// that violates a deferred foreign key, and deletes it only if all tables are right. Until then COMMIT fails.
/// </summary>
internal sealed class SqliteScript(ExportView view) : SqlScript(view)
{
    private const string Unfinished = "temp.taxonomy_unfinished";
    private const string Staged = "temp.taxonomy_staged";

    /// <summary>A list is a JSON array, which <c>json_each</c> can take apart.</summary>
    protected override string ListType => "text";

    protected override void WriteStatements()
    {
        Line("PRAGMA foreign_keys = ON;");
        Line("BEGIN;");
        BlockCommit();
        CreateTables(idType: "integer");
        var pairs = FillClosure();
        Line($"CREATE TABLE {Staged} ({NodeColumnNames});");
        Insert(Staged, NodeRows());
        Line($"INSERT INTO {Nodes} ({NodeColumnNames}) SELECT * FROM {Staged} WHERE true\n{UpdateOnConflict};");
        DeleteGoneNodes();
        ListRetired();
        AllowCommitIfRight(pairs, valueColumns: ReplaceValues());
        Line($"DROP TABLE {Staged};");
        Line("COMMIT;");
    }

    protected override string Literal(object? value) =>
        value switch
        {
            bool flag => base.Literal(Convert.ToInt32(flag)),
            ListValue => base.Literal(JsonFormat.Literal(value)),
            _ => base.Literal(value),
        };

    // With a table's name before it, a column that is missing is an error instead of a string.
    private static string Qualified(string table, IEnumerable<string> columns) =>
        string.Join(", ", columns.Select(column => $"{table}.{column}"));

    private void BlockCommit() =>
        Line(
            $"""
            CREATE TABLE IF NOT EXISTS {Unfinished} (
              id integer PRIMARY KEY,
              name text,
              missing REFERENCES taxonomy_unfinished (id) DEFERRABLE INITIALLY DEFERRED
            );
            INSERT INTO {Unfinished} (name, missing) VALUES ({Literal(View.Options.Name)}, -1);
            """
        );

    private void AllowCommitIfRight(int pairs, List<string> valueColumns)
    {
        var nodeColumns = Qualified("n", NodeColumns);
        var rows = Tree.Count + RetiredCount;
        var keepsRetired = View.Options.KeepRetired;
        var exceptRetired = keepsRetired ? $" EXCEPT SELECT r.id FROM {Retired} r" : "";
        var retiredCheck = keepsRetired ? $"\n  AND (SELECT count(*) FROM {Retired}) = {RetiredCount}" : "";
        Line(
            $"""
            -- COMMIT fails, and nothing is changed, unless every statement above has done its work.
            DELETE FROM {Unfinished} WHERE name = {Literal(View.Options.Name)}
              AND (SELECT count(*) FROM {Nodes}) = {rows}
              AND (SELECT count(*) FROM (SELECT {nodeColumns} FROM {Nodes} n INTERSECT SELECT * FROM {Staged})) = {rows}
              AND (SELECT count(c.ancestor_id + c.descendant_id + c.depth) FROM {Closure} c) = {pairs}
              AND (SELECT count(*) FROM (SELECT {Qualified("v", valueColumns)} FROM {Values} v)) = {Tree.Count}
              AND NOT EXISTS (SELECT id FROM {Staged} EXCEPT SELECT v.id FROM {Values} v{exceptRetired}){retiredCheck};
            """
        );
    }
}
