using System.Data.Common;
using CsCheck;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace TaxonomyGen.Tests;

/// <summary>The tool's scripts, in real databases.</summary>
[Collection(nameof(PackedFeed))]
public sealed class SqlTests(PackedFeed feed) : IDisposable
{
    private readonly TempFolder _files = new();

    [SkippableTheory]
    [InlineData("sqlite")]
    [InlineData("postgres")]
    public void Each_release_replaces_the_last_and_subtree_queries_agree_with_the_library(string dialect)
    {
        using var database = Open(dialect);
        RandomTree.Of(RandomTree.AnyName, maxParents: 2, maxNodes: 15).Check(8, tree =>
        {
            // The columns change from release to release too.
            var header = tree.Count % 2 == 0 ? "o'k \"x\"; --" : "size";
            var taxonomy = Load(database, dialect, RandomTree.Csv(tree.AdjacencyRows().Select(row => row.Append(tree.Count % 2 == 0 ? row[2] + "!" : 1.5m)).Prepend(["id", "parent_id", "name", header])));
            Assert.Equal(taxonomy.Select(node => $"{node.Id} {node.Parent?.Id} {node.Name} {node.Path}"), Query(database, "SELECT id, parent_id, name, path FROM shop_goods ORDER BY position"));
            Assert.Equal(taxonomy.Rows.Select(node => string.Create(CultureInfo.InvariantCulture, $"{node.Id} {node[header]}")), Query(database, "SELECT * FROM shop_goods_values ORDER BY id"));
            foreach (var node in taxonomy)
            {
                Assert.Equal(node.SubtreeIds().Order().Select(id => $"{id}"), Query(database, $"SELECT descendant_id FROM shop_goods_closure WHERE ancestor_id = {node.Id} ORDER BY 1"));
                if (dialect == "postgres")
                {
                    Assert.Equal(
                        taxonomy.Where(other => other == node || other.Ancestors.Contains(node)).Select(other => $"{other.Id}"),
                        Query(database, $"SELECT id FROM shop_goods WHERE lineage <@ (SELECT lineage FROM shop_goods WHERE id = {node.Id}) ORDER BY position"));
                }
            }
        });
    }

    [SkippableTheory]
    [InlineData("sqlite")]
    [InlineData("postgres")]
    public void Rows_that_point_into_the_table_survive_and_hold_back_a_removal(string dialect)
    {
        using var database = Open(dialect);
        Load(database, dialect, "id,path\n1,A\n2,A > B");
        Query(database, "CREATE TABLE items (category bigint REFERENCES shop_goods (id)); INSERT INTO items VALUES (2)");
        Load(database, dialect, "id,path\n3,C\n2,C > Bee");
        Assert.ThrowsAny<DbException>(() => Load(database, dialect, "id,path\n3,Z"));
        Query(database, "ROLLBACK");
        Assert.Equal(["C > Bee"], Query(database, "SELECT path FROM items JOIN shop_goods ON id = category"));
    }

    [SkippableTheory]
    [InlineData("sqlite")]
    [InlineData("postgres")]
    public void Retired_rows_can_be_kept_in_a_table_that_was_filled_without_them(string dialect)
    {
        using var database = Open(dialect);
        Load(database, dialect, "id,path\n1,A\n2,A > B\n3,A > B > C\n4,A > D\n5,E");
        feed.Tool(_files.Root, "lock", "shop goods.csv").Succeeded();
        Query(database, "CREATE TABLE items (category bigint REFERENCES shop_goods (id)); INSERT INTO items VALUES (3), (4)");

        var file = _files.Write("shop goods.csv", "id,path\n1,A\n5,E");
        feed.Tool(_files.Root, "lock", file, "--retire", "2", "--retire", "4=5").Succeeded();
        var script = feed.Tool(_files.Root, "export", file, "--to", "sql", "--dialect", dialect, "--keep-retired").Succeeded();
        Query(database, script);
        Query(database, script);

        Assert.Equal(["A > B > C", "A > D"], Query(database, "SELECT path FROM items JOIN shop_goods ON id = category ORDER BY id"));
        Assert.Equal(["2 ", "3 ", "4 5"], Query(database, "SELECT id, successor_id FROM shop_goods_retired ORDER BY id"));
        Assert.Equal(["1 1", "1 2", "1 3", "5 4", "5 5"], Query(database, "SELECT ancestor_id, descendant_id FROM shop_goods_closure WHERE ancestor_id IN (1, 5) ORDER BY 1, 2"));
        if (dialect == "postgres")
        {
            Assert.Equal(["4", "5"], Query(database, "SELECT id FROM shop_goods WHERE lineage <@ '5' ORDER BY id"));
        }
    }

    [SkippableTheory]
    [InlineData("sqlite", 100, "EXPLAIN QUERY PLAN SELECT descendant_id FROM shop_goods_closure WHERE ancestor_id = 5", "USING COVERING INDEX")]
    [InlineData("postgres", 100, "SET enable_seqscan = off; EXPLAIN SELECT descendant_id FROM shop_goods_closure WHERE ancestor_id = 5", "shop_goods_closure_pkey")]
    [InlineData("postgres", 40, "SET enable_seqscan = off; EXPLAIN SELECT id FROM shop_goods WHERE lineage <@ '5'", "shop_goods_by_lineage")]
    public void A_deep_tree_loads_and_its_subtree_queries_use_an_index(string dialect, int levels, string explain, string plan)
    {
        using var database = Open(dialect);
        var taxonomy = Load(database, dialect, "id,parent_id,name\n" + string.Join("\n", Enumerable.Range(0, 1200).Select(i => $"k{i},{(i % levels == 0 ? "" : $"k{i - 1}")},N{i}")));
        Assert.Equal([$"{taxonomy.Count}"], Query(database, "SELECT count(*) FROM shop_goods"));
        Assert.Contains(plan, string.Concat(Query(database, explain)));
    }

    /// <summary>The sqlite3 shell goes on after an error, unless it is given <c>-bail</c>.</summary>
    [Theory]
    [InlineData("CREATE TABLE shop_goods (id integer PRIMARY KEY, total); INSERT INTO shop_goods VALUES (7, 1), (8, 2)", "7 8")]
    [InlineData("CREATE TABLE items (category REFERENCES shop_goods (id)); INSERT INTO items VALUES (2)", "1 2")]
    [InlineData("DROP TABLE shop_goods_closure; CREATE TABLE shop_goods_closure (descendant_id, note)", "1 2")]
    public void A_script_that_goes_on_after_an_error_commits_nothing(string prepare, string ids)
    {
        using var database = Open("sqlite");
        if (!prepare.StartsWith("CREATE TABLE shop_goods ", StringComparison.Ordinal))
        {
            Load(database, "sqlite", "id,path\n1,A\n2,A > B");
        }

        Query(database, prepare);
        var script = Script("sqlite", _files.Write("shop goods.csv", "id,path\n1,A\n3,C"));
        var failed = script.Split(";\n", StringSplitOptions.RemoveEmptyEntries).Where(statement => Record.Exception(() => Query(database, statement)) is not null).ToList();
        Assert.Equal("COMMIT", failed[^1]);
        Query(database, "ROLLBACK");
        Assert.Equal(ids, string.Join(" ", Query(database, "SELECT id FROM shop_goods ORDER BY id")));
    }

    [SkippableFact]
    public void A_column_with_the_name_of_one_of_PostgreSQLs_own_is_renamed()
    {
        using var database = Open("postgres");
        Load(database, "postgres", "id,path,xmin,xmax,cmin,cmax,ctid,tableoid\n1,A,2,3,4,5,6,7");
        Assert.Equal(["2 7"], Query(database, "SELECT xmin_, tableoid_ FROM shop_goods_values"));
    }

    [SkippableTheory]
    [InlineData("sqlite", "SELECT v.id FROM shop_goods_values v, json_each(tags) WHERE value = 'it''s \\ \"x\"' AND since < '2026-04-01' AND see = 3")]
    [InlineData("postgres", "SELECT id FROM shop_goods_values WHERE 'it''s \\ \"x\"' = ANY (tags) AND extract(month FROM since) = 3 AND see = 3")]
    public void Lists_dates_and_references_can_be_queried(string dialect, string query)
    {
        using var database = Open(dialect);
        _files.Write("shop goods.csv", "id,path,tags,since,see\n1,A,\"it's \\ \"\"x\"\"|b\",2026-03-01,C\n2,A > B,,,\n3,C,,,");
        string[] flags = ["--column-types", "tags:list,since:date,see:ShopGoodsId", "--inherit", "tags,since,see"];
        Query(database, feed.Tool(_files.Root, ["export", "shop goods.csv", "--to", "sql", "--dialect", dialect, .. flags]).Succeeded());
        Assert.Equal(["1", "2"], Query(database, query + " ORDER BY 1"));
    }

    public void Dispose() => _files.Dispose();

    private static DbConnection Open(string dialect)
    {
        DbConnection database = dialect == "sqlite" ? new SqliteConnection("Data Source=:memory:;Foreign Keys=False") : new NpgsqlConnection(Postgres.ConnectionOrSkip() + ";Pooling=false");
        database.Open();

        // Temporary tables go with the connection.
        Query(database, dialect == "sqlite" ? "SELECT 1" : "CREATE EXTENSION IF NOT EXISTS ltree; SET search_path = pg_temp, public");
        return database;
    }

    private static List<string> Query(DbConnection database, string sql)
    {
        using var command = database.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        List<string> rows = [];
        do
        {
            while (reader.Read())
            {
                rows.Add(string.Join(" ", Enumerable.Range(0, reader.FieldCount).Select(i => Convert.ToString(reader[i], CultureInfo.InvariantCulture))));
            }
        }
        while (reader.NextResult());

        return rows;
    }

    private string Script(string dialect, string file) => feed.Tool(_files.Root, "export", file, "--to", "sql", "--dialect", dialect).Succeeded();

    private Taxonomy Load(DbConnection database, string dialect, string csv)
    {
        var file = _files.Write("shop goods.csv", csv);
        Query(database, Script(dialect, file));
        return Taxonomy.Load(file);
    }
}
