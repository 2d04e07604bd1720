using TaxonomyGen.Core.Packing;

namespace TaxonomyGen.Tests;

/// <summary>Every query, beside a naive answer worked out from the lists of parents.</summary>
public class NavigationTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(1, true)]
    [InlineData(3, false)]
    [InlineData(3, true)]
    public void Every_query_agrees_with_a_naive_one(int maxParents, bool packed) => RandomTree.Of(RandomTree.AnyName, maxParents, maxNodes: 14).Check(100, tree =>
    {
        Taxonomy<long> taxonomy = Taxonomy.FromText(tree.AdjacencyCsv());
        taxonomy = packed ? new(PackedTable.Unpack(PackedTable.Pack(taxonomy.Tree))) : taxonomy;
        var preorder = tree.Preorder().ToList();
        Same(preorder, taxonomy);
        Same(tree.Nodes, taxonomy.Rows);
        Same(tree.Children(-1), taxonomy.Roots);
        var items = tree.Nodes.ToDictionary(RandomTree.IdOf, node => node % 3);
        var totals = taxonomy.RollUp(items);
        foreach (var i in tree.Nodes)
        {
            var node = taxonomy[RandomTree.IdOf(i)];
            var below = preorder.Where(other => Distance(i, other) is > 0 and < 100).ToList();
            Assert.Equal((tree.Names[i], tree.Lineage(i).Length, below.Count == 0, below.Count), (node.Name, node.Depth, node.IsLeaf, node.DescendantCount()));
            Same(tree.Parents[i].Take(1), node.Parent is { } parent ? [parent] : []);
            Same(tree.Parents[i].Order(), node.Parents.OrderBy(other => other.Id));
            Same(tree.Children(i), node.Children);
            Same(tree.Lineage(i)[..^1], node.Ancestors);
            Same(tree.Parents[i].DefaultIfEmpty(-1).SelectMany(tree.Children).Except([i]).Order(), node.Siblings.OrderBy(other => other.Id));
            Same(below, node.Descendants());
            Same(below.Where(other => !tree.Children(other).Any()), node.Leaves());
            Assert.Equal(below.Prepend(i).Select(RandomTree.IdOf), node.SubtreeIds());
            Assert.Equal(below.Prepend(i).Sum(other => other % 3), totals[node.Id]);
            foreach (var generations in new[] { 0, 1, 2 })
            {
                Same(below.Where(other => Distance(i, other) <= generations), node.Descendants(generations));
                Assert.Equal(node.Descendants(generations).Count, node.DescendantCount(generations));
            }

            Assert.Equal(node.Path, node.Paths[0]);
            Assert.Equal(Routes(i).Count(), node.Paths.Count);
            Assert.All(node.Paths, path => Assert.Equal(node, taxonomy.Parse(path)));
            Assert.True(taxonomy.TryGetByKey(node.Key, out var keyed) && keyed == node);
            Assert.True(taxonomy.TryGetBySlugPath(node.SlugPath, out var slugged) && slugged == node);
            Same(preorder.Where(other => tree.Names[other] == tree.Names[i]), taxonomy.FindAll(new TaxonomyPath([node.Name]).ToString(TaxonomyPathStyle.Delimited(" > "))));
            foreach (var j in tree.Nodes)
            {
                var common = tree.Nodes.Where(above => Distance(above, i) < 100 && Distance(above, j) < 100).ToList();
                var lowest = preorder.Where(above => common.Contains(above) && !common.Exists(other => Distance(above, other) is > 0 and < 100));
                Assert.Equal(i != j && Distance(j, i) < 100, node.IsUnder(RandomTree.IdOf(j)));
                Same(lowest.OrderByDescending(above => tree.Lineage(above).Length).Take(1), node.CommonAncestor(RandomTree.IdOf(j)) is { } found ? [found] : []);
            }
        }

        int Distance(int above, int node) => above == node ? 0 : node < above ? 100 : tree.Parents[node].Select(parent => Distance(above, parent) + 1).DefaultIfEmpty(100).Min();

        IEnumerable<int[]> Routes(int node) => tree.Parents[node].SelectMany(Routes).DefaultIfEmpty([]).Select(route => (int[])[.. route, node]);

        static void Same(IEnumerable<int> expected, IEnumerable<TaxonomyNode<long>> actual) => Assert.Equal(expected.Select(RandomTree.IdOf), actual.Select(node => node.Id));
    });

    [Fact]
    public void Nodes_of_two_taxonomies_are_not_equal_and_do_not_mix()
    {
        var (a, b) = (Taxonomy.FromPaths(["A"]).Single(), Taxonomy.FromPaths(["A"]).Single());
        Assert.NotEqual(a, b);
        Assert.Throws<ArgumentException>(() => a.IsUnder(b));
        Assert.Throws<KeyNotFoundException>(() => a.IsUnder(5));
        Assert.Throws<InvalidOperationException>(() => default(TaxonomyNode<long>).Name);
    }

    [Fact]
    public void Many_threads_can_be_the_first_user()
    {
        var text = "id,path\n0,A\n" + string.Join("\n", Enumerable.Range(1, 2000).Select(i => $"{i},A > Node {i}"));
        for (var round = 0; round < 10; round++)
        {
            var taxonomy = Taxonomy.FromText(text);
            using var start = new Barrier(8);
            var answers = Enumerable.Range(1, 8).Select(i => Task.Factory.StartNew(() =>
            {
                start.SignalAndWait();
                return new[] { taxonomy[i], taxonomy.Parse($"A > Node {i}"), taxonomy.Find($"Node {i}"), taxonomy.Search($"node {i}")[0], taxonomy.TryGetBySlugPath($"a/node-{i}", out var node) ? node : default, taxonomy.Roots[0].Children[i - 1] };
            }, TaskCreationOptions.LongRunning)).ToList();
            Assert.Equal(Enumerable.Range(1, 8).Select(i => (long)i), answers.Select(answer => answer.Result.Distinct().Single().Id));
        }
    }
}
